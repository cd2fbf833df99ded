// Finding one's way in another program's XML, by local names: its namespaces vary, or are absent.
import { Node, type Element } from '@xmldom/xmldom';
import { escapeText } from '../../../xml/escape.ts';
import type { Html } from './record.ts';

export function nameOf(element: Element): string {
  return element.localName ?? element.nodeName;
}

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function children(parent: Element | undefined, name?: string): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (isElement(node) && (name === undefined || nameOf(node) === name)) found.push(node);
  }
  return found;
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return children(parent, name)[0];
}

/** The elements below `parent` whose name matches, without looking inside those. */
export function descendants(parent: Element | undefined, name: string | RegExp): Element[] {
  const found: Element[] = [];
  function search(outer: Element | undefined): void {
    for (const element of children(outer)) {
      const matches =
        typeof name === 'string' ? nameOf(element) === name : name.test(nameOf(element));
      if (matches) found.push(element);
      else search(element);
    }
  }
  search(parent);
  return found;
}

export function textOf(element: Element | undefined): string {
  return element?.textContent?.trim() ?? '';
}

export function attribute(element: Element | undefined, name: string): string {
  return element?.getAttribute(name)?.trim() ?? '';
}

export function isYes(text: string): boolean {
  return /^(true|yes|1)$/i.test(text);
}

/** Undefined unless the text is a number above 0. */
export function positive(text: string): number | undefined {
  return Number(text) > 0 ? Number(text) : undefined;
}

/** HTML to stand in an element's place, or undefined to keep the element. */
export type Substitute = (element: Element) => Html | undefined;

const VOID_ELEMENT = /^(br|hr|img|col|wbr|source|track|input|param|embed)$/;

/** XHTML as HTML, in which `<p/>` would stay open and a prefix would be part of the name. */
export function toHtml(node: Node, substitute: Substitute): Html {
  if (!isElement(node)) {
    const isText = node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE;
    return isText ? escapeText(node.nodeValue ?? '') : '';
  }
  const replaced = substitute(node);
  if (replaced !== undefined) return replaced;
  const name = nameOf(node);
  const attributes = Array.from(node.attributes, (one) => ` ${one.name}=${quoted(one.value)}`);
  const rest = VOID_ELEMENT.test(name) ? '' : `${innerHtml(node, substitute)}</${name}>`;
  return `<${name}${attributes.join('')}>${rest}`;
}

export function innerHtml(parent: Element | undefined, substitute: Substitute): Html {
  let html = '';
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    html += toHtml(node, substitute);
  }
  return html;
}

export function imageHtml(address: string, alt = ''): Html {
  return `<img src=${quoted(address)} alt=${quoted(alt)}>`;
}

function quoted(value: string): string {
  return `"${escapeText(value).replaceAll('"', '&quot;')}"`;
}
