import type { Diagnostic, Edit, Fix, Range } from '../base/diagnostic.ts';
import { LIMITS, type Limit, boundDiagnostics, limitExceeded } from '../base/limits.ts';
import { type Closing, type LeftOpen, planClosing } from './closing.ts';
import { spaceEnd } from './characters.ts';
import { escapeLessThan, excerpt, rangeAt, replacement } from './faults.ts';
import { closedTooEarly, mistypedStartFix } from './mistyped.ts';
import { reportOutsideRoot } from './outside-root.ts';
import { LineIndex } from './position.ts';
import { reread } from './reread.ts';
import { XmlScanner } from './scanner.ts';
import type { EndTag, Section, StartTag, TextRun } from './tokens.ts';
import { NO_VOCABULARY, type Vocabulary, isTextual, isVerbatim } from './vocabulary.ts';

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
export function parseXml(
  source: string,
  handler: Handler,
  vocabulary = NO_VOCABULARY,
): Diagnostic[] {
  if (source.length > LIMITS.xmlSize) return [limitExceeded('xmlSize')];
  return new Parser(source, handler, vocabulary).parse();
}

export function describeMismatch(end: EndTag, start: StartTag, lines: LineIndex): string {
  const { line } = lines.positionAt(start.from);
  return `</${excerpt(end.name)}> does not match <${excerpt(start.name)}>, which is open since line ${line}.`;
}

/** How far back the start tag of a stray end tag is looked for. */
const MOST_SIBLINGS = 1000;
const HARMLESS_TO_NESTING = new Set(['bare-ampersand', 'bad-reference', 'duplicate-attribute']);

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
  readonly #vocabulary: Vocabulary;
  readonly #outside: Range[] = [];
  readonly #scanner: XmlScanner;
  readonly #open: OpenElement[] = [];
  readonly #children: number[] = [];
  #innermost: OpenElement | undefined;
  #elements = 0;
  #lines: LineIndex | undefined;

  constructor(source: string, handler: Handler, vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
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
        const tag = scanner.faults.count > faultsBefore ? this.#reread(token, faultsBefore) : token;
        if (tag) this.#startElement(tag, faultsBefore);
      } else if (token.kind === 'end') {
        const isMalformed = scanner.faults.count > faultsBefore;
        if (isMalformed && this.#isLessThanSlash(token)) this.#readAsText(token, faultsBefore);
        else this.#endElement(token, isMalformed);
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

  /** The likeliest reading of a tag that has a fault in it. Null if it is text. */
  #reread(tag: StartTag, faultsBefore: number): StartTag | null {
    const scanner = this.#scanner;
    const { faults } = scanner;
    if (faults.isFull || this.#vocabulary === NO_VOCABULARY) return tag;
    // A bad reference in a value leaves no doubt that this is a tag.
    const own = faults.diagnostics.slice(faultsBefore - faults.count);
    if (own.every(({ rule }) => HARMLESS_TO_NESTING.has(rule))) return tag;
    const reading = reread(this.#source, tag, this.#openNames(), this.#vocabulary);
    if (!reading) return tag;
    if (reading === 'text') {
      this.#readAsText(tag, faultsBefore);
      return null;
    }
    faults.rewind(faultsBefore);
    const message = `The tag <${excerpt(reading.tag.name)} runs on into the text. Add its >.`;
    faults.add('bad-tag', reading.tag, message, {
      title: 'End the tag with >',
      edits: [reading.edit],
    });
    scanner.position = reading.tag.to;
    return reading.tag;
  }

  #readAsText({ from }: Range, faultsBefore: number): void {
    this.#scanner.faults.rewind(faultsBefore);
    this.#scanner.faults.addBareLessThan(from);
    this.#scanner.position = from + 1;
  }

  /** As in <p>An end tag begins with </ and a name.</p>, where the element has its own end tag. */
  #isLessThanSlash({ name, to }: EndTag): boolean {
    const holder = this.#innermost?.tag.name ?? '';
    if (name !== '' || this.#scanner.faults.isFull) return false;
    const isInText = isTextual(this.#vocabulary.roleOf(holder)) && this.#source[to - 1] !== '>';
    return isInText && this.#source.startsWith(`</${holder}>`, this.#source.indexOf('<', to));
  }

  #openNames(): string[] {
    return this.#open.map(({ tag }) => tag.name);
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
    const isOneInside = this.#open.length === level + 1;
    const closing = this.#closeLeftOpen(level, end.from);
    if (closing) {
      const message = `${this.#mismatch(end, closing.tag)} ${closing.advice}`;
      this.#scanner.faults.add('mismatched-tag', end, message, closing.fix);
      this.#scanner.faults.leadTo(closing.tag);
    }
    this.#close(matching, end.to, end);
    const { parent } = matching;
    if (parent && closing?.fix && isOneInside && !this.#openNames().includes(closing.tag.name)) {
      parent.crossed = { inner: closing.tag, end, edits: closing.fix.edits };
    }
  }

  /** Closes all from `level` inwards, and says how to mend those that no other fault explains. */
  #closeLeftOpen(level: number, to: number): Closing | undefined {
    const { faults } = this.#scanner;
    const unexplained: LeftOpen[] = [];
    for (const element of this.#open.slice(level).reverse()) {
      const { tag, strayEnd, firstChild } = element;
      if (strayEnd) this.#offerRename(strayEnd, tag);
      else if (tag.terminated && !faults.isFull) {
        unexplained.unshift({ tag, children: this.#children.slice(firstChild) });
      }
      // Whatever is reported for it, it must not pass for sound.
      faults.count++;
      this.#close(element, to, null);
    }
    return planClosing(this.#source, unexplained, this.#openNames(), to, this.#vocabulary);
  }

  #strayEnd(end: EndTag, isMalformed: boolean): void {
    const innermost = this.#innermost;
    const { faults } = this.#scanner;
    const early =
      !isMalformed && !faults.isFull && closedTooEarly(this.#source, end, this.#latestChildren());
    if (early) {
      const message = `<${excerpt(end.name)}/> has closed itself before this end tag. Remove its /.`;
      const slash = rangeAt(early.to - '/>'.length, 1);
      faults.add('mismatched-tag', end, message, replacement('Remove the /', slash, ''));
      faults.leadTo(early);
      return;
    }
    if (!isMalformed) {
      const cause = innermost
        ? this.#mismatch(end, innermost.tag)
        : `</${excerpt(end.name)}> closes nothing.`;
      const message = `${cause} Correct or remove this end tag.`;
      faults.add('mismatched-tag', end, message, this.#strayFix(end));
    }
    if (!innermost) return;
    if (this.#isCutShort(end, innermost.tag) || this.#runsOn(end, innermost.tag)) {
      this.#offerRename(end, innermost.tag);
      this.#close(innermost, end.to, end);
    } else {
      innermost.strayEnd ??= end;
    }
  }

  /** Where the latest children of the innermost element begin. */
  #latestChildren(): number[] {
    const first = this.#innermost?.firstChild ?? 0;
    return this.#children.slice(Math.max(first, this.#children.length - MOST_SIBLINGS));
  }

  /** As in `</Quest>`, but not `</trigger>` in `<triggers>`, which is a name of its own. */
  #isCutShort({ name }: EndTag, start: StartTag): boolean {
    const [typed, whole] = [name.toLowerCase(), start.name.toLowerCase()];
    if (typed.length === 1 || !whole.startsWith(typed)) return false;
    return typed === whole || this.#vocabulary.roleOf(name) === undefined;
  }

  #strayFix(end: EndTag): Fix {
    const roles = this.#openNames().map((name) => this.#vocabulary.roleOf(name));
    const isInText = roles.some(isTextual);
    const isUnknown = this.#vocabulary.roleOf(end.name) === undefined;
    if (roles.some(isVerbatim) || (isUnknown && isInText)) return escapeLessThan(end.from);
    // Browsers take </br> for a line break, and without it two words would join.
    if (end.name === 'br' && isInText) return replacement('Write <br/>', end, '<br/>');
    return mistypedStartFix(this.#source, end) ?? replacement('Remove this end tag', end, '');
  }

  /** Changes the fix of a faulty end tag, now that it has turned out to belong to `start`. */
  #offerRename(end: EndTag, start: StartTag): void {
    const { diagnostics, isFull } = this.#scanner.faults;
    const index = isFull ? -1 : diagnostics.findLastIndex(({ from }) => from === end.from);
    const diagnostic = diagnostics[index];
    if (!diagnostic) return;
    const wrong = this.#runsOn(end, start) ? rangeAt(end.from, start.name.length + 2) : end;
    const fix = replacement(`Write </${excerpt(start.name)}>`, wrong, `</${start.name}>`);
    diagnostics[index] = { ...diagnostic, fix };
  }

  /** Whether it lacks its `>`, so that its name has run on into a word, as in `</supth`. */
  #runsOn(end: EndTag, start: StartTag): boolean {
    return this.#source[end.to - 1] !== '>' && end.name.startsWith(start.name);
  }

  #mismatch(end: EndTag, start: StartTag): string {
    this.#lines ??= new LineIndex(this.#source);
    return describeMismatch(end, start, this.#lines);
  }

  #checkOutsideRoot(token: TextRun | Section): void {
    const isText = token.kind === 'cdata' || (token.kind === 'text' && token.value.trim() !== '');
    // After a fault, the root may only seem to have ended.
    if (isText && this.#scanner.faults.count === 0) this.#outside.push(token);
  }

  #endDocument(): void {
    const { faults } = this.#scanner;
    // An element left open after an earlier fault is most likely a result of it.
    const isExplained = faults.diagnostics.some(({ rule }) => !HARMLESS_TO_NESTING.has(rule));
    const isCut = this.#innermost?.tag.terminated === false;
    const closing = this.#closeLeftOpen(0, this.#source.length);
    if (closing && !isExplained && !isCut) {
      const message = `The document ends while <${excerpt(closing.tag.name)}> is still open. ${closing.advice}`;
      faults.add('unclosed', closing.tag, message, closing.fix);
    }
    reportOutsideRoot(this.#source, this.#outside, faults);
    if (this.#elements === 0 && faults.count === 0) {
      const message = 'There is no element here. Begin with <ObojoboDraftDoc> and a <Module>.';
      faults.add('no-root', rangeAt(0), message);
    }
  }
}
