import type { Bytes } from '../base/bytes.ts';
import { type Diagnostic, hasError } from '../base/diagnostic.ts';
import { limitExceeded, LIMITS } from '../base/limits.ts';
import { findContainers } from '../oboxml/format/containers.ts';
import { walkOutline } from '../oboxml/format/outline.ts';
import { UTF_8 } from '../wbxml/charsets.ts';
import type { EncodeResult } from '../wbxml/encode/settings.ts';
import { TokenWriter, type WriterSettings } from '../wbxml/encode/token-writer.ts';
import { Unencodable } from '../wbxml/encode/unencodable.ts';
import { readText } from '../wbxml/input.ts';
import { OBOXML } from './language.ts';
import { MapBuilder } from './map-builder.ts';
import { ModuleEncoder } from './module-encoder.ts';
import type { ModuleMap } from './module-map.ts';

export interface EncodedModule extends EncodeResult {
  /** Null if there are no bytes. */
  readonly map: ModuleMap | null;
}

/** The bytes that `encodeXml` gives for the language `oboxml`, and where each part of the source went. */
export function encodeModule(source: string | Bytes): EncodedModule {
  const { text, diagnostics } = readText(source);
  if (text === null) return refuse(diagnostics);
  const settings = { language: OBOXML, charset: UTF_8, sharesStrings: true };
  return encodeDialect(text, { ...settings, version: '1.3' }, true);
}

export function encodeDialect(
  source: string,
  settings: WriterSettings,
  wantsMap: boolean,
): EncodedModule {
  const { starts, mixed, diagnostics } = findContainers(source);
  if (hasError(diagnostics)) return refuse(diagnostics);

  const tokens = new TokenWriter(settings);
  const map = wantsMap ? new MapBuilder(tokens) : undefined;
  const encoder = new ModuleEncoder(source, mixed, tokens, map);
  try {
    walkOutline(source, starts, encoder);
  } catch (error) {
    if (!(error instanceof Unencodable)) throw error;
    const { from, to } = encoder.at;
    return refuse([{ rule: error.rule, severity: 'error', message: error.message, from, to }]);
  }

  const written = tokens.finish();
  if (written.bytes.length > LIMITS.wbxmlSize) return refuse([limitExceeded('wbxmlSize')]);
  return { bytes: written.bytes, diagnostics, map: map?.finish(written) ?? null };
}

function refuse(diagnostics: Diagnostic[]): EncodedModule {
  return { bytes: null, diagnostics, map: null };
}
