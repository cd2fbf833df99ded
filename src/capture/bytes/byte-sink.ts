/** Collects bytes whose number is not known beforehand. */
export class ByteSink {
  /** Lower it to take bytes back. */
  length = 0;
  #buffer = new Uint8Array(256);

  push(byte: number): void {
    if (this.length === this.#buffer.length) this.#reserve(1);
    this.#buffer[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds `count` bytes by repeating the last `period` bytes. */
  repeat(period: number, count: number): void {
    this.#reserve(count);
    const from = this.length - period;
    const end = this.length + count;
    while (this.length < end) {
      const size = Math.min(this.length - from, end - this.length);
      this.#buffer.copyWithin(this.length, from, from + size);
      this.length += size;
    }
  }

  /** The bytes so far, not copied. */
  view(from = 0): Uint8Array {
    return this.#buffer.subarray(from, this.length);
  }

  finish(): Uint8Array {
    return this.#buffer.slice(0, this.length);
  }

  #reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.#buffer.length) return;
    const grown = new Uint8Array(Math.max(needed, this.#buffer.length * 2));
    grown.set(this.view());
    this.#buffer = grown;
  }
}
