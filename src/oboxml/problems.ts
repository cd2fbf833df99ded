import type { Diagnostic, Edit, Fix, Range } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { joinEdits } from '../xml/edits.ts';

/**
 * Collects diagnostics. Of each rule it keeps one more than can be listed, so that a flood of one
 * mistake neither fills the memory nor hides another.
 */
export class Problems {
  readonly list: Diagnostic[] = [];
  readonly #counts = new Map<string, number>();
  readonly #mostPerRule: number;

  constructor(mostPerRule: number = LIMITS.diagnostics + 1) {
    this.#mostPerRule = mostPerRule;
  }

  /** Whether more of this rule would be dropped, so that a costly message or fix can be saved. */
  isFull(rule: string): boolean {
    return (this.#counts.get(rule) ?? 0) >= this.#mostPerRule;
  }

  /** Adds a diagnostic whose ranges count from `offset`. */
  add(diagnostic: Diagnostic, offset = 0): void {
    const { rule, fix } = diagnostic;
    if (this.isFull(rule)) return;
    this.#counts.set(rule, (this.#counts.get(rule) ?? 0) + 1);
    if (offset === 0) {
      this.list.push(diagnostic);
      return;
    }
    const moved = fix && { fix: { ...fix, edits: fix.edits.map((edit) => shift(edit, offset)) } };
    this.list.push({ ...shift(diagnostic, offset), ...moved });
  }
}

export function shift<Placed extends Range>(placed: Placed, offset: number): Placed {
  return { ...placed, from: placed.from + offset, to: placed.to + offset };
}

export function makeFix(title: string, edits: Edit | readonly Edit[]): Fix {
  return { title, edits: joinEdits('insert' in edits ? [edits] : edits) };
}

/** "a", "a or b", "a, b or c". */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}
