import { type Diagnostic, hasError } from '../base/diagnostic.ts';
import { scanJson } from '../base/json/scan.ts';
import { isRecord } from '../oboxml/draft.ts';
import type { CompileOptions } from '../oboxml/session.ts';
import { convertFile } from './convert.ts';
import type { Io } from './io.ts';

export interface ComponentsFlag {
  /** The name of a file. */
  readonly components?: string;
}

type Components = NonNullable<CompileOptions['components']>;

/** The user's own components. Null, after reporting why, if their file has an error. */
export async function loadComponents(io: Io, flags: ComponentsFlag): Promise<Components | null> {
  if (flags.components === undefined) return {};
  const read = await convertFile(io, flags.components, 'json', readComponents);
  return read?.result.components ?? null;
}

function readComponents(text: string): { components?: Components; diagnostics: Diagnostic[] } {
  const diagnostics = scanJson(text, 0);
  if (hasError(diagnostics)) return { diagnostics };
  const value: unknown = JSON.parse(text);
  if (isComponents(value)) return { components: value, diagnostics };
  const message =
    'Give an object with the full type for each short name, as in { "Poll": "Campus.Chunks.Poll" }.';
  return { diagnostics: [{ rule: 'bad-components', severity: 'error', message, from: 0, to: 1 }] };
}

function isComponents(value: unknown): value is Components {
  return isRecord(value) && Object.values(value).every((type) => typeof type === 'string' && type);
}
