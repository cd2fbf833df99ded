import { Decimal } from 'decimal.js';
import type { NumericAnswer } from '../../../oboxml/model/build/index.ts';

const PLAIN_NUMBER = /^[+-]?(\d{1,50}(\.\d{0,50})?|\.\d{1,50})(e[+-]?\d{1,2})?$/i;
/** "2,5" can only be two and a half. "2,500" may be either, and is not read. */
const DECIMAL_COMMA = /(?<=^[+-]?\d+),(?=(\d{1,2}|\d{4,})$)/;
/** text2qti allows "1_000", as Python does. */
const DIGIT_SEPARATOR = /(?<=\d)_(?=\d{3})/g;
/** Obojobo works a percentage out to 20 places, which leaves little of one below this. */
const SMALLEST_FOR_PERCENT = 1e-10;

function plainNumber(text: string): Decimal | undefined {
  const spelt = text
    .trim()
    .replace(/^[−–]/, '-')
    .replaceAll(DIGIT_SEPARATOR, '')
    .replace(DECIMAL_COMMA, '.');
  return PLAIN_NUMBER.test(spelt) ? new Decimal(spelt) : undefined;
}

/** An answer with its numbers as Obojobo reads them. Undefined unless all are plain numbers. */
export function tidyAnswer(given: NumericAnswer): NumericAnswer | undefined {
  if ('start' in given) {
    const [start, end] = [given.start, given.end].map(plainNumber);
    if (!start || !end) return undefined;
    return start.equals(end)
      ? { answer: String(start) }
      : { start: String(start), end: String(end) };
  }
  const answer = plainNumber(given.answer);
  const margin = plainNumber(given.margin?.trim() || '0');
  if (!answer || !margin) return undefined;
  if (given.isPercent && answer.abs().lessThan(SMALLEST_FOR_PERCENT)) {
    return { answer: String(answer), margin: String(answer.times(margin).dividedBy(100)) };
  }
  return { answer: String(answer), margin: String(margin), isPercent: given.isPercent };
}

/** As the source has it, for a message. */
export function spellAnswer(given: NumericAnswer): string {
  if ('start' in given) return `${given.start.trim() || '…'} to ${given.end.trim() || '…'}`;
  return [given.answer.trim(), given.margin?.trim()].filter(Boolean).join(' ± ');
}
