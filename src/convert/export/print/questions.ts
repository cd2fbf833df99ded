import type { DraftNode } from '../../../oboxml/draft.ts';
import { childrenNamed, isNamed, solutionOf } from '../../../oboxml/model/nodes.ts';
import {
  describeRule,
  inputsOf,
  instructionFor,
  isSurvey,
  unitsOf,
} from '../../../oboxml/model/questions.ts';
import { choiceScore } from '../../../oboxml/scoring/question.ts';
import { escapeText } from '../../../xml/escape.ts';
import { counter, type Sheet, tag } from './sheet.ts';
import { styledText } from './text.ts';
import { choicesIn } from './variants.ts';

/** Passed in, since blocks hold questions and questions hold blocks. */
type Blocks = (nodes: readonly DraftNode[], sheet: Sheet) => string;

/** What a question's inputs add to it. */
interface Inputs {
  readonly markup: string;
  readonly rightAnswers: readonly string[];
}

/** A, B, … Z, AA, AB, … */
function letter(index: number): string {
  const before = index < 26 ? '' : letter(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}

/** What only the key shows. A question in it must not move the numbers that the copy shares. */
function forKey(label: string, nodes: readonly DraftNode[], sheet: Sheet, blocks: Blocks): string {
  if (!sheet.isKey || (!label && nodes.length === 0)) return '';
  const content = blocks(nodes, { ...sheet, nextNumber: counter() });
  return tag('aside', {}, label && tag('p', { class: 'label' }, label), content);
}

export function question(node: DraftNode, sheet: Sheet, blocks: Blocks): string {
  const number = sheet.nextNumber();
  const inputs = inputsOf(node);
  const prompt = node.children.filter((child) => child !== inputs);
  const parts = [blocks(prompt, sheet)];
  if (inputs) {
    const isNumeric = isNamed(inputs, 'NumericAssessment');
    const isMarked = sheet.isKey && !isSurvey(node);
    const { markup, rightAnswers } = isNumeric
      ? numberField(inputs, sheet, blocks)
      : choices(inputs, number, isMarked, sheet, blocks);
    if (!isNumeric) parts.push(tag('p', { class: 'instruction' }, instructionFor(node, inputs)));
    if (isMarked) {
      const joint = inputs.content.responseType === 'pick-all' ? ' and ' : ' or ';
      const answer = tag(
        'p',
        { class: 'answer' },
        'Answer: ',
        rightAnswers.join(joint) || 'none is marked right',
      );
      parts.push(...(isNumeric ? [answer, markup] : [markup, answer]));
    } else {
      parts.push(markup);
    }
  }
  const solution = solutionOf(node);
  if (solution) parts.push(forKey('Solution', [solution], sheet, blocks));
  return tag(
    'section',
    { class: 'question' },
    tag('b', { class: 'number' }, `${number}.`),
    tag('div', {}, ...parts),
  );
}

function choices(
  inputs: DraftNode,
  number: number,
  isMarked: boolean,
  sheet: Sheet,
  blocks: Blocks,
): Inputs {
  const box = inputs.content.responseType === 'pick-all' ? 'box' : 'ring';
  const rightAnswers: string[] = [];
  const rows = choicesIn(inputs, sheet.variant, number).map((choice, index) => {
    const isRight = isMarked && choiceScore(choice) === 100;
    if (isRight) rightAnswers.push(letter(index));
    const answer = blocks(childrenNamed(choice, 'MCAnswer'), sheet);
    const feedback = forKey('', childrenNamed(choice, 'MCFeedback'), sheet, blocks);
    return tag(
      'div',
      { class: isRight ? 'choice right' : 'choice' },
      tag('span', { class: box }),
      tag('b', {}, `${letter(index)}.`),
      tag('div', {}, answer, feedback),
    );
  });
  return { markup: rows.join(''), rightAnswers };
}

function numberField(inputs: DraftNode, sheet: Sheet, blocks: Blocks): Inputs {
  const item = unitsOf(inputs);
  const units = item?.text.value ? ` ${styledText(item, sheet)}` : '';
  if (!sheet.isKey) {
    const markup = tag(
      'p',
      { class: 'working' },
      'Answer: ',
      tag('span', { class: 'blank' }),
      units,
    );
    return { markup, rightAnswers: [] };
  }
  const ruleOf = (choice: DraftNode): string =>
    escapeText(childrenNamed(choice, 'NumericAnswer').map(describeRule).join());
  const all = childrenNamed(inputs, 'NumericChoice');
  const notes = all.map((choice) => {
    const score = choiceScore(choice);
    const feedback = childrenNamed(choice, 'NumericFeedback');
    if (feedback.length === 0 && (score === 0 || score === 100)) return '';
    return forKey(`${ruleOf(choice)} scores ${score}%`, feedback, sheet, blocks);
  });
  const right = all.filter((choice) => choiceScore(choice) === 100);
  return { markup: notes.join(''), rightAnswers: right.map((choice) => ruleOf(choice) + units) };
}
