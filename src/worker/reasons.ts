import type { Diagnostic } from '../base/diagnostic.ts';
import { LIMITS } from '../base/limits.ts';
import { LineIndex } from '../xml/position.ts';

/** As many as anyone scrolls through in a notice. */
const MOST_REASONS = 100;

/** Diagnostics as sentences with their place: a line of `text`, or without one a byte. */
export function describe(diagnostics: readonly Diagnostic[], text: string | null): string[] {
  const lines = text === null ? null : new LineIndex(text);
  const sentences = diagnostics.slice(0, MOST_REASONS).map(({ from, message }) => {
    const place = lines ? `Line ${lines.positionAt(from).line}` : `Byte ${from}`;
    return `${place}: ${message}`;
  });
  const more = diagnostics.length - sentences.length;
  return more > 0 ? [...sentences, `And ${more} more.`] : sentences;
}

/** Those about a source as a whole. */
export function describeUnplaced(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.slice(0, LIMITS.diagnostics).map(({ message }) => message);
}

export function describeErrors(diagnostics: readonly Diagnostic[], text: string | null): string[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return describe(errors, text);
}
