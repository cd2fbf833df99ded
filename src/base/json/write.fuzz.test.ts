import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { writeJson } from './write.ts';

it('prints what JSON.stringify does', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 30 }), fc.nat(10), (value, spaces) => {
    expect(writeJson(value, { spaces }).take()).toBe(JSON.stringify(value, null, spaces));
  });
  fc.assert(property, fuzzOptions);
});
