import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { shareOfLzString } from './testing/length.ts';

describe.each(['welcome', 'lesson', 'tour'])('the link to the %s example', (name) => {
  const file = new URL(`../app/documents/examples/${name}.xml`, import.meta.url);

  it.each([3_000, 6_000, 10_000])("is at most 0.65 of lz-string's up to %i characters", (size) => {
    expect(shareOfLzString(readFileSync(file, 'utf8').slice(0, size))).toBeLessThanOrEqual(0.65);
  });
});
