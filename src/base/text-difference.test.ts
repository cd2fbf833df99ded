import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaledFuzzOptions } from '../testing/fuzz.ts';
import { applyEdits } from './diagnostic.ts';
import { editBetween } from './text-difference.ts';

test('the edit is as small as it can be, across long common parts', () => {
  const [start, end] = ['a'.repeat(9000), 'z'.repeat(5000)];
  expect(editBetween(`${start}old${end}`, `${start}new${end}`)).toEqual({
    from: 9000,
    to: 9003,
    insert: 'new',
  });
});

test('applying it gives the second text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'a'.repeat(70)) });
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyEdits(before, [editBetween(before, after)])).toBe(after);
    }),
    scaledFuzzOptions(2.5),
  );
});
