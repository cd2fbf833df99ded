import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { align } from './align.ts';

function longestInCommon(a: number[], b: number[]) {
  let row = Array.from({ length: b.length + 1 }, () => 0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, at) =>
      next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at])),
    );
    row = next;
  }
  return row[b.length];
}

test('two lists are lined up whole, with as much in common as there can be', () => {
  const list = fc.array(fc.nat(3), { maxLength: 14 });
  const property = fc.property(list, list, (a, b) => {
    const runs = align(a, b, Number);
    expect(runs.flatMap(({ before }) => before)).toEqual(a);
    expect(runs.flatMap(({ after }) => after)).toEqual(b);
    const same = runs.filter(({ isSame }) => isSame);
    for (const { before, after } of same) expect(before).toEqual(after);
    expect(same.flatMap(({ before }) => before)).toHaveLength(longestInCommon(a, b));
  });
  fc.assert(property, fuzzOptions);
});
