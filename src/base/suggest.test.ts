import { expect, test } from 'vitest';
import { nearest } from './suggest.ts';

test.each([
  ['iframe', 'IFrame'],
  ['Txt', 'Text'],
  ['Pgae', 'Page'],
  ['MCAssesment', 'MCAssessment'],
  ['P', 'p'],
  ['x', undefined],
  ['Video', undefined],
])('%s suggests %s', (word, suggestion) => {
  expect(nearest(word, ['p', 'Text', 'Page', 'IFrame', 'Assessment', 'MCAssessment'])).toBe(
    suggestion,
  );
});
