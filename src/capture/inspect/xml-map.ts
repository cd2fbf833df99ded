import type { Range } from '../../base/diagnostic.ts';
import { lastAtMost } from '../../base/search.ts';
import { toXmlWithRanges, type WbxmlDocument, type XmlRanges } from '../../module-wbxml/index.ts';
import { Kind } from '../../wbxml/tokens.ts';

/** Links the bytes of a document with a text that says the same. */
export interface TextMap {
  rangeOf(offset: number): Range | undefined;
  offsetAt(position: number): number | undefined;
}

/** For bytes that are out of date. */
export const NO_MAP: TextMap = { rangeOf: () => undefined, offsetAt: () => undefined };

/** The document's XML, and where each token is in it. */
export class XmlMap implements TextMap {
  readonly xml: string;
  readonly #document: WbxmlDocument;
  readonly #ranges: XmlRanges;

  constructor(document: WbxmlDocument) {
    const { xml, ranges } = toXmlWithRanges(document);
    this.xml = xml;
    this.#document = document;
    this.#ranges = ranges;
  }

  /** Of an element, only the start tag: all of the root would tell the eye nothing. */
  rangeOf(offset: number): Range {
    const { tokens, structure } = this.#document;
    let token = tokens.at(offset);
    if (tokens.kind[token] === Kind.EndAttributes) token = structure.parent[token] ?? token;
    const from = this.#ranges.from[token] ?? 0;
    const isTag = tokens.kind[token] === Kind.Tag;
    return { from, to: isTag ? startTagEnd(this.xml, from) : (this.#ranges.to[token] ?? 0) };
  }

  /** The first byte of the innermost token around a position. */
  offsetAt(position: number): number | undefined {
    const { tokens } = this.#document;
    const { from, to } = this.#ranges;
    let found: number | undefined;
    let shortest = Infinity;
    for (let token = 0; token < tokens.count; token++) {
      const start = from[token] ?? 0;
      const end = to[token] ?? 0;
      if (start > position || end <= position || end - start >= shortest) continue;
      found = tokens.from(token);
      shortest = end - start;
    }
    return found;
  }
}

const START_TAG = /<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>/y;

function startTagEnd(xml: string, from: number): number {
  START_TAG.lastIndex = from;
  return START_TAG.test(xml) ? START_TAG.lastIndex : from + 1;
}

/** Where each start and end tag begins. An empty element counts as both. */
function tagPositions(xml: string): number[] {
  const positions: number[] = [];
  const markup = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(?!!)/g;
  for (const { 0: text, index } of xml.matchAll(markup)) {
    if (text !== '<') continue;
    const end = startTagEnd(xml, index);
    positions.push(index);
    if (xml[end - 2] === '/') positions.push(end);
  }
  return positions;
}

/**
 * XML as the user wrote it. It has the same tags in the same order as the XML of its bytes, so a
 * position is carried over by counting tags.
 */
export class EditedXmlMap implements TextMap {
  readonly #edited: string;
  readonly #decoded: XmlMap;
  readonly #editedTags: number[];
  readonly #decodedTags: number[];

  constructor(edited: string, decoded: XmlMap) {
    this.#edited = edited;
    this.#decoded = decoded;
    this.#editedTags = tagPositions(edited);
    this.#decodedTags = tagPositions(decoded.xml);
  }

  rangeOf(offset: number): Range | undefined {
    const { from, to } = this.#decoded.rangeOf(offset);
    const tag = lastAtMost(this.#decodedTags, from);
    const start = this.#editedTags[tag];
    if (start === undefined || from === to) return undefined;
    const tagEnd = startTagEnd(this.#edited, start);
    const isInTag = from < startTagEnd(this.#decoded.xml, this.#decodedTags[tag] ?? 0);
    return isInTag
      ? { from: start, to: tagEnd }
      : { from: tagEnd, to: this.#editedTags[tag + 1] ?? tagEnd };
  }

  offsetAt(position: number): number | undefined {
    const tag = lastAtMost(this.#editedTags, position);
    const start = this.#decodedTags[tag];
    if (start === undefined) return undefined;
    const isInTag = position < startTagEnd(this.#edited, this.#editedTags[tag] ?? 0);
    return this.#decoded.offsetAt(isInTag ? start : startTagEnd(this.#decoded.xml, start));
  }
}
