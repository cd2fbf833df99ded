import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions, mutatedText } from '../../testing/fuzz.ts';
import { complete } from './complete.ts';
import { hover } from './hover.ts';
import { renameId } from './ids.ts';
import { insertSnippet } from './insert.ts';
import { outline } from './outline.ts';
import { SNIPPET_NAMES } from './snippet-names.ts';
import { LESSON } from './testing/lesson.ts';
import { readTree, type Shape } from './tree.ts';

const texts = mutatedText(
  [LESSON],
  ['<', '</', '>', '/>', '"', '="', '<!--', '{{', '<Page>', '</p>'],
);

test('every answer about broken text lies within that text', () => {
  const snippets = fc.constantFrom(...SNIPPET_NAMES);
  const property = fc.property(texts, fc.nat(), snippets, (source, place, snippet) => {
    const tree = readTree(source);
    const cursor = place % (source.length + 1);
    const found = complete(tree, cursor, true);
    const renaming = renameId(tree, cursor, 'other');
    const ranges = [
      ...(found?.options.map(({ replacesAfter = 0 }) => ({
        from: found.from,
        to: cursor + replacesAfter,
      })) ?? []),
      ...('edits' in renaming ? renaming.edits : []),
      ...outline(tree),
      hover(tree, cursor),
      insertSnippet(tree, cursor, snippet),
    ];
    const outside = ranges.filter(
      (r) => r && !(r.from >= 0 && r.from <= r.to && r.to <= source.length),
    );
    expect(outside).toEqual([]);
  });
  fc.assert(property, fuzzOptions);
});

/** A shared element remembers where it was first read, which nothing depends on. */
const withoutOrigins = (top: Shape) =>
  JSON.stringify(top, (key, value) => (key === 'from' || key === 'to' ? undefined : value));

test('reading on from an earlier tree gives the same as reading afresh', () => {
  const property = fc.property(texts, texts, (first, second) => {
    const tree = readTree(second, readTree(first, readTree(LESSON)));
    expect(withoutOrigins(tree.top)).toBe(withoutOrigins(readTree(second).top));
  });
  fc.assert(property, fuzzOptions);
});

test('an edit shares the elements that it does not touch', () => {
  const assessmentOf = ({ top }) => top.children[0].children[0].children[1];
  const before = readTree(LESSON);
  expect(assessmentOf(readTree(LESSON.replace('Gravity', 'G'), before))).toBe(assessmentOf(before));
});

test('nesting past the limit is cut off, not overflowed', () => {
  const tree = readTree('<QuestionBank>'.repeat(100_000));
  expect(outline(tree)).toHaveLength(256);
});
