/** Bytes as callers hold them: a Uint8Array, a Buffer, any other view, or an ArrayBuffer. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A plain view of the same memory. A Buffer's methods are slower, and its slices are no copies. */
export function asBytes(input: Bytes): Uint8Array {
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  return new Uint8Array(input);
}

/** Not `instanceof`, which fails for objects from another frame or test environment. */
export function isBytes(value: unknown): value is Bytes {
  return (
    ArrayBuffer.isView(value) || Object.prototype.toString.call(value).endsWith('ArrayBuffer]')
  );
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

export function hasBytesAt(bytes: Uint8Array, wanted: readonly number[], position = 0): boolean {
  return wanted.every((byte, index) => bytes[position + index] === byte);
}

export function indexOfBytes(bytes: Uint8Array, wanted: readonly number[], from = 0): number {
  const [first = 0] = wanted;
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !hasBytesAt(bytes, wanted, at)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** Big-endian. Bytes past the end count as 0. */
export function uint16At(bytes: Uint8Array, position: number): number {
  return ((bytes[position] ?? 0) << 8) | (bytes[position + 1] ?? 0);
}

export function uint32At(bytes: Uint8Array, position: number): number {
  return uint16At(bytes, position) * 0x10000 + uint16At(bytes, position + 2);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const LATIN1_SLICE = 8192;

/** One character for each byte. */
export function latin1(bytes: Uint8Array, from = 0, to = bytes.length): string {
  let text = '';
  for (let start = from; start < Math.min(to, bytes.length); start += LATIN1_SLICE) {
    const slice = bytes.subarray(start, Math.min(to, start + LATIN1_SLICE));
    text += Reflect.apply(String.fromCharCode, undefined, slice);
  }
  return text;
}

/** What Windows-1252, which many programs take Latin-1 for, has at 0x80 to 0x9F. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The bytes that were read as Latin-1 or Windows-1252 to give this text, if any were. */
export function fromLatin1(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const byte = code <= 0xff ? code : 0x80 + WINDOWS_1252.indexOf(text.charAt(index));
    if (code > 0xff && byte < 0x80) return undefined;
    bytes[index] = byte;
  }
  return bytes;
}
