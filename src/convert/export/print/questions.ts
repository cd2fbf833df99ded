import type { DraftNode } from '../../../oboxml/draft.ts';
import { wordOf } from '../../../oboxml/model/attributes.ts';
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
import { BLANK, counter, type Sheet, tag } from './sheet.ts';
import { styledText } from './text.ts';
import { choicesIn } from './variants.ts';

/** Passed in, since blocks hold questions and questions hold blocks. */
type Blocks = (nodes: readonly DraftNode[], sheet: Sheet) => string;

/** One question as it is being written. */
interface Asked {
  readonly number: number;
  /** This is the key, and the question has right answers. */
  readonly isMarked: boolean;
  readonly sheet: Sheet;
  readonly blocks: Blocks;
}

export function question(node: DraftNode, sheet: Sheet, blocks: Blocks): string {
  const number = sheet.nextNumber();
  const asked = { number, isMarked: sheet.isKey && !isSurvey(node), sheet, blocks };
  const inputs = inputsOf(node);
  const prompt = node.children.filter((child) => child !== inputs);
  const solution = solutionOf(node);

  const parts = [blocks(prompt, sheet)];
  if (inputs && isNamed(inputs, 'NumericAssessment')) {
    parts.push(numberField(inputs, asked));
  } else if (inputs) {
    const instruction = tag('p', { class: 'instruction' }, instructionFor(node, inputs));
    parts.push(instruction, choices(inputs, asked));
  }
  if (solution) parts.push(forKey('Solution', [solution], asked));
  return tag(
    'section',
    { class: 'question' },
    tag('b', { class: 'number' }, `${number}.`),
    tag('div', {}, ...parts),
  );
}

function choices(inputs: DraftNode, asked: Asked): string {
  const { number, isMarked, sheet, blocks } = asked;
  const picksMany = wordOf(inputs, 'responseType') === 'pick-all';
  const rightLetters: string[] = [];
  const rows = choicesIn(inputs, sheet.variant, number).map((choice, index) => {
    const isRight = isMarked && choiceScore(choice) === 100;
    if (isRight) rightLetters.push(letter(index));
    const hasCredit = isMarked && !picksMany && isPartlyRight(choice);
    const credit = hasCredit ? `Scores ${choiceScore(choice)}%` : '';
    const answer = blocks(childrenNamed(choice, 'MCAnswer'), sheet);
    return tag(
      'div',
      { class: isRight ? 'choice right' : 'choice' },
      tag('span', { class: picksMany ? 'box' : 'ring' }),
      tag('b', {}, `${letter(index)}.`),
      tag('div', {}, answer, forKey(credit, childrenNamed(choice, 'MCFeedback'), asked)),
    );
  });
  const answer = isMarked ? answerLine(rightLetters.join(picksMany ? ' and ' : ' or ')) : '';
  return rows.join('') + answer;
}

function numberField(inputs: DraftNode, asked: Asked): string {
  const item = unitsOf(inputs);
  const units = item?.text.value ? ` ${styledText(item, asked.sheet)}` : '';
  if (!asked.isMarked) return tag('p', { class: 'working' }, 'Answer: ', BLANK, units);

  const ruleOf = (choice: DraftNode): string =>
    escapeText(childrenNamed(choice, 'NumericAnswer').map(describeRule).join());
  const all = childrenNamed(inputs, 'NumericChoice');
  const right = all.filter((choice) => choiceScore(choice) === 100);
  const notes = all.map((choice) => {
    const feedback = childrenNamed(choice, 'NumericFeedback');
    if (feedback.length === 0 && !isPartlyRight(choice)) return '';
    return forKey(`${ruleOf(choice)} scores ${choiceScore(choice)}%`, feedback, asked);
  });
  return answerLine(right.map((choice) => ruleOf(choice) + units).join(' or ')) + notes.join('');
}

function isPartlyRight(choice: DraftNode): boolean {
  const score = choiceScore(choice);
  return score > 0 && score < 100;
}

function answerLine(markup: string): string {
  return tag('p', { class: 'answer' }, 'Answer: ', markup || 'none is marked right');
}

/** What only the key shows. A question in it must not move the numbers that the copy shares. */
function forKey(label: string, nodes: readonly DraftNode[], { sheet, blocks }: Asked): string {
  if (!sheet.isKey || (!label && nodes.length === 0)) return '';
  const content = blocks(nodes, { ...sheet, nextNumber: counter() });
  return tag('aside', {}, label && tag('p', { class: 'label' }, label), content);
}

/** A, B, … Z, AA, AB, … */
function letter(index: number): string {
  const before = index < 26 ? '' : letter(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}
