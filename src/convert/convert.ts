// Reading and writing by the table of formats.
import { type Format, type Reader, type Reading, refused } from './format.ts';
import type { WriteOptions, Written } from './format.ts';
import { FORMATS } from './formats.ts';
import type { Input } from './input.ts';

export type ExportFormat = Extract<(typeof FORMATS)[number], { writer: object }>['id'];

const formats: readonly Format[] = FORMATS;

/** The formats that a module can be read from. */
export const MODULE_FORMATS = formats.filter(({ reader }) => reader?.holds === 'module');

/** What an input seems to hold, at a quick look. */
export function contentOf(input: Input): Reader['holds'] | undefined {
  return formats.find(({ reader }) => reader?.matches(input))?.reader?.holds;
}

/** Reads an input by the first of `among` that takes it. */
export async function read(
  input: Input,
  among = formats,
): Promise<Reading & { format: string | null }> {
  for (const { id, reader } of among) {
    const reading = reader?.matches(input) && (await reader.read(input));
    if (reading) return { ...reading, format: id };
  }
  return {
    ...refused('unknown-format', 'This is in no format that Draftwire reads.'),
    format: null,
  };
}

export async function write(
  source: string,
  format: ExportFormat,
  options: WriteOptions = {},
): Promise<Written & { extension: string }> {
  const writer = formats.find(({ id }) => id === format)?.writer;
  if (!writer) throw new TypeError(`A module cannot be written as "${format}".`);
  return { ...(await writer.write(source, options)), extension: writer.extension };
}
