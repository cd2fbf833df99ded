import { quote } from '../../base/wording.ts';
import { attributeNumber } from '../model/values.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

/** A stretch of scores or attempt numbers. A single value has `min` equal to `max`. */
export interface Interval {
  readonly min: number;
  readonly max: number;
  readonly includesMin: boolean;
  readonly includesMax: boolean;
}

const LAST_ATTEMPT = '$last_attempt';

export function closedInterval(min: number, max: number): Interval {
  return { min, max, includesMin: true, includesMax: true };
}

/**
 * Reads a range: one value, or `[a,b]`, `(a,b)`, `[a,b)`, `(a,b]`. `$last_attempt` is accepted only
 * when `lastAttempt` gives its value, which is `Infinity` for unlimited attempts.
 */
export function parseRange(text: string, lastAttempt?: number): Parsed<Interval> {
  const readEnd = (end: string): number | undefined =>
    end === LAST_ATTEMPT ? lastAttempt : attributeNumber(end);

  const single = readEnd(text);
  if (single !== undefined) return accept(closedInterval(single, single));

  const brackets = /^[[(]([^,]*),([^,]*)[\])]$/.exec(text.trim());
  if (!brackets) {
    return refuse(
      `${quote(text)} is not a range. Write one value, or two in brackets with a comma between them, as in [0,70) or [70,100].`,
    );
  }

  const [, first = '', second = ''] = brackets.map((part) => part.trim());
  const min = readEnd(first);
  const max = readEnd(second);
  if (min === undefined || max === undefined) {
    const end = min === undefined ? first : second;
    const allowed = lastAttempt === undefined ? 'a number' : `a number or ${LAST_ATTEMPT}`;
    return refuse(`Each end of a range must be ${allowed}, and ${quote(end)} is not.`);
  }
  // [2,$last_attempt] is well written even where there is one attempt. It is merely empty.
  if (min > max && first !== LAST_ATTEMPT && second !== LAST_ATTEMPT) {
    return refuse(`The range ${quote(text)} is reversed. Put the smaller number first.`);
  }
  // To Obojobo, a square bracket counts only as the very first or last character.
  return accept({ min, max, includesMin: text.startsWith('['), includesMax: text.endsWith(']') });
}

/** Whether a score or an attempt number lies in a range. */
export function rangeContains(range: Interval, value: number): boolean {
  const isAboveMin = range.includesMin ? value >= range.min : value > range.min;
  const isBelowMax = range.includesMax ? value <= range.max : value < range.max;
  return isAboveMin && isBelowMax;
}

/** A range as an author would write it: `50` or `(69,70)`. */
export function formatRange({ min, max, includesMin, includesMax }: Interval): string {
  if (min === max && includesMin && includesMax) return String(min);
  return `${includesMin ? '[' : '('}${min},${max}${includesMax ? ']' : ')'}`;
}

export function isEmptyRange({ min, max, includesMin, includesMax }: Interval): boolean {
  return min > max || (min === max && !(includesMin && includesMax));
}

/** What two ranges have in common, which may be empty. */
export function intersect(a: Interval, b: Interval): Interval {
  const min = Math.max(a.min, b.min);
  const max = Math.min(a.max, b.max);
  return {
    min,
    max,
    includesMin: (a.min < min || a.includesMin) && (b.min < min || b.includesMin),
    includesMax: (a.max > max || a.includesMax) && (b.max > max || b.includesMax),
  };
}

/** The first and last whole numbers in a range, or undefined if it holds none. */
export function wholeNumbersIn(range: Interval): Interval | undefined {
  const first = range.includesMin ? Math.ceil(range.min) : Math.floor(range.min) + 1;
  const last = range.includesMax ? Math.floor(range.max) : Math.ceil(range.max) - 1;
  return first <= last && first < Infinity ? closedInterval(first, last) : undefined;
}
