import { expect, test } from 'vitest';
import { readingsOfOffset } from './ranges.ts';

test.each([
  ['12340', 0x20000, [0x12340, 12340]],
  ['12,340', 0x20000, [12340]],
  ['1234', 0x20000, [1234]],
  ['1024', 2000, [1024]],
  ['0048', 100, [0x48]],
  ['0x48', 100, [0x48]],
  ['1a0', 1000, [0x1a0]],
  ['soon', 100, []],
])('the offset "%s" in %i bytes', (text, size, readings) => {
  expect(readingsOfOffset(text, size)).toEqual(readings);
});
