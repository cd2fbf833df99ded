// Where each node of a tree from `readXml` stands in the source.

import type { Attr, Document, Element, Node, Text } from '@xmldom/xmldom';
import type { Range } from '../base/diagnostic.ts';
import type { Writable } from '../base/writable.ts';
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

/**
 * Gives a new node its span, and makes it the last child of `parent`. This is `appendChild` without
 * its checks, and with every link set in one order, so that the engine sees one shape of node.
 */
export function placeNode(node: Writable<Located>, span: Span, parent: Element | null): void {
  const previous: Writable<Node> | null = parent?.lastChild ?? null;
  node[SPAN] = span;
  node.parentNode = parent;
  node.previousSibling = previous;
  node.nextSibling = node.firstChild = node.lastChild = null;
  if (!parent) return;
  const holder: Writable<Node> = parent;
  const children: Writable<ArrayLike<Node>> = parent.childNodes;
  if (previous) previous.nextSibling = node;
  else holder.firstChild = node;
  holder.lastChild = children[children.length++] = node;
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

/** Whether it is a run of text or a CDATA section. */
export function isText(node: Node): node is Text {
  return node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
}

/** The child elements, in linear time. xmldom's own `children` is quadratic in a loop. */
export function childElements(parent: Node): Element[] {
  const elements: Element[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isElement(child)) elements.push(child);
  }
  return elements;
}

/** An attribute's node, which also holds its place in the source. */
type PlacedAttr = Attr & Attribute;
const NO_ATTRIBUTES: readonly Attribute[] = [];

export function addAttribute(document: Document, element: Element, given: Attribute): void {
  // `setAttribute` is quadratic on a crowded tag, and `createAttribute` refuses a name like a:b:c.
  const node = document.createAttribute('_') as Writable<PlacedAttr>;
  node.name = node.nodeName = node.localName = given.name;
  node.value = node.nodeValue = given.value;
  node.from = given.from;
  node.to = given.to;
  node.valueFrom = given.valueFrom;
  node.valueTo = given.valueTo;
  element.setAttributeNode(node);
}

export function attributeOf(element: Element, name: string): Attribute | undefined {
  if (element.attributes.length === 0) return undefined;
  return (element.getAttributeNode(name) as PlacedAttr | null) ?? undefined;
}

/** In source order. xmldom's own iterator is several times as slow. */
export function attributesOf({ attributes }: Element): readonly Attribute[] {
  if (attributes.length === 0) return NO_ATTRIBUTES;
  const all: Attribute[] = [];
  for (let index = 0; index < attributes.length; index++) all.push(attributes[index] as PlacedAttr);
  return all;
}

/** A plain copy, to keep. The node itself would keep its whole tree alive. */
export function copyAttribute({ name, value, from, to, valueFrom, valueTo }: Attribute): Attribute {
  return { name, value, from, to, valueFrom, valueTo };
}

/** What stands between the start tag and the end tag. */
export function contentRange(element: Element): Range {
  const { startTag, endTag, to } = spanOf(element);
  return { from: startTag.to, to: endTag?.from ?? to };
}
