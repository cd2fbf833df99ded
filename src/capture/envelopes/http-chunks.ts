import { concatBytes } from '../../base/byte-buffer.ts';
import { latin1 } from '../../base/bytes.ts';
import { unplaced, type Diagnostic } from '../../base/diagnostic.ts';
import type { Opened } from './envelope.ts';
import { startsHttp } from './http-head.ts';

const LONGEST_SIZE_LINE = 256;
const SIZE_LINE = /^(?:\r?\n)?0*([\da-f]{1,8})[ \t]*(?:;.*)?\r?\n/i;
const LONGEST_TRAILER = 8192;

export interface Chunks {
  readonly parts: Uint8Array[];
  /** After the last chunk and its trailer, or where the next chunk should have started. */
  readonly end: number;
  readonly isWhole: boolean;
}

function lineAt(bytes: Uint8Array, from: number, longest: number, skip = 0): string {
  const window = bytes.subarray(from, from + longest);
  return latin1(window, 0, window.indexOf(0x0a, skip) + 1);
}

/** The chunks that start at `from`, if any does. */
export function readChunks(bytes: Uint8Array, from: number): Chunks | undefined {
  const parts: Uint8Array[] = [];
  let position = from;
  for (;;) {
    const line = SIZE_LINE.exec(
      lineAt(bytes, position, LONGEST_SIZE_LINE, position > from ? 2 : 0),
    );
    if (!line) return position > from ? { parts, end: position, isWhole: false } : undefined;
    const start = position + line[0].length;
    position = start + parseInt(line[1] ?? '', 16);
    if (position === start) return { parts, end: afterTrailer(bytes, start), isWhole: true };
    parts.push(bytes.subarray(start, position));
  }
}

function afterTrailer(bytes: Uint8Array, from: number): number {
  let position = from;
  let line = lineAt(bytes, position, LONGEST_TRAILER);
  while (/^[\w-]+:/.test(line)) {
    position += line.length;
    line = lineAt(bytes, position, LONGEST_TRAILER);
  }
  return line.trim() === '' ? position + line.length : position;
}

export function joinChunks(body: Uint8Array, { parts, end, isWhole }: Chunks): Opened {
  const diagnostics = isWhole ? [] : [missingChunk(body, end)];
  if (isWhole && startsHttp(body, end)) {
    const message = 'Another HTTP message follows the last chunk, and is not read.';
    diagnostics.push(unplaced('more-captures', 'warning', message));
  }
  const fields = [{ name: 'Chunks', value: String(parts.length) }];
  return {
    bytes: concatBytes(parts),
    envelopes: [{ kind: 'chunked', label: 'Chunked', fields }],
    diagnostics,
  };
}

function missingChunk(body: Uint8Array, position: number): Diagnostic {
  const isCut = body.length - position < 8;
  if (isCut) {
    const message =
      'The chunked body ends before its last chunk. The capture was cut short; look for the rest in the next packet.';
    return unplaced('capture-cut', 'warning', message);
  }
  const message = `No chunk starts at byte ${position} of the HTTP body, so the rest is not read. Bytes were lost or added before it.`;
  return unplaced('damaged-envelope', 'error', message);
}
