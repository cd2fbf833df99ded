// The answers of a numeric question.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { quote } from '../../base/wording.ts';
import { insertAt, removeMarkup, setAttribute, siblingBreak } from '../../xml/edits.ts';
import { attributeOf, spanOf } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { attributeNumber } from '../model/values.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS, NUMERIC_REQUIREMENTS } from '../schema/index.ts';
import { asDecimal } from '../scoring/exact-number.ts';
import {
  coversRule,
  leadingNumber,
  lostTolerance,
  type NumericRule,
  parseNumericRule,
} from '../scoring/numeric-answer.ts';
import { checkAttributes } from './attributes.ts';
import type { Checker, Subject } from './checker.ts';
import { childComponents, valueOf } from './elements.ts';
import { intendedValues } from './values.ts';

type Content = Record<string, string | undefined>;

const ATTRIBUTES = COMPONENTS.NumericAnswer.attributes;
const GROUPED_THOUSANDS = /^[+-]?\d{1,3}(,\d{3})+(\.\d+)?$/;
/** Each wrong choice is compared with each right one, so only this many choices are. */
const MOST_COMPARED = 100;

function contentOf(answer: Element): Content {
  return { requirement: 'exact', ...intendedValues(answer, ATTRIBUTES) };
}

export function checkNumericAnswer({ element }: Subject, checker: Checker): void {
  const isMargin = valueOf(element, 'requirement') === 'margin';
  // With an unknown requirement, Obojobo falls back on the answer.
  const isHarmful = isMargin || !element.hasAttribute('answer');
  checkAttributes(element, ATTRIBUTES, checker, {
    except: isMargin ? [] : ['type'],
    harm: isHarmful ? 'Obojobo crashes when it draws this question.' : undefined,
  });

  const content = contentOf(element);
  const used = NUMERIC_REQUIREMENTS.get(content.requirement ?? '');
  if (!used || used.some((name) => name in content && content[name] === undefined)) return;
  const parsed = parseNumericRule(content);
  if (parsed.ok) {
    if (content.requirement === 'margin') checkMargin(element, content, parsed.value, checker);
    return;
  }
  const message = `${parsed.reason} Obojobo crashes on this question, or marks it wrongly.`;
  const fix = answerFix(element, content, used, checker);
  checker.report('bad-numeric-answer', startTagOf(element), message, fix);
}

function checkMargin(
  element: Element,
  content: Content,
  rule: NumericRule,
  checker: Checker,
): void {
  const at = startTagOf(element);
  const margin = content.margin?.trim() ?? '';
  const read = leadingNumber(margin);
  const size = lostTolerance(rule);
  if (margin === '') {
    const message =
      'Without a margin, only the exact answer is right. Give one, or use requirement="exact".';
    checker.report('bad-numeric-answer', at, message, undefined, 'warning');
  } else if (!/^\s*%?$/.test(margin.slice(read.length))) {
    const message = `Obojobo reads the percentage ${quote(margin)} as ${read}. Write it as a decimal.`;
    const decimal = withPoint(margin);
    const fix = changeFix('Write it as a decimal', element, { margin: decimal }, checker);
    checker.report('bad-numeric-answer', at, message, decimal === margin ? undefined : fix);
  } else if (size !== undefined) {
    const message = `Obojobo rounds a percentage's tolerance to 20 decimal places, which distorts one of ${size}. Use an absolute margin.`;
    const absolute = { type: 'absolute', margin: size };
    const fix = changeFix('Use an absolute margin', element, absolute, checker);
    checker.report('lost-tolerance', at, message, fix);
  }
}

/** A number in any format, or with a decimal comma, as a plain decimal. Other text is kept. */
function withPoint(text: string): string {
  return asDecimal(GROUPED_THOUSANDS.test(text) ? text : text.replace(/^(\d+),(\d+%?)$/, '$1.$2'));
}

function changeFix(title: string, element: Element, changes: Content, checker: Checker): Fix {
  const edits = Object.entries(changes)
    .filter(([name, value]) => value !== attributeOf(element, name)?.value)
    .map(([name, value = '']) => setAttribute(checker.source, element, name, value));
  return makeFix(title, edits);
}

/** The first of the usual repairs that makes the answer readable. */
function answerFix(
  element: Element,
  content: Content,
  used: readonly string[],
  checker: Checker,
): Fix | undefined {
  const changed = (change: (text: string) => string): Content =>
    Object.fromEntries(used.map((name) => [name, content[name] && change(content[name])]));
  const ungrouped = (text: string): string =>
    GROUPED_THOUSANDS.test(text) ? text.replaceAll(',', '') : text;
  const repairs: [string, Content][] = [
    ['Remove the commas', changed(ungrouped)],
    ['Swap start and end', { start: content.end, end: content.start }],
    ['Remove the minus sign', { margin: content.margin?.replace('-', '') }],
    ['Write it as a decimal', changed(withPoint)],
    content.margin?.endsWith('%')
      ? ['Use type="percent"', { type: 'percent' }]
      : ['Use type="absolute"', { type: 'absolute' }],
  ];
  const repair = repairs.find(([, changes]) => parseNumericRule({ ...content, ...changes }).ok);
  return repair && changeFix(repair[0], element, repair[1], checker);
}

/** The first choice that matches is the one that counts, so a wrong one can hide a right one. */
export function checkHiddenChoices({ element, scope }: Subject, checker: Checker): void {
  if (scope.isInSurvey) return;
  const elements = childComponents(element, ['NumericChoice'], checker.types);
  const choices = elements.slice(0, MOST_COMPARED).flatMap((choice) => {
    const [answer] = childComponents(choice, ['NumericAnswer'], checker.types);
    const rule = parseNumericRule(answer ? contentOf(answer) : {});
    const score = attributeNumber(valueOf(choice, 'score'));
    return rule.ok && score !== undefined ? [{ choice, rule: rule.value, score }] : [];
  });
  for (const [index, { choice, rule, score }] of choices.entries()) {
    if (score >= 100) continue;
    const hidden = choices
      .slice(index + 1)
      .findLast((later) => later.score === 100 && coversRule(rule, later.rule));
    if (!hidden) continue;
    const { source } = checker;
    const [moved, right] = [spanOf(choice), spanOf(hidden.choice)];
    const fix = makeFix('Move it after the right choice', [
      removeMarkup(source, moved),
      insertAt(right.to, siblingBreak(source, right.from) + source.slice(moved.from, moved.to)),
    ]);
    const message = `This choice also matches the right answer of a later one, and the first match counts, so that answer scores ${score}.`;
    checker.report('hidden-right-choice', startTagOf(choice), message, fix);
  }
}
