/** Collects bytes whose number is not known beforehand. */
export class ByteBuffer {
  /** Lower it to take bytes back. */
  length = 0;
  protected buffer: Uint8Array;

  constructor(capacity = 256) {
    this.buffer = new Uint8Array(capacity);
  }

  push(byte: number): void {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds `count` bytes by repeating the last `period` bytes. */
  repeat(period: number, count: number): void {
    this.reserve(count);
    const from = this.length - period;
    const end = this.length + count;
    while (this.length < end) {
      const size = Math.min(this.length - from, end - this.length);
      this.buffer.copyWithin(this.length, from, from + size);
      this.length += size;
    }
  }

  /** Forgets all but the last `count` bytes. */
  keepLast(count: number): void {
    if (count < this.length) this.buffer.copyWithin(0, this.length - count, this.length);
    this.length = count;
  }

  /** The bytes so far. They are not copied, so later writes may leave the view behind. */
  view(from = 0): Uint8Array {
    return this.buffer.subarray(from, this.length);
  }

  finish(): Uint8Array {
    return this.length === this.buffer.length ? this.buffer : this.buffer.slice(0, this.length);
  }

  protected reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.buffer.length) return;
    const grown = new Uint8Array(Math.max(needed, this.buffer.length * 2));
    grown.set(this.view());
    this.buffer = grown;
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new ByteBuffer(parts.reduce((sum, part) => sum + part.length, 0));
  for (const part of parts) whole.append(part);
  return whole.finish();
}
