import type { Charset } from '../charsets.ts';
import { makeTag } from '../language.ts';
import type { Tag } from '../language.ts';

/** Where the terminator of the string at `from` is, or -1. */
export function findTerminator(bytes: Uint8Array, from: number, width: 1 | 2): number {
  if (width === 1) return bytes.indexOf(0, from);
  for (let position = from; position + 1 < bytes.length; position += 2) {
    if (bytes[position] === 0 && bytes[position + 1] === 0) return position;
  }
  return -1;
}

/** References can start at any byte, so what is kept decoded has a bound, in characters. */
const CACHED = 4_000_000;
/** What keeping a string costs besides its characters. */
const ENTRY_COST = 64;

/** A document's string table. Offsets count bytes from its start. */
export class StringTable {
  readonly bytes: Uint8Array;
  /** Where it starts in the document. */
  readonly start: number;
  readonly #charset: Charset;
  readonly #texts = new Map<number, string>();
  readonly #tags = new Map<number, Tag>();
  #room = CACHED;

  constructor(bytes: Uint8Array, start: number, charset: Charset) {
    this.bytes = bytes;
    this.start = start;
    this.#charset = charset;
  }

  /** The length of a string in bytes. The table's end also ends one. */
  lengthAt(offset: number): number {
    const end = findTerminator(this.bytes, offset, this.#charset.width);
    return Math.max((end < 0 ? this.bytes.length : end) - offset, 0);
  }

  bytesAt(offset: number): Uint8Array {
    return this.bytes.subarray(offset, offset + this.lengthAt(offset));
  }

  textAt(offset: number): string {
    const known = this.#texts.get(offset);
    if (known !== undefined) return known;
    const text = this.#charset.decode(this.bytesAt(offset));
    if (this.#claimRoom(text)) this.#texts.set(offset, text);
    return text;
  }

  tagAt(offset: number): Tag {
    const known = this.#tags.get(offset);
    if (known) return known;
    const tag = makeTag(this.textAt(offset));
    if (this.#claimRoom(tag.name + tag.xmlName)) this.#tags.set(offset, tag);
    return tag;
  }

  #claimRoom(text: string): boolean {
    const cost = text.length + ENTRY_COST;
    if (cost > this.#room) return false;
    this.#room -= cost;
    return true;
  }
}
