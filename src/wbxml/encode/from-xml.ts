import type { Bytes } from '../../base/bytes.ts';
import { hasError } from '../../base/diagnostic.ts';
import { LIMITS, boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import { readText } from '../input.ts';
import { NO_LANGUAGE } from '../registry.ts';
import type { Dialect } from '../rules/rules.ts';
import { languageOfRoot } from './names.ts';
import { readRootClues } from './root-clues.ts';
import { writerSettings } from './settings.ts';
import type { EncodeResult, Encoding } from './settings.ts';
import { TreeWriter } from './tree-writer.ts';
import { XmlEncoder } from './xml-encoder.ts';
import type { UnknownNames } from './xml-encoder.ts';
import { readXmlTree } from './xml-tree.ts';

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

  const tree = readXmlTree(xml, { entities: language.rules.entities });
  if ('rule' in tree) return { bytes: null, diagnostics: [...diagnostics, tree] };
  // A DOCTYPE that we do not know may still tell the reader something.
  const keepsFormalId = language === NO_LANGUAGE && /^[ -~]+$/.test(clues.formalId ?? '');
  const writer = new TreeWriter({
    ...settings,
    formalId: keepsFormalId ? clues.formalId : undefined,
  });
  const encoder = new XmlEncoder(encoding.ignoreUnknown ? 'skip' : unknownNames);
  encoder.write(tree, writer);
  diagnostics.push(...encoder.diagnostics);
  const bytes = hasError(diagnostics) ? null : writer.tokens.finish().bytes;
  return { bytes, diagnostics: boundDiagnostics(diagnostics) };
}
