import type { Fix, Range } from '../base/diagnostic.ts';
import { isSpace, nameEnd, spaceEnd } from './escape.ts';
import { type Faults, excerpt, rangeAt, replacement } from './faults.ts';
import { nameBetween } from './names.ts';
import type { Dialect } from './references.ts';
import type { Attribute, StartTag } from './tokens.ts';

const CURLY_VALUE = /[“”„‘’«»][^\n\r<>=]*?[“”‘’«»"'](?=[\s/>]|$)/y;
const UNQUOTED_VALUE = /(?:[^\s<>/]|\/(?!>))*/y;
const JUNK = /[^][^\s<>/]*/y;
/** Where a value that lacks its closing quote was probably meant to end. */
const LIKELY_VALUE_END = /[”’](?=[\s/>])|\s?\/?>|[\n\r<]|\s[\w:.-]+=$|$/;
/** After this many faults, the rest of the text is no longer searched to choose a fix. */
const MOST_SEARCHES = 10;
const FEW_ATTRIBUTES = 8;
const MOST_SHARED_NAMES = 32;
const NO_ATTRIBUTES: readonly Attribute[] = [];

interface Scan {
  readonly source: string;
  readonly dialect: Dialect;
  readonly faults: Faults;
}

/** Scans the start tag at `from`, whose name ends at `nameTo`. It reports only its first fault. */
export function scanStartTag(scan: Scan, from: number, nameTo: number): StartTag {
  const { source } = scan;
  const name = nameBetween(source, from + 1, nameTo);
  if (source[nameTo] !== '>') return new TagScanner(scan, from, name).scan();
  const attributes = NO_ATTRIBUTES;
  const to = nameTo + 1;
  return { kind: 'start', from, to, name, attributes, selfClosing: false, terminated: true };
}

interface TagFault {
  readonly rule: 'bad-tag' | 'bad-attribute';
  readonly range: Range;
  readonly message: string;
  readonly fix: Fix | undefined;
}

class TagScanner {
  readonly #source: string;
  readonly #dialect: Dialect;
  readonly #from: number;
  readonly #name: string;
  readonly #faults: Faults;
  readonly #attributes: Attribute[] = [];
  #byName: Map<string, Attribute> | undefined;
  #firstFault: TagFault | undefined;
  #position: number;

  constructor({ source, dialect, faults }: Scan, from: number, name: string) {
    this.#source = source;
    this.#dialect = dialect;
    this.#from = from;
    this.#name = name;
    this.#faults = faults;
    this.#position = from + 1 + name.length;
  }

  scan(): StartTag {
    const source = this.#source;
    for (;;) {
      const next = spaceEnd(source, this.#position);
      const character = source[next];
      if (character === '>') return this.#finish(next + 1, false, true);
      if (character === '/' && source[next + 1] === '>') return this.#finish(next + 2, true, true);
      if (character === '<' || character === undefined) {
        this.#reportUnterminated();
        return this.#finish(this.#position, false, false);
      }
      const nameTo = nameEnd(source, next);
      if (nameTo > next) this.#scanAttribute(next, nameTo);
      else this.#skipJunk(next);
    }
  }

  #finish(to: number, selfClosing: boolean, terminated: boolean): StartTag {
    const fault = this.#firstFault;
    if (fault) this.#faults.add(fault.rule, fault.range, fault.message, fault.fix);
    const attributes = this.#attributes;
    const name = this.#name;
    return { kind: 'start', from: this.#from, to, name, attributes, selfClosing, terminated };
  }

  #report(rule: TagFault['rule'], range: Range, message: string, fix?: Fix): void {
    this.#firstFault ??= { rule, range, message, fix };
  }

  #reportUnterminated(): void {
    const range = { from: this.#from, to: this.#position };
    const hasValues = this.#attributes.some(({ valueTo, to }) => valueTo < to);
    const before = this.#source.slice(Math.max(0, this.#from - 2), this.#from);
    const followsText = /[^\s>] ?$/.test(before);
    const message = `The tag <${excerpt(this.#name)} never ends. Add its >`;
    if (followsText && !hasValues) {
      // As in "if a<b then": the words after it are not attributes, so their faults do not count.
      this.#firstFault = undefined;
      const fix = replacement('Write < as &lt;', rangeAt(this.#from, 1), '&lt;');
      this.#report('bad-tag', range, `${message}, or write &lt; for a less-than sign.`, fix);
      return;
    }
    const isClosedLater =
      this.#faults.count > MOST_SEARCHES ||
      this.#source.includes(`</${this.#name}`, this.#position);
    const ending = isClosedLater ? '>' : '/>';
    const fix = replacement(`End the tag with ${ending}`, rangeAt(this.#position), ending);
    this.#report('bad-tag', range, `${message}.`, fix);
  }

  #skipJunk(from: number): void {
    this.#position = this.#matchEnd(JUNK, from);
    const junk = this.#source.slice(from, this.#position);
    const shown = /^\s/.test(junk) ? 'A special space, such as a no-break space,' : excerpt(junk);
    const message = `${shown} cannot stand in the tag <${excerpt(this.#name)}>. Write attributes as name="value", with plain spaces between them.`;
    const isStrayMark = /^(?:\s|[,;]$)/.test(junk);
    const fix = isStrayMark ? replacement('Write a space', rangeAt(from, 1), ' ') : undefined;
    this.#report('bad-tag', { from, to: this.#position }, message, fix);
  }

  #scanAttribute(from: number, nameTo: number): void {
    const source = this.#source;
    // The names on a tag with very many are all different, and sharing a new one is slow.
    const isCrowded = this.#attributes.length > MOST_SHARED_NAMES;
    const name = isCrowded ? source.slice(from, nameTo) : nameBetween(source, from, nameTo);
    if (from === this.#position) {
      const message = `A space must come before the attribute ${excerpt(name)}. If the quote before it is part of a value, write it as &quot;.`;
      const isAttribute = source[nameTo] === '=';
      const fix = isAttribute ? replacement('Add a space', rangeAt(from), ' ') : undefined;
      this.#report('bad-attribute', { from, to: nameTo }, message, fix);
    }
    const equals = spaceEnd(source, nameTo);
    if (source[equals] !== '=') {
      const message = `The attribute ${excerpt(name)} has no value. Write ${excerpt(name)}="…".`;
      const fix = replacement('Add ="true"', rangeAt(nameTo), '="true"');
      this.#report('bad-attribute', { from, to: nameTo }, message, fix);
      this.#add(name, from, nameTo, nameTo, nameTo);
      return;
    }
    const open = spaceEnd(source, equals + 1);
    const quote = source[open];
    if (quote === '"' || quote === "'") this.#scanQuoted(name, from, open + 1, quote);
    else this.#scanUnquoted(name, from, open);
  }

  #scanQuoted(name: string, from: number, valueFrom: number, quote: string): void {
    const source = this.#source;
    const close = source.indexOf(quote, valueFrom);
    if (close >= 0 && !this.#opensAnotherValue(close)) {
      this.#add(name, from, valueFrom, close, close + 1);
      return;
    }
    const rest = source.slice(valueFrom, close < 0 ? source.length : close);
    const valueTo = valueFrom + rest.search(LIKELY_VALUE_END);
    const isCurly = source[valueTo] === '”' || source[valueTo] === '’';
    const to = isCurly ? valueTo + 1 : valueTo;
    const message = `The value of ${excerpt(name)} lacks its closing ${quote}. Add it, and write any ${quote} inside the value as ${quote === '"' ? '&quot;' : '&apos;'}.`;
    const title = isCurly ? 'Straighten the quote' : 'Add the closing quote';
    const holdsMarkup = source[valueTo] === '<';
    const fix = holdsMarkup ? undefined : replacement(title, { from: valueTo, to }, quote);
    this.#report('bad-attribute', { from, to }, message, fix);
    this.#add(name, from, valueFrom, valueTo, to);
  }

  /** Whether this quote follows an = and cannot end a value, as the second one in a="1 b="2". */
  #opensAnotherValue(quote: number): boolean {
    const source = this.#source;
    if (source[quote - 1] !== '=') return false;
    const next = source[quote + 1] ?? '>';
    return next !== '>' && !isSpace(next.charCodeAt(0)) && !source.startsWith('/>', quote + 1);
  }

  #scanUnquoted(name: string, from: number, open: number): void {
    const curlyTo = this.#matchEnd(CURLY_VALUE, open);
    const isCurly = curlyTo > open;
    const to = isCurly ? curlyTo : this.#matchEnd(UNQUOTED_VALUE, open);
    const valueFrom = isCurly ? open + 1 : open;
    const valueTo = isCurly ? to - 1 : to;
    const raw = this.#source.slice(valueFrom, valueTo);
    const value = (isCurly ? raw : raw.replace(/["']$/, '')).replaceAll('"', '&quot;');
    const cause = isCurly ? 'is in typographic quotes' : 'is not in quotes';
    const message = `The value of ${excerpt(name)} ${cause}. Write ${excerpt(name)}="${excerpt(value)}".`;
    const title = isCurly ? 'Straighten the quotes' : 'Add quotes';
    const fix = replacement(title, { from: open, to }, `"${value}"`);
    this.#report('bad-attribute', { from, to }, message, fix);
    this.#add(name, from, valueFrom, valueTo, to);
  }

  #add(name: string, from: number, valueFrom: number, valueTo: number, to: number): void {
    const raw = this.#source.slice(valueFrom, valueTo);
    const value = this.#dialect.decodeValue(raw, valueFrom, this.#faults);
    const earlier = this.#find(name);
    if (!earlier) {
      const attribute = { name, value, from, to, valueFrom, valueTo };
      this.#attributes.push(attribute);
      this.#byName?.set(name, attribute);
    } else if (earlier.value !== value && !this.#firstFault) {
      const message = `The attribute ${excerpt(name)} is given twice, with different values. Keep one.`;
      const fix = replacement('Remove the second one', { from: this.#position, to }, '');
      this.#faults.add('duplicate-attribute', { from, to }, message, fix);
    }
    this.#position = to;
  }

  #find(name: string): Attribute | undefined {
    const attributes = this.#attributes;
    if (attributes.length <= FEW_ATTRIBUTES) return attributes.find((each) => each.name === name);
    this.#byName ??= new Map(attributes.map((each) => [each.name, each]));
    return this.#byName.get(name);
  }

  #matchEnd(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.#source) ? pattern.lastIndex : from;
  }
}
