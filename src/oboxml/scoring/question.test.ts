import { describe, expect, test } from 'vitest';
import { attemptScore, scoreQuestion } from './index.ts';
import { parseNumericRule } from './numeric-answer.ts';
import { node, numericQuestion } from './testing/nodes.ts';

describe('multiple choice', () => {
  test.each([
    ['pick-one', [100, 0], [0], 100, 100],
    ['pick-one', [100, 0], [1], 0, 0],
    ['pick-one', [100, 50], [1], 0, 50],
    ['pick-one', [100, 0], [], 0, 0],
    ['pick-one', [100, undefined], [1], 0, null],
    ['pick-one', ['100.0', 0], [0], 0, null],
    ['pick-all', [100, '100.0'], [0], 100, 100],
    ['pick-one-multiple-correct', [100, 0, 100], [2], 100, 100],
    ['pick-all', [100, 0, 100], [2, 0], 100, 100],
    ['pick-all', [100, 0, 100], [0], 0, 0],
    ['pick-all', [100, 0, 100], [0, 1, 2], 0, 0],
    ['pick-all', [100, 50], [0, 1], 0, 0],
  ])('%s scored %j, picking %j', (responseType, scores, picks, practice, attempt) => {
    const choices = scores.map((score) => node('MCChoice', { score }));
    const question = node('Question', {}, node('MCAssessment', { responseType }, ...choices));
    const response = picks.map((index) => choices[index]);
    expect(scoreQuestion(question, response, 'practice').score).toBe(practice);
    expect(scoreQuestion(question, response, 'attempt').score).toBe(attempt);
  });

  test('a survey has feedback but no score', () => {
    const choice = node('MCChoice', { score: 100 });
    const question = node('Question', { type: 'Survey' }, node('MCAssessment', {}, choice));
    expect(scoreQuestion(question, [choice], 'attempt')).toEqual({
      score: null,
      choices: [choice],
    });
  });
});

describe('numeric answers', () => {
  const margin = (type, answer, size) => ({ requirement: 'margin', type, answer, margin: size });

  test.each([
    [{ answer: 4 }, ['4', '4.0', '+04', '4.', ' 4 ', '8/2', '0b100', '0.4e1'], ['-4.0', '4,0']],
    [{ answer: 0.5 }, ['.5', '1/2', '5e-1'], ['0.5000001']],
    [{ answer: 1000 }, ['1,000', '3E8', '1e3', '1e+3'], ['3e8']],
    [{ answer: 1500 }, ['1.5e3', '1.5ee3', '1.5x10^3', '1.5*10^3', "1.5'3"], ['1.5e-3']],
    [{ answer: '0xFF' }, ['255', '#ff', '$FF', 'FF', '0o377'], ['#255']],
    [{ answer: 15 }, ['0o17', '0b1111', 'f'], ['17']],
    [{ answer: '1/3' }, ['2/6', '0.333333', '0.333334', '333333/1000000'], ['0.33333', '-1/3']],
    [{ answer: '-7/3' }, ['-2.333333'], ['7/3', '-2.33333', '1e999999999']],
    [{ answer: '0.001953125' }, ['1/512'], ['1/513']],
    [{ answer: '0.00048828125' }, ['1/2048'], ['0.000488']],
    [{ answer: '(2, 7]' }, ['7', '2.5'], ['2', '8']],
    [{ answer: '(*,-1)' }, ['-1e99', '-3/2'], ['-1', '0']],
    [margin('percent', 50, '2%'), ['49', '51'], ['51.1']],
    [margin('absolute', '2/3', ''), ['0.666667'], ['0.6']],
    [{ answer: 0.333333 }, ['1/3'], ['0.333334']],
    [{ answer: '9007199254740993' }, ['9007199254740993'], ['9007199254740992']],
    [{ requirement: 'range', start: 1, end: 2 }, ['1', '3/2', '2'], ['2.0001', '1e999999999']],
    [margin('absolute', 9.8, 0.1), ['9.7', '9.9'], ['9.91', '1e999999999', '1e-999999999']],
    [margin('percent', -200, 5), ['-210', '-190'], ['-189.9', '-210.1']],
    [margin('absolute', 1, 1), ['0', '1e-999999999'], ['-1e-999999999']],
    [margin('percent', '1e999999999', 10), ['9e999999998'], ['8e999999998', '1']],
  ])('%j takes %j, not %j', (answer, right, wrong) => {
    const question = numericQuestion([100, answer]);
    const score = (text) => scoreQuestion(question, text, 'practice').score;
    expect(right.map(score)).toEqual(right.map(() => 100));
    expect(wrong.map(score)).toEqual(wrong.map(() => 0));
  });

  test.each([
    '',
    '4 kg',
    '4%',
    '2+2',
    '1/0',
    '1 1/2',
    '1/-3',
    '1.5/2',
    '.5e3',
    '2.e3',
    '0x20000000000000',
    '1.5E3',
    '1e1.5',
    '-0xFF',
    '0o8',
    'Infinity',
    '1e99999999999999999',
    '1'.repeat(400),
  ])('%j is unreadable', (text) => {
    const question = numericQuestion([100, { answer: 4 }]);
    const practice = scoreQuestion(question, text, 'practice');
    expect(practice).toMatchObject({ score: null, isUnreadable: true });
    expect(scoreQuestion(question, text, 'attempt').score).toBe(0);
  });

  test('the first matching choice counts, and a faulty one is passed over', () => {
    const question = numericQuestion(
      [100, { answer: 'four' }],
      [40, { answer: 5 }],
      [100, margin('absolute', 4, 1)],
    );
    expect(scoreQuestion(question, '5', 'practice').score).toBe(40);
    expect(scoreQuestion(question, '4', 'practice')).toMatchObject({ isInexact: false });
    expect(scoreQuestion(question, '3', 'practice')).toMatchObject({ score: 100, isInexact: true });
  });

  test.each([
    [{}, '"answer" is missing'],
    [{ answer: '1,000' }, 'comma'],
    [{ answer: '4 kg' }, 'not a number'],
    [{ requirement: 'range', start: 1 }, '"end" is missing'],
    [{ requirement: 'range', start: 2, end: '3/2' }, 'above'],
    [{ requirement: 'margin', answer: 1, margin: 1 }, 'needs type'],
    [margin('percent', 0, 5), 'percentage of 0'],
    [margin('percent', 9, -1), 'negative'],
    [margin('absolute', 9, '1/3'), 'must be a decimal'],
    [{ answer: '1/2048' }, 'too fine'],
    [{ requirement: 'range', start: '1/2048', end: '1/2048' }, 'too fine'],
    [{ answer: '[*,2]' }, 'round bracket'],
  ])('the rule %j is refused', (content, reason) => {
    expect(parseNumericRule(content).reason).toContain(reason);
  });
});

test.each([
  [[100, 100, 0], 200 / 3],
  [[100, null, 0], 50],
  [[0.1, 0.2], 0.15],
  [[null], 0],
  [[], 0],
])('the attempt score of %j', (scores, mean) => {
  expect(attemptScore(scores)).toBe(mean);
});
