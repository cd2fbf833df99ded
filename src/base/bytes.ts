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
