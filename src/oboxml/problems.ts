import type { Diagnostic, Edit, Fix, Range, Severity } from '../base/diagnostic.ts';
import { LIMITS } from '../base/limits.ts';
import type { Writable } from '../base/writable.ts';
import { joinEdits, replace } from '../xml/edits.ts';

/**
 * Collects diagnostics. Of each rule it keeps one more than can be listed, so that a flood of one
 * mistake neither fills the memory nor hides another.
 */
export class DiagnosticList {
  readonly list: Diagnostic[] = [];
  /** Made on demand, as there is a collection for every page and most stay empty. */
  readonly #counts: Partial<Record<Severity, Map<string, number>>> = {};
  readonly #mostPerRule: number;

  constructor(mostPerRule: number = LIMITS.diagnostics + 1) {
    this.#mostPerRule = mostPerRule;
  }

  /** Whether more of this kind would be dropped, so that a costly message or fix can be saved. */
  isFull(rule: string, severity: Severity): boolean {
    return (this.#counts[severity]?.get(rule) ?? 0) >= this.#mostPerRule;
  }

  /** Adds a diagnostic whose ranges count from `offset`. */
  add(diagnostic: Diagnostic, offset = 0): void {
    const { rule, severity, fix } = diagnostic;
    if (this.isFull(rule, severity)) return;
    const counts = (this.#counts[severity] ??= new Map<string, number>());
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
    if (offset === 0) {
      this.list.push(diagnostic);
      return;
    }
    const { message, portability, from, to } = diagnostic;
    const moved: Writable<Diagnostic> = {
      rule,
      severity,
      message,
      from: from + offset,
      to: to + offset,
    };
    if (portability) moved.portability = portability;
    if (fix) {
      moved.fix = {
        title: fix.title,
        edits: fix.edits.map((edit) => replace(shift(edit, offset), edit.insert)),
      };
    }
    this.list.push(moved);
  }
}

export function shift({ from, to }: Range, offset: number): Range {
  return { from: from + offset, to: to + offset };
}

export function makeFix(title: string, edits: Edit | readonly Edit[]): Fix {
  return { title, edits: joinEdits('insert' in edits ? [edits] : edits) };
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}
