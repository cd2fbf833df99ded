import { TEXT_SLICE, slicesOf } from '../../base/text-builder.ts';
import { escapeText } from '../../xml/escape.ts';
import { UTF_8 } from '../charsets.ts';
import { encodeInto, skipPlain, toXmlText } from '../text.ts';
import { LongText } from './long-text.ts';

/**
 * Where each token is in the XML, in UTF-16 offsets. A tag covers its whole element, and a piece of
 * an attribute the whole attribute. A token that leaves no trace has an empty range at its place.
 */
export interface XmlRanges {
  readonly from: Uint32Array;
  readonly to: Uint32Array;
}

/** The buffer is turned into text when it would grow past this. */
const LARGEST_BUFFER = 0x80000;
const WORD = 8;
/** Less ASCII than this is not worth a call of its own to the decoder. */
const SHORTEST_ASCII_RUN = 256;

/**
 * Markup that is written often, prepared so that it can be copied eight bytes at a time. No UTF-8
 * has the bits of a NaN, the one number that may change when it is copied.
 */
export class Fragment {
  readonly length: number;
  readonly size: number;
  readonly words: number[] = [];

  constructor(text: string) {
    const bytes = new Uint8Array(text.length * 3 + WORD);
    const view = new DataView(bytes.buffer);
    this.length = text.length;
    this.size = encodeInto(text, bytes, 0);
    for (let start = 0; start < this.size; start += WORD) {
      this.words.push(view.getFloat64(start, true));
    }
  }
}

/** The reference for each byte that text cannot hold as it is. Each fits in one word. */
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
  /** Whether the limit was passed. A writer then adds only what keeps the XML well-formed. */
  isFull = false;
  readonly #text = new LongText();
  #buffer = new Uint8Array(1024);
  #view = new DataView(this.#buffer.buffer);
  #size = 0;
  /** Where the buffer changes from ASCII to other text and back. ASCII decodes five times as fast. */
  #cuts: number[] = [];

  constructor(ranges?: XmlRanges) {
    this.ranges = ranges;
  }

  add(text: string): void {
    this.length += text.length;
    if (text.length > TEXT_SLICE) {
      this.#drain(text);
      return;
    }
    this.#reserve(text.length * 3);
    const size = encodeInto(text, this.#buffer, this.#size);
    this.#size += size;
    if (size > text.length) this.#setApart(this.#size - size);
  }

  addFragment({ words, size, length }: Fragment): void {
    this.#reserve(size);
    const view = this.#view;
    const start = this.#size;
    for (let index = 0; index < words.length; index++) {
      view.setFloat64(start + index * WORD, words[index] ?? 0, true);
    }
    this.#size = start + size;
    this.length += length;
  }

  /** Adds any text, with what XML forbids replaced, through an escaping function. */
  addText(text: string, escape: (text: string) => string): void {
    if (this.isFull) return;
    if (text.length <= TEXT_SLICE) return this.add(escape(toXmlText(text)));
    for (const slice of slicesOf(text)) {
      this.add(escape(toXmlText(slice)));
      if (this.isFull) return;
    }
  }

  /** Copies ASCII that needs no escape. */
  addPlain(source: DataView, from: number, to: number): void {
    this.#reserve(to - from);
    this.#copy(source, from, to);
    this.length += to - from;
  }

  /** Copies valid UTF-8 that XML can hold, at most `TEXT_SLICE` bytes of it, as an element's text. */
  addUtf8(source: DataView, from: number, to: number): void {
    this.#reserve((to - from) * '&amp;'.length);
    const start = this.#size;
    let saved = 0;
    let copied = from;
    for (let at = skipPlain(source, from, to); at < to; at = skipPlain(source, at + 1, to)) {
      const byte = source.getUint8(at);
      const reference = REFERENCES[byte];
      // A character is one UTF-16 unit, or two if it has four bytes.
      if (byte >= 0x80) saved += Number(byte < 0xc0) - Number(byte >= 0xf0);
      if (reference === undefined) continue;
      this.#copy(source, copied, at);
      this.#view.setFloat64(this.#size, reference.words[0] ?? 0, true);
      this.#size += reference.size;
      copied = at + 1;
    }
    this.#copy(source, copied, to);
    this.length += this.#size - start - saved;
    if (saved > 0) this.#setApart(start);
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
    this.#drain();
    return this.#text.take();
  }

  /** Moves the buffer, and any text that follows it, to the finished text. */
  #drain(following = ''): void {
    let from = 0;
    for (const to of [...this.#cuts, this.#size]) {
      this.#text.add(UTF_8.decode(this.#buffer.subarray(from, to)));
      from = to;
    }
    this.#text.add(following);
    this.isFull = this.#text.isFull;
    this.#cuts = [];
    this.#size = 0;
  }

  #copy(source: DataView, from: number, to: number): void {
    const view = this.#view;
    const shift = this.#size - from;
    if (to - from < WORD) {
      for (let at = from; at < to; at++) view.setUint8(at + shift, source.getUint8(at));
    } else {
      // The last word overlaps the one before it.
      const last = to - WORD;
      for (let at = from; at < last; at += WORD) {
        view.setFloat64(at + shift, source.getFloat64(at, true), true);
      }
      view.setFloat64(last + shift, source.getFloat64(last, true), true);
    }
    this.#size += to - from;
  }

  /** Notes that the text from `start` on is not ASCII. */
  #setApart(start: number): void {
    const cuts = this.#cuts;
    if (start - (cuts.at(-1) ?? -Infinity) < SHORTEST_ASCII_RUN) cuts[cuts.length - 1] = this.#size;
    else cuts.push(start, this.#size);
  }

  /** Leaves room for a fragment's last word too. */
  #reserve(size: number): void {
    if (this.#size + size + WORD > this.#buffer.length) this.#grow(size + WORD);
  }

  #grow(size: number): void {
    if (this.#size + size > LARGEST_BUFFER) this.#drain();
    if (this.#size + size <= this.#buffer.length) return;
    const larger = new Uint8Array(Math.min((this.#size + size) * 2, LARGEST_BUFFER));
    larger.set(this.#buffer.subarray(0, this.#size));
    this.#buffer = larger;
    this.#view = new DataView(larger.buffer);
  }
}
