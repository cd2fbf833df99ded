// `draftwire/xml-to-draft-object`: the call of obojobo-document-xml-parser, on our compiler.

import { asText } from '../xml/decode-text.ts';
import { LineIndex } from '../xml/position.ts';
import { compile } from './compile/index.ts';
import type { DraftNode } from './draft.ts';

/** Compiles OboXML to Draft JSON. It throws the first error, with its line and column. */
export default function xmlToDraftObject(xml: string | Uint8Array, generateIds = false): DraftNode {
  const { draft, diagnostics } = compile(xml, { generateIds });
  if (draft) return draft;

  const error = diagnostics.find(({ severity }) => severity === 'error');
  const { text } = asText(xml);
  // The message for bytes that are not text has the place in it.
  if (!error || text === null) throw new Error(error?.message, { cause: error });
  const { line, column } = new LineIndex(text).positionAt(error.from);
  const thrown = new Error(`Line ${line}, column ${column}: ${error.message}`, { cause: error });
  throw Object.assign(thrown, { line, column });
}

// Node gives an export of this name to `require`.
export { xmlToDraftObject as 'module.exports' };
