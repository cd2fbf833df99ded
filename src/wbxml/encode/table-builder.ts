import type { Charset } from '../charsets.ts';
import { ByteWriter, numberWidth } from './byte-writer.ts';

/** A distinct string, which ends up either in the table or inline at each use. */
export interface SharedString {
  readonly text: string;
  uses: number;
  /** Set once it is in the table. */
  offset?: number;
}

/** Builds a string table in one pass over the distinct strings. */
export class TableBuilder {
  readonly #charset: Charset;
  readonly #table = new ByteWriter();
  readonly #offsets = new Map<string, number>();
  readonly #candidates = new Map<string, SharedString>();

  constructor(charset: Charset) {
    this.#charset = charset;
  }

  /** Puts a string that must be in the table there, and returns its offset. */
  require(text: string): number {
    let offset = this.#offsets.get(text);
    if (offset === undefined) {
      offset = this.#table.length;
      this.#offsets.set(text, offset);
      this.#table.string(text, this.#charset);
    }
    return offset;
  }

  /** Counts a use of a string that may go either way. */
  use(text: string): SharedString {
    let shared = this.#candidates.get(text);
    if (!shared) this.#candidates.set(text, (shared = { text, uses: 0 }));
    shared.uses++;
    return shared;
  }

  /** Gives an offset to each string for which that saves bytes, and returns the table. */
  finish(): Uint8Array {
    for (const shared of this.#candidates.values()) {
      const present = this.#offsets.get(shared.text);
      if (present === undefined && shared.uses < 2) continue;
      const size = this.#charset.encode(shared.text).length + this.#charset.width;
      const { length } = this.#table;
      const saving = shared.uses * (size - numberWidth(present ?? length));
      const growth = size + numberWidth(length + size) - numberWidth(length);
      if (saving > (present === undefined ? growth : 0)) shared.offset = this.require(shared.text);
    }
    return this.#table.view();
  }
}
