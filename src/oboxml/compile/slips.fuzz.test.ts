import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { compile } from './index.ts';
import { slip, soundModule, takeFirstFixes, withSlip } from './testing/slips.ts';

/** The words of a draft's text in order, and its attributes, which must come back exactly. */
function wordingOf(node) {
  const { textGroup = [], ...attributes } = node.content;
  const items = textGroup.textGroup ?? textGroup;
  const inner = node.children.map(wordingOf);
  return {
    words: [
      ...items.flatMap(({ text }) => text.value.match(/\S+/g) ?? []),
      ...inner.flatMap(({ words }) => words),
    ],
    values: [
      ...['title', 'alt', 'latex', 'url'].flatMap((key) => attributes[key] ?? []),
      ...inner.flatMap(({ values }) => values),
    ],
  };
}

test('the first fixes for a slip bring back every word of the module', () => {
  let mended = 0;
  const property = fc.property(soundModule, slip, (source, chosen) => {
    const typed = withSlip(source, chosen);
    const result = takeFirstFixes(typed);
    const { draft } = compile(result);
    // Where the reader is unsure, it must leave the text alone and the error standing.
    if (!draft) {
      expect(result).toBe(typed);
      return;
    }
    expect(wordingOf(draft)).toEqual(wordingOf(compile(source).draft));
    mended++;
  });
  fc.assert(property, fuzzOptions);
  expect(mended).toBeGreaterThan(fuzzOptions.numRuns * 0.95);
});
