import type { Range } from '../../base/diagnostic.ts';
import { lineEnd } from '../forms/scan.ts';

export interface Line extends Range {
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

const LINES_A_REPORT = 1024;

export function* linesOf(text: string, progress?: (fraction: number) => void): Generator<Line> {
  for (let from = 0, number = 1; from < text.length; number++) {
    if (number % LINES_A_REPORT === 0) progress?.(from / text.length);
    const to = lineEnd(text, from);
    yield { text: text.slice(from, to), number, from, to };
    from = text.startsWith('\r\n', to) ? to + 2 : to + 1;
  }
}

export const placeOf = ({ number }: Line): string => `line ${number}`;

/** The time that a text gives, if it does. */
export function timeIn(text: unknown): number | undefined {
  const time = typeof text === 'string' ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? undefined : time;
}
