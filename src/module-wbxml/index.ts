// OboXML as a WBXML language. docs/oboxml-as-wbxml.md describes the format.

import { LIMITS } from '../base/limits.ts';
import { UTF_8 } from '../wbxml/charsets.ts';
import type { TokenSource, WbxmlDocument } from '../wbxml/document.ts';
import { Language } from '../wbxml/language.ts';
import { oboxml } from './tokens.ts';
import { toXmlText } from '../wbxml/text.ts';
import { walkDocument } from '../wbxml/views/walker.ts';
import { type EncodedModule, encodeDialect } from './encode-module.ts';
import { ModuleWriter } from './module-writer.ts';
import { CODE_UNIT } from './notation.ts';

export const OBOXML = new Language(oboxml, {
  showString: toXmlText,
  showExtension({ code, operand }) {
    const isUnit = code === CODE_UNIT && typeof operand === 'number' && operand <= 0xffff;
    return isUnit ? String.fromCharCode(operand) : undefined;
  },
  encodeXml: (source, settings) => encodeDialect(source, settings, false),
  createXmlWriter: (output, source, indent) =>
    new ModuleWriter(output, source, indent && hasRoomToIndent(source)),
});

/** The bytes that `encodeXml` gives for the language `oboxml`, and where each part of the source went. */
export function encodeModule(source: string): EncodedModule {
  const settings = {
    language: OBOXML,
    version: '1.3',
    charset: UTF_8,
    sharesStrings: true,
  } as const;
  return encodeDialect(source, settings, true);
}

/** With fewer tokens than this, even the deepest indentation is a small part of the limit. */
const FEW_TOKENS = 2_000;

/** Indentation must not push a module past the size that the compiler takes. */
function hasRoomToIndent(source: TokenSource): boolean {
  if (!isWhole(source)) return false;
  if (source.tokens.count < FEW_TOKENS) return true;
  const counter = { length: 0, add: (text: string) => void (counter.length += text.length) };
  walkDocument(source, new ModuleWriter(counter, source, true));
  return counter.length < LIMITS.xmlSize;
}

/** Of a stream, only a part is in hand. */
function isWhole(source: TokenSource): source is WbxmlDocument {
  return source.structure !== undefined;
}
