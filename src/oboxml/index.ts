// `draftwire/oboxml`

export { applyEdits } from '../base/diagnostic.ts';
export type { Diagnostic, Edit, Fix, Range, Severity } from '../base/diagnostic.ts';
export { type DecodedText, type TextInput, decodeText } from '../xml/decode-text.ts';
export { check, checkCompilation, makePortable } from './check/index.ts';
export { compile } from './compile/index.ts';
export {
  decompile,
  decompileJson,
  type DecompileOptions,
  type DecompileResult,
} from './decompile/index.ts';
export type { DraftNode, DraftPath, StyleRange, TextItem } from './draft.ts';
export { format, type FormatResult } from './format/index.ts';
export * from './scoring/index.ts';
export {
  type Compilation,
  type CompileOptions,
  CompileSession,
  type SourceMap,
} from './session.ts';
