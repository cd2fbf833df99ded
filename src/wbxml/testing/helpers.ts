import { DOMParser } from '@xmldom/xmldom';
import type { Element, Node } from '@xmldom/xmldom';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { decode, toXml } from '../../module-wbxml/index.ts';
import type { DecodeOptions } from '../../module-wbxml/index.ts';

/** Bytes from hex digits and "quoted" UTF-8 text. `H` is the header 03 01 6A 00. */
export function bytesOf(notation: string) {
  const parts = notation.match(/"[^"]*"|H|[\dA-F]{2}/gi) ?? [];
  const bytes = parts.flatMap((part) => {
    if (part === 'H') return [3, 1, 0x6a, 0];
    return part.startsWith('"') ? [...Buffer.from(part.slice(1, -1))] : [parseInt(part, 16)];
  });
  return Uint8Array.from(bytes);
}

export const hexOf = (bytes: Uint8Array | null) =>
  bytes && Buffer.from(bytes).toString('hex').toUpperCase().replace(/..\B/g, '$& ');

/** Errors and warnings as `rule@from`. */
export const problemsOf = (diagnostics: Diagnostic[]) =>
  diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, from }) => `${rule}@${from}`);

/** What two documents must agree in to be the same XML. Throws unless the text is well-formed. */
export function treeOf(xml: string) {
  const onError = (_level: string, message: string) => {
    if (!message.startsWith('Unicode replacement character')) throw new Error(message);
  };
  const parser = new DOMParser({
    onError,
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
  });
  return childrenOf(parser.parseFromString(xml.replace(/^\uFEFF/, ''), 'text/xml'));
}

const trim = (text: string) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');

function childrenOf(parent: Node): unknown[] {
  const children: unknown[] = [];
  let text = '';
  const add = (...items: unknown[]) => {
    if (trim(text)) children.push(trim(text));
    text = '';
    children.push(...items);
  };
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) {
      text += node.nodeValue;
    } else if (node.nodeType === node.PROCESSING_INSTRUCTION_NODE && node.nodeName !== 'xml') {
      add({ target: node.nodeName, data: trim(node.nodeValue ?? '') });
    } else if (node.nodeType === node.ELEMENT_NODE) {
      const attributes = [...(node as Element).attributes]
        .filter(({ name }) => !/^xmlns(:|$)/.test(name))
        .map(({ name, value }) => `${name}=${value}`);
      add({ name: node.localName, attributes: attributes.sort(), children: childrenOf(node) });
    }
  }
  add();
  return children;
}

/** A document's XML on one line, without its prolog and comments. */
export function bodyOf(bytes: Uint8Array, options?: DecodeOptions) {
  const xml = toXml(decode(bytes, options).document, { indent: false });
  treeOf(xml);
  return xml.replace(/^(<\?xml |<!DOCTYPE |<!-- ).*\n/gm, '').trim();
}
