import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { choice } from '../../../oboxml/compile/testing/documents.ts';
import { asked, inSolution, lesson, quiz } from '../../../oboxml/check/testing/markup.ts';
import { write } from './index.ts';

const printed = async (xml, options = {}) => {
  const { content } = await write(xml, options);
  return content.slice(content.indexOf('</header>'));
};
const textsOf = (html, className) =>
  DomUtils.findAll(
    ({ attribs }) => attribs.class?.split(' ').includes(className),
    parseDocument(html).children,
  ).map((element) => DomUtils.textContent(element));

const planets = (prompt) =>
  `<Question><p>${prompt}</p><MCAssessment>${choice(100, 'Mars')}${['Io', 'Sun', 'Moon'].map((name) => choice(0, name)).join('')}</MCAssessment></Question>`;
const drawing = (select) =>
  lesson('', quiz({ questions: Array.from('abcdefghij', planets).join('') })).replace(
    '<QuestionBank',
    `$& choose="4" select="${select}"`,
  );

test.each(['random', 'random-unseen', 'sequential'])(
  'from a %s bank, a copy and its key match and variants differ',
  async (select) => {
    const draws = new Set();
    for (const variant of [0, 1, 2, 3, 21]) {
      const copy = await printed(drawing(select), { variant });
      const key = await printed(drawing(select), { variant, isKey: true });
      expect(textsOf(copy, 'number')).toEqual(['1.', '2.', '3.', '4.']);
      expect(textsOf(key, 'words')).toEqual(textsOf(copy, 'words'));
      const right = textsOf(copy, 'choice').filter((text) => text.includes('Mars'));
      expect(textsOf(key, 'answer')).toEqual(right.map((text) => `Answer: ${text[0]}`));
      draws.add(
        textsOf(copy, 'words')
          .filter((text) => text.length === 1)
          .join(),
      );
    }
    // A sequential bank begins again with each series of variants.
    expect(draws.size).toBe(select === 'sequential' ? 4 : 5);
  },
);

test('even the smallest quiz differs from one variant to the next', async () => {
  const inVariants = (xml, className) =>
    Promise.all(
      [1, 2, 3, 4].map(async (variant) =>
        textsOf(await printed(xml, { variant, isKey: true }), className).at(0),
      ),
    );
  expect(new Set(await inVariants(planets('a'), 'answer')).size).toBe(4);

  const bank = `<QuestionBank choose="1" select="random">${planets('a')}${planets('b')}</QuestionBank>`;
  const prompts = await inVariants(`<Assessment><Page/>${bank}</Assessment>`, 'words');
  expect(prompts.join('')).toMatch(/abab|baba/);
});

test('only the key has answers, feedback and solutions, which do not move the numbers', async () => {
  const numeric = `<Question><NumericAssessment><units><textGroup><t>km</t></textGroup></units>
    <NumericChoice score="100"><NumericAnswer requirement="margin" type="percent" answer="77" margin="5"/>
    <NumericFeedback><p>Secret</p></NumericFeedback></NumericChoice></NumericAssessment></Question>`;
  const xml = lesson(inSolution(`<Page><p>Secret</p>${asked('Secret')}</Page>`) + numeric);
  const [copy, key] = [await printed(xml), await printed(xml, { isKey: true })];
  expect(copy).not.toMatch(/Secret|77|right/);
  expect(textsOf(copy, 'working')).toEqual(['Answer:  km']);
  expect(key.match(/Secret/g)).toHaveLength(3);
  expect(textsOf(key, 'answer').at(-1)).toBe('Answer: 77 ± 5% km');
  expect(textsOf(key, 'number').at(-1)).toBe('2.');
});

test('the key gives partial credit, and scores nothing in a survey', async () => {
  const half = `<Question><MCAssessment>${choice(100, 'Mars')}${choice(50, 'Io')}</MCAssessment></Question>`;
  const survey = `<Question type="survey"><NumericAssessment><units><textGroup><t>h</t></textGroup></units>
    <NumericChoice score="50"><NumericAnswer answer="8"/></NumericChoice></NumericAssessment></Question>`;
  const key = await printed(lesson(half + survey), { isKey: true });
  expect([textsOf(key, 'label'), textsOf(key, 'working')]).toEqual([
    ['Scores 50%'],
    ['Answer:  h'],
  ]);
});

test('nothing is cut, and a table that claims a vast size stays small', async () => {
  const cells = Array.from({ length: 90 }, (_, index) => `<td>${index}</td>`).join('');
  const vast = '<Table numRows="999999" numCols="999999"><textGroup><t>a</t></textGroup></Table>';
  const html = await printed(
    lesson(`<p>${'x'.repeat(60_000)}end</p><table><tr>${cells}</tr></table>${vast}`),
  );
  expect(html).toContain('xend');
  expect(html.match(/<t[dh]>/g)).toHaveLength(91);
});

test('text stays text', async () => {
  const text = '&lt;/title>&lt;script>';
  const xml = `<Module title="${text}"><Content><Page title="${text}"><p>${text}<a href="javascript:x">a</a><script>b</script><color text="red;position:fixed">c</color><latex>\\no${text}</latex></p><img src="x" alt="${text}"/><YouTube videoId="${text}"/></Page></Content></Module>`;
  expect((await write(xml, {})).content).not.toMatch(/<script|javascript:|position:fixed"/);
});

test.each([
  [
    '<p onclick="x" style="color:red;position:fixed;background:url(//a)">a<b>b',
    '<p style="color:red">a<b>b</b></p>',
  ],
  ['<script>a</script><style>b</style><form><input>c</form></main>', 'c'],
  ['<a href="javascript:x">a</a><img src="a.png" alt="&quot;">', '<a>a</a><img alt="&quot;">'],
  ['<iframe src="//a.org/b">c</iframe>', '<span class="stand-in">Web page: https://a.org/b</span>'],
  ['<details><summary>a</summary></details>', '<details open=""><summary>a</summary></details>'],
  [`${'<b>'.repeat(400)}a`, `${'<b>'.repeat(40)}a${'</b>'.repeat(40)}`],
])('the HTML block %# is written afresh', async (html, safe) => {
  const xml = `<HTML html="${html.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"/>`;
  expect(await printed(xml)).toContain(`<div class="markup" style="text-align:left">${safe}</div>`);
});

test('formulas are typeset wherever they stand, and bring their fonts', async () => {
  const xml = `<Page><MathEquation latex="a"/><p><latex>b</latex></p><HTML html="<i class='latex'>c</i>"/></Page>`;
  expect(textsOf(await printed(xml), 'katex')).toEqual(['a', 'b', 'c']);
  expect((await write(xml, {})).content).toContain('@font-face');
  expect((await write('<hr/>', {})).content).not.toContain('@font-face');
});
