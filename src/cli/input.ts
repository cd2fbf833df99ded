import * as fs from 'node:fs';
import type { Diagnostic } from '../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { decodeText } from '../xml/decode-text.ts';
import { fileError, type Io } from './io.ts';
import type { Origin } from './report.ts';

const STANDARD_INPUT = '-';

/**
 * Files larger than these cannot be within the limit, which the library then checks exactly. Text
 * takes up to three bytes a character, and a dump up to seven characters a byte.
 */
const LARGEST_FILE = {
  xmlSize: 3 * LIMITS.xmlSize,
  draftSize: 3 * LIMITS.draftSize,
  importSize: LIMITS.importSize,
  wbxmlSize: 7 * LIMITS.wbxmlSize,
};

type SizeLimit = keyof typeof LARGEST_FILE;

/** A file as text. Where `text` is null, the diagnostics say why. */
export interface TextFile extends Origin {
  readonly diagnostics: Diagnostic[];
}

export const isStandardInput = (file: string): boolean => file === STANDARD_INPUT;
export const nameOf = (file: string): string => (isStandardInput(file) ? '<stdin>' : file);

/** A file's bytes. Null, without reading on, if there are too many for anything within `limit`. */
export async function readFile(io: Io, file: string, limit: SizeLimit): Promise<Uint8Array | null> {
  const largest = LARGEST_FILE[limit];
  try {
    if (isStandardInput(file)) return await readStream(io.stdin, largest);
    const stats = await fs.promises.stat(file);
    if (!stats.isFile()) return await readStream(fs.createReadStream(file), largest);
    return stats.size > largest ? null : await fs.promises.readFile(file);
  } catch (error) {
    throw fileError('read', nameOf(file), error);
  }
}

async function readStream(stream: Io['stdin'], largest: number): Promise<Uint8Array | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > largest) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function asText(file: string, bytes: Uint8Array | null, limit: SizeLimit): TextFile {
  const decoded = bytes ? decodeText(bytes) : { text: null, diagnostics: [limitExceeded(limit)] };
  return { name: nameOf(file), ...decoded };
}
