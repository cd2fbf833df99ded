import type { Diagnostic } from '../base/diagnostic.ts';
import { asText, readFile } from './input.ts';
import { STATUS, type Io } from './io.ts';
import { report } from './report.ts';
import { suggestCommand } from './suggest-command.ts';

const SIZE_LIMITS = { xml: 'xmlSize', json: 'draftSize' } as const;

type Diagnosed<Result> = Result & { readonly diagnostics: Diagnostic[] };
type Conversion<Result> = (text: string) => Diagnosed<Result> | Promise<Diagnosed<Result>>;

interface Converted<Result> {
  readonly result: Result;
  readonly original: { readonly text: string; readonly bytes: Uint8Array };
}

/**
 * Gives a text file to a function of the library, and reports the diagnostics of both the reading
 * and the function. Null if there was an error.
 */
export async function convertFile<Result>(
  io: Io,
  file: string,
  kind: keyof typeof SIZE_LIMITS,
  conversion: Conversion<Result>,
): Promise<Converted<Result> | null> {
  const bytes = await readFile(io, file, SIZE_LIMITS[kind]);
  const input = asText(file, bytes, SIZE_LIMITS[kind]);
  if (!bytes || input.text === null) {
    report(io, input, input.diagnostics);
    if (bytes) suggestCommand(io, bytes, kind);
    return null;
  }
  const result = await conversion(input.text);
  const status = report(io, input, [...input.diagnostics, ...result.diagnostics]);
  if (status === STATUS.ok) return { result, original: { text: input.text, bytes } };
  suggestCommand(io, bytes, kind);
  return null;
}
