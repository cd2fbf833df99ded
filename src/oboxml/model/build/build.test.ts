import { describe, expect, it } from 'vitest';
import { check } from '../../check/index.ts';
import { compile } from '../../compile/index.ts';
import { decompile } from '../../decompile/index.ts';
import { componentName } from '../../component-types.ts';
import type { DraftNode } from '../../draft.ts';
import { walk } from '../walk.ts';
import * as build from './index.ts';

const { formula, link, paragraph, styled } = build;

/** The XML of a node, which must come back exactly and raise nothing. */
function written(node: DraftNode): string {
  const { xml, diagnostics } = decompile(node);
  expect(diagnostics).toEqual([]);
  expect(check(xml!)).toEqual([]);
  expect(compile(xml!).draft).toEqual(node);
  return xml!;
}

describe('styled text', () => {
  it.each<[build.Inline, string]>([
    [[styled('b', 'a'), ' ', styled('i', 'b')], '<b>a </b><i>b</i>'],
    [[styled('b', 'a'), ' ', styled('b', 'b')], '<b>a b</b>'],
    [[styled('code', 'a'), ' ', styled('i', 'b')], '<code>a</code><i> b</i>'],
    [[formula('x'), ' ', styled('code', 'b')], '<latex>x</latex><code> b</code>'],
    [[formula('x'), formula('y')], '<latex>x</latex><latex>y</latex>'],
    [styled('b', ['a', styled('b', styled('sub', '2'))]), '<b>a<sub>2</sub></b>'],
    [[' ', link('https://a.org', 'a'), '\u00a0'], '<a href="https://a.org">a</a>'],
    [['a', styled('b', ' '), styled('i', ''), 'b\0\r\nc'], 'a b&#10;c'],
  ])('%j', (content, markup) => {
    expect(written(paragraph(content))).toContain(`<p>${markup}</p>`);
  });

  it('keeps the space between two formulas out of both', () => {
    const xml = written(paragraph([formula('x'), ' ', formula('y')]));
    expect(xml).toMatch(/<latex>x<\/latex> [^<]+<latex>y<\/latex>/);
  });
});

it('builds a module that raises nothing, in shorthand', () => {
  const grid = build.table([['a<b', [styled('b', [formula('x^2'), '!'])]], ['c']], true);
  const choices = [
    { answer: [paragraph('Moon')], isRight: true, feedback: [paragraph('Yes.')] },
    { answer: [paragraph('Wind')], isRight: false },
  ];
  const questions = [
    build.choiceQuestion({ prompt: [paragraph('Tides?')], choices, solution: [grid] }),
    build.numericQuestion({
      prompt: [paragraph('Hours?')],
      choices: [
        { start: '20', end: '1', isRight: false, feedback: [paragraph('Near.')] },
        { answer: '12.4', margin: '-0.1', isRight: true },
        { answer: '1/2048', margin: '1/8', isRight: true },
        { answer: '9.1e-31', margin: '2', isPercent: true, isRight: true },
        { answer: '0', margin: '5', isPercent: true, isRight: true },
      ],
    }),
  ];
  const blocks = [
    build.heading(1, 'Tides'),
    build.rule(),
    build.code('\nif a:\n\tb  \n \n  c\n'),
    build.list([{ content: 'one' }, { content: 'two', level: 1 }]),
    build.list([
      { content: 'four', isOrdered: true, start: 4 },
      { content: 'dot', level: 1 },
    ]),
    grid,
    build.figure({ url: 'https://a.org/a.png', alt: '1', caption: 'A bay' }),
    build.equation('42'),
    build.html('7'),
    build.youTube('dQw4w9WgXcQ', 5),
    build.frame('https://a.org', 'A chart'),
    build.excerpt([], { citation: '1984' }),
  ];
  const quiz = build.assessment({
    id: 'quiz',
    title: '101',
    attempts: 2,
    bank: build.bank([build.bank(questions, 5)]),
  });
  const module = build.module('NaN', [build.page('Tides', blocks), build.page('B', [])], [quiz]);

  const xml = written(module);
  for (const tag of ['<h1>', '<hr/>', '<pre>', '<ul>', '<table>', '<figure>']) {
    expect(xml).toContain(tag);
  }
  const markup = [...walk(module)].filter(({ type }) => componentName(type) === 'HTML');
  expect(markup.map(({ content }) => content.html)).toEqual([
    '7 ',
    '<table><tr><th>a&lt;b</th><th><b><span class="latex">x^2</span>!</b></th></tr><tr><td>c</td><td></td></tr></table>',
  ]);
});
