import { typedText } from '../../compile/attributes.ts';
import type { DraftNode } from '../../draft.ts';
import { asDecimal } from '../../scoring/exact-number.ts';
import { lostTolerance, parseNumericRule } from '../../scoring/numeric-answer.ts';
import { atLeastOneBlock } from './blocks.ts';
import { nestedPage } from './nested-page.ts';
import { node, words } from './node.ts';
import { type Inline, textItem } from './text.ts';

type Blocks = readonly DraftNode[];

export interface QuestionParts {
  readonly prompt: Blocks;
  /** Obojobo's visual editor drops it, so give one only if it says something. */
  readonly title?: string;
  readonly solution?: Blocks;
  readonly isSurvey?: boolean;
}

export interface Choice {
  readonly answer: Blocks;
  readonly isRight: boolean;
  readonly feedback?: Blocks;
}

export interface ChoiceQuestion extends QuestionParts {
  readonly choices: readonly Choice[];
  /** Whether the learner ticks every right choice, rather than picking one. */
  readonly isPickAll?: boolean;
  /** Off unless asked for, though Obojobo's own default is on. */
  readonly shuffle?: boolean;
}

/** Numbers are text here, so that no digit is lost. */
export type NumericAnswer =
  | { readonly answer: string; readonly margin?: string; readonly isPercent?: boolean }
  | { readonly start: string; readonly end: string };

export type NumericChoice = NumericAnswer & {
  readonly isRight: boolean;
  readonly feedback?: Blocks;
};

export interface NumericQuestion extends QuestionParts {
  readonly choices: readonly NumericChoice[];
  readonly units?: Inline;
}

function question(parts: QuestionParts, inputs: DraftNode): DraftNode {
  const { prompt, title, solution = [], isSurvey } = parts;
  const content = {
    title: words(title),
    type: isSurvey ? 'survey' : undefined,
    solution: solution.length > 0 ? nestedPage(solution) : undefined,
  };
  return node('Question', content, [...prompt, inputs]);
}

function feedbackIn(name: 'MCFeedback' | 'NumericFeedback', blocks: Blocks = []): DraftNode[] {
  return blocks.length > 0 ? [node(name, {}, blocks)] : [];
}

export function choiceQuestion(parts: ChoiceQuestion): DraftNode {
  const { choices, isPickAll, shuffle = false } = parts;
  const hasSeveralRight = choices.filter(({ isRight }) => isRight).length > 1;
  const pickOne = hasSeveralRight ? 'pick-one-multiple-correct' : 'pick-one';
  const children = choices.map(({ answer, isRight, feedback }) =>
    node('MCChoice', { score: isRight ? 100 : 0 }, [
      node('MCAnswer', {}, atLeastOneBlock(answer)),
      ...feedbackIn('MCFeedback', feedback),
    ]),
  );
  const responseType = isPickAll ? 'pick-all' : pickOne;
  return question(parts, node('MCAssessment', { responseType, shuffle }, children));
}

/** The right choices come first, since the first that matches is the one that counts. */
export function numericQuestion(parts: NumericQuestion): DraftNode {
  const { choices, units = '' } = parts;
  const children = choices
    .toSorted((a, b) => Number(b.isRight) - Number(a.isRight))
    .map((choice) =>
      node('NumericChoice', { score: choice.isRight ? 100 : 0 }, [
        numericAnswer(choice),
        ...feedbackIn('NumericFeedback', choice.feedback),
      ]),
    );
  return question(parts, node('NumericAssessment', { units: [textItem(units)] }, children));
}

function numericAnswer(given: NumericAnswer): DraftNode {
  const typed = Object.entries(requirementOf(given)).map(([key, text]) => [key, typedText(text)]);
  return node('NumericAnswer', Object.fromEntries(typed));
}

function requirementOf(given: NumericAnswer): Record<string, string> {
  if ('start' in given) {
    const { start, end } = given;
    const isReversed = Number(start) > Number(end);
    return { requirement: 'range', start: isReversed ? end : start, end: isReversed ? start : end };
  }
  // A fraction such as 1/1024 crashes Obojobo, as does a percentage of 0.
  const isUsable = parseNumericRule({ answer: given.answer }).ok;
  const answer = isUsable ? given.answer : asDecimal(given.answer);
  const margin = asDecimal(given.margin?.replace(/^[+-]/, '') ?? '');
  if (Number(margin) === 0 || (given.isPercent && Number(answer) === 0)) {
    return { requirement: 'exact', answer };
  }
  const content = {
    requirement: 'margin',
    answer,
    type: given.isPercent ? 'percent' : 'absolute',
    margin,
  };
  const rule = parseNumericRule(content);
  const size = rule.ok && lostTolerance(rule.value);
  return size ? { ...content, type: 'absolute', margin: size } : content;
}

/** With `choose`, each attempt draws that many at random. Give it at least one question. */
export function bank(children: readonly DraftNode[], choose?: number): DraftNode {
  const draws = choose !== undefined && choose >= 1;
  const content = draws ? { choose: Math.min(choose, children.length), select: 'random' } : {};
  return node('QuestionBank', content, children);
}
