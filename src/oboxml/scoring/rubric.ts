import { isRecord, type DraftNode } from '../draft.ts';
import { attemptLimit } from '../model/attempts.ts';
import { attributeNumber, attributeText, fieldsOf } from '../model/values.ts';
import { closedInterval, intersect, parseRange, wholeNumbersIn, type Interval } from './range.ts';

/** Mods after this many are ignored. */
export const MAX_MODS = 20;

/** The words that each of a rubric's score attributes takes besides a number from 0 to 100. */
const KEYWORDS = {
  passingAttemptScore: [],
  passedResult: ['$attempt_score'],
  failedResult: ['$attempt_score', 'no-score'],
  unableToPassResult: ['$highest_attempt_score', 'no-score'],
} as const;

type RubricAttribute = keyof typeof KEYWORDS;
type RubricValue<Name extends RubricAttribute> = number | (typeof KEYWORDS)[Name][number];

/** Points added to, or taken from, the attempts that pass and whose number is in `attempts`. */
export interface Mod {
  readonly attempts: Interval;
  readonly reward: number;
}

/** How an Assessment turns attempt scores into results, with every default filled in. */
export interface Rubric {
  /** The number of attempts allowed, or `Infinity`. */
  readonly attempts: number;
  /** Without `pass-fail`, this is 0 and `passedResult` is `$attempt_score`. */
  readonly passingAttemptScore: number;
  readonly passedResult: number | '$attempt_score';
  readonly failedResult: number | '$attempt_score' | 'no-score';
  readonly unableToPassResult: number | '$highest_attempt_score' | 'no-score' | undefined;
  readonly isPassFail: boolean;
  readonly mods: readonly Mod[];
}

function numberWithin(value: unknown, min: number, max: number): number | undefined {
  const number = attributeNumber(value);
  return number !== undefined && min <= number && number <= max ? number : undefined;
}

/** The attempt numbers that can occur and meet a mod's condition, or undefined if none does. */
export function attemptsMeeting(condition: Interval, limit: number): Interval | undefined {
  return wholeNumbersIn(intersect(condition, closedInterval(1, limit)));
}

/** Reads the rubric of an Assessment. A bad value gives its default, and a bad mod is left out. */
export function readRubric(assessment: DraftNode): Rubric {
  const rubric = fieldsOf(assessment.content.rubric);
  const attempts = attemptLimit(assessment.content.attempts);
  const isPassFail = rubric.type === 'pass-fail';
  // With an empty pass mark, everyone passes.
  const hasPassMark = isPassFail && rubric.passingAttemptScore !== '';
  const read = <Name extends RubricAttribute>(name: Name): RubricValue<Name> | undefined => {
    const keywords: readonly RubricValue<Name>[] = KEYWORDS[name];
    return numberWithin(rubric[name], 0, 100) ?? keywords.find((word) => word === rubric[name]);
  };
  return {
    attempts,
    isPassFail,
    passingAttemptScore: hasPassMark ? (read('passingAttemptScore') ?? 100) : 0,
    passedResult: isPassFail ? (read('passedResult') ?? 100) : '$attempt_score',
    failedResult: read('failedResult') ?? 0,
    unableToPassResult: read('unableToPassResult'),
    mods: readMods(rubric.mods, attempts),
  };
}

function readMods(mods: unknown, limit: number): Mod[] {
  const entries = Array.isArray(mods) ? mods.slice(0, MAX_MODS).filter(isRecord) : [];
  return entries.flatMap((mod) => {
    const attempts = parseRange(attributeText(mod.attemptCondition), limit);
    const reward = numberWithin(mod.reward, -100, 100);
    return attempts.ok && reward !== undefined ? [{ attempts: attempts.value, reward }] : [];
  });
}
