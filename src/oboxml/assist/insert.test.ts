import { expect, test } from 'vitest';
import { check } from '../check/index.ts';
import { PLACEHOLDERS } from '../schema/index.ts';
import { complete } from './complete.ts';
import { insertSnippet } from './insert.ts';
import { outline } from './outline.ts';
import { SNIPPET_NAMES, type SnippetName } from './snippet-names.ts';
import { SNIPPETS } from './snippets.ts';
import { withCursor, write } from './testing/cursor.ts';
import { LESSON } from './testing/lesson.ts';
import { readTree } from './tree.ts';

function insert(source: string, cursor: number, name: SnippetName): string {
  const insertion = insertSnippet(readTree(source), cursor, name);
  // A question has room for one solution, and a choice for one feedback.
  if (!insertion && (name === 'Solution' || name === 'Feedback')) return source;
  return write(source, insertion!);
}

/** What snippets add to a document's problems, besides the notices that they are yet to be filled in. */
function problemsAdded(source: string) {
  const known = new Set(check(LESSON).map(({ message }) => message));
  const isNotice = ({ rule }) => rule === 'placeholder-text';
  return check(source).filter((each) => !isNotice(each) && !known.has(each.message));
}

const lineEnds = [...LESSON.matchAll(/\n/g)].map(({ index }) => index);

test.each(SNIPPET_NAMES)('%s makes a faultless module of an empty document', (name) => {
  const rules = check(insert('', 0, name)).map(({ rule }) => rule);
  expect(new Set(rules)).toEqual(new Set(['placeholder-text']));
});

test.each(SNIPPET_NAMES.filter((name) => name !== 'Module'))(
  '%s raises no problem, wherever the cursor is',
  (name) => {
    for (const cursor of [0, ...lineEnds, ...lineEnds.map((end) => end - 12)]) {
      expect(problemsAdded(insert(insert(LESSON, cursor, name), cursor, name))).toEqual([]);
    }
  },
);

test('no snippet that completion offers raises a problem', () => {
  const tree = readTree(LESSON);
  const tagEnds = [...LESSON.matchAll(/>/g)].map(({ index }) => index + 1);
  const written = tagEnds.flatMap((from) => {
    const snippets = complete(tree, from, true)?.options.filter(({ kind }) => kind === 'snippet');
    return snippets?.map(({ template }) => write(LESSON, { from, to: from, template })) ?? [];
  });
  expect(written.length).toBeGreaterThan(100);
  expect(written.flatMap((source) => problemsAdded(source))).toEqual([]);
});

test.each([
  ['Mass attracts', 'Page', 'The Moon'],
  ['Gravity', 'Numeric question', 'What pulls the sea?'],
  ['attempts="1"', 'Survey question', 'Question bank'],
  ['label="Start"', 'Survey question', 'Question bank'],
  ['How many', 'Survey question', 'Highs'],
  ['How many', 'Page', 'Page 2'],
  ['More to come', 'Assessment', 'Page 2'],
] as const)('with the cursor at %s, %s follows %s', (place, name, previous) => {
  const entries = outline(readTree(insert(LESSON, LESSON.indexOf(place), name)));
  const index = entries.findIndex(({ label }) => /^(Page title|Your question|Quiz)$/.test(label));
  const before = entries.slice(0, index).findLast(({ depth }) => depth <= entries[index].depth);
  expect(before.label).toBe(previous);
});

test.each([
  ['<Page>\n  <p>a‸</p>\n</Page>', '<Page>\n  <p>a</p>\n  NEW\n</Page>'],
  ['<Page>\n  ‸\n</Page>', '<Page>\n  NEW\n</Page>'],
  ['<Page>\n  <hr/>\n‸\n  <hr/>\n</Page>', '<Page>\n  <hr/>\n  NEW\n  <hr/>\n</Page>'],
  ['<Page>‸</Page>', '<Page>\n  NEW\n</Page>'],
  ['<Page ‸/>', '<Page>\n  NEW\n</Page>'],
  ['<Page>\n  <!-- a ‸b -->\n</Page>', '<Page>\n  NEW\n  <!-- a b -->\n</Page>'],
  [
    '<Question>\n  <MCAssessment/>‸\n</Question>',
    '<Question>\n  NEW\n  <MCAssessment/>\n</Question>',
  ],
  ['<Page>\n  <p>half‸\n</Page>', '<Page>\n  <p>half\n  NEW\n</Page>'],
])('lays a snippet out in %j', (marked, expected) => {
  const { source, cursor } = withCursor(marked);
  expect(insert(source, cursor, 'Equation').replace(/<MathEquation.*\/>/, 'NEW')).toBe(expected);
});

test.each([
  [
    'Gravity',
    'Another choice',
    /<\/MCChoice>\s*<MCChoice score="0">\s*<MCAnswer><p>Your other answer/,
  ],
  ['What pulls', 'Feedback', /Gravity<\/p><\/MCAnswer>\s*<MCFeedback><p>Your feedback/],
  ['How many', 'Another choice', /<NumericChoice score="0">\s*<NumericAnswer/],
  ['How many', 'Feedback', /answer="2"\/>\s*<NumericFeedback>/],
  ['How many', 'Solution', /<\/NumericAssessment>\s*<solution>\s*<Page>/],
  ['</QuestionBank>', 'Solution', /<\/NumericAssessment>\s*<solution>/],
] as const)('with the cursor at %s, %s goes into that question', (place, name, expected) => {
  expect(insert(LESSON, LESSON.indexOf(place), name)).toMatch(expected);
});

test('every text that a snippet leaves to type over is noticed, unless a lesson could keep it', () => {
  const surroundings = [true, false].map((flag) => ({
    isGraded: flag,
    isNumeric: flag,
    makeId: String,
  }));
  const templates = Object.values(SNIPPETS).flatMap(({ template }) => surroundings.map(template));
  const texts = new Set(templates.join().match(/(?<=«)[^»]+/g));
  const mayStay = /^(\d+|units|Quiz|Not quite\.|Well done\.|Start when you are ready\.|a\^2.*)$/;
  expect(new Set([...texts].filter((text) => !mayStay.test(text)))).toEqual(PLACEHOLDERS);
  expect(problemsAdded(insert('', 0, 'Video'))).toEqual([]);
  expect(check(insert('', 0, 'Video')).at(-1).message).toMatch(/The id of the video/);
});

test('inserts nothing where there is no place', () => {
  expect(insertSnippet(readTree(LESSON), 0, 'Module')).toBeNull();
  expect(insertSnippet(readTree(LESSON), LESSON.indexOf('Gravity'), 'Solution')).toBeNull();
  expect(insertSnippet(readTree('<Page/>'), 0, 'Assessment')).toBeNull();
});
