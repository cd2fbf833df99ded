// The one layout of OboXML, shared by Format, by Draft JSON to OboXML and by WBXML to OboXML.

import { LIMITS } from '../../base/limits.ts';
import { openTag } from './spelling.ts';

/** Numbers of the caller's own, which the sink gets back with the place of what they are on. */
type Marks = readonly number[];

/** Begins a container: an element in which white space means nothing. */
export interface Opening {
  readonly kind: 'open';
  readonly name: string;
  /** Each as it is to be written: `title="Tea &amp; cake"`. */
  readonly attributes: readonly string[];
  /** An empty container gets no `close`. */
  readonly isEmpty: boolean;
  readonly marks?: Marks;
  readonly attributeMarks?: Marks;
}

/** Markup that is written as it is. */
export interface Markup {
  /**
   * `close` is the end tag of a container, `text` begins an element that holds text, `more` goes on
   * with that element, and a `remark` is a comment at the end of the line before it.
   */
  readonly kind: 'close' | 'text' | 'more' | 'comment' | 'remark' | 'blank-line';
  readonly markup: string;
  readonly marks?: Marks;
}

export interface Sink {
  readonly length: number;
  add(text: string): void;
  /** Says that what carried this mark runs from `from` to here. */
  mark?(mark: number, from: number): void;
}

export const INDENT = '  ';
const LINE_WIDTH = 100;

/** These read best on one line, if it fits and they hold no more than so many elements of text. */
const COMPACT = new Map([
  ['tr', Infinity],
  ['MCAnswer', 1],
  ['MCFeedback', 1],
  ['NumericFeedback', 1],
]);

/** A container that is kept back until it is clear whether it goes on one line. */
interface Held {
  readonly opening: Opening;
  readonly content: Markup[];
  width: number;
  elements: number;
}

/** Puts markup on lines as it arrives. It never holds more than one line back. */
export class Layout {
  readonly #sink: Sink;
  readonly #step: string;
  #indent = '';
  #hasBegun = false;
  #held: Held | undefined;

  constructor(sink: Sink, step = INDENT) {
    this.#sink = sink;
    this.#step = step;
  }

  write(piece: Opening | Markup): void {
    if (this.#held && this.#hold(this.#held, piece)) return;
    if (piece.kind !== 'open') return this.#writeMarkup(piece);
    if (piece.isEmpty || !COMPACT.has(piece.name)) return this.#open(piece);

    const startTag = `${this.#indent}${openTag(piece.name, piece.attributes)}>`;
    this.#held = { opening: piece, content: [], width: widthOf(startTag), elements: 0 };
  }

  /** Whether the piece was taken. If not, what was held has been written on lines of its own. */
  #hold(held: Held, piece: Opening | Markup): boolean {
    const { opening, content } = held;
    if (piece.kind === 'text' || piece.kind === 'more' || piece.kind === 'close') {
      held.width += widthOf(piece.markup);
      if (piece.kind === 'text') held.elements++;
      if (held.width <= LINE_WIDTH && held.elements <= (COMPACT.get(opening.name) ?? 0)) {
        content.push(piece);
        if (piece.kind === 'close') this.#writeCompact(held);
        return true;
      }
    }
    this.#held = undefined;
    this.#open(opening);
    for (const each of content) this.#writeMarkup(each);
    return false;
  }

  #writeCompact({ opening, content }: Held): void {
    this.#held = undefined;
    this.#startTag(opening, false);
    for (const { markup, marks } of content) this.#add(markup, marks);
  }

  #open(opening: Opening): void {
    const { name, attributes, isEmpty } = opening;
    const line = this.#indent + openTag(name, attributes) + (isEmpty ? '/>' : '>');
    this.#startTag(opening, attributes.length > 1 && widthOf(line) > LINE_WIDTH);
    if (!isEmpty) this.#indent += this.#step;
  }

  #startTag(
    { name, attributes, isEmpty, marks, attributeMarks }: Opening,
    isBroken: boolean,
  ): void {
    const gap = isBroken ? `\n${this.#indent}${this.#step}` : ' ';
    this.#newLine();
    this.#add(`<${name}`, marks);
    for (const [index, attribute] of attributes.entries()) {
      this.#sink.add(gap);
      this.#add(attribute, attributeMarks?.slice(index, index + 1));
    }
    if (isBroken) this.#newLine();
    this.#add(isEmpty ? '/>' : '>', marks);
  }

  #writeMarkup({ kind, markup, marks }: Markup): void {
    if (kind === 'close') this.#indent = this.#indent.slice(this.#step.length);
    if (kind === 'blank-line') this.#sink.add('\n');
    else if (kind === 'remark' && this.#hasBegun) this.#sink.add(' ');
    else if (kind !== 'more') this.#newLine();
    this.#add(markup, marks);
  }

  #newLine(): void {
    if (this.#hasBegun) this.#sink.add(`\n${this.#indent}`);
    this.#hasBegun = true;
  }

  #add(markup: string, marks: Marks | undefined): void {
    const from = this.#sink.length;
    this.#sink.add(markup);
    if (marks) for (const mark of marks) this.#sink.mark?.(mark, from);
  }
}

function widthOf(line: string): number {
  return line.length > LINE_WIDTH || line.includes('\n') ? Infinity : line.length;
}

/** The document that `write` gives, or null if it would be longer than OboXML may be. */
export function layOut(write: (layout: Layout) => void): string | null {
  // Indentation can outgrow a deep document many times over, and is the one thing that can go.
  for (const step of [INDENT, '']) {
    const parts: string[] = [];
    const sink = {
      length: 0,
      add(text: string): void {
        sink.length += text.length;
        if (sink.length < LIMITS.xmlSize) parts.push(text);
      },
    };
    write(new Layout(sink, step));
    if (sink.length < LIMITS.xmlSize) return `${parts.join('')}\n`;
  }
  return null;
}
