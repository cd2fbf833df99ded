import { nearest } from '../../base/suggest.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { parseRange } from '../scoring/range.ts';
import { valueFix } from './attributes.ts';
import type { Checker } from './checker.ts';

const END = String.raw`(\d+(?:\.\d+)?|\$last_attempt)`;
/** Two ends with any usual mark between them, in brackets or not: `70-100`, `[0 to 69%)`. */
const LOOSE_RANGE = new RegExp(String.raw`^([[(]?)${END}%?(?:[-–,;:]|\.\.|to)${END}%?([\])]?)$`);
/** What may stand around a single value: `[100]`, `100%`. */
const DRESSED_VALUE = /^\[([^,]*)\]$|%$/;

/** The range that faulty text such as `70-100` or `[100,70]` was most likely meant to be. */
export function intendedRange(text: string, lastAttempt?: number): string | undefined {
  const tight = text
    .replace(/\s/g, '')
    .replace(/\$\w+/g, (word) => nearest(word, ['$last_attempt']) ?? word);
  const [, opening, first, second, closing] = LOOSE_RANGE.exec(tight) ?? [];
  const isReversed = Number(first) > Number(second);
  const ends = isReversed ? `${second},${first}` : `${first},${second}`;
  const range = first
    ? `${opening || '['}${ends}${closing || ']'}`
    : tight.replace(DRESSED_VALUE, '$1');
  return parseRange(range, lastAttempt).ok ? range : undefined;
}

export function reportBadRange(
  attribute: Attribute,
  reason: string,
  intended: string | undefined,
  checker: Checker,
): void {
  const isPadded = intended === attribute.value.trim();
  const message = `${isPadded ? 'There is a space beside this keyword.' : reason} Obojobo misreads it, or crashes.`;
  checker.report('bad-range', attribute, message, valueFix(attribute, intended));
}

/** Reports a range that Obojobo reads, but without an end that it seems to include. */
export function checkPadding(attribute: Attribute, checker: Checker): boolean {
  const { value } = attribute;
  const range = value.trim();
  const isPadded =
    (range.startsWith('[') && !value.startsWith('[')) ||
    (range.endsWith(']') && !value.endsWith(']'));
  if (!isPadded) return false;
  const message =
    'With a space outside a square bracket, Obojobo leaves out that end of the range.';
  checker.report('bad-range', attribute, message, valueFix(attribute, range));
  return true;
}
