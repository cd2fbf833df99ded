// Where each node of a tree from `readXml` stands in the source.

import type { Element, Node } from '@xmldom/xmldom';
import type { Range } from '../base/diagnostic.ts';
import type { Attribute, EndTag, Section, StartTag, TextRun } from './tokens.ts';

/** Its range runs from the start tag to the end tag, or to where an unclosed element was ended. */
interface ElementSpan extends Range {
  readonly kind: 'element';
  readonly startTag: StartTag;
  /** Null if the element closes itself or is never closed. */
  readonly endTag: EndTag | null;
}

export type Span = ElementSpan | TextRun | Section;

// A key of our own on the node: a WeakMap would double the cost of reading a document.
const SPAN = Symbol('span');
type Located = Node & { [SPAN]?: Span };

export function setSpan(node: Located, span: Span): void {
  node[SPAN] = span;
}

export function spanOf(node: Element): ElementSpan;
export function spanOf(node: Node): Span;
export function spanOf(node: Located): Span {
  const span = node[SPAN];
  if (!span) throw new TypeError('Only nodes made by readXml have a span.');
  return span;
}

export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

/** The child elements, in linear time. xmldom's own `children` is quadratic in a loop. */
export function childElements(parent: Node): Element[] {
  const elements: Element[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isElement(child)) elements.push(child);
  }
  return elements;
}

const FEW_ATTRIBUTES = 32;
const indexes = new WeakMap<StartTag, Map<string, Attribute>>();

/** An attribute with its place. */
export function attributeOf(element: Element, name: string): Attribute | undefined {
  const { startTag } = spanOf(element);
  const { attributes } = startTag;
  if (attributes.length <= FEW_ATTRIBUTES) return attributes.find((each) => each.name === name);
  const index = indexes.get(startTag) ?? new Map(attributes.map((each) => [each.name, each]));
  indexes.set(startTag, index);
  return index.get(name);
}

/** What stands between the start tag and the end tag. */
export function contentRange(element: Element): Range {
  const { startTag, endTag, to } = spanOf(element);
  return { from: startTag.to, to: endTag?.from ?? to };
}
