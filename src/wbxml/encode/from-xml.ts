import { hasError } from '../../base/diagnostic.ts';
import { LIMITS, boundDiagnostics, limitExceeded } from '../../base/limits.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { DomEncoder } from './from-dom.ts';
import type { UnknownNames } from './from-dom.ts';
import { languageOfRoot } from './names.ts';
import { parseXml } from './parse-xml.ts';
import { readEncodeOptions, writerSettings } from './settings.ts';
import type { EncodeOptions, EncodeResult, Encoding } from './settings.ts';
import { readRootClues } from './survey.ts';
import { TreeWriter } from './tree-writer.ts';

/**
 * Writes XML as WBXML. Without an option, the language is found from the DOCTYPE, the root's
 * namespace or its name; XML that fits none is written with literal names.
 */
export function encodeXml(xml: string, options: EncodeOptions = {}): EncodeResult {
  return encodeXmlAs(xml, readEncodeOptions(options), 'literal');
}

export function encodeXmlAs(
  xml: string,
  encoding: Encoding,
  unknownNames: UnknownNames,
): EncodeResult {
  const diagnostics = [...encoding.diagnostics];
  if (xml.length > LIMITS.xmlSize) diagnostics.push(limitExceeded('xmlSize'));
  if (hasError(diagnostics)) return { bytes: null, diagnostics };

  const clues = readRootClues(xml);
  const language = encoding.language ?? languageOfRoot(clues);
  const settings = writerSettings(encoding, language, !language.isCustom, diagnostics);
  const own = language.rules.encodeXml?.(xml, settings);
  if (own) return { bytes: own.bytes, diagnostics: [...diagnostics, ...own.diagnostics] };

  const parsed = parseXml(xml, language.rules.entities);
  if ('rule' in parsed) return { bytes: null, diagnostics: [...diagnostics, parsed] };
  // A DOCTYPE that we do not know may still tell the reader something.
  const keepsFormalId = language === NO_LANGUAGE && /^[ -~]+$/.test(clues.formalId ?? '');
  const writer = new TreeWriter({
    ...settings,
    formalId: keepsFormalId ? clues.formalId : undefined,
  });
  const encoder = new DomEncoder(xml, parsed, encoding.ignoreUnknown ? 'skip' : unknownNames);
  encoder.write(writer);
  diagnostics.push(...encoder.diagnostics);
  const bytes = hasError(diagnostics) ? null : writer.tokens.finish().bytes;
  return { bytes, diagnostics: boundDiagnostics(diagnostics) };
}
