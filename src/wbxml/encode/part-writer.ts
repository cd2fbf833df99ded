// Writes a tree while it is being read, and drops what is written. Keeping all of xmldom's nodes
// alive would take longer, in garbage collection, than reading and encoding together.

import type { Document, Element, Node } from '@xmldom/xmldom';
import { isElement } from '../../xml/spans.ts';
import { isRealText } from './from-dom.ts';
import type { DomEncoder, Parent } from './from-dom.ts';

/** How many elements are left to gather before they are written. */
const BATCH = 64;
/** xmldom takes out each child in a time that grows with their number. */
const MOST_CHILDREN = BATCH * 8;

/**
 * An element that is begun before its end is taken to hold only elements, so that its white space
 * can be dropped. This is thrown if it does not, or if more of it must be known first.
 */
export class NeedsWholeTree extends Error {}

export class PartWriter {
  readonly #encoder: DomEncoder;
  /** The elements whose start is written, and whose end is not. */
  readonly #begun = new Map<Node, Parent>();
  #gathered = 0;

  constructor(encoder: DomEncoder) {
    this.#encoder = encoder;
  }

  readonly onClose = (element: Element): void => {
    const { parentNode } = element;
    if (++this.#gathered < BATCH || !parentNode || !isElement(parentNode)) return;
    this.#gathered = 0;
    this.#catchUp(parentNode, null);
  };

  /** Writes the rest, once all is read. */
  finish({ firstChild, documentElement: root }: Document): void {
    this.#writeAll(root && this.#begun.has(root) ? root : firstChild, null, this.#encoder.top);
  }

  /** Writes all that comes before `next`, a child of the open `element`, or before its end. */
  #catchUp(element: Element, next: Node | null): Parent {
    const inner = this.#begun.get(element) ?? this.#begin(element);
    if (element.childNodes.length > MOST_CHILDREN) throw new NeedsWholeTree();
    this.#writeAll(element.firstChild, next, inner);
    while (element.firstChild && element.firstChild !== next) {
      element.removeChild(element.firstChild);
    }
    return inner;
  }

  #begin(element: Element): Parent {
    const { parentNode } = element;
    let outer = this.#encoder.top;
    if (parentNode && isElement(parentNode)) outer = this.#catchUp(parentNode, element);
    else this.#writeAll(parentNode?.firstChild ?? null, element, outer);
    const inner = this.#encoder.begin(element, outer);
    if (!inner) throw new NeedsWholeTree();
    this.#begun.set(element, inner);
    return inner;
  }

  #writeAll(first: Node | null, until: Node | null, parent: Parent): void {
    for (let node = first; node && node !== until; node = node.nextSibling) {
      if (isRealText(node)) throw new NeedsWholeTree();
      const inner = this.#begun.get(node);
      if (inner) {
        this.#writeAll(node.firstChild, null, inner);
        this.#begun.delete(node);
        inner.writer.tokens.end();
      } else {
        this.#encoder.write(node, parent);
      }
    }
  }
}
