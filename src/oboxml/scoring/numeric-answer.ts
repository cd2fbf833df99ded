import type { Decimal } from 'decimal.js';
import { quote } from '../../base/wording.ts';
import { attributeText } from '../model/values.ts';
import {
  type ExactNumber,
  exactValue,
  isEqual,
  isWithin,
  parseExactNumber,
  toObojoboPlaces,
} from './exact-number.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

/** One end of a range. */
interface End {
  readonly number: ExactNumber;
  readonly isIncluded: boolean;
}

/** What a NumericAnswer accepts. */
export type NumericRule =
  | { readonly requirement: 'exact'; readonly answer: ExactNumber }
  | { readonly requirement: 'range'; readonly start: End; readonly end: End }
  | {
      readonly requirement: 'margin';
      readonly answer: ExactNumber;
      readonly tolerance: Decimal;
      /** A percentage's tolerance before Obojobo rounds it. */
      readonly meantTolerance: Decimal;
    };

type Attributes = Readonly<Record<string, unknown>>;

const INTERVAL = /^([[(])([^,]*),([^,]*)([\])])$/;
/** A decimal with an optional exponent, of no more digits than the exact arithmetic holds. */
const MARGIN = /^[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:[eE][+-]?\d{1,11})?/;

/** Reads what a learner typed, which may have commas in it and spaces around it. */
export function parseNumericResponse(response: string): Parsed<ExactNumber> {
  return parseExactNumber(response.replaceAll(',', '').trim());
}

/** Reads the `content` of a NumericAnswer, or says what is wrong with it. */
export function parseNumericRule(content: Attributes): Parsed<NumericRule> {
  const text = (name: string): string => attributeText(content[name]).trim();
  if (content.requirement === 'range') {
    return rangeRule(parseEnd('start', text('start'), true), parseEnd('end', text('end'), true));
  }
  const answer = parseAnswer(text('answer'));
  if (!answer.ok || content.requirement !== 'margin') return answer;
  return withMargin(answer.value, text('type'), text('margin'));
}

function parseAnswer(text: string): Parsed<NumericRule> {
  const [, opening, start, end, closing] = INTERVAL.exec(text === '*' ? '(*,*)' : text) ?? [];
  if (start !== undefined && end !== undefined) {
    return rangeRule(
      parseIntervalEnd(start.trim(), opening === '[', '-Infinity'),
      parseIntervalEnd(end.trim(), closing === ']', 'Infinity'),
    );
  }
  const answer = parseAttribute('answer', text);
  return answer.ok ? exactRule(answer.value) : answer;
}

function exactRule(answer: ExactNumber): Parsed<NumericRule> {
  if (isEqual(answer, answer)) return accept({ requirement: 'exact', answer });
  return refuse('This fraction is too fine: a simpler one lies within 0.000001. Write a decimal.');
}

function parseIntervalEnd(text: string, isIncluded: boolean, infinity: string): Parsed<End> {
  if (text !== '*') return parseEnd('answer', text, isIncluded);
  if (isIncluded) return refuse('An open end, *, needs a round bracket.');
  return accept({ number: { value: exactValue(infinity) }, isIncluded });
}

function parseEnd(name: string, text: string, isIncluded: boolean): Parsed<End> {
  const number = parseAttribute(name, text);
  return number.ok ? accept({ number: number.value, isIncluded }) : number;
}

function rangeRule(first: Parsed<End>, second: Parsed<End>): Parsed<NumericRule> {
  if (!first.ok) return first;
  if (!second.ok) return second;
  const [start, end] = [first.value, second.value];
  const isPoint = start.number.value.equals(end.number.value);
  if (isPoint && start.isIncluded && end.isIncluded) return exactRule(start.number);
  if (isPoint) return refuse('No number lies between the two ends.');
  if (start.number.value.greaterThan(end.number.value) && !isEqual(start.number, end.number)) {
    return refuse('The start is above the end. Swap them.');
  }
  return accept({ requirement: 'range', start, end });
}

/** The number at the start of a `margin`. Of a percentage, Obojobo reads no more than this. */
export function leadingNumber(margin: string): string {
  return MARGIN.exec(margin)?.[0] ?? '';
}

function withMargin(rule: NumericRule, type: string, margin: string): Parsed<NumericRule> {
  if (type !== 'absolute' && type !== 'percent') {
    return refuse('A margin needs type="absolute" or type="percent".');
  }
  const number = leadingNumber(margin);
  if (number !== margin && (number === '' || type === 'absolute')) {
    return refuse(`"margin" must be a decimal such as 0.5 or 5e-3, not ${quote(margin)}.`);
  }
  const size = exactValue(number || '0');
  if (size.isZero()) return accept(rule);
  if (rule.requirement !== 'exact') return refuse('A margin needs one number as its "answer".');

  const { answer } = rule;
  const isPercent = type === 'percent';
  if (isPercent && size.isNegative()) return refuse('A percentage must not be negative.');
  if (isPercent && answer.value.isZero()) {
    return refuse('A percentage of 0 is no margin at all. Use type="absolute".');
  }
  const meantTolerance = (isPercent ? size.times(answer.value).dividedBy(100) : size).abs();
  const tolerance = isPercent ? toObojoboPlaces(meantTolerance) : meantTolerance;
  return accept({ requirement: 'margin', answer, tolerance, meantTolerance });
}

function parseAttribute(name: string, text: string): Parsed<ExactNumber> {
  if (text === '') return refuse(`"${name}" is missing. Give it a number.`);
  if (text.includes(',')) {
    return refuse(`"${name}" has a comma. Leave out separators, and use a point for decimals.`);
  }
  const number = parseExactNumber(text);
  return number.ok ? number : refuse(`"${name}" cannot be read. ${number.reason}`);
}

export function matchesRule(rule: NumericRule, response: ExactNumber): boolean {
  switch (rule.requirement) {
    case 'exact':
      return isEqual(rule.answer, response);
    case 'range': {
      const { start, end } = rule;
      const met = [start, end].find(({ number }) => isEqual(number, response));
      if (met) return met.isIncluded;
      return (
        response.value.greaterThan(start.number.value) && response.value.lessThan(end.number.value)
      );
    }
    case 'margin':
      return isWithin(rule.answer.value, response.value, rule.tolerance);
  }
}

/** Whether `rule` takes the answer of `other`, or all of its range. */
export function coversRule(rule: NumericRule, other: NumericRule): boolean {
  if (other.requirement !== 'range') return matchesRule(rule, other.answer);
  return (['start', 'end'] as const).every((side) => {
    const { number, isIncluded } = other[side];
    const isShared = rule.requirement === 'range' && isEqual(rule[side].number, number);
    return (isShared && !isIncluded) || matchesRule(rule, number);
  });
}

/** Whether the rule has one best answer, and the response is not it. */
export function isInexact(rule: NumericRule, response: ExactNumber): boolean {
  return rule.requirement !== 'range' && !rule.answer.value.equals(response.value);
}

/** The tolerance that a percentage means, if rounding changes it by over a hundredth of itself. */
export function lostTolerance(rule: NumericRule): string | undefined {
  if (rule.requirement !== 'margin') return undefined;
  const { tolerance, meantTolerance } = rule;
  const isKept = isWithin(tolerance, meantTolerance, meantTolerance.dividedBy(100));
  return isKept ? undefined : meantTolerance.toSignificantDigits(15).toString();
}
