// The public functions that read or write XML: the codec's, with OboXML's dialect.

import type { Bytes } from '../base/bytes.ts';
import { LIMITS } from '../base/limits.ts';
import type { TokenSource, WbxmlDocument } from '../wbxml/document.ts';
import { encodeXmlAs } from '../wbxml/encode/from-xml.ts';
import { readEncodeOptions } from '../wbxml/encode/settings.ts';
import type { EncodeOptions, EncodeResult } from '../wbxml/encode/settings.ts';
import type { Dialect } from '../wbxml/rules/rules.ts';
import type { DecoderOptions } from '../wbxml/stream/chunk-decoder.ts';
import type { Output, Outputs } from '../wbxml/stream/sinks.ts';
import { decoding, encoding } from '../wbxml/stream/web.ts';
import type { WarningOptions } from '../wbxml/stream/web.ts';
import { writeXml, writeXmlWithRanges } from '../wbxml/views/to-xml.ts';
import type { XmlOptions } from '../wbxml/views/to-xml.ts';
import { walkDocument } from '../wbxml/views/walker.ts';
import type { XmlRanges } from '../wbxml/views/xml-output.ts';
import { encodeDialect } from './encode-module.ts';
import { OBOXML } from './language.ts';
import { ModuleWriter } from './module-writer.ts';

export const DIALECT: Dialect = {
  language: OBOXML,
  encode: (source, settings) => encodeDialect(source, settings, false),
  createWriter: (output, source, indent) =>
    new ModuleWriter(output, source, indent && hasRoomToIndent(source)),
};

/** The document as XML. It is well-formed even if the document is broken. */
export function toXml(document: WbxmlDocument, options: XmlOptions = {}): string {
  return writeXml(document, options, DIALECT);
}

/** The same, with the range of every token in the text. */
export function toXmlWithRanges(
  document: WbxmlDocument,
  options: XmlOptions = {},
): { xml: string; ranges: XmlRanges } {
  return writeXmlWithRanges(document, options, DIALECT);
}

/**
 * Writes XML as WBXML. Without an option, the language is found from the DOCTYPE, the root's
 * namespace or its name; XML that fits none is written with literal names.
 */
export function encodeXml(xml: string | Bytes, options: EncodeOptions = {}): EncodeResult {
  return encodeXmlAs(xml, readEncodeOptions(options), 'literal', DIALECT);
}

/** Bytes, cut anywhere, to objects, XML text or events. It fails with a `WbxmlError`. */
export class WbxmlDecoderStream<Chosen extends Output = 'object'> extends TransformStream<
  Bytes,
  Outputs[Chosen]
> {
  constructor(options: DecoderOptions<Chosen> & WarningOptions = {}) {
    super(decoding(options, DIALECT));
  }
}

/** Objects, or XML in chunks of text or bytes, to one chunk of WBXML for each document. */
export class WbxmlEncoderStream extends TransformStream<object | string, Uint8Array> {
  constructor(options: EncodeOptions & WarningOptions = {}) {
    super(encoding(options, DIALECT));
  }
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
