import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonLines } from './json.ts';

it('prints what JSON.stringify does', () => {
  const property = fc.property(fc.jsonValue(), fc.nat(10), (value, spaces) => {
    expect([...jsonLines(value, spaces)].join('')).toBe(`${JSON.stringify(value, null, spaces)}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
