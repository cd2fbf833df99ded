import { expect, test } from 'vitest';
import { findScorePage, scorePageCoverage } from './index.ts';
import { formatRange, parseRange, wholeNumbersIn } from './range.ts';
import { node, withScorePages } from './testing/nodes.ts';

test.each([
  ['70', '70'],
  ['[ 0 , 69.5 ) ', '[0,69.5)'],
  [' [0,5] ', '(0,5)'],
  ['(1,$last_attempt]', '(1,3]'],
  ['[4,$last_attempt]', '[4,3]'],
])('the range %j is %s', (text, expected) => {
  expect(formatRange(parseRange(text, 3).value)).toBe(expected);
});

test.each([
  ...['[0-70]', '70-100', '0,70', '', '[1,2,3]'].map((text) => [text, 'not a range']),
  ['[70,0]', 'reversed'],
  ['[,5]', 'must be a number'],
  ['[1,$last_attempt]', 'must be a number'],
])('%j is refused', (text, reason) => {
  expect(parseRange(text).reason).toContain(reason);
});

test.each([
  ['(69,70)', undefined],
  ['(69,70]', '70'],
  ['[0.5,3)', '[1,2]'],
  ['$last_attempt', undefined],
])('the whole numbers in %s', (text, expected) => {
  const whole = wholeNumbersIn(parseRange(text, Infinity).value);
  expect(whole && formatRange(whole)).toBe(expected);
});

test.each([
  [['[0,70)', '[70,100]'], 69.99, 0],
  [['[0,70)', '[70,100]'], 70, 1],
  [['[0,100]', '100'], 100, 0],
  [['[0,69]', '[70,100]'], 900 / 13, undefined],
  [['[0,100]', 'no-score'], null, 1],
  [['no-score', '[0,100]'], 0, 1],
  [['(0,100]', '0'], null, 1],
  [['[0-70]', '[0,100]'], 5, 1],
])('among %j, %s gets page %s', (ranges, score, index) => {
  expect(findScorePage(withScorePages(...ranges), score)).toBe(index);
});

test('from and to are a closed range, unless there is a for', () => {
  const scoreActions = [
    { for: '5', from: '0', to: '100' },
    { from: '0', to: '50' },
  ];
  expect(findScorePage(node('Assessment', { scoreActions }), 50)).toBe(1);
});

test.each([
  [[], [], '[0,100]'],
  [['[0,50)', '(50,100]'], ['[0,50)', '(50,100]'], '50'],
  [['[0,69]', '[70,100]'], ['[0,69]', '[70,100]'], '(69,70)'],
  [['50', '[-5,200]', '[1,2]'], ['50', '[0,50) (50,100]', ''], ''],
  [['no-score', 'x', '(5,5)', '(0,100)'], ['', '', '', '(0,100)'], '0 100'],
])('the coverage of %j', (ranges, shares, gaps) => {
  const coverage = scorePageCoverage(withScorePages(...ranges));
  const format = (intervals) => intervals.map(formatRange).join(' ');
  expect(coverage.shares.map(format)).toEqual(shares);
  expect(format(coverage.gaps)).toBe(gaps);
});
