const ID_BYTES = 16;
// One call for many ids, as each call is slow. `randomUUID` would need a secure context.
const pool = new Uint8Array(ID_BYTES * 256);
let used = pool.length;

const VERSION_BYTE = 6;
const VARIANT_BYTE = 8;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** A random version 4 UUID, in lower case. */
export function randomId(): string {
  if (used === pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  const parts: string[] = [];
  for (let index = 0; index < ID_BYTES; index++) {
    let byte = pool[used++] ?? 0;
    if (index === VERSION_BYTE) byte = (byte & 0x0f) | 0x40;
    if (index === VARIANT_BYTE) byte = (byte & 0x3f) | 0x80;
    if (index === 4 || index === 6 || index === 8 || index === 10) parts.push('-');
    parts.push(HEX[byte] ?? '');
  }
  return parts.join('');
}
