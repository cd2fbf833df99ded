import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { followPosition } from './follow.ts';
import { hover } from './hover.ts';
import { findId, idAt, listIds, renameId } from './ids.ts';
import { outline } from './outline.ts';
import { withCursor } from './testing/cursor.ts';
import { LESSON } from './testing/lesson.ts';
import { readTree } from './tree.ts';

describe('outline', () => {
  const lines = (source: string) =>
    outline(readTree(source)).map(({ depth, label }) => '  '.repeat(depth) + label);

  test('names each entry by its title, its first words or its number', () => {
    expect(lines(LESSON)).toEqual([
      'The Moon',
      '  What pulls the sea?',
      'Page 2',
      'Assessment',
      '  Opening page',
      '  Question bank',
      '    Highs',
      '  Score [0,100]',
    ]);
  });

  test.each(['<', '<Que', '<p>half', '<Figure url="'])('survives %s', (typed) => {
    expect(lines(LESSON.replace('<HTML', `${typed}\n<HTML`))).toEqual(lines(LESSON));
  });
});

describe('hover', () => {
  test.each([
    ['<‸Page/>', 'Page', 'One screen'],
    ['<Page></Pag‸e>', 'Page', 'One screen'],
    ['<Assessment att‸empts="2"', 'attempts="2"', 'The default is `unlimited`'],
    ['<Assessment review="AL‸WAYS"/>', 'ALWAYS', 'after every attempt'],
    ['<action type="nav:‸lock"/>', 'nav:lock', 'Stops the learner'],
    ['<action type="nav:goto"><value ‸id="x"/></action>', 'id="x"', 'Required.'],
    ['<HTML html="<b>" ‸align="left"/>', 'align="left"', 'across the page'],
    ['<problem><‸solution/></problem>', 'solution', 'in HTML'],
    [LESSON.replace('start="', 'start="‸'), 'moon', 'Page: The Moon'],
    [LESSON.replace('{{', '{{‸'), '{{assessment:attemptsTaken}}', 'has made'],
  ])('explains case %#', (marked, covered, phrase) => {
    const { source, tree, cursor } = withCursor(marked);
    const { from, to, help } = hover(tree, cursor)!;
    expect(source.slice(from, to)).toBe(covered);
    expect(help.join(' ')).toContain(phrase);
  });

  test.each([
    '<p>‸Page</p>',
    '<Page><‸Nonsense/></Page>',
    '<Page ‸toString="1"/>',
    '<!-- <‸Page> -->',
  ])('says nothing of %s', (marked) => {
    const { tree, cursor } = withCursor(marked);
    expect(hover(tree, cursor)).toBeNull();
  });
});

describe('ids', () => {
  function rename(marked: string, newId: string) {
    const { source, tree, cursor } = withCursor(marked);
    const result = renameId(tree, cursor, newId);
    return 'edits' in result ? applyEdits(source, result.edits) : result.refusal;
  }

  test('a reference leads to its component', () => {
    const { tree, cursor } = withCursor(LESSON.replace('<value id="', '<value id="‸'));
    expect(idAt(tree, cursor)).toMatchObject({ id: 'quiz', isReference: true });
    expect(findId(tree, 'quiz')?.from).toBe(LESSON.indexOf('quiz'));
  });

  test('are found by part of the id or of the title', () => {
    const find = (query: string) =>
      listIds(readTree(LESSON), 'component', query).map(({ id }) => id);
    expect([find('UI'), find('the moon')]).toEqual([['quiz'], ['moon']]);
  });

  test.each([
    ['<Assessment id="', 'quiz'],
    ['<value id="', 'quiz'],
    ['start="', 'moon'],
    ['<Assess', 'quiz'],
  ])('renaming at %s changes the holder and its references', (before, id) => {
    expect(rename(LESSON.replace(before, `${before}‸`), 'new')).toBe(
      LESSON.replaceAll(`"${id}"`, '"new"'),
    );
  });

  test.each([
    [`<Page id='‸a'/>`, `"b" & 'c'`, `<Page id='&quot;b&quot; &amp; &apos;c&apos;'/>`],
    [
      '<Page id="‸a" title="a"><t id="a"/></Page>',
      'b',
      '<Page id="b" title="a"><t id="a"/></Page>',
    ],
    [
      '<Module start="a"><Page id="a"/><Page id="‸a"/></Module>',
      'b',
      '<Module start="a"><Page id="a"/><Page id="b"/></Module>',
    ],
    ['<Page id="‸a"><hr id="b"/></Page>', 'b', 'That id is taken (Break). Choose another.'],
    ['<Page id="‸a"/>', ' ', 'An id cannot be empty.'],
    ['<Page id="a">‸ </Page>', 'b', 'There is no id here.'],
  ])('renaming %s to %s', (marked, newId, expected) => {
    expect(rename(marked, newId)).toBe(expected);
  });
});

test.each([
  ['<Page><p>one t‸wo</p></Page>', '<Page>\n  <p>one t‸wo</p>\n</Page>'],
  ['<Page><p>one ‸two</p></Page>', '<Page>\n  <p>one ‸two</p>\n</Page>'],
  [`<Page  id = 'a'><hr /> ‸<hr/></Page>`, '<Page id="a">\n  <hr/>\n  ‸<hr/>\n</Page>'],
  ['<Page   title="a‸b"/>', '<Page title="a‸b"/>\n'],
])('the cursor keeps its place when %s is laid out anew', (before, after) => {
  const [old, laidOut] = [withCursor(before), withCursor(after)];
  expect(followPosition(old.tree, laidOut.tree, old.cursor)).toBe(laidOut.cursor);
});
