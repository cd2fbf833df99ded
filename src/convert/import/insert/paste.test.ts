import { describe, expect, test } from 'vitest';
import { check } from '../../../oboxml/index.ts';
import { paste } from './paste.ts';
import { addQuestions } from './questions.ts';
import { MODULE_FORMATS, read } from '../../convert.ts';
import { Input } from '../../input.ts';

const QUIZ = `Tides quiz

1. What pulls the tides?
a. Wind
*b. The Moon

2. Describe a neap tide.
`;

const moduleOf = (page, rest = '') => `<ObojoboDraftDoc>
  <Module title="Tides">
    <Content>
      <Page>
        ${page}
      </Page>
    </Content>${rest}
  </Module>
</ObojoboDraftDoc>
`;

/** Pastes at the bar. */
async function pasteAt(marked, text, html = '') {
  const from = marked.indexOf('|');
  return paste(marked.replace('|', ''), { from, to: from }, { text, html });
}

function expectSound({ source }) {
  expect(check(source).filter(({ severity }) => severity !== 'info')).toEqual([]);
}

describe('inside text', () => {
  test.each([
    ['<p>So | too</p>', 'x < y & y > z', '', '<p>So x &lt; y &amp; y &gt; z too</p>'],
    ['<p>So|too</p>', ' very high ', '<p> <b>very</b> high </p>', '<p>So <b>very</b> high too</p>'],
    ['<p>|</p>', 'A **big** wave, $h^2$', '', '<p>A <b>big</b> wave, <latex>h^2</latex></p>'],
    ['<p>|</p>', '2*3*4 for $5 or $10', '', '<p>2*3*4 for $5 or $10</p>'],
    ['<p>|</p>', '1. First', '', '<p>1. First</p>'],
    ['<p>|</p>', '2. A *big* one', '', '<p>2. A <i>big</i> one</p>'],
    [
      '<p>|</p>',
      'A line that a narrow column has\nwrapped',
      '',
      '<p>A line that a narrow column has wrapped</p>',
    ],
    ['<pre>|</pre>', 'p = &b; &amp; <', '', '<pre>p = &amp;b; &amp;amp; &lt;</pre>'],
    ["<MathEquation latex='|'/>", "f' % <\n1\n", '', "<MathEquation latex='f&apos; % &lt;\n1'/>"],
    ['<ul><li>|</li></ul>', '- a\n  - b', '', '<ul><li>a</li>\n        <li indent="1">b</li></ul>'],
    [
      '<ol><li>a|</li></ol>',
      'b\nc',
      '',
      '<ol><li>a</li>\n        <li>b</li>\n        <li>c</li></ol>',
    ],
    ['<h2>|</h2>', 'Neap', '<h1>Neap</h1>', '<h2>Neap</h2>'],
    ['<pre>|</pre>', 'if (a < b)\n  **c**', '', '<pre>if (a &lt; b)\n  **c**</pre>'],
    [
      '<p><a href="|">x</a></p>',
      'https://a.example/?b&c',
      '',
      '<p><a href="https://a.example/?b&amp;c">x</a></p>',
    ],
  ])('%s takes %j', async (page, text, html, expected) => {
    expect((await pasteAt(moduleOf(page), text, html))?.source).toBe(moduleOf(expected));
  });

  test('several blocks follow the paragraph, or take the place of an empty one', async () => {
    const blocks = '<h2>Neap</h2>\n        <pre>a\n  b</pre>';
    const text = '## Neap\n\n```\na\n  b\n```';
    expect((await pasteAt(moduleOf('<p>Hi|gh</p>'), text))?.source).toBe(
      moduleOf(`<p>High</p>\n        ${blocks}`),
    );
    expect((await pasteAt(moduleOf('<p>|</p>'), text))?.source).toBe(moduleOf(blocks));
  });
});

test.each([
  ['<p>|</p>', 'a <b>bold</b> word'],
  ['<p>|</p>', 'Tea &amp; cake'],
  ['<!-- | -->', '**a** & b'],
  ['<|', 'Question'],
  ['<pre>|</pre>', 'a &lt; b'],
  ['|', '[\n  "a",\n  "b"\n]'],
  ['|', 'score="100">\n<MCAnswer>'],
  ['<p>a</p></Page>|<Page><p>b</p>', 'word'],
  ['|', '```xml\n<Page><p>a</p></Page>\n```'],
])('at %s, %j is pasted as it is', async (page, text) => {
  expect(await pasteAt(moduleOf(page), text)).toBeNull();
});

test('plain code keeps its lines, and a word from a web page is only a word', async () => {
  const code = 'def f(x):\n    return x';
  expect((await pasteAt(moduleOf('<p>|</p>'), code))?.source).toBe(moduleOf(`<pre>${code}</pre>`));
  expect(await pasteAt('|', 'word', '<span style="color:#222">word</span>')).toBeNull();
  expect(await pasteAt('|', 'One.\nTwo.')).toMatchObject({ kind: 'plain text' });
});

test('a programmer’s editor gives code, unless its text is a quiz', async () => {
  const coloured = (text) =>
    `<div style="font-family:Consolas;white-space:pre"><div>${text.replaceAll('\n', '</div><div>')}</div></div>`;
  const code = '# half\nif a:\n  b';
  expect((await pasteAt(moduleOf('|'), code, coloured(code)))?.source).toContain(
    `<pre>${code}</pre>`,
  );
  expect((await pasteAt(moduleOf('|'), QUIZ, coloured(QUIZ)))?.source).toContain('<Question>');
});

describe('a quiz', () => {
  test('is practice on a page', async () => {
    const pasted = await pasteAt(moduleOf('<p>a</p>|'), QUIZ);
    expect(pasted).toMatchObject({ kind: 'typed questions', questions: '1 of 2 questions' });
    expect(pasted?.source).toMatch(
      /<p>a<\/p>\n {8}<Question>[^]*<!-- Import: Question 2[^]*<\/Page>/,
    );
    expectSound(pasted);
  });

  test('is an Assessment between sections, and its questions in a bank', async () => {
    const first = await pasteAt(moduleOf('<p id="quiz">a</p>', '|'), QUIZ);
    expect(first?.source).toContain('<Assessment id="quiz-2" title="Tides quiz"');
    expectSound(first);
    const second = await pasteAt(
      first?.source.replace('What pulls', 'What| pulls'),
      QUIZ.replace('Wind', 'Rain'),
    );
    expect(second?.source).toMatch(/Wind[^]*<\/Question>\s*<Question>[^]*Rain[^]*<\/QuestionBank>/);
    expectSound(second);
  });

  test('follows the lesson if the cursor is still at the top', async () => {
    const pasted = await pasteAt(`|${moduleOf('<p>a</p>')}`, QUIZ.replace('Tides quiz', ''));
    expect(pasted?.source).toMatch(/<\/Content>\n {4}<Assessment id="quiz" title="Quiz"/);
    expectSound(pasted);
  });

  test('is a whole module in an empty editor', async () => {
    expect((await pasteAt('|', QUIZ))?.source).toContain('<Module title="Tides quiz">');
  });
});

test('a lesson between pages is pages, and a table in a solution is HTML', async () => {
  const pages = await pasteAt(
    moduleOf('<p>a</p>').replace('</Page>', '</Page>|'),
    '## Ebb\nOut.\n## Flow\nIn.',
  );
  expect(pages?.source.match(/<Page[^>]*>/g)).toEqual([
    '<Page>',
    '<Page title="Ebb">',
    '<Page title="Flow">',
  ]);

  const { source } = (await pasteAt(moduleOf('|'), QUIZ))!;
  const solved = source.replace(
    '</Question>',
    '<solution><Page><p>So:</p>|</Page></solution></Question>',
  );
  const pasted = await pasteAt(solved, 'a | b\n--- | ---\n1 | 2');
  expect(pasted?.source).toContain('<HTML html="&lt;table>');
  expectSound(pasted);
});

describe('added questions', () => {
  test('make a quiz if there is none, and else join it, with no id used twice', async () => {
    const first = addQuestions(
      moduleOf('<p>a</p>'),
      0,
      await read(new Input(QUIZ), MODULE_FORMATS),
    );
    expect(first).toMatchObject({
      questions: '1 of 2 questions',
      diagnostics: [{ rule: 'question-not-imported' }],
    });
    const named = first.source.replace('<Question>', '<Question id="moon">');
    const second = addQuestions(named, 0, { source: named.replace('Wind', 'Rain') });
    expect(second.source.match(/<(?:Assessment|Question)\b[^>]*?(?= title|>)/g)).toEqual([
      '<Assessment id="quiz"',
      '<Question id="moon"',
      '<Question',
    ]);
    expectSound(second);
  });

  test('say why there are none', () => {
    const lesson = moduleOf('<p>a</p>');
    expect(addQuestions(lesson, 0, { source: lesson })).toMatch('no question');
    expect(addQuestions(lesson, 0, { source: '<Module' })).toMatch('errors');
  });
});
