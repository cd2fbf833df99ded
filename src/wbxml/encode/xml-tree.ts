// The reader's tokens as a tree of plain records. Making xmldom's nodes of them would take twice as
// long as all the rest of encoding.

import type { Diagnostic } from '../../base/diagnostic.ts';
import { spaceEnd } from '../../xml/escape.ts';
import type { Handler } from '../../xml/parse.ts';
import { parseStrictXml } from '../../xml/strict.ts';
import type { StrictOptions } from '../../xml/strict.ts';
import type { Section, StartTag, TextRun } from '../../xml/tokens.ts';

/** An element, an instruction, or all the text between two of those. Comments are left out. */
export type XmlNode = XmlElement | Section | string;

export interface XmlElement {
  readonly kind: 'element';
  readonly start: StartTag;
  readonly content: XmlNode[];
  /** Whether it has text of its own that is more than white space. */
  holdsText: boolean;
}

/** The root and what stands around it, or the first fault. */
export function readXmlTree(xml: string, options: StrictOptions): XmlNode[] | Diagnostic {
  const builder = new XmlTreeBuilder();
  return parseStrictXml(xml, builder, options) ?? builder.top;
}

class XmlTreeBuilder implements Handler {
  readonly top: XmlNode[] = [];
  readonly #open: XmlElement[] = [];

  open(start: StartTag): undefined {
    const element: XmlElement = { kind: 'element', start, content: [], holdsText: false };
    (this.#open.at(-1)?.content ?? this.top).push(element);
    this.#open.push(element);
  }

  close(): void {
    this.#open.pop();
  }

  leaf(token: TextRun | Section): void {
    const parent = this.#open.at(-1);
    const { kind, value } = token;
    if (token.kind === 'instruction') (parent?.content ?? this.top).push(token);
    if (!parent || (kind !== 'text' && kind !== 'cdata')) return;

    parent.holdsText ||= kind === 'cdata' || spaceEnd(value, 0) < value.length;
    const last = parent.content.at(-1);
    if (typeof last === 'string') parent.content[parent.content.length - 1] = last + value;
    else if (value !== '') parent.content.push(value);
  }
}
