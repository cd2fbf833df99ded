import { UTF_8 } from '../charsets.ts';
import type { Charset } from '../charsets.ts';
import { encodeInto } from '../text.ts';

/** How many bytes a number takes as an `mb_u_int32`. */
export function numberWidth(value: number): number {
  return Math.max(Math.ceil((32 - Math.clz32(value)) / 7), 1);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter(parts.reduce((sum, part) => sum + part.length, 0));
  for (const part of parts) writer.bytes(part);
  return writer.finish();
}

/** A buffer that grows. */
export class ByteWriter {
  length = 0;
  #buffer: Uint8Array;

  constructor(capacity = 256) {
    this.#buffer = new Uint8Array(capacity);
  }

  /** What was written. It is a view, which later writes may leave behind. */
  get view(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  finish(): Uint8Array {
    return this.length === this.#buffer.length ? this.#buffer : this.#buffer.slice(0, this.length);
  }

  /** Forgets all but the last `count` bytes. */
  keepLast(count: number): void {
    if (count < this.length) this.#buffer.copyWithin(0, this.length - count, this.length);
    this.length = count;
  }

  byte(byte: number): void {
    this.#reserve(1);
    this.#buffer[this.length++] = byte;
  }

  bytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** An `mb_u_int32`. A greater `width` than it needs gives leading zero groups. */
  number(value: number, width = numberWidth(value)): void {
    for (let group = width - 1; group >= 0; group--) {
      this.byte(((value >>> (7 * group)) & 0x7f) | (group > 0 ? 0x80 : 0));
    }
  }

  /** A string and its terminator. The charset must have all its characters. */
  string(text: string, charset: Charset): void {
    if (charset === UTF_8) {
      this.#reserve(text.length * 3);
      this.length += encodeInto(text, this.#buffer, this.length);
    } else {
      this.bytes(charset.encode(text));
    }
    this.byte(0);
    if (charset.width === 2) this.byte(0);
  }

  #reserve(more: number): void {
    if (this.length + more <= this.#buffer.length) return;
    const larger = new Uint8Array(Math.max(this.#buffer.length * 2, this.length + more));
    larger.set(this.view);
    this.#buffer = larger;
  }
}
