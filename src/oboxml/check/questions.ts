import type { Element } from '@xmldom/xmldom';
import { listed } from '../../base/wording.ts';
import { removeAttribute, setAttribute } from '../../xml/edits.ts';
import { attributeOf, attributesOf, childElements, isElement } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { startTagOf } from '../compile/context.ts';
import { attributeNumber } from '../model/values.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS } from '../schema/index.ts';
import { missingAttributeFix, valueFix } from './attributes.ts';
import type { Checker, Scope, Subject } from './checker.ts';
import { isNumberOrBoolean } from './editor.ts';
import { childComponents, componentOf, edxChoicesOf, valueOf } from './elements.ts';
import { intendedValue } from './values.ts';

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
  const cure = 'Give one score="100", or make the Question type="survey".';
  if (correct === 0) reportNoneCorrect(element, cure, checker);
  const responseType = valueOf(element, 'responseType') ?? 'pick-one';
  if (component !== 'MCAssessment' || responseType !== 'pick-one' || correct < 2) return;
  const edit = setAttribute(checker.source, element, 'responseType', 'pick-one-multiple-correct');
  const message = `${correct} choices are correct, but learners are told that only one is. Use responseType="pick-one-multiple-correct", or "pick-all" if they must pick them all.`;
  const fix = makeFix('Tell learners that several are correct', edit);
  checker.report('several-correct-choices', startTagOf(element), message, fix);
}

/** The choices of an edX `extension`, which becomes a `pick-one` question. */
export function checkEdxChoices(extension: Element, checker: Checker): void {
  const { group, choices } = edxChoicesOf(extension);
  if (!group || choices.length === 0) return;
  const correct = choices.filter((choice) => valueOf(choice, 'correct')?.toLowerCase() === 'true');
  if (correct.length === 0) reportNoneCorrect(group, 'Give one correct="true".', checker);
  if (correct.length < 2) return;
  const message = `${correct.length} choices are correct, but learners are told that only one is.`;
  checker.report('several-correct-choices', startTagOf(group), message);
}

export function checkChoiceScore({ element, scope }: Subject, checker: Checker): void {
  const attribute = attributeOf(element, 'score');
  const score = attribute ? attributeNumber(attribute.value) : 0;
  // Any other value is a bad one.
  if (score === undefined || score < 0 || score > 100) return;
  if (!attribute || !isNumberOrBoolean(attribute.value)) {
    reportUnreadScore(element, score, scope, checker);
  } else if (score > 0 && score < 100) {
    const message = `A choice that scores ${score} is called incorrect. It earns that only in an attempt, and never with pick-all. Use 0 or 100.`;
    checker.report('partial-score', attribute, message);
  }
}

function reportUnreadScore(choice: Element, score: number, scope: Scope, checker: Checker): void {
  const attribute = attributeOf(choice, 'score');
  const group = choice.parentNode;
  const isPickAll = group && isElement(group) && valueOf(group, 'responseType') === 'pick-all';
  const isAveraged = scope.zone === 'attempt' && !scope.isOnPage && !isPickAll;
  const cause = attribute
    ? `Obojobo reads a score only if it is written just as "${score}"`
    : 'This choice has no score';
  const outcome = isAveraged
    ? "picking it drops the question from the attempt's average"
    : 'it counts as wrong';
  const fix = attribute
    ? valueFix(attribute, String(score))
    : missingAttributeFix(choice, 'score', COMPONENTS.MCChoice.attributes, '0', checker);
  const severity = !scope.isInSurvey && (score > 0 || isAveraged) ? 'error' : 'info';
  const message = scope.isInSurvey
    ? `${cause}. In a survey, that does no harm.`
    : `${cause}, so ${outcome}.`;
  checker.report('score-not-read', attribute ?? startTagOf(choice), message, fix, severity);
}

function asksForDraw({ name, value }: Attribute): boolean {
  if (name === 'choose') return attributeNumber(value) !== undefined;
  return name === 'select' && (value === 'random' || value === 'random-unseen');
}

function holdsOnlyBanks(bank: Element, { types }: Checker): boolean {
  const isBare = (element: Element): boolean =>
    componentOf(element.tagName, types) === 'QuestionBank' && childElements(element).every(isBare);
  return childElements(bank).length > 0 && isBare(bank);
}

export function checkBank({ element, scope }: Subject, checker: Checker): void {
  if (scope.isOnPage) {
    const ignored = attributesOf(element).filter(asksForDraw);
    const [first] = ignored;
    if (!first) return;
    const ignoredNames = ignored.map(({ name }) => name);
    const names = listed(ignoredNames, 'and');
    const message = `On a page, a QuestionBank shows all its questions in order, and ignores ${names}. Only an Assessment draws from a bank.`;
    const edits = ignored.map((attribute) => removeAttribute(checker.source, attribute));
    checker.report('bank-outside-assessment', first, message, makeFix(`Remove ${names}`, edits));
    return;
  }
  if (scope.parent === 'Assessment' && holdsOnlyBanks(element, checker)) {
    const message =
      'The banks in this one are all empty, so an attempt has no question. Add a <Question>.';
    checker.report('missing-child', startTagOf(element), message);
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
