import { expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { compile } from './index.ts';
import { inRoot, MODULE } from './testing/documents.ts';

const { draft, sourceMap } = compile(MODULE);
const textAt = (path) => {
  const { from, to } = sourceMap.rangeOf(path);
  return MODULE.slice(from, to);
};
const block = (page, index) => ['children', 0, 'children', page, 'children', index];
const QUIZ = ['children', 1];

test.each([
  [['content', 'title'], 'title="Tides"'],
  [['content', 'objectives', 0, 'objectiveLabel'], 'label="1"'],
  [['children', 0, 'children', 1, 'id'], 'id="sun"'],
  [block(0, 0), '<h1 align="center">Pull</h1>'],
  [[...block(0, 0), 'content', 'textGroup', 0], 'Pull'],
  [[...block(0, 0), 'content', 'textGroup', 0, 'data', 'align'], 'align="center"'],
  [[...block(0, 1), 'content', 'textGroup', 0, 'text', 'styleList', 1], '<i>twice</i>'],
  [[...block(0, 2), 'content', 'textGroup', 1], '<li indent="1">Ebb</li>'],
  [[...block(0, 3), 'content', 'textGroup', 1], '\tswim()'],
  [[...block(1, 0), 'content', 'url'], 'src="//a.org/sun.png"'],
  [[...block(1, 1), 'content', 'textGroup', 'textGroup', 3], '<td>2 m</td>'],
  [[...block(1, 2), 'content', 'textGroup'], '<textGroup><t>Neap</t></textGroup>'],
  [[...block(2, 0), 'content', 'solution', 'children', 0], '<p>Read the table.</p>'],
  [[...block(2, 1), 'children', 0], '<label>Wet?</label>'],
  [[...QUIZ, 'content', 'rubric', 'mods', 0, 'reward'], 'reward="-5"'],
  [[...QUIZ, 'content', 'scoreActions', 1, 'page'], '<Page><p>Passed</p></Page>'],
])('%j is %s, and back', (path, text) => {
  expect(textAt(path)).toBe(text);
  expect(sourceMap.pathAt(sourceMap.rangeOf(path).from)).toEqual(path);
});

test('a path that is not mapped gives the nearest above it', () => {
  expect(textAt([...block(0, 0), 'content', 'headingLevel'])).toBe(textAt(block(0, 0)));
  expect(textAt(['children', 99, 'constructor'])).toBe(textAt([]));
});

test('every offset in the module leads to a value whose range holds it', () => {
  const { from, to } = sourceMap.rangeOf([]);
  const misses = [];
  for (let offset = from; offset < to; offset++) {
    const path = sourceMap.pathAt(offset);
    const range = sourceMap.rangeOf(path);
    const value = path.reduce((holder, key) => holder[key], draft);
    if (value === undefined || offset < range.from || offset >= range.to) misses.push(offset);
  }
  expect(misses).toEqual([]);
  expect(sourceMap.pathAt(from - 1)).toBeNull();
});

test('the cells of a long table with padding are all found', () => {
  const rows = Array.from({ length: 20 }, (_, row) => `<tr>${'<td>x</td>'.repeat(row % 4)}</tr>`);
  const source = inRoot(`<table>${rows.join('')}</table>`);
  const map = compile(source).sourceMap;
  const found = [...source.matchAll(/<td>/g)].map(({ index }) => map.pathAt(index).at(-1));
  expect(found).toEqual(
    [...Array(60).keys()].filter((cell) => cell % 3 < Math.floor(cell / 3) % 4),
  );
});

test('a page too large to hold twice is mapped as a whole', () => {
  const page = `<Page>${'<hr/>'.repeat(LIMITS.xmlElements / 2)}</Page>`;
  const source = inRoot(`<Content>${page}</Content>`);
  const map = compile(source).sourceMap;
  const from = source.indexOf(page);
  expect(map.pathAt(source.lastIndexOf('<hr/>'))).toEqual(['children', 0]);
  expect(map.rangeOf(['children', 0, 'children', 7])).toEqual({ from, to: from + page.length });
});

test('there is no map without a draft', () => {
  expect(compile(inRoot('<Txt/>')).sourceMap.rangeOf([])).toBeNull();
  expect(compile('<').sourceMap.pathAt(0)).toBeNull();
});
