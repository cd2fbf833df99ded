import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { fixedRecordedScores } from './grade.ts';
import { gradeAttempts, readRubric } from './index.ts';
import { node } from './testing/nodes.ts';

const rubricOf = (rubric, attempts) => readRubric(node('Assessment', { rubric, attempts }));
const mod = (attemptCondition, reward) => ({ attemptCondition, reward: String(reward) });
const passAt70 = { type: 'pass-fail', passingAttemptScore: '70', passedResult: '$attempt_score' };
const bestEffort = {
  ...passAt70,
  failedResult: 'no-score',
  unableToPassResult: '$highest_attempt_score',
};
const withMods = {
  ...passAt70,
  failedResult: '$attempt_score',
  mods: [mod('1', 5), mod('[2,$last_attempt]', -10), mod('$last_attempt', -5)],
};

test.each([
  [undefined, 3, [50, 66.67, 40], [50, 66.67, 40], 66.67],
  [{ type: 'pass-fail', passingAttemptScore: '80' }, 3, [79.5, 80, 60], [0, 100, 0], 100],
  [bestEffort, 3, [40, 65, 50], [null, null, 65], 65],
  [bestEffort, 3, [40, 75, 50], [null, 75, null], 75],
  [bestEffort, 'unlimited', [40, 65, 50], [null, null, null], null],
  [withMods, 3, [60, 75, 90], [60, 65, 75], 75],
  [withMods, 'unlimited', [60, 75, 90], [60, 65, 80], 80],
  [withMods, 3, [98], [100], 100],
  [{ type: 'attempt', mods: [mod('[1,3)', 10)] }, null, [0, 95, 70], [10, 100, 70], 100],
  [{ type: 'highest', passingAttemptScore: '90', passedResult: '1' }, 1, [50], [50], 50],
  [{ mods: [mod('1', -60)] }, 1, [50], [0], 0],
  [{ mods: [mod('1', 0.2)] }, 1, [0.1], [0.3], 0.3],
  [{ mods: Array(25).fill(mod('1', 1)) }, 1, [0], [20], 20],
  [{ mods: [mod(undefined, 5), mod('[1-2]', 5), mod('1', 500)] }, 1, [0], [0], 0],
  [{ type: 'pass-fail', passedResult: 'no-score' }, 2, [99, 100], [0, 100], 100],
])('%j with %s attempts grades %j', (rubric, attempts, scores, results, recorded) => {
  const grade = gradeAttempts(rubricOf(rubric, attempts), scores);
  expect(grade.results.map(({ result }) => result)).toEqual(results);
  expect(grade.recorded).toBe(recorded);
});

test('a result shows its arithmetic', () => {
  expect(gradeAttempts(rubricOf(withMods, 3), [98]).results).toMatchObject([
    { status: 'passed', base: 98, mods: [{ reward: 5 }], total: 103, result: 100 },
  ]);
  expect(gradeAttempts(rubricOf(bestEffort, 3), [40, 65, 50]).results).toMatchObject([
    { status: 'failed' },
    { status: 'failed' },
    { status: 'unable-to-pass', creditedTo: 2 },
  ]);
});

test('a bad value gives its default, and a bad mod is left out', () => {
  const bad = { failedResult: '$score', passingAttemptScore: '101', mods: [mod('1', 101)] };
  expect(rubricOf({ type: 'pass-fail', ...bad })).toEqual(rubricOf({ type: 'pass-fail' }));
});

test('scores are not fixed when a result follows the attempt score', () => {
  expect(fixedRecordedScores(rubricOf(passAt70, 3))).toBeUndefined();
  expect(fixedRecordedScores(rubricOf(undefined, 3))).toBeUndefined();
  expect(fixedRecordedScores(rubricOf({ type: 'pass-fail' }, 'unlimited'))).toEqual([0, 100]);
});

test('the fixed scores are those that some run of passes and failures records', () => {
  const score = fc.constantFrom('0', '40', '60', '100');
  const conditions = fc.constantFrom('1', '2', '[2,3]', '(1,$last_attempt]', '$last_attempt');
  const rubrics = fc.record({
    type: fc.constant('pass-fail'),
    passingAttemptScore: score,
    passedResult: score,
    failedResult: fc.oneof(score, fc.constant('no-score')),
    unableToPassResult: fc.oneof(score, fc.constantFrom('no-score', undefined)),
    mods: fc.array(fc.tuple(conditions, fc.integer({ min: -50, max: 50 })), { maxLength: 3 }),
  });
  const property = fc.property(rubrics, fc.integer({ min: 1, max: 4 }), (values, attempts) => {
    const mods = values.mods.map(([condition, reward]) => mod(condition, reward));
    const rubric = rubricOf({ ...values, mods }, attempts);
    const recorded = (run) => [
      ...(run.length > 0 ? [gradeAttempts(rubric, run).recorded] : []),
      ...(run.length < attempts ? [0, 100].flatMap((next) => recorded([...run, next])) : []),
    ];
    expect(new Set(fixedRecordedScores(rubric))).toEqual(new Set(recorded([])));
  });
  fc.assert(property, fuzzOptions);
});
