import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { decodeText } from '../xml/decode-text.ts';
import { fileError } from './io.ts';

/** The owner is not ours to give, the folder is not ours to write, or the file is a mount point. */
const CANNOT_SWAP = new Set<string | undefined>(['EPERM', 'EINVAL', 'EACCES', 'EROFS', 'EBUSY']);

type Encoder = (text: string) => Buffer;

const UNICODE_ENCODERS: Encoder[] = [
  (text) => Buffer.from(text, 'utf8'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

const withByteOrderMark =
  (encode: Encoder): Encoder =>
  (text) =>
    encode(`\uFEFF${text}`);

/** A file of one byte a character spells out as much of its encoding as it uses. */
function singleByteEncoder(text: string, bytes: Uint8Array): Encoder {
  const table = Uint8Array.from({ length: 0x10000 }, (_, unit) => unit);
  for (let index = 0; index < text.length; index++) {
    table[text.charCodeAt(index)] = bytes[index] ?? 0;
  }
  return (other) => {
    const encoded = Buffer.alloc(other.length);
    for (let index = 0; index < other.length; index++) {
      encoded[index] = table[other.charCodeAt(index)] ?? 0;
    }
    return encoded;
  };
}

/** `text` in the encoding of another file, or null if it would not read back the same. */
export function encodeLike(
  original: { text: string; bytes: Uint8Array },
  text: string,
): Uint8Array | null {
  const encoders = [
    ...UNICODE_ENCODERS,
    ...UNICODE_ENCODERS.map(withByteOrderMark),
    singleByteEncoder(original.text, original.bytes),
  ];
  const bytes = encoders.find((encode) => encode(original.text).equals(original.bytes))?.(text);
  return bytes && decodeText(bytes).text === text ? bytes : null;
}

/** Whether a new file could be given all that marks the old one, and has taken its place. */
async function swapIn(target: string, bytes: Uint8Array, stats: Stats): Promise<boolean> {
  // A name of its own, since the target's may be as long as a name can be.
  const temporary = join(dirname(target), `.draftwire-${randomUUID().slice(0, 8)}.tmp`);
  try {
    await fs.writeFile(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
    await fs.chown(temporary, stats.uid, stats.gid);
    await fs.chmod(temporary, stats.mode);
    await fs.rename(temporary, target);
    return true;
  } catch (error) {
    await fs.rm(temporary, { force: true });
    if (CANNOT_SWAP.has((error as NodeJS.ErrnoException).code)) return false;
    throw error;
  }
}

/** Writes the part past the old end first, so that a full disk stops it before any text is lost. */
async function overwrite(target: string, bytes: Uint8Array, { size }: Stats): Promise<void> {
  await fs.appendFile(target, bytes.subarray(size)).catch(async (error: unknown) => {
    await fs.truncate(target, size);
    throw error;
  });
  await fs.writeFile(target, bytes, { flag: 'r+', flush: true });
  await fs.truncate(target, bytes.length);
}

/**
 * Replaces a file's content and nothing else. That is done in one step, which no interruption can
 * leave half done, unless a new file would lose the owner, the group or the other hard links.
 */
export async function replaceFile(file: string, bytes: Uint8Array): Promise<void> {
  try {
    const target = await fs.realpath(file);
    await fs.access(target, fs.constants.W_OK);
    const stats = await fs.stat(target);
    if (!stats.isFile()) throw new Error('it is not a regular file');

    const isSwapped = stats.nlink === 1 && (await swapIn(target, bytes, stats));
    if (!isSwapped) await overwrite(target, bytes, stats);
  } catch (error) {
    throw fileError('write', file, error);
  }
}
