import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scaledFuzzOptions } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { applyChanges, changesBetween } from './changes.ts';
import { locate, pathAtLine } from './lines.ts';
import { JsonPrinter } from './printer.ts';

// Few distinct keys and scalars, so that two random values often have parts in common.
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(1, null, 'two\nlines'),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(tie('value'), { maxLength: 4 }).map((children) => ({ children })),
    fc
      .array(fc.tuple(fc.constantFrom('a', '0', '__proto__'), tie('value')))
      .map(Object.fromEntries),
  ),
}));
const anyDraft = anyValue.map((value) => ({ id: null, content: value, children: [] }));
const seeded = scaledFuzzOptions(5);

function applyLineEdits(text, edits) {
  const lines = text.match(/.*\n/g) ?? [];
  for (const edit of edits.toReversed()) lines.splice(edit.from, edit.to - edit.from, edit.text);
  return lines.join('');
}

describe('JsonPrinter', () => {
  test('its edits always give the text that printing from scratch gives', () => {
    fc.assert(
      fc.property(fc.array(anyDraft, { minLength: 2 }), (drafts) => {
        const printer = new JsonPrinter();
        let text = 'left over\n';
        for (const draft of drafts) {
          text = applyLineEdits(text, printer.update(draft));
          expect(text).toBe(`${JSON.stringify(draft, null, 2)}\n`);
        }
      }),
      seeded,
    );
  });

  test('leaves out the indentation, and keeps the lines, where it would be gigabytes', () => {
    const deep = (count) =>
      compile(`${'<Page>'.repeat(245)}${'<p>a</p>'.repeat(count)}${'</Page>'.repeat(245)}`).draft;
    const printer = new JsonPrinter();
    printer.update(deep(1));
    const draft = deep(100_000);
    const [{ text }] = printer.update(draft);
    expect(text.length).toBeLessThan(25_000_000);
    expect(text.split('\n').length - 1).toBe(locate(draft, []).to);
    expect(JSON.stringify(JSON.parse(text)) === JSON.stringify(draft)).toBe(true);
    expect(printer.update(deep(1))[0].text).toBe(`${JSON.stringify(deep(1), null, 2)}\n`);
  });

  test('prints only the line that changed', () => {
    const printer = new JsonPrinter();
    printer.update({ id: 'a', children: [{ id: 'b' }, { id: 'c' }] });
    expect(printer.update({ id: 'a', children: [{ id: 'b' }, { id: 'd' }] })).toEqual([
      { from: 7, to: 8, text: '      "id": "d"\n' },
    ]);
  });
});

describe('changes', () => {
  test('applying the changes between two values gives the second', () => {
    fc.assert(
      fc.property(anyValue, anyValue, (before, after) => {
        const sent = JSON.parse(JSON.stringify(changesBetween(before, after)));
        expect(JSON.stringify(applyChanges(before, sent))).toBe(JSON.stringify(after));
      }),
      seeded,
    );
  });

  test('untouched parts keep their identity', () => {
    const before = { children: [{ id: 'a' }, { id: 'b' }] };
    const after = { children: [{ id: 'new' }, { id: 'a' }, { id: 'b' }] };
    expect(applyChanges(before, changesBetween(before, after)).children[2]).toBe(
      before.children[1],
    );
  });
});

describe('lines', () => {
  const value = { id: 'a', empty: [], children: [{ id: 'b' }] };

  test.each([
    [0, []],
    [2, ['empty']],
    [3, ['children']],
    [5, ['children', 0, 'id']],
    [6, ['children', 0]],
    [8, []],
  ])('line %i belongs to %j', (line, path) => {
    expect(pathAtLine(value, line)).toEqual(path);
  });

  test('a path that leads nowhere gives its nearest ancestor', () => {
    expect(locate(value, ['children', 0, 'gone', 3])).toMatchObject({ from: 4, to: 7 });
  });
});
