import { TextBuilder, toXmlText } from '../text.ts';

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
const SLICE = 0x10000;

/** XML text on its way out, with the tokens' ranges in it if they are wanted. */
export class XmlOutput extends TextBuilder {
  readonly ranges: XmlRanges | undefined;

  constructor(ranges?: XmlRanges) {
    super();
    this.ranges = ranges;
  }

  /** Past this, a writer adds only what keeps the XML well-formed. */
  get isFull(): boolean {
    return this.length > LONGEST_XML;
  }

  /** Adds any text, with what XML forbids replaced, through an escaping function. */
  addText(text: string, escape: (text: string) => string): void {
    // One `replace` with millions of matches would run out of memory.
    for (let from = 0; from < text.length && !this.isFull;) {
      const isInPair = (text.codePointAt(from + SLICE - 1) ?? 0) > 0xffff;
      const to = from + SLICE + (isInPair ? 1 : 0);
      this.add(escape(toXmlText(text.slice(from, to))));
      from = to;
    }
  }

  /** Says that a token became the text from `from` to here. Several marks of a token join. */
  mark(token: number, from: number): void {
    const { ranges } = this;
    if (!ranges || token < 0) return;
    if (ranges.to[token] === 0 || from < (ranges.from[token] ?? 0)) ranges.from[token] = from;
    ranges.to[token] = this.length;
  }
}
