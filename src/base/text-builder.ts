import { concatBytes } from './byte-buffer.ts';

/** Longer text is escaped in slices: one `replace` with millions of matches runs out of memory. */
export const TEXT_SLICE = 0x10000;

/** Cuts text into slices, never inside a surrogate pair. */
export function* slicesOf(text: string): Generator<string> {
  for (let from = 0; from < text.length;) {
    const isInPair = (text.codePointAt(from + TEXT_SLICE - 1) ?? 0) > 0xffff;
    const to = from + TEXT_SLICE + (isInPair ? 1 : 0);
    yield text.slice(from, to);
    from = to;
  }
}

/** Joined strings take up to four bytes a character once they are read, and one string only two. */
const LONGEST_JOINED = 64_000_000;

/**
 * Joins many strings. `+=` alone would keep a node of 32 bytes alive for each of them. Very long
 * text waits as UTF-8, outside the heap.
 */
export class TextBuilder {
  /** All that was added, taken or not, in UTF-16 units. */
  length = 0;
  #extraBytes = 0;
  #joinAt = TEXT_SLICE;
  #parts: string[] = [];
  #joined = '';
  #encoded: Uint8Array[] = [];

  /** The room that it all takes: `length`, but in bytes for what has waited as UTF-8. */
  get size(): number {
    return this.length + this.#extraBytes;
  }

  add(text: string): void {
    this.length += text.length;
    this.#parts.push(text);
    if (this.length >= this.#joinAt) this.#join();
  }

  /** Returns what was added since the last call. */
  take(): string {
    this.#join();
    const text =
      this.#encoded.length === 0
        ? this.#joined
        : new TextDecoder('utf-8', { ignoreBOM: true }).decode(concatBytes(this.#encoded));
    this.#joined = '';
    this.#encoded.length = 0;
    return text;
  }

  #join(): void {
    this.#joined += this.#parts.join('');
    this.#parts = [];
    this.#joinAt = this.length + TEXT_SLICE;
    if (this.#encoded.length === 0 && this.#joined.length <= LONGEST_JOINED) return;

    const bytes = new TextEncoder().encode(this.#joined);
    this.#encoded.push(bytes);
    this.#extraBytes += bytes.length - this.#joined.length;
    this.#joined = '';
  }
}
