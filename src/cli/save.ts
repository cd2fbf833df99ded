import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { decodeText } from '../xml/decode-text.ts';
import { fileError } from './io.ts';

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

/** Replaces a file in one step, so that a full disk or an interruption cannot leave half of it. */
export async function replaceFile(file: string, bytes: Uint8Array): Promise<void> {
  let temporary: string | undefined;
  try {
    const target = await fs.realpath(file);
    await fs.access(target, fs.constants.W_OK);
    const stats = await fs.stat(target);
    if (!stats.isFile()) throw new Error('it is not a regular file');

    temporary = `${target}.${randomUUID().slice(0, 8)}.tmp`;
    await fs.writeFile(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
    // Only root can give a file away, and only root would take one from its owner unnoticed.
    if (process.getuid?.() === 0) await fs.chown(temporary, stats.uid, stats.gid);
    await fs.chmod(temporary, stats.mode);
    await fs.rename(temporary, target);
  } catch (error) {
    if (temporary) await fs.rm(temporary, { force: true });
    throw fileError('write', file, error);
  }
}
