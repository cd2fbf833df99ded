import { firstIndexWhere } from '../../base/search.ts';
import type { DraftNode } from '../draft.ts';
import { attributeText, fieldsOf } from '../model/values.ts';
import { accept, refuse, type Parsed } from './parsed.ts';
import {
  closedInterval,
  intersect,
  isEmptyRange,
  parseRange,
  rangeContains,
  type Interval,
} from './range.ts';

/** The recorded scores that a score page is for. */
export type ScoreCondition = Interval | 'no-score';

/** Which score page a learner gets for each score from 0 to 100. */
export interface Coverage {
  /** For each entry of `scoreActions`, the scores that it gets because no earlier entry does. */
  readonly shares: readonly (readonly Interval[])[];
  /** The scores without a page, in rising order. */
  readonly gaps: readonly Interval[];
}

/** Reads the `for`, or else the `from` and `to`, of one entry of `scoreActions`. */
export function parseScoreCondition(scoreAction: unknown): Parsed<ScoreCondition> {
  const entry = fieldsOf(scoreAction);
  const [range = '', from, to] = [entry.for, entry.from, entry.to].map(attributeText);
  if (range === 'no-score') return accept('no-score');
  if (range) return parseRange(range);
  if (entry.for !== '' && from && to) return parseRange(`[${from},${to}]`);
  return refuse('A score page needs a range, as in for="[0,100]".');
}

/** The condition of each entry of an Assessment's `scoreActions`, or undefined for a bad one. */
export function scoreConditions(assessment: DraftNode): (ScoreCondition | undefined)[] {
  const { scoreActions } = assessment.content;
  const entries: unknown[] = Array.isArray(scoreActions) ? scoreActions : [];
  return entries.map(parseScoreCondition).map((parsed) => (parsed.ok ? parsed.value : undefined));
}

/** The index of the entry of `scoreActions` that is shown for a recorded score, if there is one. */
export function findScorePage(assessment: DraftNode, recorded: number | null): number | undefined {
  const conditions = scoreConditions(assessment);
  if (recorded === null && conditions.includes('no-score')) return conditions.indexOf('no-score');
  const index = conditions.findIndex(
    (condition) => typeof condition === 'object' && rangeContains(condition, recorded ?? 0),
  );
  return index < 0 ? undefined : index;
}

/** Divides the scores from 0 to 100 among an Assessment's score pages. */
export function scorePageCoverage(assessment: DraftNode): Coverage {
  const gaps = [closedInterval(0, 100)];
  const shares = scoreConditions(assessment).map((condition) =>
    typeof condition === 'object' && !isEmptyRange(condition) ? takeFrom(gaps, condition) : [],
  );
  return { shares, gaps };
}

/** Removes a range from the sorted `gaps`, and returns the pieces that were there to remove. */
function takeFrom(gaps: Interval[], range: Interval): Interval[] {
  const first = firstIndexWhere(gaps.length, (at) => (gaps[at]?.max ?? 0) >= range.min);
  const end = firstIndexWhere(gaps.length, (at) => (gaps[at]?.min ?? 0) > range.max);
  const touched = gaps.slice(first, end);

  const below = { ...closedInterval(-Infinity, range.min), includesMax: !range.includesMin };
  const above = { ...closedInterval(range.max, Infinity), includesMin: !range.includesMax };
  const left = touched.flatMap((gap) => [intersect(gap, below), intersect(gap, above)]);
  gaps.splice(first, touched.length, ...left.filter((gap) => !isEmptyRange(gap)));
  return touched.map((gap) => intersect(gap, range)).filter((piece) => !isEmptyRange(piece));
}
