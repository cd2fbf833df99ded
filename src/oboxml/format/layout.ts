// The one layout of OboXML, shared by Format, by Draft JSON to OboXML and by WBXML to OboXML.

import { LIMITS } from '../../limits.ts';

/** An element in which white space means nothing, so that its layout is ours to choose. */
export interface Container {
  readonly kind: 'container';
  readonly name: string;
  /** Each as it is to be written: `title="Tea &amp; cake"`. */
  readonly attributes: readonly string[];
  readonly children: readonly Block[];
}

/** Markup to write exactly as it is. A `remark` is a comment that ends the line before it. */
export interface Verbatim {
  readonly kind: 'text' | 'comment' | 'remark';
  readonly markup: string;
}

export type Block = Container | Verbatim | { readonly kind: 'blank-line' };

export const BLANK_LINE: Block = { kind: 'blank-line' };
export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

const LINE_WIDTH = 100;
const ANSWER_PARTS = new Set(['MCAnswer', 'MCFeedback', 'NumericFeedback']);

/** Writes a document, or gives null if it would be longer than OboXML may be. */
export function layOut(blocks: readonly Block[]): string | null {
  // Indentation can outgrow a deep document many times over, and is the only thing we can spare.
  return new Printer('  ').print(blocks) ?? new Printer('').print(blocks);
}

/** A start tag without its closing `>` or `/>`. */
export function openTag(name: string, attributes: readonly string[]): string {
  return attributes.length === 0 ? `<${name}` : `<${name} ${attributes.join(' ')}`;
}

class Printer {
  readonly #step: string;
  readonly #lines: string[] = [];
  #length = 0;

  constructor(step: string) {
    this.#step = step;
  }

  print(blocks: readonly Block[]): string | null {
    this.#blocks(blocks, '');
    return this.#length > LIMITS.xmlSize ? null : `${this.#lines.join('\n')}\n`;
  }

  #line(text: string): void {
    this.#lines.push(text);
    this.#length += text.length + 1;
  }

  #blocks(blocks: readonly Block[], indent: string): void {
    for (const block of blocks) {
      if (this.#length > LIMITS.xmlSize) return;
      if (block.kind === 'container') this.#container(block, indent);
      else if (block.kind === 'blank-line') this.#line('');
      else if (block.kind === 'remark') this.#remark(block.markup);
      else this.#line(indent + block.markup);
    }
  }

  #remark(markup: string): void {
    const line = this.#lines.pop();
    this.#lines.push(line ? `${line} ${markup}` : markup);
    this.#length += markup.length + 1;
  }

  #container(container: Container, indent: string): void {
    const { name, attributes, children } = container;
    const compact = compactForm(container);
    if (compact !== undefined && fits(indent + compact)) return this.#line(indent + compact);

    const bracket = children.length === 0 ? '/>' : '>';
    const startTag = indent + openTag(name, attributes) + bracket;
    if (attributes.length < 2 || fits(startTag)) {
      this.#line(startTag);
    } else {
      this.#line(`${indent}<${name}`);
      for (const attribute of attributes) this.#line(indent + this.#step + attribute);
      this.#line(indent + bracket);
    }

    if (children.length === 0) return;
    this.#blocks(children, indent + this.#step);
    this.#line(`${indent}</${name}>`);
  }
}

function fits(line: string): boolean {
  return line.length <= LINE_WIDTH && !line.includes('\n');
}

/** A table row, and an answer of one paragraph, read best on one line. */
function compactForm({ name, attributes, children }: Container): string | undefined {
  const isShort = name === 'tr' ? children.length > 0 : children.length === 1;
  if (!isShort || (name !== 'tr' && !ANSWER_PARTS.has(name))) return undefined;

  let content = '';
  for (const child of children) {
    if (child.kind !== 'text') return undefined;
    content += child.markup;
  }
  return `${openTag(name, attributes)}>${content}</${name}>`;
}
