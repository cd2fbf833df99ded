import type { Fix, Range } from '../base/diagnostic.ts';
import { nameEnd, spaceEnd } from './characters.ts';
import { type Faults, excerpt, rangeAt, replacement } from './faults.ts';
import { nameBetween } from './names.ts';
import type { Dialect } from './references.ts';
import type { Attribute, StartTag } from './tokens.ts';
import { isBeforeTail, isQuoteMark, likeliestValue } from './value-end.ts';

/** What is no attribute, up to the next space or the end of the tag. */
const JUNK = /[^][^\s<>/]*/y;
/** A `/` with a space before its `>`, or with no `>` at all. */
const BROKEN_SELF_CLOSE = /\/(?:[ \t]+>|(?=[ \t]*(?:[\n\r<]|$)))/y;
/** After this many faults, the rest of the text is no longer searched to choose a fix. */
const MOST_SEARCHES = 10;
/** After this many faults in one tag, its values are no longer searched for their likeliest end. */
const MOST_GUESSES = 20;
const VALUE_FAULTS = {
  curly: ['is in typographic quotes', 'Straighten the quotes'],
  'inner-quote': ['has its own quote mark inside it', 'Keep the inner quotes as text'],
  unclosed: ['lacks its closing quote', 'Add the closing quote'],
  unquoted: ['is not in quotes', 'Add quotes'],
} as const;
const ADD_TRUE = 'Add ="true"';
/** Among this many, a search is faster than a map. */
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
  #faultCount = 0;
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
      if (character === '/' && this.#matchEnd(BROKEN_SELF_CLOSE, next) > next) {
        return this.#finishSelfClosing(next);
      }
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
    // Words that stand loose in a tag are more likely text than several attributes without values.
    const isDoubtful = fault?.fix?.title === ADD_TRUE && this.#faultCount > 1;
    if (fault) {
      this.#faults.add(fault.rule, fault.range, fault.message, isDoubtful ? undefined : fault.fix);
    }
    const attributes = this.#attributes;
    const name = this.#name;
    return { kind: 'start', from: this.#from, to, name, attributes, selfClosing, terminated };
  }

  #report(rule: TagFault['rule'], range: Range, message: string, fix?: Fix): void {
    this.#faultCount++;
    this.#firstFault ??= { rule, range, message, fix };
  }

  #reportUnterminated(): void {
    const range = { from: this.#from, to: this.#position };
    const message = `The tag <${excerpt(this.#name)} never ends. Add its >.`;
    const isClosedLater =
      this.#faults.count > MOST_SEARCHES ||
      this.#source.includes(`</${this.#name}`, this.#position);
    const ending = isClosedLater ? '>' : '/>';
    const fix = replacement(`End the tag with ${ending}`, rangeAt(this.#position), ending);
    this.#report('bad-tag', range, message, fix);
  }

  /** The tag ends with a / whose > is missing, or stands apart from it. */
  #finishSelfClosing(from: number): StartTag {
    const range = { from, to: this.#matchEnd(BROKEN_SELF_CLOSE, from) };
    const message = `The tag <${excerpt(this.#name)} must end with />, with nothing between the two.`;
    this.#report('bad-tag', range, message, replacement('End the tag with />', range, '/>'));
    return this.#finish(range.to, true, true);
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
    if (source[equals] === '=') {
      this.#scanValue(name, from, spaceEnd(source, equals + 1));
    } else if (isQuoteMark(source[equals]) && source[equals] !== "'") {
      const fix = replacement('Add =', { from: nameTo, to: equals }, '=');
      const message = `The attribute ${excerpt(name)} needs = before its value.`;
      this.#report('bad-attribute', { from, to: nameTo }, message, fix);
      this.#scanValue(name, from, equals);
    } else {
      const message = `The attribute ${excerpt(name)} has no value. Write ${excerpt(name)}="…".`;
      const fix = replacement(ADD_TRUE, rangeAt(nameTo), '="true"');
      this.#report('bad-attribute', { from, to: nameTo }, message, fix);
      this.#add(name, from, nameTo, nameTo, nameTo);
    }
  }

  #scanValue(name: string, from: number, open: number): void {
    const source = this.#source;
    const quote = source[open];
    const close = quote === '"' || quote === "'" ? source.indexOf(quote, open + 1) : -1;
    const canGuess = this.#faultCount < MOST_GUESSES && !this.#faults.isFull;
    if (close >= 0 && (source[close + 1] === '>' || isBeforeTail(source, close + 1) || !canGuess)) {
      this.#add(name, from, open + 1, close, close + 1);
      return;
    }
    if (!canGuess) {
      this.#add(name, from, open, open, open);
      return;
    }
    const value = likeliestValue(source, name, open);
    if (value.fault) {
      const [cause, title] = VALUE_FAULTS[value.fault];
      const text = source.slice(value.from, value.to).replaceAll('"', '&quot;');
      const message = `The value of ${excerpt(name)} ${cause}. Write ${excerpt(name)}="${excerpt(text)}".`;
      const fix = replacement(title, { from: open, to: value.end }, `"${text}"`);
      const range = { from, to: value.end };
      this.#report('bad-attribute', range, message, value.isDoubtful ? undefined : fix);
    }
    this.#add(name, from, value.from, value.to, value.end);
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
      this.#faults.add('duplicate-attribute', { from, to }, message);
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
