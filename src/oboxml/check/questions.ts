import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { listed } from '../../base/wording.ts';
import { removeAttribute, setAttribute } from '../../xml/edits.ts';
import { attributeOf, attributesOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { startTagOf } from '../compile/context.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS, NUMERIC_REQUIREMENTS } from '../schema/index.ts';
import { parseNumericRule } from '../scoring/numeric-answer.ts';
import { attributeNumber } from '../model/values.ts';
import { valueFix } from './attributes.ts';
import type { Checker, Subject } from './checker.ts';
import { childComponents, childNamed, membersOf, valueOf } from './elements.ts';
import { intendedValue, isOfType } from './values.ts';

const ANSWER_ATTRIBUTES = COMPONENTS.NumericAnswer.attributes;
const GROUPED_THOUSANDS = /^[+-]?\d{1,3}(,\d{3})+(\.\d+)?$/;

export function isSurvey(question: Element): boolean {
  const type = COMPONENTS.Question.attributes.get('type')?.type;
  const written = valueOf(question, 'type');
  return written !== undefined && type !== undefined && intendedValue(written, type) === 'survey';
}

function countCorrect(choices: readonly Element[]): number {
  // "100%" has an error of its own.
  return choices.filter((choice) => parseFloat(valueOf(choice, 'score') ?? '') === 100).length;
}

function reportNoneCorrect(element: Element, cure: string, checker: Checker): void {
  const message = `No choice is correct, so nobody can answer this question. ${cure}`;
  checker.report('no-correct-choice', startTagOf(element), message);
}

/** An MCAssessment or a NumericAssessment. */
export function checkChoices({ element, component, scope }: Subject, checker: Checker): void {
  const choices = childComponents(element, ['MCChoice', 'NumericChoice'], checker.types);
  if (scope.isInSurvey || choices.length === 0) return;
  const correct = countCorrect(choices);
  if (correct === 0) {
    reportNoneCorrect(
      element,
      'Give one score="100", or make the Question type="survey".',
      checker,
    );
  }
  const responseType = valueOf(element, 'responseType') ?? 'pick-one';
  if (component !== 'MCAssessment' || responseType !== 'pick-one' || correct < 2) return;
  const edit = setAttribute(checker.source, element, 'responseType', 'pick-one-multiple-correct');
  const message = `${correct} choices are correct, but learners are told that only one is. Use responseType="pick-one-multiple-correct", or "pick-all" if they must pick them all.`;
  const fix = makeFix('Tell learners that several are correct', edit);
  checker.report('several-correct-choices', startTagOf(element), message, fix);
}

/** The choices of an edX `extension`, which becomes a `pick-one` question. */
export function checkEdxChoices(extension: Element, checker: Checker): void {
  const response = childNamed(childNamed(extension, 'problem'), 'multiplechoiceresponse');
  const group = childNamed(response, 'choicegroup');
  const choices = membersOf(group, 'choice');
  if (!group || choices.length === 0) return;
  const correct = choices.filter((choice) => valueOf(choice, 'correct')?.toLowerCase() === 'true');
  if (correct.length === 0) reportNoneCorrect(group, 'Give one correct="true".', checker);
  if (correct.length < 2) return;
  const message = `${correct.length} choices are correct, but learners are told that only one is.`;
  checker.report('several-correct-choices', startTagOf(group), message);
}

export function checkChoiceScore({ element }: Subject, checker: Checker): void {
  const attribute = attributeOf(element, 'score');
  const score = attributeNumber(attribute?.value) ?? 0;
  if (!attribute || score <= 0 || score >= 100) return;
  const message = `A choice that scores ${score} is called incorrect. It earns that only in an attempt, and never with pick-all. Use 0 or 100.`;
  checker.report('partial-score', attribute, message);
}

/** The attributes of a NumericAnswer that its `requirement` does not read. */
export function unusedAnswerAttributes(element: Element): string[] {
  return valueOf(element, 'requirement') === 'margin' ? [] : ['type'];
}

/** An attribute's value, or the value that its own error suggests in its place. */
function meant({ name, value }: Attribute): string | undefined {
  const type = ANSWER_ATTRIBUTES.get(name)?.type;
  return !type || isOfType(value, type) ? value : intendedValue(value, type);
}

export function checkNumericAnswer({ element }: Subject, checker: Checker): void {
  const known = attributesOf(element).filter(({ name }) => ANSWER_ATTRIBUTES.has(name));
  const content = Object.fromEntries(known.map((attribute) => [attribute.name, meant(attribute)]));
  const requirement = 'requirement' in content ? content.requirement : 'exact';
  const used = NUMERIC_REQUIREMENTS.get(requirement ?? '');
  if (!used || used.some((name) => name in content && content[name] === undefined)) return;

  const parsed = parseNumericRule(content);
  if (parsed.ok) return;
  const message = `${parsed.reason} Obojobo crashes when it draws this question.`;
  const fix = answerFix(element, content, used, checker);
  checker.report('bad-numeric-answer', startTagOf(element), message, fix);
}

/** The first of the usual repairs that makes the answer readable. */
function answerFix(
  element: Element,
  content: Record<string, string | undefined>,
  used: readonly string[],
  checker: Checker,
): Fix | undefined {
  const grouped = used.filter((name) => GROUPED_THOUSANDS.test(content[name] ?? ''));
  const ungrouped = grouped.map((name) => [name, content[name]?.replaceAll(',', '')] as const);
  const repairs: [string, Record<string, string | undefined>][] = [
    ['Remove the commas', Object.fromEntries(ungrouped)],
    ['Swap start and end', { start: content.end, end: content.start }],
    ['Use type="absolute"', { type: 'absolute' }],
  ];
  const repair = repairs.find(([, changes]) => parseNumericRule({ ...content, ...changes }).ok);
  if (!repair) return undefined;
  const [title, changes] = repair;
  const edits = Object.entries(changes).map(([name, value = '']) =>
    setAttribute(checker.source, element, name, value),
  );
  return makeFix(title, edits);
}

function asksForDraw({ name, value }: Attribute): boolean {
  if (name === 'choose') return attributeNumber(value) !== undefined;
  return name === 'select' && (value === 'random' || value === 'random-unseen');
}

export function checkBank({ element, scope }: Subject, checker: Checker): void {
  if (scope.isOnPage) {
    const ignored = attributesOf(element).filter(asksForDraw);
    const [first] = ignored;
    if (!first) return;
    const names = listed(
      ignored.map(({ name }) => name),
      'and',
    );
    const message = `On a page, a QuestionBank shows all its questions in order, and ignores ${names}. Only an Assessment draws from a bank.`;
    const edits = ignored.map((attribute) => removeAttribute(checker.source, attribute));
    checker.report('bank-outside-assessment', first, message, makeFix(`Remove ${names}`, edits));
    return;
  }
  const choose = attributeOf(element, 'choose');
  const wanted = attributeNumber(choose?.value);
  const count = childComponents(element, ['Question', 'QuestionBank'], checker.types).length;
  if (!choose || wanted === undefined || count === 0 || wanted <= count) return;
  // A fraction has an error of its own.
  if (!Number.isInteger(wanted)) return;
  const message = `This bank is to choose ${wanted} but holds only ${count}, so the quiz is shorter than you mean it to be. A nested bank counts as one.`;
  checker.report('choose-too-many', choose, message, valueFix(choose, String(count)));
}
