// The frame compresses a payload, and lets a reader tell a cut link from a damaged one.
// docs/links.md has its layout.
import { deflateSync, Inflate } from 'fflate';
import { crc32 } from '../base/crc32.ts';
import { LIMITS } from '../base/limits.ts';
import { DICTIONARY } from './dictionary/dictionary.ts';
import type { Fault } from './faults.ts';

/** Stands in a link before the frame. Any change to the frame or the dictionary needs a new one. */
export const FORMAT_VERSION = 1;

/** The largest capture, with room for its code pages. */
export const MAX_PAYLOAD = LIMITS.wbxmlSize + LIMITS.xmlSize;

const AT = { deflatedSize: 0, payloadSize: 4, payloadCrc: 8, headerCrc: 12, deflated: 14 };

/** Deflate expands about a thousand times at most, so one step cannot overshoot by much. */
const INFLATE_STEP = 4096;

const headerCrc = (frame: Uint8Array): number => crc32(frame.subarray(0, AT.headerCrc)) & 0xffff;

export function writeFrame(payload: Uint8Array): Uint8Array {
  const deflated = deflateSync(payload, { level: 9, mem: 8, dictionary: DICTIONARY });
  // A last, zero byte ends the link in "A". Chat tools leave a final "-" or "_" out of a link.
  const frame = new Uint8Array(AT.deflated + deflated.length + 1);
  const header = new DataView(frame.buffer);
  header.setUint32(AT.deflatedSize, deflated.length);
  header.setUint32(AT.payloadSize, payload.length);
  header.setUint32(AT.payloadCrc, crc32(payload));
  header.setUint16(AT.headerCrc, headerCrc(frame));
  frame.set(deflated, AT.deflated);
  return frame;
}

/** The payload of the frame that `bytes` begins with. Whatever follows the frame is ignored. */
export function readFrame(bytes: Uint8Array): Uint8Array | Fault {
  if (bytes.length < AT.deflated) return 'link-cut';
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (header.getUint16(AT.headerCrc) !== headerCrc(bytes)) return 'link-damaged';

  const payloadSize = header.getUint32(AT.payloadSize);
  if (payloadSize > MAX_PAYLOAD) return 'limit-exceeded';
  const end = AT.deflated + header.getUint32(AT.deflatedSize);
  if (bytes.length < end) return 'link-cut';

  const payload = inflateExactly(bytes.subarray(AT.deflated, end), payloadSize);
  if (!payload || crc32(payload) !== header.getUint32(AT.payloadCrc)) return 'link-damaged';
  return payload;
}

/** Null unless the data is sound and expands to `size` bytes. Stops as soon as it gives more. */
function inflateExactly(deflated: Uint8Array, size: number): Uint8Array | null {
  const output = new Uint8Array(size);
  let written = 0;
  const inflater = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    output.set(chunk, written); // throws if the chunk does not fit
    written += chunk.length;
  });
  try {
    for (let start = 0; start < deflated.length; start += INFLATE_STEP) {
      const end = start + INFLATE_STEP;
      inflater.push(deflated.subarray(start, end), end >= deflated.length);
    }
  } catch {
    return null;
  }
  return written === size ? output : null;
}
