import { escapeText } from '../../xml/escape.ts';
import { UTF_8 } from '../charsets.ts';
import { encodeInto, toXmlText } from '../text.ts';

/**
 * Where each token is in the XML, in UTF-16 offsets. A tag covers its whole element, and a piece of
 * an attribute the whole attribute. A token that leaves no trace has an empty range at its place.
 */
export interface XmlRanges {
  readonly from: Uint32Array;
  readonly to: Uint32Array;
}

/** JavaScript has no longer strings than about 512 million characters. */
const LONGEST_XML = 400_000_000;
/** The buffer is turned into text when it would grow past this. */
const LARGEST_BUFFER = 0x4000000;
/** Longer text is added in slices. */
export const TEXT_SLICE = 0x10000;

/** Markup that is written often, prepared so that it can be copied four bytes at a time. */
export class Fragment {
  readonly length: number;
  readonly size: number;
  readonly words: Int32Array;

  constructor(text: string) {
    const bytes = new Uint8Array(text.length * 3 + 3);
    const view = new DataView(bytes.buffer);
    this.length = text.length;
    this.size = encodeInto(text, bytes, 0);
    this.words = Int32Array.from({ length: Math.ceil(this.size / 4) }, (_, index) =>
      view.getInt32(index * 4, true),
    );
  }
}

/** The reference for each byte that text cannot hold as it is. */
const REFERENCES = Array.from({ length: 256 }, (_, byte) => {
  const escaped = escapeText(String.fromCharCode(byte));
  return escaped.length > 1 ? new Fragment(escaped) : undefined;
});

/**
 * XML text on its way out, with the tokens' ranges in it if they are wanted. It is gathered as
 * UTF-8, since joining millions of short strings takes several times the time and the memory.
 */
export class XmlOutput {
  /** All that was added, in UTF-16 units. */
  length = 0;
  readonly ranges: XmlRanges | undefined;
  #text = '';
  #buffer: Uint8Array;
  #view: DataView;
  #size = 0;

  /** `capacity` is a guess at the size in bytes. What stays unused costs only address space. */
  constructor(capacity = 1024, ranges?: XmlRanges) {
    this.ranges = ranges;
    this.#buffer = new Uint8Array(Math.min(capacity, LARGEST_BUFFER));
    this.#view = new DataView(this.#buffer.buffer);
  }

  /** Past this, a writer adds only what keeps the XML well-formed. */
  get isFull(): boolean {
    return this.length > LONGEST_XML;
  }

  add(text: string): void {
    this.length += text.length;
    if (text.length > TEXT_SLICE) {
      this.#text = this.take() + text;
      return;
    }
    this.#reserve(text.length * 3);
    this.#size += encodeInto(text, this.#buffer, this.#size);
  }

  addFragment({ words, size, length }: Fragment): void {
    this.#reserve(size);
    const view = this.#view;
    const start = this.#size;
    for (let index = 0; index < words.length; index++) {
      view.setInt32(start + index * 4, words[index] ?? 0, true);
    }
    this.#size = start + size;
    this.length += length;
  }

  /** Adds any text, with what XML forbids replaced, through an escaping function. */
  addText(text: string, escape: (text: string) => string): void {
    // One `replace` with millions of matches would run out of memory.
    for (let from = 0; from < text.length && !this.isFull;) {
      const isInPair = (text.codePointAt(from + TEXT_SLICE - 1) ?? 0) > 0xffff;
      const to = from + TEXT_SLICE + (isInPair ? 1 : 0);
      this.add(escape(toXmlText(text.slice(from, to))));
      from = to;
    }
  }

  /** Copies ASCII that needs no escape. */
  addPlain(source: DataView, from: number, to: number): void {
    this.#reserve(to - from);
    const view = this.#view;
    const shift = this.#size - from;
    let position = from;
    for (; position + 4 <= to; position += 4) {
      view.setInt32(position + shift, source.getInt32(position, true), true);
    }
    for (; position < to; position++) view.setUint8(position + shift, source.getUint8(position));
    this.#size += to - from;
    this.length += to - from;
  }

  /** Copies valid UTF-8 that XML can hold, at most `TEXT_SLICE` bytes of it, as an element's text. */
  addUtf8(source: DataView, from: number, to: number): void {
    this.#reserve((to - from) * '&amp;'.length);
    const buffer = this.#buffer;
    for (let position = from; position < to; position++) {
      const byte = source.getUint8(position);
      const reference = REFERENCES[byte];
      if (reference) {
        this.addFragment(reference);
      } else {
        buffer[this.#size++] = byte;
        if ((byte & 0xc0) !== 0x80) this.length += byte < 0xf0 ? 1 : 2;
      }
    }
  }

  /** Says that a token became the text from `from` to here. Several marks of a token join. */
  mark(token: number, from: number): void {
    const { ranges } = this;
    if (!ranges || token < 0) return;
    if (ranges.to[token] === 0 || from < (ranges.from[token] ?? 0)) ranges.from[token] = from;
    ranges.to[token] = this.length;
  }

  /** Returns what was added since the last call. `length` goes on counting. */
  take(): string {
    const text = this.#text + UTF_8.decode(this.#buffer.subarray(0, this.#size));
    this.#text = '';
    this.#size = 0;
    return text;
  }

  /** Leaves room for a fragment's last word too. */
  #reserve(size: number): void {
    if (this.#size + size + 4 > this.#buffer.length) this.#grow(size + 4);
  }

  #grow(size: number): void {
    if (this.#size + size > LARGEST_BUFFER) this.#text = this.take();
    if (this.#size + size <= this.#buffer.length) return;
    const larger = new Uint8Array(Math.min((this.#size + size) * 2, LARGEST_BUFFER));
    larger.set(this.#buffer.subarray(0, this.#size));
    this.#buffer = larger;
    this.#view = new DataView(larger.buffer);
  }
}
