import { crc32, deflateRawSync } from 'node:zlib';
import { DICTIONARY } from '../dictionary/dictionary.ts';

/** Makes a fragment as docs/links.md describes it, with Node's zlib and none of our own code. */
export function forge(payload: string | Uint8Array, claimedSize?: number) {
  const bytes = Buffer.from(payload);
  const deflated = deflateRawSync(bytes, { dictionary: DICTIONARY });
  return frameAround(deflated, claimedSize ?? bytes.length, crc32(bytes));
}

export function frameAround(deflated: Uint8Array, payloadSize: number, payloadCrc: number) {
  const header = Buffer.alloc(14);
  header.writeUInt32BE(deflated.length, 0);
  header.writeUInt32BE(payloadSize, 4);
  header.writeUInt32BE(payloadCrc, 8);
  header.writeUInt16BE(crc32(header.subarray(0, 12)) & 0xffff, 12);
  return `#dw1.${Buffer.concat([header, deflated, Buffer.of(0)]).toString('base64url')}`;
}
