import { DOMImplementation, type Document, type Element, type Node } from '@xmldom/xmldom';
import type { Diagnostic } from '../diagnostic.ts';
import { nameEnd, spaceEnd } from './escape.ts';
import { type Extent, type Handler, parseXml } from './parse.ts';
import { setSpan } from './spans.ts';
import type { Attribute, EndTag, Section, StartTag, TextRun } from './tokens.ts';

export interface XmlTree {
  /**
   * Holds the first root element, and the comments and instructions around it. Each node has its
   * `spanOf`. Text is one node for each run, blank or not.
   */
  readonly document: Document;
  /** Every DOCTYPE. They are not in the tree, since the dialect allows them anywhere. */
  readonly doctypes: readonly Section[];
  /** The faults in the XML itself. If there are any, the tree is a best guess. */
  readonly diagnostics: Diagnostic[];
}

/** Ways to build less of the tree. */
export interface ReadOptions {
  /** An element for which this gives an extent is left empty, and its content is not read. */
  readonly skip?: (tag: StartTag) => Extent | undefined;
  /** If given, blank runs and comments are kept only inside the elements that it accepts. */
  readonly holdsText?: (name: string) => boolean;
}

/** Reads text in the OboXML dialect into an xmldom tree. It always gives a tree. */
export function readXml(source: string, options: ReadOptions = {}): XmlTree {
  const builder = new TreeBuilder(options);
  const diagnostics = parseXml(source, builder);
  return { document: builder.document, doctypes: builder.doctypes, diagnostics };
}

interface OpenElement {
  readonly element: Element;
  readonly startTag: StartTag;
  readonly keepsLayout: boolean;
}

class TreeBuilder implements Handler {
  readonly document = new DOMImplementation().createDocument(null, '');
  readonly doctypes: Section[] = [];
  readonly #open: OpenElement[] = [];
  readonly #options: ReadOptions;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  open(startTag: StartTag): Extent | undefined {
    const element = this.document.createElement(startTag.name);
    this.#setAttributes(element, startTag.attributes);
    const parent = this.#open.at(-1);
    if (parent) parent.element.appendChild(element);
    else if (!this.document.documentElement) this.document.appendChild(element);
    const keepsLayout = parent?.keepsLayout || (this.#options.holdsText?.(startTag.name) ?? true);
    this.#open.push({ element, startTag, keepsLayout });
    return this.#options.skip?.(startTag);
  }

  close(to: number, endTag: EndTag | null): void {
    const closed = this.#open.pop();
    if (!closed) return;
    const { element, startTag } = closed;
    setSpan(element, { kind: 'element', from: startTag.from, to, startTag, endTag });
  }

  leaf(token: TextRun | Section): void {
    if (token.kind === 'doctype') {
      this.doctypes.push(token);
      return;
    }
    const parent = this.#open.at(-1);
    if (!parent && (token.kind === 'text' || token.kind === 'cdata')) return;
    const isLayout = token.kind === 'text' ? token.blank : token.kind === 'comment';
    if (isLayout && parent?.keepsLayout === false) return;
    const node = this.#createLeaf(token);
    setSpan(node, token);
    (parent?.element ?? this.document).appendChild(node);
  }

  #createLeaf({ kind, value }: TextRun | Section): Node {
    if (kind === 'text') return this.document.createTextNode(value);
    if (kind === 'cdata') return this.document.createCDATASection(value);
    if (kind === 'comment') return this.document.createComment(value);
    const targetEnd = nameEnd(value, 0);
    const data = value.slice(spaceEnd(value, targetEnd));
    return this.document.createProcessingInstruction(value.slice(0, targetEnd), data);
  }

  #setAttributes(element: Element, attributes: readonly Attribute[]): void {
    for (const { name, value } of attributes) element.setAttribute(name, value);
  }
}
