import { attributeText } from '../model/values.ts';
import {
  compare,
  exactNumber,
  isWithin,
  parseExactNumber,
  percentOf,
  type ExactNumber,
} from './exact-number.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

/** What a NumericAnswer accepts. A percentage margin has been turned into an absolute one. */
type NumericRule =
  | { readonly requirement: 'exact'; readonly answer: ExactNumber }
  | { readonly requirement: 'range'; readonly start: ExactNumber; readonly end: ExactNumber }
  | { readonly requirement: 'margin'; readonly answer: ExactNumber; readonly margin: ExactNumber };

type Attributes = Readonly<Record<string, unknown>>;

const FRACTION_TOLERANCE = exactNumber('0.000001');

/** Reads what a learner typed, which may have commas in it and spaces around it. */
export function parseNumericResponse(response: string): Parsed<ExactNumber> {
  return parseExactNumber(response.replaceAll(',', '').trim());
}

/** Reads the `content` of a NumericAnswer, or says what is wrong with it. */
export function parseNumericRule(content: Attributes): Parsed<NumericRule> {
  if (content.requirement === 'range') return parseRangeRule(content);

  const answer = parseAttribute(content, 'answer');
  if (!answer.ok) return answer;
  if (content.requirement === 'margin') return parseMarginRule(content, answer.value);
  return accept({ requirement: 'exact', answer: answer.value });
}

function parseRangeRule(content: Attributes): Parsed<NumericRule> {
  const start = parseAttribute(content, 'start');
  if (!start.ok) return start;
  const end = parseAttribute(content, 'end');
  if (!end.ok) return end;
  if (compare(start.value, end.value) > 0) return refuse('"start" is above "end". Swap them.');
  return accept({ requirement: 'range', start: start.value, end: end.value });
}

function parseMarginRule(content: Attributes, answer: ExactNumber): Parsed<NumericRule> {
  const margin = parseAttribute(content, 'margin');
  if (!margin.ok) return margin;
  if (content.type === 'absolute') {
    return accept({ requirement: 'margin', answer, margin: margin.value });
  }
  if (content.type !== 'percent') {
    return refuse('A margin needs type="absolute" or type="percent".');
  }
  if (answer.numerator.isZero()) {
    return refuse('A percentage of 0 is no margin at all. Use type="absolute".');
  }
  return accept({ requirement: 'margin', answer, margin: percentOf(margin.value, answer) });
}

function parseAttribute(content: Attributes, name: string): Parsed<ExactNumber> {
  const text = attributeText(content[name]).trim();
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
      // No decimal is equal to 1/3, so a close one has to do.
      return rule.answer.isFraction === response.isFraction
        ? compare(rule.answer, response) === 0
        : isWithin(rule.answer, response, FRACTION_TOLERANCE);
    case 'range':
      return compare(rule.start, response) <= 0 && compare(response, rule.end) <= 0;
    case 'margin':
      return isWithin(rule.answer, response, rule.margin);
  }
}

/** Whether the rule has one best answer, and the response is not it. */
export function isInexact(rule: NumericRule, response: ExactNumber): boolean {
  return rule.requirement !== 'range' && compare(rule.answer, response) !== 0;
}
