import { DOMImplementation, type Document, type Element, type Node } from '@xmldom/xmldom';
import type { Diagnostic, Range } from '../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { nameAt, spaceEnd } from './characters.ts';
import { MOST_OTHER_NODES, tooManyOtherNodes } from './faults.ts';
import { type Extent, type Handler, parseXml } from './parse.ts';
import { addAttribute, placeNode } from './spans.ts';
import { type StrictOptions, parseStrictXml } from './strict.ts';
import type { EndTag, Section, StartTag, TextRun } from './tokens.ts';

export interface XmlTree {
  /**
   * Holds the first root element, and the comments and instructions around it. Each node has its
   * `spanOf`, and each attribute its place. Text is one node for each run, blank or not. No name has
   * a namespace: a prefix is part of the name.
   */
  readonly document: Document;
  /** What a document has no place for: DOCTYPEs, which may be anywhere, and text outside the root. */
  readonly skipped: readonly (Section | TextRun)[];
  /** That of the last element to close, which is the root. Null if it has a fault. */
  readonly extent: Extent | null;
  /** The faults in the XML itself. If there are any, the tree is a best guess. */
  readonly diagnostics: Diagnostic[];
}

/** Ways to build less of the tree. */
export interface ReadOptions {
  /** An element for which this gives an extent is left empty, and its content is not read. */
  readonly skip?: (tag: StartTag) => Extent | undefined;
  /** If given, blank runs and comments are kept only inside the elements that it accepts. */
  readonly holdsText?: (name: string) => boolean;
  /** Hears of each element once it is whole. It may take what is whole out of the tree. */
  readonly onClose?: (element: Element) => void;
}

/** Reads text in the OboXML dialect into an xmldom tree. It always gives a tree. */
export function readXml(source: string, options: ReadOptions = {}): XmlTree {
  const builder = new TreeBuilder(options, LIMITS.xmlElements);
  const faults = parseXml(source, builder);
  const { document, skipped, extent, overflow } = builder;
  return { document, skipped, extent, diagnostics: overflow ? [...faults, overflow] : faults };
}

/** Reads standard XML into the same kind of tree, which ends at the first fault. */
export function readStrictXml(
  source: string,
  options: StrictOptions & Pick<ReadOptions, 'onClose'> = {},
): XmlTree {
  // The strict parser keeps its own count.
  const builder = new TreeBuilder(options, Infinity);
  const fault = parseStrictXml(source, builder, options);
  const { document, skipped, extent } = builder;
  return { document, skipped, extent, diagnostics: fault ? [fault] : [] };
}

interface OpenElement {
  readonly element: Element;
  readonly span: { to: number; endTag: EndTag | null };
  readonly ignoresBlank: boolean;
  readonly parent: OpenElement | undefined;
}

class TreeBuilder implements Handler {
  readonly document = new DOMImplementation().createDocument(null, '');
  readonly skipped: (Section | TextRun)[] = [];
  ignoresBlank = true;
  extent: Extent | null = null;
  overflow: Diagnostic | undefined;
  #innermost: OpenElement | undefined;
  readonly #options: ReadOptions;
  /** The pieces of markup in the tree. Each one, with the text after it, takes memory. */
  #markup = 0;
  readonly #mostMarkup: number;
  #attributes = 0;

  constructor(options: ReadOptions, mostMarkup: number) {
    this.#options = options;
    this.#mostMarkup = mostMarkup;
  }

  open(startTag: StartTag): Extent | undefined {
    const { holdsText, skip } = this.#options;
    this.#count(startTag);
    const element = this.document.createElement(startTag.name);
    const { from, to, attributes } = startTag;
    this.#attributes += attributes.length;
    if (this.#attributes > MOST_OTHER_NODES) this.overflow ??= tooManyOtherNodes(startTag);
    else for (const attribute of attributes) addAttribute(this.document, element, attribute);
    const span = { kind: 'element' as const, from, to, startTag, endTag: null };
    const parent = this.#innermost;
    placeNode(element, span, parent?.element ?? null);
    if (!parent && !this.document.documentElement) this.document.appendChild(element);
    this.ignoresBlank &&= holdsText !== undefined && !holdsText(startTag.name);
    this.#innermost = { element, span, ignoresBlank: this.ignoresBlank, parent };
    return skip?.(startTag);
  }

  close(to: number, endTag: EndTag | null, extent: Extent | null): void {
    const closed = this.#innermost;
    if (!closed) return;
    this.extent = extent;
    this.#innermost = closed.parent;
    closed.span.to = to;
    closed.span.endTag = endTag;
    this.ignoresBlank = this.#innermost?.ignoresBlank ?? true;
    this.#options.onClose?.(closed.element);
  }

  leaf(token: TextRun | Section): void {
    const parent = this.#innermost;
    if (this.overflow || (token.kind === 'comment' && parent?.ignoresBlank)) return;
    if (token.kind !== 'text') this.#count(token);
    if (token.kind === 'doctype' || (!parent && token.kind === 'text' && !token.blank)) {
      this.skipped.push(token);
    } else if (parent || token.kind === 'comment' || token.kind === 'instruction') {
      const node = this.#createLeaf(token);
      placeNode(node, token, parent?.element ?? null);
      if (!parent) this.document.appendChild(node);
    }
  }

  #count(markup: Range): void {
    if (++this.#markup <= this.#mostMarkup || this.overflow) return;
    const error = limitExceeded('xmlElements', markup);
    const message = `${error.message} Comments, CDATA sections and instructions count too.`;
    this.overflow = { ...error, message };
  }

  #createLeaf({ kind, value }: TextRun | Section): Node {
    if (kind === 'text') return this.document.createTextNode(value);
    if (kind === 'cdata') return this.document.createCDATASection(value);
    if (kind === 'comment') return this.document.createComment(value);
    const target = nameAt(value, 0);
    const data = value.slice(spaceEnd(value, target.length));
    return this.document.createProcessingInstruction(target, data);
  }
}
