// One question record as a Question.
import { quote } from '../../../base/wording.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { htmlToBlocks, htmlToWords, type HtmlOptions } from '../html/index.ts';
import { isMark, type ImportState } from '../state.ts';
import { plainHtml } from './formatted-text.ts';
import { spellAnswer, tidyAnswer } from './numbers.ts';
import type { ChoiceResponse, Html, NumberResponse, QuestionRecord } from './record.ts';

export interface QuestionOptions {
  readonly html?: HtmlOptions;
  /** Its choices need no key. */
  readonly isSurvey?: boolean;
  /** Blocks to stand before its prompt. */
  readonly lead?: readonly DraftNode[];
}

const PARTIAL_CREDIT =
  'Partial credit was left out: in Obojobo an answer is wholly right or wrong.';
const TRUTH = /^(true|false)$/i;
/** "None of the above", or "Both a and b". */
const NEEDS_ITS_PLACE =
  /\b(all|none|both|neither|either|any) (of )?the (above|below)\b|^(both|neither|either) [a-e] (and|n?or) [a-e]\b/i;

/** Why the record can make no Question, if it cannot. A key is never guessed. */
export function obstacleTo({ response }: QuestionRecord, isSurvey = false): string | undefined {
  if (response.kind === 'unusable') return response.reason;
  if (response.kind === 'choice' && response.answers.length < 2) {
    return 'it has fewer than two choices';
  }
  if (response.kind === 'choice' && isSurvey) return undefined;
  const best = highestWeight(response);
  if (best <= 0) return 'no answer is marked as right';
  if (response.kind === 'choice') return undefined;
  const odd = response.answers.find((answer) => answer.weight === best && !tidyAnswer(answer));
  return odd && `its answer, ${quote(spellAnswer(odd))}, is not a plain number`;
}

/** The Question, or the mark of its being left out. `number` is what a message calls it. */
export function buildQuestion(
  record: QuestionRecord,
  number: number,
  state: ImportState,
  options: QuestionOptions = {},
): DraftNode {
  const { response, title = '', findFile } = record;
  const obstacle = obstacleTo(record, options.isSurvey);
  if (obstacle !== undefined || response.kind === 'unusable') {
    return state.leaveOut(number, htmlToWords(record.prompt) || title, obstacle ?? '');
  }

  const shared = Math.max(record.ifRight?.length ?? 0, record.ifWrong?.length ?? 0);
  state.spendRepeated(shared * (response.answers.length - 1));

  // Marks are no blocks, so those that would stand alone in a container go to the prompt.
  const marks: DraftNode[] = [];
  function blocksOf(...parts: (Html | undefined)[]): DraftNode[] {
    const blocks = parts.flatMap((html) =>
      html ? htmlToBlocks(html, state, { findFile, ...options.html }) : [],
    );
    if (!blocks.every(isMark)) return blocks;
    marks.push(...blocks);
    return [];
  }
  const feedbackOf: FeedbackOf = (own, isRight) =>
    blocksOf(own, isRight ? record.ifRight : record.ifWrong);

  const stem = blocksOf(record.prompt);
  const prompt = [
    ...(options.lead ?? []),
    ...(stem.length > 0 ? stem : blocksOf(plainHtml(title))),
  ];
  const inputs =
    response.kind === 'choice'
      ? choicesOf(response, options.isSurvey ?? false, blocksOf, feedbackOf)
      : numbersOf(response, feedbackOf);
  const solution = blocksOf(record.solution);
  if (hasPartialCredit(response)) marks.push(state.lose(PARTIAL_CREDIT, `Question ${number}`));
  if (record.hasHints) {
    marks.push(state.lose('Hints were left out: Obojobo has none.', `Question ${number}`));
  }

  const parts = { prompt: [...marks, ...build.atLeastOneBlock(prompt)], solution };
  return 'units' in inputs
    ? build.numericQuestion({ ...parts, ...inputs })
    : build.choiceQuestion({ ...parts, ...inputs });
}

type FeedbackOf = (own: Html | undefined, isRight: boolean) => DraftNode[];

function highestWeight({ answers }: ChoiceResponse | NumberResponse): number {
  return answers.reduce((most, { weight }) => Math.max(most, weight), 0);
}

function hasPartialCredit(response: ChoiceResponse | NumberResponse): boolean {
  const best = highestWeight(response);
  const earning = response.answers.filter(({ weight }) => weight > 0);
  if (response.kind === 'choice' && response.isPickAll) {
    return Boolean(response.addsUp) && earning.length > 1;
  }
  return earning.some(({ weight }) => weight < best);
}

function choicesOf(
  response: ChoiceResponse,
  isSurvey: boolean,
  blocksOf: (html: Html) => DraftNode[],
  feedbackOf: FeedbackOf,
): Omit<build.ChoiceQuestion, 'prompt'> {
  const { answers, isPickAll } = response;
  const least = isPickAll ? Number.MIN_VALUE : highestWeight(response);
  const choices = answers.map(({ text, weight, feedback }) => {
    const isRight = !isSurvey && weight >= least;
    return { answer: blocksOf(text), isRight, feedback: feedbackOf(feedback, isRight) };
  });
  return { choices, isPickAll, isSurvey, shuffle: response.shuffle && !hasFixedOrder(response) };
}

function hasFixedOrder({ answers }: ChoiceResponse): boolean {
  const words = answers.map(({ text }) => htmlToWords(text));
  return (
    words.every((text) => TRUTH.test(text)) || words.some((text) => NEEDS_ITS_PLACE.test(text))
  );
}

function numbersOf(
  response: NumberResponse,
  feedbackOf: FeedbackOf,
): { choices: build.NumericChoice[]; units: string } {
  const best = highestWeight(response);
  const choices = response.answers.flatMap((given) => {
    const answer = tidyAnswer(given);
    const isRight = given.weight === best;
    // A wrong number is only worth naming for its feedback.
    if (!answer || !(isRight || given.feedback)) return [];
    return { ...answer, isRight, feedback: feedbackOf(given.feedback, isRight) };
  });
  const otherwise = feedbackOf(undefined, false);
  if (otherwise.length > 0) choices.push({ answer: '*', isRight: false, feedback: otherwise });
  return { choices, units: response.units ?? '' };
}
