import {
  decode,
  type DecodeOptions,
  type DecodeResult,
  type LanguageOrigin,
  type WbxmlDocument,
} from '../../module-wbxml/index.ts';
import { headerlessLanguages } from '../../wbxml/decode/detect.ts';
import { valueProblems } from '../../wbxml/meanings/index.ts';
import { Flag } from '../../wbxml/tokens.ts';
import { decodeMessage } from '../decode-message.ts';
import type { CapturedMessage } from '../message.ts';
import { encodeEdit } from './edit/encode-edit.ts';
import type { EncodedXml, PlacedDiagnostic, Reading, XmlEdit } from './models.ts';
import { inBytes, inText } from './places.ts';
import { EditedXmlMap, NO_MAP, XmlMap, type TextMap } from './xml-map.ts';

const ORIGINS: Partial<Record<LanguageOrigin, string>> = {
  declared: 'Declared',
  mime: 'By Content-Type',
  guessed: 'Guessed',
};

export interface ShownBody {
  readonly document: WbxmlDocument;
  /** Where the language came from, unless the user chose it. */
  readonly origin?: string;
  readonly problems: PlacedDiagnostic[];
  readonly encoded?: EncodedXml;
  /** The edited XML has an error, so this is the last version that had none. */
  readonly isStale?: boolean;
  readonly mapSource?: () => TextMap;
}

/** Decodes a message's body, or what the user has made of its XML. */
export function readBody(
  message: Pick<CapturedMessage, 'bytes' | 'mimeType' | 'charset' | 'decoded'>,
  { editedXml, encoded: lastGood }: XmlEdit,
  chosen: DecodeOptions,
): ShownBody {
  const original = message.decoded ?? decodeMessage(message, chosen);
  if (editedXml === undefined) {
    const { document } = original;
    const problems = message.bytes ? problemsOf(original) : [];
    return { document, origin: ORIGINS[document.languageOrigin], problems };
  }

  const { decoded, options, diagnostics } = encodeEdit(editedXml, original.document, chosen);
  const xmlProblems = inText('xml', diagnostics, editedXml);
  if (!decoded) {
    const { document } = lastGood ? decode(lastGood.bytes, optionsFor(lastGood, chosen)) : original;
    return {
      document,
      problems: xmlProblems,
      encoded: lastGood,
      isStale: true,
      mapSource: () => NO_MAP,
    };
  }
  const { document } = decoded;
  return {
    document,
    origin: chosen.language ? undefined : 'By the XML',
    problems: [...xmlProblems, ...problemsOf(decoded)],
    encoded: withChoices(document, options),
    mapSource: () => new EditedXmlMap(editedXml, new XmlMap(document)),
  };
}

/** How a body was read, and in which other ways it could be. */
export function describeReading(body: ShownBody): Reading {
  const { document, origin, problems, encoded, isStale = false } = body;
  const { bytes, tokens, header, charset, language } = document;
  const lacksHeader = problems.some(({ rule }) => rule === 'no-header');
  const isAscii = tokens.flags
    .subarray(0, tokens.count)
    .every((flags) => !(flags & Flag.NeedsDecoding));
  const isDeclared = header.charset === charset.mib;
  return {
    isStale,
    encoded,
    language: origin && `${origin}: ${language.title}`,
    usesCodepages: language.isCustom,
    charset:
      isAscii && !problems.some(({ rule }) => rule.includes('charset'))
        ? undefined
        : `${isDeclared ? 'Declared' : 'Assumed'}: ${charset.name}`,
    headerless: lacksHeader ? headerlessLanguages(bytes) : undefined,
  };
}

export function optionsFor(encoded: EncodedXml, chosen: DecodeOptions): DecodeOptions {
  const { language, charset, header } = encoded;
  return {
    ...chosen,
    language: chosen.language ?? language,
    charset,
    overrideCharset: charset !== undefined,
    header,
  };
}

function problemsOf({ document, diagnostics }: DecodeResult): PlacedDiagnostic[] {
  // A failure is what the user came for, so it goes before a note such as a guessed language.
  const all = [...diagnostics, ...valueProblems(document)];
  return inBytes(all.sort((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info')));
}

function withChoices(document: WbxmlDocument, options: DecodeOptions): EncodedXml {
  const { bytes, charset } = document;
  const alone = decode(bytes, { codepages: options.codepages }).document;
  const hasHeader = options.header !== false;
  return {
    bytes,
    language:
      hasHeader && alone.language.id === document.language.id ? undefined : options.language,
    charset: alone.charset.name === charset.name ? undefined : charset.name,
    header: hasHeader ? undefined : false,
  };
}
