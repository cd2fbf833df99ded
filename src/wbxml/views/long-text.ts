import { UTF_8 } from '../charsets.ts';
import { concatBytes } from '../encode/byte-writer.ts';
import { OWN_LIMITS } from '../limits.ts';

/** Deeper levels are not indented further, so that output stays in proportion to the bytes. */
export const DEEPEST_INDENT = 40;
/** Indentation stops in output this long, to leave the room to the text. */
export const LONGEST_INDENTED = 128_000_000;

/** Joined strings take up to four bytes a character once they are read, and one string only two. */
const LONGEST_JOINED = 64_000_000;

const utf8 = new TextEncoder();

/** Gathers output from large parts. Very long output waits as UTF-8, outside the heap. */
export class LongText {
  /** Whether more than the limit on output was added, counting what has been taken. */
  isFull = false;
  #size = 0;
  #text = '';
  #encoded: Uint8Array[] = [];

  add(text: string): void {
    this.#text += text;
    this.#size += text.length;
    if (this.#encoded.length > 0 || this.#text.length > LONGEST_JOINED) {
      const bytes = utf8.encode(this.#text);
      this.#encoded.push(bytes);
      this.#size += bytes.length - this.#text.length;
      this.#text = '';
    }
    this.isFull = this.#size > OWN_LIMITS.output;
  }

  /** Returns what was added since the last call. */
  take(): string {
    const text = this.#encoded.length > 0 ? UTF_8.decode(concatBytes(this.#encoded)) : this.#text;
    this.#text = '';
    this.#encoded = [];
    return text;
  }
}
