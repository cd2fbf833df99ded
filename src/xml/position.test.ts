import { expect, test } from 'vitest';
import { LineIndex } from './position.ts';

const TEXT = 'a\nbb\r\nc\r\rd';
const index = new LineIndex(TEXT);

test.each([
  [0, 1, 1],
  [1, 1, 2],
  [3, 2, 2],
  [6, 3, 1],
  [9, 5, 1],
  [10, 5, 2],
])('offset %i is at %i:%i', (offset, line, column) => {
  expect(index.positionAt(offset)).toEqual({ line, column });
});

test("a line's range leaves out its line end", () => {
  const ranges = [1, 2, 3, 4, 5, 6].map((line) => index.lineRange(line));
  expect(ranges.map(({ from, to }) => TEXT.slice(from, to))).toEqual(['a', 'bb', 'c', '', 'd', '']);
});
