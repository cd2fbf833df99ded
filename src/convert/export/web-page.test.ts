import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import lesson from '../../app/documents/examples/lesson.xml?raw';
import { editionOf } from '../../oboxml/packed-lesson.ts';
import { pageOf } from '../../player/testing/markup.ts';
import { read, write } from '../convert.ts';
import { Input } from '../input.ts';

const pageFor = async (source, options) => (await write(source, 'web-page', options)).content;
const textsOf = (html, tag) =>
  DomUtils.getElementsByTagName(tag, parseDocument(html)).map(DomUtils.textContent);
const reopened = (content) =>
  read(new Input(typeof content === 'string' ? Buffer.from(content) : content));

test('the Lesson is at most 1 MB, and 500 KB without its formulas', async () => {
  const plain = lesson.replaceAll(/<MathEquation[^>]*>|<\/?latex[^>]*>/g, '');
  expect(Buffer.byteLength(await pageFor(lesson))).toBeLessThan(1_000_000);
  expect(Buffer.byteLength(await pageFor(plain))).toBeLessThan(500_000);
});

test('its policy lets only its own script run, and its styles name no other file', async () => {
  const html = await pageFor(lesson);
  const hash = createHash('sha256').update(textsOf(html, 'script').at(-1)).digest('base64');
  expect(html).toContain(`content="default-src 'none'; script-src 'sha256-${hash}';`);
  expect(textsOf(html, 'style')[0]).not.toMatch(/url\((?!"?data:|%23)/);
});

const HOSTILE = `<Module title="&lt;/title>&lt;script>f()&lt;/script> &amp; $&amp; 潮"><!-- </script><script> -->
  <Content><Page><p>&lt;/script>&lt;!--&lt;script>\u2028</p></Page></Content></Module>\r\n`;

test('titles and text stay text', async () => {
  const html = await pageFor(HOSTILE);
  expect(textsOf(html, 'title')).toEqual(['</title><script>f()</script> & $& 潮']);
  expect(textsOf(html, 'script').map((script) => script.includes('<!--'))).toEqual([
    false,
    false,
    false,
  ]);
  expect(textsOf(await pageFor('<p>a</p>', { name: 'Tides' }), 'title')).toEqual(['Tides']);
});

test('formulas are typeset wherever they stand, for each count of attempts', async () => {
  const source = `<Assessment attempts="2"><Page>
      <MathEquation latex="a"/><table><tr><td><latex>b</latex></td></tr></table>
      <HTML html="&lt;p class='x latex'>c &amp;lt; 1&lt;/p>"/><p><latex>\\nosuch</latex></p>
    </Page><QuestionBank><Question>
      <NumericAssessment><units><textGroup><t><latex>d</latex></t></textGroup></units></NumericAssessment>
      <solution><Page><p><latex>e^{{assessment:attemptsRemaining}}</latex></p></Page></solution>
    </Question></QuestionBank></Assessment>`;
  const { formulas } = JSON.parse(textsOf(await pageFor(source), 'script')[1]);
  const typeset = Object.keys(formulas).filter((key) => formulas[key].html);
  const inline = ['b', 'c < 1', 'd', 'e^0', 'e^1', 'e^2'].map((latex) => `inline ${latex}`);
  expect(typeset).toEqual(expect.arrayContaining(['display a', ...inline]));
  expect(formulas['inline \\nosuch'].error).toContain('nosuch');
});

test.each(['web-page', 'scorm'])(
  'a %s opens again as its module, to the letter',
  async (format) => {
    const { content } = await write(HOSTILE, format);
    expect(await reopened(content)).toEqual({
      kind: 'module',
      source: HOSTILE,
      diagnostics: [],
      format,
    });
  },
);

test.each(['web-page', 'scorm'])(
  'a module that does not compile gives no %s, but its error',
  async (format) => {
    const { content, diagnostics } = await write(pageOf('<p>a & b</p>'), format);
    expect([content, diagnostics[0].severity]).toEqual([null, 'error']);
  },
);

const holding = (json) =>
  `<!doctype html><html><head><script type="application/json" id="draftwire-module">${json}</script></head></html>`;

// Frozen: add samples, and never change one.
test('a page of version 1 opens, and progress is kept under the same name', async () => {
  const { source } = await reopened(
    holding(String.raw`{"version":1,"source":"\u003cp>Ebb 潮\u003c/p>\n"}`),
  );
  expect([source, editionOf(source)]).toEqual(['<p>Ebb 潮</p>\n', '1uqbl8b-f']);
});

test.each([
  ['{"version":2,"module":[]}', 'later version'],
  ['{"version":1,"source":"cut', 'damaged'],
])('a page that holds %s is refused', async (json, reason) => {
  const { kind, diagnostics } = await reopened(holding(json));
  expect([kind, diagnostics[0].message]).toEqual(['refused', expect.stringContaining(reason)]);
});

test('a package has its manifest at the root, and the page that it names', async () => {
  const files = unzipSync((await write(lesson, 'scorm')).content);
  const [, launched] = /scormtype="sco" href="(.*?)"/.exec(strFromU8(files['imsmanifest.xml']));
  expect(Object.keys(files)).toEqual(['imsmanifest.xml', launched]);
  expect(JSON.parse(textsOf(strFromU8(files[launched]), 'script')[1]).isScorm).toBe(true);
});
