import { describe, expect, it } from 'vitest';
import { corpusFiles, corpusText, hasCorpus } from '../testing/corpus.ts';
import { shareOfLzString } from './testing/length.ts';

// An embedded image is already compressed, and the target is not met where one fills the text.
const withoutImages = (source: string) => source.replace(/;base64,[\w+/=]+/g, '');

describe.skipIf(!hasCorpus)("links to the corpus's modules", () => {
  it.each([3_000, 10_000])("are at most 0.65 of lz-string's in stretches of %i", (size) => {
    const sources = corpusFiles('oboxml/public', '.xml').map(corpusText).map(withoutImages);
    const stretches = sources.flatMap((text) => text.match(new RegExp(`[^]{${size}}`, 'g')) ?? []);
    expect(stretches).not.toEqual([]);
    expect(Math.max(...stretches.map(shareOfLzString))).toBeLessThanOrEqual(0.65);
  });
});
