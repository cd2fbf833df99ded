import type { Element, Node } from '@xmldom/xmldom';
import type { Diagnostic, Range, Severity } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import { quote } from '../../base/wording.ts';
import { nameEnd, spaceEnd } from '../../xml/escape.ts';
import { childElements, isElement } from '../../xml/spans.ts';
import { makeTag } from '../language.ts';
import type { Tag } from '../language.ts';
import { UNDECLARED_NAMESPACE } from '../notation.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { isDeclaration } from '../xml-names.ts';
import { describeUnknown, findTag, pageOfNamespace } from './names.ts';
import type { ParsedXml } from './parse-xml.ts';
import type { AttributeInput, TreeWriter } from './tree-writer.ts';
import { Unencodable } from './unencodable.ts';

/** What becomes of an element that is on no page. */
export type UnknownNames = 'literal' | 'error' | 'skip';

/** What an element's children inherit. */
interface Parent {
  readonly writer: TreeWriter;
  /** Undefined outside the root. */
  readonly tag?: Tag;
  readonly keepsSpace: boolean;
}

const isText = (node: Node): boolean =>
  node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
const isInstruction = (node: Node): boolean => node.nodeType === node.PROCESSING_INSTRUCTION_NODE;

/** An element's children without comments, and with each run of text joined. */
function contentOf(element: Element, keepsSpace: boolean, isFlow: boolean): (Node | string)[] {
  const content: (Node | string)[] = [];
  let holdsText = keepsSpace;
  let text = '';
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (isText(node)) {
      const value = node.nodeValue ?? '';
      holdsText ||= node.nodeType === node.CDATA_SECTION_NODE || spaceEnd(value, 0) < value.length;
      text += value;
    } else if (isElement(node) || isInstruction(node)) {
      if (text !== '') content.push(text);
      content.push(node);
      text = '';
    }
  }
  if (text !== '') content.push(text);
  if (holdsText || content.length === 1) return content;
  const isBetweenWords = (space: string, index: number): boolean =>
    isFlow && index > 0 && index < content.length - 1 && !space.includes('\n');
  return content.filter((item, index) => typeof item !== 'string' || isBetweenWords(item, index));
}

/** Walks a parsed XML document into a `TreeWriter`. */
export class DomEncoder {
  readonly diagnostics: Diagnostic[] = [];
  readonly #xml: string;
  readonly #parsed: ParsedXml;
  readonly #unknownNames: UnknownNames;
  /** How many elements and instructions have been met, which says where the last one is. */
  #count = 0;
  /** What has been reported. Kept apart, so that a flood of remarks cannot hide an error. */
  readonly #remarks = new Set<string>();
  readonly #refusedNames = new Set<string>();

  constructor(xml: string, parsed: ParsedXml, unknownNames: UnknownNames) {
    this.#xml = xml;
    this.#parsed = parsed;
    this.#unknownNames = unknownNames;
  }

  write(writer: TreeWriter): void {
    for (let node = this.#parsed.document.firstChild; node; node = node.nextSibling) {
      if (isElement(node) || isInstruction(node)) this.#node(node, { writer, keepsSpace: false });
    }
  }

  #node(node: Node, parent: Parent): void {
    const ordinal = this.#count++;
    try {
      if (isElement(node)) {
        this.#element(node, parent, ordinal);
      } else if (node.nodeName !== 'xml') {
        const data = this.#parsed.longData.get(ordinal) ?? node.nodeValue ?? '';
        parent.writer.instruction(node.nodeName, data, parent.tag !== undefined);
      }
    } catch (error) {
      if (!(error instanceof Unencodable)) throw error;
      this.#report(ordinal, 'error', error.rule, error.message);
      this.#count = ordinal + countNodes(node);
    }
  }

  #element(element: Element, parent: Parent, ordinal: number): void {
    const { writer } = parent;
    const nested =
      parent.tag &&
      writer.language.rules.nestedLanguages &&
      writer.nestedWriter(parent.tag, element.localName ?? '', (name) => childText(element, name));
    if (nested) {
      this.#element(element, { writer: nested, keepsSpace: parent.keepsSpace }, ordinal);
      return writer.tokens.opaque(nested.tokens.finish().bytes);
    }

    const tag = this.#tagOf(element, parent, ordinal);
    if (!tag) {
      this.#count = ordinal + countNodes(element);
      return;
    }
    const attributes = attributesOf(element, writer.language.hasNamespaces);
    const space = attributes.find(({ name }) => name === 'xml:space')?.value;
    const keepsSpace = space === undefined ? parent.keepsSpace : space === 'preserve';
    const content = contentOf(element, keepsSpace, writer.language.rules.isFlow?.(tag) ?? false);
    writer.startElement(tag, attributes, content.length > 0);
    if (content.length === 0) return;
    const inner = { writer, tag, keepsSpace };
    for (const item of content) {
      if (typeof item === 'string') writer.text(item, tag);
      else this.#node(item, inner);
    }
    writer.tokens.end();
  }

  #tagOf(element: Element, parent: Parent, ordinal: number): Tag | undefined {
    const { language } = parent.writer;
    const parentPage = parent.tag?.page ?? 0;
    if (!language.hasNamespaces) {
      return (
        findTag(language, element.nodeName, undefined, parentPage) ??
        this.#unknown(element.nodeName, parent, ordinal)
      );
    }

    const name = element.localName ?? '';
    const uri = element.namespaceURI ?? '';
    const isUndeclared = uri.startsWith(UNDECLARED_NAMESPACE);
    const namespace = isUndeclared ? (element.prefix ?? '') : uri;
    const page = pageOfNamespace(language, namespace);
    const tag =
      findTag(language, name, page, parentPage) ??
      this.#unknown(isUndeclared ? element.nodeName : name, parent, ordinal);
    const isMisplaced =
      page === undefined ? namespace !== '' : tag?.namespace !== undefined && tag.page !== page;
    if (
      tag &&
      isMisplaced &&
      isFirst(this.#remarks, `${namespace} ${page === undefined ? '' : name}`)
    ) {
      const cause =
        page === undefined ? `is not one of ${language.title}` : `has no element ${name}`;
      const outcome = tag.namespace
        ? `is written as that of ${tag.namespace}`
        : 'is written without it';
      this.#report(
        ordinal,
        'warning',
        'wrong-namespace',
        `The namespace ${quote(namespace, 80)} ${cause}. This element ${outcome}.`,
      );
    }
    return tag;
  }

  #unknown(
    name: string,
    { writer: { language }, tag: parent }: Parent,
    ordinal: number,
  ): Tag | undefined {
    const literal = makeTag(name, parent?.page);
    if (language === NO_LANGUAGE) return literal;
    if (this.#unknownNames === 'skip' && parent) return undefined;
    const isRefused = this.#unknownNames !== 'literal' || language.rules.isBare;
    const reported = isRefused ? this.#refusedNames : this.#remarks;
    if (!isFirst(reported, name)) return literal;
    const message = describeUnknown(language, name);
    if (isRefused) this.#report(ordinal, 'error', 'unknown-name', message);
    else this.#report(ordinal, 'info', 'unknown-name', `${message} It is written as a literal.`);
    return literal;
  }

  #report(ordinal: number, severity: Severity, rule: string, message: string): void {
    if (this.diagnostics.length > LIMITS.diagnostics * 3) return;
    this.diagnostics.push({ rule, severity, message, ...this.#rangeOf(ordinal) });
  }

  /** From the `<` to the end of the name. */
  #rangeOf(ordinal: number): Range {
    const from = this.#parsed.starts[ordinal] ?? 0;
    return { from, to: nameEnd(this.#xml, from + (this.#xml[from + 1] === '?' ? 2 : 1)) };
  }
}

/** Each subject is reported once, and no more subjects than can be listed. */
function isFirst(reported: Set<string>, subject: string): boolean {
  if (reported.has(subject) || reported.size > LIMITS.diagnostics) return false;
  reported.add(subject);
  return true;
}

/** The elements and instructions in a subtree, itself included. */
function countNodes(top: Node): number {
  let count = Number(isElement(top) || isInstruction(top));
  for (let node = top.firstChild; node; node = node.nextSibling) count += countNodes(node);
  return count;
}

function attributesOf(element: Element, dropsDeclarations: boolean): AttributeInput[] {
  const attributes: AttributeInput[] = [];
  if (!element.hasAttributes()) return attributes;
  for (const { name, value } of element.attributes) {
    if (isDeclaration(name) && (dropsDeclarations || value.startsWith(UNDECLARED_NAMESPACE))) {
      continue;
    }
    attributes.push({ name, value });
  }
  return attributes;
}

function childText(element: Element, name: string): string | undefined {
  const child = childElements(element).find(({ localName }) => localName === name);
  return child?.firstChild?.nodeValue?.trim();
}
