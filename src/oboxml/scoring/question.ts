import type { DraftNode } from '../draft.ts';
import { childrenNamed, isNamed } from '../model/nodes.ts';
import { inputsOf, isSurvey } from '../model/questions.ts';
import { attributeNumber, clamp } from '../model/values.ts';
import { exactSum } from './exact-number.ts';
import {
  isInexact,
  matchesRule,
  parseNumericResponse,
  parseNumericRule,
} from './numeric-answer.ts';

/** The MCChoice nodes that a learner picked, or the text typed for a numeric question. */
export type QuestionResponse = readonly DraftNode[] | string;

export interface QuestionResult {
  /**
   * From 0 to 100, of which only 100 is correct. Null for a survey, for unreadable practice, and in
   * an attempt for a picked choice whose score Obojobo does not read.
   */
  readonly score: number | null;
  /** The choices whose feedback applies: those picked, or the first that matches the number. */
  readonly choices: readonly DraftNode[];
  /** The typed text is not a number. */
  readonly isUnreadable?: boolean;
  /** The number matches its choice, but is not that choice's exact answer. */
  readonly isInexact?: boolean;
}

/** The `score` of an MCChoice or NumericChoice, within 0 to 100. One not read counts as 0. */
export function choiceScore(choice: DraftNode): number {
  return hasScore(choice) ? clamp(attributeNumber(choice.content.score) ?? 0, 0, 100) : 0;
}

/** Obojobo does not read an MCChoice's score from a string, which is what "100.0" compiles to. */
function hasScore(choice: DraftNode): boolean {
  return !isNamed(choice, 'MCChoice') || typeof choice.content.score === 'number';
}

/** Scores the response to a Question, as practice on a page or as part of an attempt. */
export function scoreQuestion(
  question: DraftNode,
  response: QuestionResponse,
  mode: 'practice' | 'attempt',
): QuestionResult {
  const inputs = inputsOf(question);
  let result: QuestionResult = { score: 0, choices: [] };
  if (inputs && typeof response === 'string') result = scoreNumber(inputs, response);
  else if (inputs && typeof response !== 'string') result = scorePicks(inputs, response, mode);

  const hasNoScore = isSurvey(question) || (mode === 'practice' && result.isUnreadable);
  return hasNoScore ? { ...result, score: null } : result;
}

function scorePicks(
  inputs: DraftNode,
  response: readonly DraftNode[],
  mode: 'practice' | 'attempt',
): QuestionResult {
  const offered = childrenNamed(inputs, 'MCChoice');
  const picked = new Set(response);
  const choices = offered.filter((choice) => picked.has(choice));
  const [first] = choices;
  if (!first) return { score: 0, choices };

  if (inputs.content.responseType === 'pick-all') {
    const isRight = offered.every((choice) => picked.has(choice) === (choiceScore(choice) === 100));
    return { score: isRight ? 100 : 0, choices };
  }
  if (mode === 'attempt' && !hasScore(first)) return { score: null, choices: [first] };
  const score = choiceScore(first);
  return { score: mode === 'attempt' || score === 100 ? score : 0, choices: [first] };
}

function scoreNumber(inputs: DraftNode, response: string): QuestionResult {
  const number = parseNumericResponse(response);
  if (!number.ok) return { score: 0, choices: [], isUnreadable: true };

  for (const choice of childrenNamed(inputs, 'NumericChoice')) {
    const [answer] = childrenNamed(choice, 'NumericAnswer');
    const rule = parseNumericRule(answer?.content ?? {});
    if (rule.ok && matchesRule(rule.value, number.value)) {
      return {
        score: choiceScore(choice),
        choices: [choice],
        isInexact: isInexact(rule.value, number.value),
      };
    }
  }
  return { score: 0, choices: [] };
}

/** The unrounded mean of an attempt's question scores, without the nulls. */
export function attemptScore(questionScores: readonly (number | null)[]): number {
  const scores = questionScores.filter((score) => score !== null);
  return scores.length === 0 ? 0 : exactSum(scores) / scores.length;
}
