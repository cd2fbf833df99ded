// The entry `draftwire/wbxml`: the codec, with OboXML among its languages.

import { addLanguage } from '../wbxml/registry.ts';
import { OBOXML } from './language.ts';

addLanguage(OBOXML);

export type { Diagnostic } from '../base/diagnostic.ts';
export type { CodePages, NamedPage, TokenMap } from '../wbxml/code-pages.ts';
export { decode } from '../wbxml/decode/decode.ts';
export type { DecodeOptions, DecodeResult } from '../wbxml/decode/decode.ts';
export type { Header, LanguageOrigin, WbxmlDocument, WbxmlVersion } from '../wbxml/document.ts';
export { encode } from '../wbxml/encode/encode.ts';
export type { LanguageInfo } from '../wbxml/languages/definition.ts';
export type { LimitOptions } from '../wbxml/limits.ts';
export { languages } from '../wbxml/registry.ts';
export { explainToken } from '../wbxml/views/explain.ts';
export type { WbxmlObject, WbxmlValue } from '../wbxml/views/object-builder.ts';
export { decodeObject, toJson, toObject } from '../wbxml/views/to-object.ts';
export type { DecodeObjectOptions, ObjectOptions } from '../wbxml/views/to-object.ts';
export type { XmlOptions } from '../wbxml/views/to-xml.ts';
export { tokenAt, tokenAtOffset } from '../wbxml/views/token-info.ts';
export type { Token, TokenKind } from '../wbxml/views/token-info.ts';
export type { XmlRanges } from '../wbxml/views/xml-output.ts';
export { encodeObject } from '../wbxml/encode/from-object.ts';
export type { EncodeOptions, EncodeResult } from '../wbxml/encode/settings.ts';
export { readCodePages } from '../wbxml/read-code-pages.ts';
export type { DecoderOptions } from '../wbxml/stream/chunk-decoder.ts';
export { WbxmlError } from '../wbxml/stream/error.ts';
export type { WbxmlEvent } from '../wbxml/stream/sinks.ts';
export { encodeModule } from './encode-module.ts';
export type { EncodedModule } from './encode-module.ts';
export { modulePartAt } from './module-map.ts';
export type { ModuleMap, ModulePart } from './module-map.ts';
export {
  WbxmlDecoderStream,
  WbxmlEncoderStream,
  encodeXml,
  toXml,
  toXmlWithRanges,
} from './xml.ts';
