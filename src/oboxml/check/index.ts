// The only part of the library that imports KaTeX.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { boundDiagnostics } from '../../base/limits.ts';
import type { TextInput } from '../../xml/decode-text.ts';
import { compile } from '../compile/index.ts';
import { type Compilation, type CompileOptions, documentOf } from '../session.ts';
import { checkDocument } from './document.ts';

export { makePortable } from '../portable.ts';

/** The diagnostics of `compile`, and the mistakes that compile but go wrong in Obojobo. */
export function check(source: TextInput, options?: CompileOptions): Diagnostic[] {
  return checkCompilation(compile(source, options));
}

/** The same for a result of `compile` or of a session, whose unchanged pages are not checked again. */
export function checkCompilation(compilation: Compilation): Diagnostic[] {
  const document = documentOf(compilation);
  if (!document) return compilation.diagnostics;
  return boundDiagnostics(checkDocument(document));
}
