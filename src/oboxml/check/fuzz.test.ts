import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, hasError } from '../../base/diagnostic.ts';
import { fuzzOptions, mutatedText } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { FRAGMENTS, inRoot, MODULE } from '../compile/testing/documents.ts';
import { checkCompilation, makePortable } from './index.ts';

const isOrdered = (offsets) =>
  offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0));

function expectSound(source) {
  const compilation = compile(source);
  expect(hasError(compilation.diagnostics)).toBe(compilation.draft === null);
  for (const { from, to, fix } of checkCompilation(compilation)) {
    const edits = (fix?.edits ?? []).flatMap((edit) => [edit.from, edit.to]);
    expect(isOrdered([from, to, source.length]) && isOrdered([...edits, source.length])).toBe(true);
  }
  if (!compilation.draft) return null;

  const portable = compile(applyEdits(source, makePortable(source)));
  expect(portable.draft).not.toBeNull();
  expect(portable.diagnostics.filter(({ portability, fix }) => portability && fix)).toEqual([]);
  return [compilation.draft, portable.draft];
}

test('a damaged module gives a draft or an error, never an exception', () => {
  const property = fc.property(mutatedText([MODULE], FRAGMENTS), (source) => {
    expectSound(source);
  });
  fc.assert(property, fuzzOptions);
});

const joined = (part, maxLength = 5) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(''));
const inside = (names: string[], content: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom(...names), content)
    .map(([name, xml]) => `<${name}>${xml}</${name.split(' ')[0]}>`);

const { text } = fc.letrec((tie) => ({
  text: joined(
    fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'a',
        'b ',
        ' ',
        '\n',
        '\r\n',
        '\t',
        '&nbsp;',
        '&#32;',
        '&lt;',
        '<br/>',
        '<!--c-->',
        '<?p?>',
      ),
      fc.constantFrom('<![CDATA[<]]>', '<![CDATA[ ]]>', '<![CDATA[]]>', '<b/>'),
      inside(['b', 'latex', 'a'], tie('text')),
    ),
  ),
}));

/** The text of each item. Obojobo cannot hold white space alone in a line of code. */
function valuesIn(draft) {
  const values =
    JSON.stringify(draft)
      .replaceAll('\u200B', '')
      .match(/"value":"(\\.|[^"])*"/g) ?? [];
  return values.map((pair) => JSON.parse(`{${pair}}`).value).map((value) => value.trim() && value);
}

test('making any text portable keeps every character of it', () => {
  const rows = joined(inside(['tr'], joined(inside(['td', 'th align="left"'], text), 2)), 2);
  const block = fc.oneof(
    inside(['p', 'pre'], text),
    inside(['ul', 'ol start="2"'], joined(inside(['li'], text), 2)),
    inside(['table'], inside(['tbody'], rows)),
    inside(['NumericAssessment'], inside(['units'], text)),
  );
  const property = fc.property(block, (xml) => {
    const [before, after] = expectSound(inRoot(xml)) ?? [null, null];
    expect(valuesIn(after)).toEqual(valuesIn(before));
  });
  fc.assert(property, fuzzOptions);
});
