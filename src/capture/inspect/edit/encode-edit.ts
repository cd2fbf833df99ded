import { equalBytes } from '../../../base/bytes.ts';
import { unplaced, type Diagnostic } from '../../../base/diagnostic.ts';
import { countBytes } from '../../../base/wording.ts';
import {
  decode,
  encodeXml,
  toXml,
  type DecodeOptions,
  type DecodeResult,
  type EncodeOptions,
  type WbxmlDocument,
} from '../../../module-wbxml/index.ts';
import { tableOffsetOf, tagOf } from '../../../wbxml/document.ts';
import { languageOfRoot } from '../../../wbxml/encode/names.ts';
import { readRootClues } from '../../../wbxml/encode/root-clues.ts';
import { Flag, Kind } from '../../../wbxml/tokens.ts';
import type { Part } from './parts.ts';
import { splice } from './splice.ts';

export interface EncodedEdit {
  /** Null if the XML has an error. */
  readonly decoded: DecodeResult | null;
  /** What `decoded` was read with, which its bytes alone may not tell. */
  readonly options: DecodeOptions;
  /** Placed in the XML. */
  readonly diagnostics: Diagnostic[];
}

/** The comment with which `toXml` ends a broken document. Deleting it asks for a whole one. */
const INCOMPLETE = '<!-- Incomplete:';

/**
 * Encodes XML that the user has changed. While it has the original's root it is the same document:
 * what was not edited stays byte for byte, and a diagnostic tells of any exception.
 */
export function encodeEdit(
  xml: string,
  original: WbxmlDocument,
  chosen: DecodeOptions,
): EncodedEdit {
  const clues = readRootClues(xml);
  const { root } = original.structure;
  const hasSameRoot = root >= 0 && tagOf(original, root).xmlName === clues.name;
  const keepsLanguage = hasSameRoot && clues.formalId === undefined && !original.language.isCustom;
  const language =
    chosen.language ?? (keepsLanguage ? original.language : languageOfRoot(clues)).id;
  const vocabulary = { language, codepages: chosen.codepages };
  // Shared strings would need a second table beside the original's.
  const settings: EncodeOptions = hasSameRoot
    ? { version: original.header.version, charset: original.charset.mib, stringTable: false }
    : { charset: chosen.charset };

  const { bytes, diagnostics } = encodeXml(xml, { ...vocabulary, ...settings });
  const options = { ...vocabulary, charset: settings.charset };
  const fresh = { decoded: bytes && decode(bytes, options), options, diagnostics };
  if (!fresh.decoded || original.bytes.length === 0) return fresh;

  const edited = fresh.decoded.document;
  const isSame = hasSameRoot && edited.language.id === original.language.id;
  if (isSame && (original.isComplete || xml.includes(INCOMPLETE))) {
    const kept = keepUnedited(original, edited, { ...chosen, ...options, ...settings });
    // The header stays as it was, whatever the encoder would make of it.
    const others = diagnostics.filter(({ rule }) => rule !== 'header-option');
    if (kept) return { ...kept, diagnostics: [...others, ...kept.diagnostics] };
  }
  return { ...fresh, diagnostics: [...diagnostics, writtenAfresh(original, isSame)] };
}

/** Undefined unless the spliced bytes say just what the XML says. */
function keepUnedited(
  original: WbxmlDocument,
  edited: WbxmlDocument,
  options: EncodeOptions & DecodeOptions,
): EncodedEdit | undefined {
  const encodeAgain = (document: WbxmlDocument): Uint8Array | null =>
    encodeXml(toXml(document), options).bytes;

  const unedited = encodeAgain(original);
  const before = unedited
    ? decode(unedited, { ...options, header: undefined, overrideCharset: false }).document
    : original;
  const { bytes, dropped } = splice(original, before, edited);
  const decoded = decode(bytes, options);
  const [got, wanted] = [decoded.document, edited].map(encodeAgain);
  if (!got || !wanted || !equalBytes(got, wanted)) return undefined;
  return { decoded, options, diagnostics: describeDropped(dropped, decoded.document) };
}

function writtenAfresh({ tokens, bytes, isComplete }: WbxmlDocument, isSame: boolean): Diagnostic {
  const last = tokens.count - 1;
  const hasTail = (tokens.kind[last] ?? 0) >= Kind.Trailing;
  const sentences = [
    isSame ? 'This edit could not be made in place.' : 'This is another document than the input.',
    'All of it is written afresh, with a new header, string table and page switches.',
    hasTail &&
      `The input's last ${countBytes(bytes.length - tokens.from(last))}, not decoded, are left out.`,
    isSame && !isComplete && 'The elements that were open are now closed.',
  ];
  return unplaced(
    'written-afresh',
    isSame ? 'warning' : 'info',
    sentences.filter(Boolean).join(' '),
  );
}

/** What replacing these parts has done beyond what the XML shows. */
function describeDropped(dropped: readonly Part[], result: WbxmlDocument): Diagnostic[] {
  const notes: Diagnostic[] = [];
  const oldOffsets = new Set<number | undefined>();
  let hadBadText = false;
  for (const { document, first, end, key } of dropped) {
    hadBadText ||= key.includes('\ufffd');
    for (let token = first; token < end; token++) {
      hadBadText ||= ((document.tokens.flags[token] ?? 0) & Flag.HasBadText) !== 0;
      if (document.tokens.kind[token] === Kind.TableString) {
        oldOffsets.add(tableOffsetOf(document, token));
      }
    }
  }
  for (let token = 0; oldOffsets.size > 0 && token < result.tokens.count; token++) {
    oldOffsets.delete(tableOffsetOf(result, token));
  }

  if (hadBadText) {
    const message =
      'A value that you edited had bytes that XML cannot show. Where it still has \ufffd, they are now that character, U+FFFD.';
    notes.push(unplaced('bytes-replaced', 'warning', message));
  }
  if (oldOffsets.size > 0) {
    const message = 'The string table is kept as it was, so text that you removed is still in it.';
    notes.push(unplaced('left-in-table', 'info', message));
  }
  return notes;
}
