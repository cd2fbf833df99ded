import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../base/diagnostic.ts';
import { fuzzOptions } from '../testing/fuzz.ts';
import { compile } from './compile/index.ts';
import { randomModule } from './format/testing/random-module.ts';
import { makePortable } from './portable.ts';

/** A text as a learner sees it. A formula shows no spaces, and a line of spaces is an empty line. */
function reading({ value, styleList }) {
  const formulas = styleList.filter(({ type }) => type === '_latex');
  const isInFormula = (at) => formulas.some(({ start, end }) => start <= at && at < end);
  const stylesAt = (at) =>
    styleList.filter(({ start, end }) => start <= at && at < end).map(({ type }) => type);
  const units = value.split('').map((unit, at) => {
    if (unit === '\u200B') return '';
    if (unit.trim() === '') return isInFormula(at) ? '' : unit;
    return `${unit}(${[...new Set(stylesAt(at))].join()})`;
  });
  return value.trim() === '' ? '' : units.join('');
}

/** Each node's kind, its text and its grid, and the same for the pages that it holds. */
function shown({ type, content, children }) {
  const group = content.textGroup;
  const pages = [content.solution, ...(content.scoreActions ?? []).map(({ page }) => page)];
  return {
    type,
    grid: group?.numRows && [group.numRows, group.numCols, content.header === true],
    texts: [...(group?.textGroup ?? group ?? []), ...(content.units ?? [])].map(({ text }) =>
      reading(text),
    ),
    attributes: ['title', 'url', 'html'].map((key) => String(content[key]).trim()),
    ordered: content.listStyles?.type === 'ordered',
    inside: [...pages.filter(Boolean), ...children].map(shown),
  };
}

function expectTheSame(source) {
  const { draft } = compile(source);
  if (!draft) return;
  const portable = compile(applyEdits(source, makePortable(source)));
  expect(portable.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(portable.diagnostics.filter(({ portability, fix }) => portability && fix)).toEqual([]);
  expect(shown(portable.draft)).toEqual(shown(draft));
}

test('Make portable leaves a module that compiles, and reads the same to a learner', () => {
  fc.assert(fc.property(randomModule, expectTheSame), fuzzOptions);
});

test('so it does for tables in any layout, with several faults at once', () => {
  const joined = (part, layout) =>
    fc.array(part, { maxLength: 3 }).map((all) => all.map((each) => each + layout).join(''));
  const cell = fc.constantFrom(
    '<td/>',
    '<th>a</th>',
    '<td align="right">b<br/>c</td>',
    '<td><latex>x</latex> <latex>y</latex></td>',
  );
  const table = fc.constantFrom('', '\n', '\n  ', '\r\n').chain((layout) => {
    const row = joined(cell, layout).map((cells) =>
      cells ? `<tr>${layout}${cells}</tr>` : '<tr/>',
    );
    const section = joined(row, layout).map((rows) => `<tbody>${layout}${rows}</tbody>`);
    return fc
      .tuple(fc.constantFrom('', ' id="t"'), joined(fc.oneof(row, section), layout))
      .map(([id, rows]) => `<table${id}>${layout}${rows}</table>`);
  });
  fc.assert(fc.property(table, expectTheSame), fuzzOptions);
});
