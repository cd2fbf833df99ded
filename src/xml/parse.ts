import type { Diagnostic, Edit, Range } from '../base/diagnostic.ts';
import { LIMITS, type Limit, boundDiagnostics, limitExceeded } from '../base/limits.ts';
import { closingEdit } from './closing.ts';
import { joinEdits } from './edits.ts';
import { spaceEnd, spaceStart } from './escape.ts';
import { excerpt, rangeAt, replacement } from './faults.ts';
import { LineIndex } from './position.ts';
import { XmlScanner } from './scanner.ts';
import type { EndTag, Section, StartTag, TextRun } from './tokens.ts';

/** A well-formed element, with what it counts towards the limits (itself included). */
export interface Extent extends Range {
  readonly elements: number;
  readonly depth: number;
}

/** Receives the document in order. Every `open` gets its `close`, however broken the text is. */
export interface Handler {
  /** Returns the element's extent if that is known already, so that its content is passed over. */
  open(tag: StartTag): Extent | undefined;
  /** `extent` is null if the element has a fault in it. */
  close(to: number, endTag: EndTag | null, extent: Extent | null): void;
  leaf?(token: TextRun | Section): void;
  /** While this is true, blank runs are not passed to `leaf`. */
  readonly ignoresBlank?: boolean;
}

/** Checks the nesting and the limits of a document, and gives every fault in its XML. */
export function parseXml(source: string, handler: Handler): Diagnostic[] {
  if (source.length > LIMITS.xmlSize) return [limitExceeded('xmlSize')];
  return new Parser(source, handler).parse();
}

export function describeMismatch(end: EndTag, start: StartTag, lines: LineIndex): string {
  const { line } = lines.positionAt(start.from);
  return `</${excerpt(end.name)}> does not match <${excerpt(start.name)}>, which is open since line ${line}.`;
}

interface OpenElement {
  readonly tag: StartTag;
  readonly parent: OpenElement | undefined;
  readonly faultsBefore: number;
  readonly elementsBefore: number;
  /** Where this element's children begin in the parser's list of child offsets. */
  readonly firstChild: number;
  depth: number;
  /** An end tag in here that matched nothing: one too many, or this element's own, misnamed. */
  strayEnd: EndTag | null;
  /** An element in here that was closed for the author, whose end tag may yet come. */
  crossed: Crossing | null;
}

interface Crossing {
  readonly inner: StartTag;
  readonly end: EndTag;
  readonly edits: Edit[];
}

class Parser {
  readonly #source: string;
  readonly #handler: Handler;
  readonly #scanner: XmlScanner;
  readonly #open: OpenElement[] = [];
  readonly #children: number[] = [];
  #innermost: OpenElement | undefined;
  #elements = 0;
  #lines: LineIndex | undefined;

  constructor(source: string, handler: Handler) {
    this.#source = source;
    this.#handler = handler;
    this.#scanner = new XmlScanner(source);
  }

  parse(): Diagnostic[] {
    const scanner = this.#scanner;
    for (;;) {
      if (this.#handler.ignoresBlank) scanner.skipBlank();
      const faultsBefore = scanner.faults.count;
      const innermost = this.#innermost;
      const token = (innermost && scanner.endTagOf(innermost.tag.name)) ?? scanner.next();
      if (!token) break;
      if (token.kind === 'start') {
        const limit = this.#limitAfter(1, 1);
        if (limit) return this.#abandon(limitExceeded(limit, token));
        this.#startElement(token, faultsBefore);
      } else if (token.kind === 'end') {
        this.#endElement(token, scanner.faults.count > faultsBefore);
      } else {
        if (this.#open.length === 0) this.#checkOutsideRoot(token);
        this.#handler.leaf?.(token);
      }
    }
    this.#endDocument();
    return boundDiagnostics(scanner.faults.diagnostics);
  }

  #limitAfter(elements: number, depth: number): Limit | null {
    if (this.#elements + elements > LIMITS.xmlElements) return 'xmlElements';
    return this.#open.length + depth > LIMITS.oboxmlDepth ? 'oboxmlDepth' : null;
  }

  #abandon(limit: Diagnostic): Diagnostic[] {
    while (this.#open.pop()) this.#handler.close(limit.from, null, null);
    return [...boundDiagnostics(this.#scanner.faults.diagnostics), limit];
  }

  #startElement(tag: StartTag, faultsBefore: number): void {
    if (this.#open.length === 0 && this.#elements > 0 && faultsBefore === 0) {
      const message = `<${excerpt(tag.name)}> stands after the root element, and a document has only one. Put everything inside one element, such as a <Page>.`;
      this.#scanner.faults.add('outside-root', tag, message);
    }
    const element: OpenElement = {
      tag,
      parent: this.#innermost,
      faultsBefore,
      elementsBefore: this.#elements,
      firstChild: this.#children.push(tag.from),
      depth: 1,
      strayEnd: null,
      crossed: null,
    };
    const known = this.#handler.open(tag);
    const skips = known !== undefined && !this.#limitAfter(known.elements, known.depth);
    this.#open.push(element);
    this.#innermost = element;
    this.#elements += skips ? known.elements : 1;
    if (skips) {
      element.depth = known.depth;
      this.#scanner.position = known.to;
    }
    if (skips || tag.selfClosing) this.#close(element, this.#scanner.position, null);
  }

  #close(element: OpenElement, to: number, endTag: EndTag | null): void {
    const { tag, depth, parent } = element;
    this.#open.pop();
    this.#innermost = parent;
    while (this.#children.length > element.firstChild) this.#children.pop();
    if (parent && parent.depth <= depth) parent.depth = depth + 1;
    const elements = this.#elements - element.elementsBefore;
    const isSound = this.#scanner.faults.count === element.faultsBefore;
    this.#handler.close(to, endTag, isSound ? { from: tag.from, to, elements, depth } : null);
  }

  #endElement(end: EndTag, isMalformed: boolean): void {
    const innermost = this.#innermost;
    if (innermost?.tag.name === end.name) {
      this.#close(innermost, end.to, end);
      return;
    }
    const crossed = innermost?.crossed;
    if (crossed?.inner.name === end.name && !isMalformed) {
      // In <b><i></b></i> the fix closes i early, so it must open it again for this end tag.
      const { inner, end: early, edits } = crossed;
      const reopens = spaceEnd(this.#source, early.to) < end.from;
      const mended = reopens
        ? { ...rangeAt(early.to), insert: this.#source.slice(inner.from, inner.to) }
        : { from: end.from, to: end.to, insert: '' };
      edits.splice(0, edits.length, { ...rangeAt(early.from), insert: `</${inner.name}>` }, mended);
      if (innermost) innermost.crossed = null;
      return;
    }
    const matching = this.#open.findLast(({ tag }) => tag.name === end.name);
    if (matching) this.#closeThrough(matching, end);
    else this.#strayEnd(end, isMalformed);
  }

  /** Closes an outer element, and with it those inside it that were left open. */
  #closeThrough(matching: OpenElement, end: EndTag): void {
    const level = this.#open.indexOf(matching) + 1;
    const { unclosed, edits } = this.#closeLeftOpen(level, end.from);
    const [inner] = unclosed;
    if (inner) {
      const message = `${this.#mismatch(end, inner)} Close <${excerpt(inner.name)}> first.`;
      const fix = { title: `Close <${excerpt(inner.name)}>`, edits };
      this.#scanner.faults.add('mismatched-tag', end, message, fix);
    }
    this.#close(matching, end.to, end);
    const { parent } = matching;
    const isStillOpen = this.#open.some(({ tag }) => tag.name === inner?.name);
    if (parent && inner && unclosed.length === 1 && !isStillOpen) {
      parent.crossed = { inner, end, edits };
    }
  }

  /** Closes all from `level` inwards. Lists, innermost first, those that no other fault explains. */
  #closeLeftOpen(level: number, to: number): { unclosed: StartTag[]; edits: Edit[] } {
    const { faults } = this.#scanner;
    const unclosed: StartTag[] = [];
    const edits: Edit[] = [];
    for (const element of this.#open.slice(level).reverse()) {
      const { tag, strayEnd } = element;
      if (strayEnd) {
        this.#offerRename(strayEnd, tag);
      } else if (tag.terminated) {
        unclosed.push(tag);
        const children = faults.isFull ? [] : this.#children.slice(element.firstChild);
        edits.push(closingEdit(this.#source, tag, children, to));
      }
      // Whatever is reported for it, it must not pass for sound.
      faults.count++;
      this.#close(element, to, null);
    }
    return { unclosed, edits: joinEdits(edits) };
  }

  #strayEnd(end: EndTag, isMalformed: boolean): void {
    const innermost = this.#innermost;
    const { faults } = this.#scanner;
    if (!isMalformed) {
      const cause = innermost
        ? this.#mismatch(end, innermost.tag)
        : `</${excerpt(end.name)}> closes nothing.`;
      const fix = replacement('Remove this end tag', end, '');
      faults.add('mismatched-tag', end, `${cause} Correct or remove this end tag.`, fix);
    }
    if (!innermost) return;
    const typed = end.name.toLowerCase();
    if (innermost.tag.name.toLowerCase().startsWith(typed) && typed.length !== 1) {
      this.#offerRename(end, innermost.tag);
      this.#close(innermost, end.to, end);
    } else {
      innermost.strayEnd ??= end;
    }
  }

  /** Changes the fix of a faulty end tag, now that it has turned out to belong to `start`. */
  #offerRename(end: EndTag, start: StartTag): void {
    const { diagnostics, isFull } = this.#scanner.faults;
    const index = isFull ? -1 : diagnostics.findLastIndex(({ from }) => from === end.from);
    const diagnostic = diagnostics[index];
    if (!diagnostic) return;
    const fix = replacement(`Write </${excerpt(start.name)}>`, end, `</${start.name}>`);
    diagnostics[index] = { ...diagnostic, fix };
  }

  #mismatch(end: EndTag, start: StartTag): string {
    this.#lines ??= new LineIndex(this.#source);
    return describeMismatch(end, start, this.#lines);
  }

  #checkOutsideRoot(token: TextRun | Section): void {
    const isText = token.kind === 'cdata' || (token.kind === 'text' && token.value.trim() !== '');
    // After a fault, the root may only seem to have ended.
    if (!isText || this.#scanner.faults.count > 0) return;
    const range = {
      from: spaceEnd(this.#source, token.from),
      to: spaceStart(this.#source, token.to),
    };
    const message = 'This text stands outside the root element. Move it into a <p>, or remove it.';
    this.#scanner.faults.add('outside-root', range, message);
  }

  #endDocument(): void {
    const { faults } = this.#scanner;
    // An element left open after an earlier fault is most likely a result of it.
    const isExplained = faults.diagnostics.some(({ rule }) => !HARMLESS_TO_NESTING.has(rule));
    const isCut = this.#innermost?.tag.terminated === false;
    const { unclosed, edits } = this.#closeLeftOpen(0, this.#source.length);
    const [inner] = unclosed;
    if (inner && !isExplained && !isCut) {
      const name = excerpt(inner.name);
      const message = `The document ends while <${name}> is still open. Add </${name}>.`;
      const title = unclosed.length > 1 ? 'Close the open elements' : `Close <${name}>`;
      faults.add('unclosed', inner, message, { title, edits });
    }
    if (this.#elements === 0 && faults.count === 0) {
      const message = 'There is no element here. Begin with <ObojoboDraftDoc> and a <Module>.';
      faults.add('no-root', rangeAt(0), message);
    }
  }
}

const HARMLESS_TO_NESTING = new Set(['bare-ampersand', 'bad-reference', 'duplicate-attribute']);
