import { sniff } from '../bytes/sniff.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { asText, readFile } from './input.ts';
import { STATUS, type Io } from './io.ts';
import { report } from './report.ts';

const KINDS = {
  xml: { limit: 'xmlSize', advice: 'is XML. Did you mean "compile" or "encode"?' },
  json: { limit: 'draftSize', advice: 'is JSON. Did you mean "decompile"?' },
} as const;

type Conversion<Result> = (text: string) => Result & { readonly diagnostics: Diagnostic[] };

/**
 * Gives a text file to a function of the library, and reports the diagnostics of both the reading
 * and the function. Null if there was an error.
 */
export async function convertFile<Result>(
  io: Io,
  file: string,
  kind: keyof typeof KINDS,
  conversion: Conversion<Result>,
): Promise<Converted<Result> | null> {
  return convertBytes(io, file, await readFile(io, file, KINDS[kind].limit), kind, conversion);
}

export interface Converted<Result> {
  readonly result: Result;
  readonly original: { readonly text: string; readonly bytes: Uint8Array };
}

/** The same for a file that has been read. */
export function convertBytes<Result>(
  io: Io,
  file: string,
  bytes: Uint8Array | null,
  kind: keyof typeof KINDS,
  conversion: Conversion<Result>,
): Converted<Result> | null {
  const input = asText(file, bytes, KINDS[kind].limit);
  if (!bytes || input.text === null) {
    report(io, input, input.diagnostics);
    return null;
  }
  const result = conversion(input.text);
  const status = report(io, input, [...input.diagnostics, ...result.diagnostics]);
  if (status === STATUS.ok) return { result, original: { text: input.text, bytes } };
  if (sniff(bytes) !== kind) suggestCommand(io, bytes);
  return null;
}

/** After a failure: points a file of another kind to the command that reads it. */
export function suggestCommand(io: Io, bytes: Uint8Array): void {
  const kind = sniff(bytes);
  if (kind !== 'capture') io.stderr.write(`draftwire: this file ${KINDS[kind].advice}\n`);
}
