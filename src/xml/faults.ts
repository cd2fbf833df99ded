import type { Diagnostic, Fix, Range } from '../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { grouped, shorten } from '../base/wording.ts';

/** The rules for faults in the XML itself. All are errors. */
export const SYNTAX_RULES = [
  'bare-less-than',
  'bare-ampersand',
  'bad-reference',
  'bad-tag',
  'bad-attribute',
  'duplicate-attribute',
  'bad-comment',
  'bad-doctype',
  'mismatched-tag',
  'unclosed',
  'no-root',
  'outside-root',
] as const;

/** `invalid-xml` is for what only the strict mode refuses. */
type SyntaxRule = (typeof SYNTAX_RULES)[number] | 'invalid-xml';

/** Collects syntax errors. It keeps one more than can be listed, and only counts the rest. */
export class Faults {
  readonly diagnostics: Diagnostic[] = [];
  count = 0;

  /** Once it is full, working out a message or a fix is wasted effort. */
  get isFull(): boolean {
    return this.diagnostics.length > LIMITS.diagnostics;
  }

  add(rule: SyntaxRule, { from, to }: Range, message: string, fix?: Fix): void {
    this.count++;
    if (this.isFull) return;
    this.diagnostics.push({ rule, severity: 'error', message, from, to, ...(fix && { fix }) });
  }

  /** Says where the author must act on the last fault, if that is not where it showed. */
  leadTo({ from, to }: Range): void {
    const last = this.diagnostics.at(-1);
    if (!last || this.isFull || last.from === from) return;
    this.diagnostics[this.diagnostics.length - 1] = { ...last, origin: { from, to } };
  }

  /** Takes back the faults after the first `count`, as their text is to be read in another way. */
  rewind(count: number): void {
    this.diagnostics.length -= this.count - count;
    this.count = count;
  }

  /** `tagFix` is for a < that does begin a tag or a comment, but a mistyped one. */
  addBareLessThan(at: number, tagFix?: Fix): void {
    const message = tagFix
      ? `This markup is mistyped. ${tagFix.title}.`
      : 'A < on its own starts a tag. Write &lt; to show it.';
    this.add('bare-less-than', rangeAt(at, 1), message, tagFix ?? escapeLessThan(at));
  }
}

/** A fix that is one edit. */
export function replacement(title: string, { from, to }: Range, insert: string): Fix {
  return { title, edits: [{ from, to, insert }] };
}

export function escapeLessThan(at: number): Fix {
  return replacement('Write < as &lt;', rangeAt(at, 1), '&lt;');
}

export function rangeAt(from: number, length = 0): Range {
  return { from, to: from + length };
}

/** Attributes, comments and the like cost a tree about half as much memory as elements do. */
export const MOST_OTHER_NODES = LIMITS.xmlElements * 2;

export function tooManyOtherNodes(at: Range): Diagnostic {
  const message = `This input goes past the limit of ${grouped(MOST_OTHER_NODES)} attributes, comments, CDATA sections and processing instructions. Split it into smaller documents.`;
  return { ...limitExceeded('xmlElements', at), message };
}

const LONGEST_EXCERPT = 60;

/** The user's own text, cut to fit in a one-line message. */
export function excerpt(text: string): string {
  return shorten(text, LONGEST_EXCERPT).replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
}
