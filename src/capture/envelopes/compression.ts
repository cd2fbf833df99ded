import { Gunzip, Inflate, Unzlib } from 'fflate';
import { uint16At, viewOf } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded, type Limit } from '../../base/limits.ts';
import { ByteBuffer } from '../../base/byte-buffer.ts';
import { crc32 } from '../../base/crc32.ts';
import { countBytes } from '../../base/wording.ts';
import { bare, type EnvelopeRule, type Opened } from './envelope.ts';

export const gzip: EnvelopeRule = {
  matches: (bytes) => uint16At(bytes, 0) === 0x1f8b && bytes[2] === 8,
  open: (bytes) => expand('gzip', bytes),
};

/** Deflate expands a thousand times at most, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;

export function expand(
  kind: 'gzip' | 'deflate',
  packed: Uint8Array,
  limit: Limit = 'wbxmlSize',
): Opened {
  const sink = new ByteBuffer();
  let memberStart = 0;
  // HTTP's `deflate` should have zlib's header, but some servers leave it out.
  const hasZlibHeader = ((packed[0] ?? 0) & 0x0f) === 8 && uint16At(packed, 0) % 31 === 0;
  const Deflate = hasZlibHeader ? Unzlib : Inflate;
  const stream = kind === 'gzip' ? new Gunzip() : new Deflate();
  stream.ondata = (chunk) => sink.append(chunk);
  if (stream instanceof Gunzip) stream.onmember = () => (memberStart = sink.length);

  let isIntact = true;
  try {
    for (let from = 0; from < packed.length; from += STEP) {
      stream.push(packed.subarray(from, from + STEP));
      if (sink.length > LIMITS[limit]) return bare(null, limitExceeded(limit));
    }
    stream.push(new Uint8Array(0), true);
  } catch {
    // fflate throws on data that is cut or damaged. What it gave before that is kept.
    isIntact = false;
  }
  if (kind === 'gzip') isIntact = hasChecksum(packed, sink.view(memberStart));

  const fields = [
    { name: 'Packed', value: countBytes(packed.length) },
    { name: 'Unpacked', value: countBytes(sink.length) },
  ];
  const message = `The ${kind} data is cut short or damaged, so the ${countBytes(sink.length)} that came out of it may be incomplete or wrong. Capture it again, as binary.`;
  return {
    bytes: isIntact || sink.length > 0 ? sink.finish() : null,
    envelopes: [{ kind, label: kind, fields }],
    diagnostics: isIntact ? [] : [unplaced('damaged-envelope', 'error', message)],
  };
}

/** fflate does not check gzip's trailer. It is searched for, since other bytes may follow it. */
function hasChecksum(packed: Uint8Array, content: Uint8Array): boolean {
  const crc = crc32(content);
  const view = viewOf(packed);
  for (let at = packed.length - 8; at >= 10; at--) {
    if (view.getUint32(at, true) === crc && view.getUint32(at + 4, true) === content.length) {
      return true;
    }
  }
  return false;
}
