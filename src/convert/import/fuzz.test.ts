import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../../base/diagnostic.ts';
import { check } from '../../oboxml/index.ts';
import { fuzzOptions, mutatedBytes, mutatedText } from '../../testing/fuzz.ts';
import { importDocument } from '../index.ts';
import { paste } from './insert/paste.ts';
import { item, paragraph, picture, run, styled, wordDocument, zipOf } from './testing/files.ts';

const HTML = `<title>T</title><h1>A <i>b</i></h1><p>x <b>y</b> <a href="https://a.example">z</a><a href="#fn1">1</a> \\(a\\) \\(b\\)<br>$$c$$</p>
<ol start=3><li>a<ul><li><img src=a.png alt=1><pre>\tc</pre></ul><li value=9>b</ol><blockquote><table><tr><th colspan=2>h<tr><td>1<td><math><mi>x</mi></math></table></blockquote>
<p style='mso-list:l0 level2 lfo1'><![if !supportLists]>a.<![endif]><span style="color:red">w</span></p><p><img src=//a.example/i></p><p class=MsoCaption>c<p class=MsoQuote>q<p id=fn1>n</p><iframe src=//a.example title=NaN></iframe>`;
const HTML_PIECES = [
  '<b>',
  '</b>',
  '<li>',
  '<td>',
  '<p>',
  '<h2>',
  '<br>',
  '&nbsp;',
  '&#0;',
  '&#x2028;',
  '\uD800',
  '-->',
  '\\(',
  '$$',
  '<sup>',
  '<code>',
  '<table>',
  '<q>',
  ' ',
];

const MARKDOWN = `---\ntitle: T\n---\n# A {#a}\n*a* **b** \`c\` $x$ [l](https://a.example)[^1] ![i](i.png){alt='z'}\n\n1. a\n   - b\n\n   \`\`\`\n   c\n   \`\`\`\n::: hint\n| a | b |\n|---|---|\n| 1 | 2 |\n:::
$$\ny\n$$\n## B\nWhy?\n\n[(X)] a\n[( )] b\n***\nSo.\n***\nWho?\na) c\n*b) d\n\n[^1]: n`;
const MARKDOWN_PIECES = [
  '\n',
  '\n\n',
  '# ',
  '- ',
  '> ',
  '$',
  '**',
  ':::',
  '***\n',
  '[[X]] ',
  '[^1]',
  '<div>',
  '|',
  '    ',
  'ANSWER: A\n',
];

const DOCX = wordDocument(
  styled('Titel', 'T') +
    item(1, 0, run('Why?') + picture('p')) +
    item(1, 1, run('a', '<w:b/>')) +
    item(1, 1, 'b') +
    paragraph('<m:oMath><m:d><m:e><m:r><m:t>x</m:t></m:r></m:e></m:d></m:oMath>') +
    `<w:tbl><w:tr><w:tc>${paragraph('c')}</w:tc><w:tc/></w:tr></w:tbl>`,
);

const faultsIn = (xml) =>
  check(xml).filter(({ severity, portability }) => severity === 'error' || portability);

async function expectSoundOrRefused(input, format?) {
  const { xml, diagnostics } = await importDocument(input, { format });
  expect(hasError(diagnostics)).toBe(xml === null);
  if (xml !== null) expect(faultsIn(xml)).toEqual([]);
}

const holds = (inputs, property) => fc.assert(fc.asyncProperty(inputs, property), fuzzOptions);

test('any HTML gives a sound module or an error', () =>
  holds(mutatedText([HTML], HTML_PIECES), (html) => expectSoundOrRefused(html, 'html')));

test('any Markdown does', () =>
  holds(mutatedText([MARKDOWN], MARKDOWN_PIECES), (text) =>
    expectSoundOrRefused(text, 'markdown'),
  ));

test('any damaged zip does', () =>
  holds(mutatedBytes([DOCX]), (bytes) => expectSoundOrRefused(bytes, 'docx')));

test('any Word document does', () => {
  const files = unzipSync(DOCX);
  const changed = fc
    .constantFrom('word/main.xml', 'word/numbering.xml')
    .chain((path) =>
      mutatedText([strFromU8(files[path])], ['<w:p>', '</w:p>', '<w:r>', '<m:f>', '-1', 'x']).map(
        (xml) => zipOf({ ...files, [path]: xml }),
      ),
    );
  return holds(changed, (bytes) => expectSoundOrRefused(bytes));
});

test('a paste of HTML at any place between tags leaves a sound module', async () => {
  const { xml } = await importDocument(MARKDOWN);
  const places = [
    ...xml!.matchAll(
      /(?<=<(?:p|li|td|Page|Content|Question|MCAnswer|tr)>|<\/(?:p|Page|li|Content)>)/g,
    ),
  ].map(({ index }) => index);
  await holds(
    fc.tuple(fc.constantFrom(...places), mutatedText([HTML, '<b>a</b> b'], HTML_PIECES)),
    async ([from, html]) => {
      const pasted = await paste(xml!, { from, to: from }, { html, text: 'a' });
      if (pasted) {
        expect(faultsIn(pasted.source).filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    },
  );
});
