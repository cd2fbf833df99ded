// Questions that work in Obojobo, but very likely do not ask what the author meant.

import type { Element } from '@xmldom/xmldom';
import { setAttribute } from '../../xml/edits.ts';
import { childElements, isElement } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import type { DraftNode } from '../draft.ts';
import { flagOf, textOf } from '../model/attributes.ts';
import { childrenNamed, isNamed } from '../model/nodes.ts';
import { inputsOf } from '../model/questions.ts';
import { tableGrid } from '../model/table.ts';
import { itemsOf } from '../model/text.ts';
import { walk } from '../model/walk.ts';
import { makeFix } from '../problems.ts';
import { PLACEHOLDERS } from '../schema/index.ts';
import type { Checker, Subject } from './checker.ts';
import { childComponents, componentOf, edxChoicesOf } from './elements.ts';
import { fingerprint, questionFingerprint } from './sameness.ts';

const BY_POSITION = /^(all|none|both|neither|either|any) (of )?the (above|below)$/;
const BY_LETTER = /^(?:both|neither|either) ([a-e]) (?:and|nor|or) ([a-e])$/;

/** The choices of one question, as elements and as the node of their MCAssessment. */
interface Choices {
  readonly group: Element;
  readonly elements: readonly Element[];
  readonly inputs: DraftNode;
  readonly isSurvey: boolean;
  readonly question: () => DraftNode | null;
}

export function checkChoiceTexts({ element, scope }: Subject, checker: Checker): void {
  const inputs = checker.nodeOf(element);
  if (!inputs) return;
  const elements = childComponents(element, ['MCChoice'], checker.types);
  const parent = element.parentNode;
  const question = (): DraftNode | null =>
    parent && isElement(parent) ? checker.nodeOf(parent) : null;
  checkAnswers({ group: element, elements, inputs, isSurvey: scope.isInSurvey, question }, checker);
}

export function checkEdxTexts(extension: Element, checker: Checker): void {
  const { group, choices: elements } = edxChoicesOf(extension);
  const question = checker.nodeOf(extension);
  const inputs = question && inputsOf(question);
  if (!group || !inputs) return;
  checkAnswers({ group, elements, inputs, isSurvey: false, question: () => question }, checker);
}

function checkAnswers(choices: Choices, checker: Checker): void {
  const { group, elements, inputs, isSurvey } = choices;
  const nodes = childrenNamed(inputs, 'MCChoice');
  if (elements.length === 1 && !isSurvey) {
    const message = 'With one choice, nobody can be wrong. Add another.';
    checker.report('single-choice', startTagOf(group), message);
  }

  const seen = new Set<string>();
  let vocabulary: Set<string> | undefined;
  const isWord = (letter: string): boolean => (vocabulary ??= vocabularyOf(choices)).has(letter);
  for (const [index, element] of elements.entries()) {
    const choice = nodes[index];
    const blocks = (choice && childrenNamed(choice, 'MCAnswer')[0]?.children) ?? [];
    if (blocks.length === 0) continue;
    const print = fingerprint(blocks);
    if (blocks.every((block) => isNamed(block, 'Text') && plainText([block]) === '')) {
      checker.report('empty-choice', startTagOf(element), 'This choice has no words in it.');
    } else if (seen.has(print) && !isUnfilled(blocks)) {
      const message = 'An earlier choice says just the same, so learners cannot tell them apart.';
      checker.report('duplicate-choice', startTagOf(element), message);
    } else if (flagOf(inputs, 'shuffle') && dependsOnOrder(plainText(blocks), isWord)) {
      reportOrder(element, group, checker);
    }
    seen.add(print);
  }
}

/** Two snippets are alike until they are filled in, and their placeholders are reported already. */
function isUnfilled(blocks: readonly DraftNode[]): boolean {
  return blocks.flatMap((block) => itemsOf(block)).some(({ text }) => PLACEHOLDERS.has(text.value));
}

/** What blocks say, in lower case, on one line and without a final full stop. */
function plainText(blocks: readonly DraftNode[]): string {
  const texts = blocks.flatMap((block) => [...walk(block)]).flatMap(textsOf);
  return texts.join(' ').replace(/\s+/g, ' ').trim().replace(/\.$/, '').toLowerCase();
}

function textsOf(node: DraftNode): string[] {
  const items = isNamed(node, 'Table') ? tableGrid(node).items : itemsOf(node);
  const attributes = ['html', 'latex', 'alt'].map((name) => textOf(node, name));
  return [...items.map(({ text }) => text.value), ...attributes];
}

/** "Both A and B" is sound where A and B are things that the question speaks of. */
function dependsOnOrder(text: string, isWord: (letter: string) => boolean): boolean {
  const [, ...letters] = BY_LETTER.exec(text) ?? [];
  return !letters.every(isWord) || BY_POSITION.test(text);
}

function reportOrder(choice: Element, group: Element, checker: Checker): void {
  const edit = setAttribute(checker.source, group, 'shuffle', 'false');
  const isEdx = group.tagName === 'choicegroup';
  const cure = isEdx ? 'Name the choices that it means.' : 'Set shuffle="false".';
  const message = `This choice points at others by their place, but the choices are shuffled. ${cure}`;
  const fix = isEdx ? undefined : makeFix('Keep the choices in order', edit);
  checker.report('order-dependent-choice', startTagOf(choice), message, fix);
}

function vocabularyOf({ inputs, question }: Choices): Set<string> {
  const prompt = question()?.children.filter((child) => !isNamed(child, 'MCAssessment')) ?? [];
  const others = inputs.children
    .map((choice) => plainText(childrenNamed(choice, 'MCAnswer')))
    .filter((text) => !BY_LETTER.test(text));
  return new Set([plainText(prompt), ...others].join(' ').split(/[^\p{L}\p{N}]+/u));
}

/** Compares all the questions of a bank, and on a Page each with the one just before it. */
export function checkRepeats({ element, component }: Subject, checker: Checker): void {
  const children = childElements(element);
  const isQuestion = (child?: Element): boolean =>
    componentOf(child?.tagName ?? '', checker.types) === 'Question';
  const isBank = component === 'QuestionBank';
  const seen = new Set<string>();
  for (const [index, child] of children.entries()) {
    const hasPeer = isBank || isQuestion(children[index - 1]) || isQuestion(children[index + 1]);
    const node = hasPeer && isQuestion(child) ? checker.nodeOf(child) : null;
    const print = node && inputsOf(node) && questionFingerprint(node);
    if (print && seen.has(print) && !isUnfilled(node.children)) {
      const message =
        'An earlier question has the same prompt and the same answers, so it is asked twice.';
      checker.report('duplicate-question', startTagOf(child), message);
    }
    if (!isBank) seen.clear();
    if (print) seen.add(print);
  }
}
