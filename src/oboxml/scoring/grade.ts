import { clamp } from '../model/values.ts';
import { exactSum } from './exact-number.ts';
import { rangeContains } from './range.ts';
import { attemptsMeeting, type Mod, type Rubric } from './rubric.ts';

/** One attempt's result, with the steps that lead to it. A null score is `no-score`. */
export interface AttemptResult {
  readonly attemptScore: number;
  readonly status: 'passed' | 'failed' | 'unable-to-pass';
  /** What the rubric gives for that status, before mods. */
  readonly base: number | null;
  /** The mods that apply. */
  readonly mods: readonly Mod[];
  /** `base` plus the rewards, before it is held within 0 to 100. */
  readonly total: number | null;
  readonly result: number | null;
  /** The number of the latest attempt whose score `$highest_attempt_score` took. */
  readonly creditedTo?: number;
}

export interface Grade {
  readonly results: readonly AttemptResult[];
  /** The highest result, unrounded. Null while there is none. */
  readonly recorded: number | null;
}

/** Applies a rubric to the scores of a learner's attempts, given in order. */
export function gradeAttempts(rubric: Rubric, attemptScores: readonly number[]): Grade {
  const results = attemptScores.map((score, index) => {
    if (score >= rubric.passingAttemptScore) return passed(rubric, score, index + 1);
    const isLast = index + 1 === rubric.attempts;
    const unable = isLast ? unableToPass(rubric, attemptScores.slice(0, index), score) : undefined;
    return unable ?? failed(rubric, score);
  });
  return { results, recorded: results.map(({ result }) => result).reduce(higher, null) };
}

function higher(a: number | null, b: number | null): number | null {
  return a === null || (b !== null && b > a) ? b : a;
}

function passed(rubric: Rubric, attemptScore: number, attemptNumber: number): AttemptResult {
  const base = rubric.passedResult === '$attempt_score' ? attemptScore : rubric.passedResult;
  const mods = rubric.mods.filter((mod) => rangeContains(mod.attempts, attemptNumber));
  const total = exactSum([base, ...mods.map((mod) => mod.reward)]);
  const result = clamp(total, 0, 100);
  return { attemptScore, status: 'passed', base, mods, total, result };
}

function failed({ failedResult }: Rubric, attemptScore: number): AttemptResult {
  const value = failedResult === '$attempt_score' ? attemptScore : failedResult;
  return { attemptScore, status: 'failed', ...withoutMods(value) };
}

function unableToPass(
  { unableToPassResult, passingAttemptScore }: Rubric,
  earlier: readonly number[],
  attemptScore: number,
): AttemptResult | undefined {
  const highest = earlier.reduce((a, b) => Math.max(a, b), attemptScore);
  if (unableToPassResult === undefined || highest >= passingAttemptScore) return undefined;

  const outcome = { attemptScore, status: 'unable-to-pass' } as const;
  if (unableToPassResult !== '$highest_attempt_score') {
    return { ...outcome, ...withoutMods(unableToPassResult) };
  }
  const creditedTo = [...earlier, attemptScore].lastIndexOf(highest) + 1;
  return { ...outcome, ...withoutMods(highest), creditedTo };
}

function withoutMods(value: number | 'no-score'): Omit<AttemptResult, 'attemptScore' | 'status'> {
  const result = value === 'no-score' ? null : value;
  return { base: result, mods: [], total: result, result };
}

/** Whether the rubric can give an attempt with this score that very score as its result. */
export function keepsScore(rubric: Rubric, attemptScore: number): boolean {
  if (attemptScore >= rubric.passingAttemptScore) return rubric.passedResult === '$attempt_score';
  const keepsHighest =
    rubric.unableToPassResult === '$highest_attempt_score' && rubric.attempts < Infinity;
  return keepsHighest || rubric.failedResult === '$attempt_score';
}

/**
 * Every score that can be recorded under a rubric whose results are all fixed, with null for
 * `no-score`. Undefined if a result follows the attempt score, so that any score can occur.
 */
export function fixedRecordedScores(rubric: Rubric): (number | null)[] | undefined {
  const { attempts, passedResult, failedResult, unableToPassResult } = rubric;
  const followsScore =
    passedResult === '$attempt_score' ||
    failedResult === '$attempt_score' ||
    unableToPassResult === '$highest_attempt_score';
  if (followsScore) return undefined;

  const canFail = rubric.passingAttemptScore > 0;
  const failure = canFail ? withoutMods(failedResult).result : null;
  const scores = new Set<number | null>();
  if (canFail && attempts > 1) scores.add(failure);
  if (canFail && attempts < Infinity) {
    const lastFailure = withoutMods(unableToPassResult ?? failedResult).result;
    scores.add(attempts > 1 ? higher(failure, lastFailure) : lastFailure);
  }

  // A pass is recorded unless every way of reaching its attempt has already earned more.
  let leastSoFar: number | null = null;
  for (const attemptNumber of attemptsWhereModsChange(rubric)) {
    const recorded = higher(leastSoFar, passed(rubric, 100, attemptNumber).result);
    scores.add(recorded);
    const canFailForLess = canFail && higher(failure, recorded) === recorded;
    leastSoFar = canFailForLess ? higher(leastSoFar, failure) : recorded;
  }
  return [...scores].sort((a, b) => (a ?? -1) - (b ?? -1));
}

function attemptsWhereModsChange({ mods, attempts }: Rubric): number[] {
  const edges = mods.flatMap((mod) => {
    const met = attemptsMeeting(mod.attempts, attempts);
    return met ? [met.min, met.max + 1] : [];
  });
  const possible = [1, ...edges].filter((edge) => edge <= attempts && edge < Infinity);
  return possible.sort((a, b) => a - b);
}
