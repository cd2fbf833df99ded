import { readBytes, toHex, type ReadBytesResult } from '../bytes/index.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import type { Capture } from '../../permalink/state.ts';
import {
  decode,
  readCodePages,
  type DecodeOptions,
  type LanguageOrigin,
  type WbxmlDocument,
} from '../../module-wbxml/index.ts';
import type { VocabularyOptions } from '../../wbxml/options.ts';
import { LineIndex } from '../../xml/position.ts';
import { encodeEdit } from './edited-xml.ts';
import {
  LONGEST_EDITABLE_INPUT,
  type CaptureSummary,
  type EncodedXml,
  type PlacedDiagnostic,
} from './models.ts';
import { OpenDocument } from './open-document.ts';
import { EditedXmlMap, NO_MAP, XmlMap, type TextMap } from './xml-map.ts';

export interface CaptureRequest extends Omit<Capture, 'kind'> {
  /** The XML as the user has changed it. While there is some, it is shown instead of the input. */
  readonly editedXml?: string;
  /** The last version of `editedXml` that could be encoded. */
  readonly encoded?: EncodedXml;
}

const TEXT_NAMES = { input: 'input', codepages: 'pages', xml: 'XML' };
const ORIGINS: Partial<Record<LanguageOrigin, string>> = {
  declared: 'Declared',
  mime: 'By Content-Type',
  guessed: 'Guessed',
};

interface Shown {
  readonly document: WbxmlDocument;
  /** Where the language came from, unless the user chose it. */
  readonly origin: string | undefined;
  readonly problems: PlacedDiagnostic[];
  readonly encoded?: EncodedXml;
  readonly mapSource?: () => TextMap;
}

/** Reads, unwraps and decodes what the user has put into Inspect. */
export function inspectCapture(request: CaptureRequest): {
  document: OpenDocument;
  summary: CaptureSummary;
} {
  const { input, form, offset, language, codepages: pagesText = '', editedXml } = request;
  const pages = pagesText.trim() === '' ? undefined : readCodePages(pagesText);
  const vocabulary = { language, codepages: pages?.codepages ?? undefined };
  const read = readBytes(input, { form, offset });
  const original = showInput(read, vocabulary);
  const shown =
    editedXml === undefined
      ? original
      : showEdit(editedXml, request.encoded, original.document, vocabulary);

  const document = new OpenDocument(shown.document, shown.mapSource);
  const summary: CaptureSummary = {
    ...document.summarise(),
    form: read.form,
    envelopes: read.envelopes,
    language: shown.origin && `${shown.origin}: ${shown.document.language.title}`,
    fileText: typeof input === 'string' ? undefined : fileText(input, read),
    encoded: shown.encoded,
    problems: [...inText('codepages', pages?.diagnostics ?? [], pagesText), ...shown.problems],
  };
  return { document, summary };
}

function showInput(read: ReadBytesResult, vocabulary: VocabularyOptions): Shown {
  const { bytes, text, mimeType: mime } = read;
  const isBlank = text !== undefined && !/\S/.test(text);
  const { document, problems } = decodeIfAny(bytes, { ...vocabulary, mime });
  const inputProblems = isBlank ? [] : inText('input', read.diagnostics, text ?? '');
  return {
    document,
    origin: ORIGINS[document.languageOrigin],
    problems: [...inputProblems, ...problems],
  };
}

function showEdit(
  xml: string,
  lastGood: EncodedXml | undefined,
  original: WbxmlDocument,
  vocabulary: VocabularyOptions,
): Shown {
  const { bytes, diagnostics, language } = encodeEdit(xml, original, vocabulary);
  const xmlProblems = inText('xml', diagnostics, xml);
  if (!bytes) {
    const options = { ...vocabulary, language: vocabulary.language ?? lastGood?.language };
    const document = lastGood ? decode(lastGood.bytes, options).document : original;
    return { document, origin: undefined, problems: xmlProblems, mapSource: () => NO_MAP };
  }

  const { document, problems } = decodeIfAny(bytes, { ...vocabulary, language });
  const isEvident = decode(bytes, vocabulary).document.language.id === document.language.id;
  return {
    document,
    origin: vocabulary.language ? undefined : 'By the XML',
    problems: [...xmlProblems, ...problems],
    encoded: { bytes, language: isEvident ? undefined : language },
    mapSource: () => new EditedXmlMap(xml, new XmlMap(document)),
  };
}

function decodeIfAny(
  bytes: Uint8Array | null,
  options: DecodeOptions,
): Pick<Shown, 'document' | 'problems'> {
  const { document, diagnostics } = decode(bytes ?? new Uint8Array(0), options);
  const problems = diagnostics.map((found): PlacedDiagnostic => ({
    ...found,
    source: 'bytes',
    place: `byte ${found.from}`,
  }));
  return { document, problems: bytes ? problems : [] };
}

function fileText(input: Uint8Array, { text }: ReadBytesResult): string | undefined {
  if (text !== undefined) return text.length <= LONGEST_EDITABLE_INPUT ? text : undefined;
  return input.length * 3 <= LONGEST_EDITABLE_INPUT ? toHex(input) : undefined;
}

function inText(
  source: keyof typeof TEXT_NAMES,
  diagnostics: readonly Diagnostic[],
  text: string,
): PlacedDiagnostic[] {
  const lines = new LineIndex(text.slice(0, Math.max(0, ...diagnostics.map(({ from }) => from))));
  return diagnostics.map((diagnostic) => {
    const { line, column } = lines.positionAt(diagnostic.from);
    const position = diagnostic.to > 0 ? ` ${line}:${column}` : '';
    return { ...diagnostic, source, place: TEXT_NAMES[source] + position };
  });
}
