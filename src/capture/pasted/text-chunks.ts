import { ByteBuffer } from '../../base/byte-buffer.ts';
import { findBytes, readFound, type Found } from './find-bytes.ts';
import type { FormName } from '../bytes/form-titles.ts';
import { cutShort, refuse, type Form } from '../forms/form.ts';
import type { TextReading } from './read-text.ts';
import { matchAt, skipWhiteSpace } from '../forms/scan.ts';

/** A chunk's size has no leading zeros, or more of them than the offset that closes a dump. */
const SIZE_LINE =
  /(?<=^[ \t]{0,80})(?:0{9,15})?(0|[1-9a-f][\da-f]{0,7})(?:;.{0,200})?[ \t]{0,80}$/gim;
/** A chunk's last line of hex may be short enough to look like the next size. */
const MOST_FALSE_SIZES = 2;

interface Chunk {
  readonly bytes: Uint8Array;
  readonly form: Form;
  /** The size line after it, unless the text ends first. */
  readonly next: RegExpExecArray | null;
}

/** A chunked HTTP body whose sizes are plain lines, with each chunk's bytes in some form between. */
export function readTextChunks(text: string, formName?: FormName): TextReading | undefined {
  const first = matchAt(SIZE_LINE, text, 0);
  if (first?.index !== skipWhiteSpace(text, 0)) return undefined;
  let chunk = readChunk(text, first, (part) => findBytes(part, formName));
  if (!chunk) return undefined;

  const { form } = chunk;
  const sink = new ByteBuffer();
  sink.append(chunk.bytes);
  while (chunk.next && chunk.next[1] !== '0') {
    const sizeLine: RegExpExecArray = chunk.next;
    chunk = readChunk(text, sizeLine, (part) => ({ form, start: skipWhiteSpace(part, 0) }));
    if (!chunk) {
      const message =
        'The bytes after this chunk size are not as many as it says. Copy the whole chunk again.';
      const fault = refuse(sizeLine.index, sizeLine.index + sizeLine[0].length, message);
      return { ...fault, bytes: sink.finish(), form: form.name };
    }
    sink.append(chunk.bytes);
  }
  const end = text.length;
  const cut = cutShort(end, end, 'The chunked body ends before its last chunk.');
  return { bytes: sink.finish(), end, form: form.name, diagnostics: chunk.next ? [] : [cut] };
}

function readChunk(
  text: string,
  sizeLine: RegExpExecArray,
  locate: (part: string) => Found | undefined,
): Chunk | undefined {
  const size = parseInt(sizeLine[0], 16);
  const from = sizeLine.index + sizeLine[0].length;
  let searchFrom = from;
  for (let tries = 0; tries <= MOST_FALSE_SIZES; tries++) {
    const next = matchAt(SIZE_LINE, text, searchFrom);
    const part = text.slice(from, next?.index);
    const found = locate(part);
    const reading = found && readFound(part, found);
    if (found && reading?.bytes?.length === size && reading.diagnostics.length === 0) {
      return { bytes: reading.bytes, form: found.form, next };
    }
    if (!next) break;
    searchFrom = next.index + next[0].length;
  }
  return undefined;
}
