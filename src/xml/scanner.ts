import { isAsciiLetter, nameEnd, spaceEnd } from './characters.ts';
import { Faults, excerpt, rangeAt, replacement } from './faults.ts';
import { likeliestSectionEnd, mistypedMarkupFix } from './mistyped.ts';
import { nameBetween, standsAt } from './names.ts';
import { type Dialect, OBOXML, normalizeLineEnds } from './references.ts';
import { scanStartTag } from './start-tag.ts';
import type { EndTag, Section, TextRun, Token } from './tokens.ts';

const BYTE_ORDER_MARK = '\uFEFF';
const SLASH = 0x2f;
const SECTION_START = /<(?:!--|!\[CDATA\[|!DOCTYPE|\?)/iy;
const DOCTYPE_PART = /"[^"]*"|'[^']*'|[[>]/g;
const DOCTYPE_SUBSET_END = /\]\s*>/g;
/** Only what cannot be the text after an end tag that lacks its `>`. */
const END_TAG_REST = /(?:\s+[\w:.-]+="[^"<>]*")*[\s/\\]*>|(?<=<\/)[ \t]+[\w:.-]+[ \t]*>/y;

const SECTIONS = {
  comment: { open: '<!--', close: '-->', noun: 'comment' },
  cdata: { open: '<![CDATA[', close: ']]>', noun: 'CDATA section' },
  instruction: { open: '<?', close: '?>', noun: 'processing instruction' },
} as const;

/**
 * Cuts XML text into tokens, which follow one another without a gap. It knows
 * nothing of nesting, and carries on after any fault, so it serves half-typed text too.
 */
export class XmlScanner {
  readonly source: string;
  readonly dialect: Dialect;
  readonly faults = new Faults();
  /** Where the next token begins. It may be moved to the start of any other token. */
  position: number;
  /** From where a search for each closing delimiter has failed, so that it is not repeated. */
  readonly #unclosedFrom = { comment: Infinity, cdata: Infinity, instruction: Infinity };

  constructor(source: string, dialect = OBOXML) {
    this.source = source;
    this.dialect = dialect;
    this.position = source.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** The next token, or null at the end of the text. */
  next(): Token | null {
    const from = this.position;
    if (from >= this.source.length) return null;
    const token = (this.source[from] === '<' && this.#markup(from)) || this.#text(from);
    this.position = token.to;
    return token;
  }

  /** Passes over the next token if it is a blank run, without the cost of making it. */
  skipBlank(): void {
    const end = spaceEnd(this.source, this.position);
    if (end === this.position || end === this.source.length) return;
    if (this.source[end] === '<' && this.#beginsMarkup(end)) this.position = end;
  }

  /** Takes the next token if it is plainly the end tag of `name`, at a fraction of the usual cost. */
  endTagOf(name: string): EndTag | null {
    const { source, position: from } = this;
    const to = from + name.length + '</>'.length;
    if (to > source.length || source.charCodeAt(from + 1) !== SLASH) return null;
    const isEnclosed = source[from] === '<' && source[to - 1] === '>';
    if (!isEnclosed || !standsAt(source, from + 2, name)) return null;
    this.position = to;
    return { kind: 'end', from, to, name };
  }

  #markup(from: number): Token | null {
    const { source } = this;
    const second = source[from + 1];
    if (second === '/') return this.#endTag(from);
    if (second === '?') return this.#section('instruction', from);
    if (second === '!') {
      if (!this.#beginsMarkup(from)) return null;
      if (source[from + 2] === '-') return this.#comment(from);
      return source[from + 2] === '[' ? this.#section('cdata', from) : this.#doctype(from);
    }
    const nameTo = nameEnd(source, from + 1);
    return nameTo > from + 1 ? scanStartTag(this, from, nameTo) : null;
  }

  #beginsMarkup(from: number): boolean {
    const second = this.source.charCodeAt(from + 1);
    if (second === SLASH || isAsciiLetter(second) || nameEnd(this.source, from + 1) > from + 1) {
      return true;
    }
    SECTION_START.lastIndex = from;
    return SECTION_START.test(this.source);
  }

  #text(from: number): TextRun {
    const { source } = this;
    const visible = spaceEnd(source, from);
    let to = source.indexOf('<', visible);
    while (to >= 0 && !this.#beginsMarkup(to)) {
      this.faults.addBareLessThan(
        to,
        this.faults.isFull ? undefined : mistypedMarkupFix(source, to),
      );
      to = source.indexOf('<', to + 1);
    }
    if (to < 0) to = source.length;
    const value = this.dialect.decodeText(source.slice(from, to), from, this.faults);
    return { kind: 'text', from, to, value, blank: visible === to };
  }

  #endTag(from: number): EndTag {
    const { source } = this;
    const nameTo = nameEnd(source, from + 2);
    const name = nameBetween(source, from + 2, nameTo);
    const close = spaceEnd(source, nameTo);
    if (name !== '' && source[close] === '>') return { kind: 'end', from, to: close + 1, name };

    END_TAG_REST.lastIndex = nameTo;
    const to = END_TAG_REST.test(source) ? END_TAG_REST.lastIndex : nameTo;
    if (name === '') {
      const message = 'The name of the element to close must follow </ directly, as in </p>.';
      this.faults.add('bad-tag', { from, to }, message);
    } else {
      const wanted = `</${excerpt(name)}>`;
      const message = `An end tag holds only its name and ends with >. Write ${wanted}.`;
      const fix = replacement(`Write ${wanted}`, { from: nameTo, to }, '>');
      this.faults.add('bad-tag', { from, to }, message, fix);
    }
    return { kind: 'end', from, to, name };
  }

  #section(kind: keyof typeof SECTIONS, from: number): Section {
    const { source } = this;
    const { open, close, noun } = SECTIONS[kind];
    const valueFrom = from + open.length;
    const isKnownOpen = valueFrom >= this.#unclosedFrom[kind];
    const valueTo = isKnownOpen ? -1 : source.indexOf(close, valueFrom);
    if (valueTo >= 0) {
      const value = normalizeLineEnds(source.slice(valueFrom, valueTo));
      return { kind, from, to: valueTo + close.length, value };
    }
    if (!isKnownOpen) this.#unclosedFrom[kind] = valueFrom;
    const { to, fix } = likeliestSectionEnd(source, { from, to: valueFrom }, close);
    const value = source.slice(valueFrom, to);
    const message = `This ${noun} is never closed. End it with ${close}.`;
    this.faults.add('unclosed', { from, to: valueFrom }, message, fix);
    return { kind, from, to: this.faults.isFull ? source.length : to, value };
  }

  #comment(from: number): Section {
    const comment = this.#section('comment', from);
    if (!comment.value.includes('--') && !comment.value.endsWith('-')) return comment;
    const valueFrom = from + SECTIONS.comment.open.length;
    const raw = this.source.slice(valueFrom, comment.to);
    if (!raw.endsWith('-->')) return comment;

    const inner = raw.slice(0, -'-->'.length);
    const spaced = inner.replace(/-(?=-|$)/g, '- ');
    // If it has run on to the end of another comment, that would hide all that is between the two.
    const fix = inner.includes('<!--')
      ? undefined
      : replacement('Separate the hyphens', rangeAt(valueFrom, inner.length), spaced);
    const message =
      'Two hyphens in a row may only end a comment. Separate them, or close the comment before them.';
    this.faults.add('bad-comment', rangeAt(valueFrom + raw.indexOf('--'), 2), message, fix);
    if (!fix) this.faults.leadTo({ from, to: valueFrom });
    return comment;
  }

  #doctype(from: number): Section {
    const { source } = this;
    const valueFrom = from + '<!DOCTYPE'.length;
    DOCTYPE_PART.lastIndex = valueFrom;
    let part = DOCTYPE_PART.exec(source);
    while (part && part[0].length > 1) part = DOCTYPE_PART.exec(source);
    let to = part ? part.index + 1 : source.length;
    if (!part) {
      this.faults.add('unclosed', { from, to: valueFrom }, 'This DOCTYPE never ends. Add its >.');
    } else if (part[0] === '[') {
      DOCTYPE_SUBSET_END.lastIndex = to;
      to = DOCTYPE_SUBSET_END.test(source) ? DOCTYPE_SUBSET_END.lastIndex : source.length;
      const message = 'A DOCTYPE cannot declare anything in OboXML. Remove it.';
      this.faults.add('bad-doctype', { from, to: part.index + 1 }, message);
    }
    const value = normalizeLineEnds(source.slice(valueFrom, to - 1));
    return { kind: 'doctype', from, to, value };
  }
}
