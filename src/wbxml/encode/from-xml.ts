import type { Bytes } from '../../base/bytes.ts';
import { hasError, unplaced } from '../../base/diagnostic.ts';
import { LIMITS, boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import { readStrictXml } from '../../xml/read.ts';
import { readText } from '../input.ts';
import { NO_LANGUAGE } from '../registry.ts';
import type { Dialect } from '../rules/rules.ts';
import { DomEncoder } from './from-dom.ts';
import type { UnknownNames } from './from-dom.ts';
import { describeNearRoot, languageOfRoot } from './names.ts';
import { NeedsWholeTree, PartWriter } from './part-writer.ts';
import { readRootClues } from './root-clues.ts';
import { writerSettings } from './settings.ts';
import type { EncodeResult, Encoding } from './settings.ts';
import { TreeWriter } from './tree-writer.ts';

export function encodeXmlAs(
  input: string | Bytes,
  encoding: Encoding,
  unknownNames: UnknownNames,
  dialect: Dialect,
): EncodeResult {
  const read = readText(input);
  const xml = read.text ?? '';
  const diagnostics = [...encoding.diagnostics, ...read.diagnostics];
  if (xml.length > LIMITS.xmlSize) diagnostics.push(limitExceeded('xmlSize'));
  if (hasError(diagnostics)) return { bytes: null, diagnostics };

  const clues = readRootClues(xml);
  const language = encoding.language ?? languageOfRoot(clues);
  const settings = writerSettings(encoding, language, !language.isCustom, diagnostics);
  const own = language === dialect.language && dialect.encode(xml, settings);
  if (own) return { bytes: own.bytes, diagnostics: [...diagnostics, ...own.diagnostics] };

  const slip = !encoding.language && language === NO_LANGUAGE && describeNearRoot(clues);
  if (slip) diagnostics.push({ ...unplaced('unknown-name', 'warning', slip), ...clues.range });
  // A DOCTYPE that we do not know may still tell the reader something.
  const keepsFormalId = language === NO_LANGUAGE && /^[ -~]+$/.test(clues.formalId ?? '');
  const formalId = keepsFormalId ? clues.formalId : undefined;

  const encodeTree = (isInParts: boolean): EncodeResult => {
    const writer = new TreeWriter({ ...settings, formalId });
    const encoder = new DomEncoder(xml, writer, encoding.ignoreUnknown ? 'skip' : unknownNames);
    const parts = new PartWriter(encoder);
    const onClose = isInParts ? parts.onClose : undefined;
    const tree = readStrictXml(xml, { entities: language.rules.entities, onClose });
    const isXml = tree.diagnostics.length === 0;
    if (isXml) parts.finish(tree.document);
    const all = [...diagnostics, ...(isXml ? encoder : tree).diagnostics];
    const bytes = hasError(all) ? null : writer.tokens.finish().bytes;
    return { bytes, diagnostics: boundDiagnostics(all) };
  };
  try {
    return encodeTree(true);
  } catch (error) {
    if (!(error instanceof NeedsWholeTree)) throw error;
    return encodeTree(false);
  }
}
