import { type Diagnostic, hasError } from '../base/diagnostic.ts';
import { limitExceeded, LIMITS } from '../base/limits.ts';
import { findContainers } from '../oboxml/format/containers.ts';
import { walkOutline } from '../oboxml/format/outline.ts';
import type { EncodeResult } from '../wbxml/encode/settings.ts';
import { TokenWriter, type WriterSettings } from '../wbxml/encode/token-writer.ts';
import { Unencodable } from '../wbxml/encode/unencodable.ts';
import { MapBuilder } from './map-builder.ts';
import { ModuleEncoder } from './module-encoder.ts';
import type { ModuleMap } from './module-map.ts';

export interface EncodedModule extends EncodeResult {
  /** Null if there are no bytes. */
  readonly map: ModuleMap | null;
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
