import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions, mutatedText } from '../../testing/fuzz.ts';
import { findScorePage, scorePageCoverage, scoreQuestion } from './index.ts';
import { parseNumericRule } from './numeric-answer.ts';
import { rangeContains } from './range.ts';
import { numericQuestion, withScorePages } from './testing/nodes.ts';

test('any number that an author can write matches itself', () => {
  const numbers = mutatedText(
    ['-4.0', '8/3', '1.5x10^3', '1e999999999', '0xFF', '0o17', '0b101'],
    ['0', '9', '.', '/', 'e', '-', '999999'],
  );
  const property = fc.property(numbers, numbers, (answer, margin) => {
    const rule = { requirement: 'margin', type: 'percent', answer, margin };
    const { score } = scoreQuestion(numericQuestion([100, rule]), answer, 'attempt');
    expect(score).toBe(parseNumericRule(rule).ok ? 100 : 0);
  });
  fc.assert(property, fuzzOptions);
});

test('a fraction can be an answer only if no simpler one is within a millionth of it', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(whole(-9000, 9000), whole(1, 5000), (top, bottom) => {
    let smallest = 1;
    const missBy = (q) => Math.abs(Math.round((top * q) / bottom) * bottom - top * q);
    while (missBy(smallest) * 1e6 > smallest * bottom) smallest++;
    expect(parseNumericRule({ answer: `${top}/${bottom}` }).ok).toBe(missBy(smallest) === 0);
  });
  fc.assert(property, fuzzOptions);
});

test('coverage agrees with the page that each score gets', () => {
  const samples = ['[0,50)', '(50,100]', '[20,70]', '50', 'no-score'];
  const range = fc.oneof(fc.constantFrom(...samples), mutatedText(samples, [',', '.5', '0', ')']));
  const property = fc.property(fc.array(range, { maxLength: 6 }), (ranges) => {
    const assessment = withScorePages(...ranges);
    const { shares, gaps } = scorePageCoverage(assessment);
    for (const score of [0, 5, 20, 49.5, 50, 50.5, 70, 100]) {
      const holders = [...shares, gaps].flatMap((intervals, index) =>
        intervals.filter((interval) => rangeContains(interval, score)).map(() => index),
      );
      expect(holders).toEqual([findScorePage(assessment, score) ?? shares.length]);
    }
  });
  fc.assert(property, fuzzOptions);
});
