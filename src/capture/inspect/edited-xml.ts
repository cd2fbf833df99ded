import type { Diagnostic } from '../../base/diagnostic.ts';
import { tagOf } from '../../wbxml/document.ts';
import { languageOfRoot } from '../../wbxml/encode/names.ts';
import { readRootClues } from '../../wbxml/encode/root-clues.ts';
import { encodeXml, type EncodeOptions, type WbxmlDocument } from '../../module-wbxml/index.ts';
import type { VocabularyOptions } from '../../wbxml/options.ts';

export interface EncodedEdit {
  readonly bytes: Uint8Array | null;
  readonly diagnostics: Diagnostic[];
  /** The id of the language that was used, which the bytes alone may not tell. */
  readonly language: string;
}

/**
 * Encodes XML that the user has changed. While it has the original's root it is the same document,
 * and keeps what XML does not record: its version, its charset and a language without a DOCTYPE.
 */
export function encodeEdit(
  xml: string,
  original: WbxmlDocument,
  chosen: VocabularyOptions,
): EncodedEdit {
  const clues = readRootClues(xml);
  const { root } = original.structure;
  const isSame = root >= 0 && tagOf(original, root).xmlName === clues.name;
  const keepsLanguage = isSame && clues.formalId === undefined && !original.language.isCustom;
  const language =
    chosen.language ?? (keepsLanguage ? original.language : languageOfRoot(clues)).id;
  const header: EncodeOptions = isSame
    ? { version: original.header.version, charset: original.charset.mib }
    : {};
  return { ...encodeXml(xml, { ...header, ...chosen, language }), language };
}
