import type { DraftNode } from '../../oboxml/draft.ts';
import { attemptsLeft } from '../../oboxml/model/attempts.ts';
import { drawQuestions } from '../../oboxml/scoring/draw.ts';
import { gradeAttempts, type Grade } from '../../oboxml/scoring/grade.ts';
import { attemptScore } from '../../oboxml/scoring/question.ts';
import { readRubric } from '../../oboxml/scoring/rubric.ts';
import { partsNamed, type Part } from '../parts/parts.ts';
import { answerTo, outcomeOf } from './answers.ts';
import { seededRandom } from '../../base/chance.ts';
import type { Attempt, SessionState } from './session.ts';

/** The banks and questions of an assessment at any depth, in document order. */
export function bankContents(parent: Part): Part[] {
  return partsNamed(parent, 'QuestionBank', 'Question').flatMap((part) =>
    part.name === 'Question' ? [part] : [part, ...bankContents(part)],
  );
}

function partFinder(assessment: Part): (keys: readonly number[]) => Part[] {
  const byKey = new Map(bankContents(assessment).map((part) => [part.key, part]));
  return (keys) => keys.flatMap((key) => byKey.get(key) ?? []);
}

/** The questions that an attempt drew, without those that have since been deleted. */
export function questionsOf(assessment: Part, attempt: Attempt): Part[] {
  return partFinder(assessment)(attempt.questions);
}

interface Progress {
  readonly submitted: readonly Attempt[];
  readonly running: Attempt | undefined;
  readonly remaining: number;
}

export function progressOf(assessment: Part, attempts: readonly Attempt[]): Progress {
  const own = attempts.filter((attempt) => attempt.assessment === assessment.key);
  const submitted = own.filter((attempt) => attempt.isSubmitted);
  return {
    submitted,
    running: own.find((attempt) => !attempt.isSubmitted),
    remaining: attemptsLeft(assessment.node, submitted.length),
  };
}

export function scoreOf(
  assessment: Part,
  attempt: Attempt,
  answers: SessionState['answers'],
): number {
  const questionScore = (question: Part): number | null =>
    outcomeOf(question, answerTo(answers, question, attempt.id), attempt.id).score;
  return attempt.keptScore ?? attemptScore(questionsOf(assessment, attempt).map(questionScore));
}

export function gradeOf(
  assessment: Part,
  submitted: readonly Attempt[],
  answers: SessionState['answers'],
): Grade {
  const scores = submitted.map((attempt) => scoreOf(assessment, attempt, answers));
  return gradeAttempts(readRubric(assessment.node), scores);
}

/** The attempt that follows `attempts`. The same seed draws the same questions. */
export function drawAttempt(assessment: Part, attempts: readonly Attempt[], seed: number): Attempt {
  const id = attempts.length + 1;
  const partsWith = partFinder(assessment);
  const nodes = (keys: readonly number[]): DraftNode[] => partsWith(keys).map(({ node }) => node);
  const earlier = progressOf(assessment, attempts).submitted.map((attempt) => ({
    questions: nodes(attempt.questions),
    banks: nodes(attempt.banks),
  }));

  const [bank] = partsNamed(assessment, 'QuestionBank');
  const draw = bank && drawQuestions(bank.node, earlier, seededRandom(seed + id));
  const keysByNode = new Map(bankContents(assessment).map(({ node, key }) => [node, key]));
  const keys = (drawn: readonly DraftNode[] = []): number[] =>
    drawn.flatMap((node) => keysByNode.get(node) ?? []);
  return {
    id,
    assessment: assessment.key,
    questions: keys(draw?.questions),
    banks: keys(draw?.banks),
    isSubmitted: false,
  };
}
