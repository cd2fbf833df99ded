import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../../testing/fuzz.ts';
import { compile } from '../../compile/index.ts';
import { decompile } from '../../decompile/index.ts';
import * as build from './index.ts';

const text = fc.constantFrom('a', 'b c', ' ', '\n', '\t', '\u00a0', '<&', '\r\n', '😀', '');
const { inline } = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 4 },
    text,
    text.map(build.formula),
    fc.array(tie('inline'), { maxLength: 4 }),
    fc
      .tuple(fc.constantFrom('b', 'i', 'code', 'sup'), tie('inline'))
      .map(([style, inner]) => build.styled(style, inner)),
    tie('inline').map((inner) => build.link('//a.org', inner)),
  ),
}));

const flat = (content) =>
  typeof content === 'string' ? content : [content.content ?? content].flat().map(flat).join('');
const wordsIn = (value) => value.split(/[\s\u200b]+/).filter(Boolean);

test('any styled text keeps its words, and needs no correction', () => {
  const property = fc.property(inline, (content) => {
    const node = build.paragraph(content);
    expect(wordsIn(node.content.textGroup[0].text.value)).toEqual(wordsIn(flat(content)));
    expect(compile(decompile(node).xml)).toMatchObject({ draft: node, diagnostics: [] });
  });
  fc.assert(property, fuzzOptions);
});
