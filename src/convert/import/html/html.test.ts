import { describe, expect, test } from 'vitest';
import { toBase64 } from '../../../base/base64.ts';
import { PNG } from '../testing/files.ts';
import { blocksOf, imported } from '../testing/imported.ts';

const wordItem = (level, marker, text) =>
  `<p style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp;</span></span><![endif]>${text}<o:p></o:p></p>`;
const dataOf = (bytes) => `data:image/png;base64,${toBase64(bytes)}`;

describe.each([
  [
    'text',
    [
      ['<p>One\n  two</p><p>&nbsp;</p>loose', '<p>One two</p><p>loose</p>'],
      ['<p>a<br>\n b<br></p>', '<p>a&#10;b</p>'],
      ['<b>bold </b><i>it</i> <code>c</code>', '<p><b>bold </b><i>it </i><code>c</code></p>'],
      ['<p><strong>wo</strong><b>rd </b>next</p>', '<p><b>word</b> next</p>'],
      ['<p>1 &lt; 2 <script>x()</script><style>p{}</style><!-- c --></p>', '<p>1 &lt; 2</p>'],
      [
        '<p><font color=black>a</font> <span style="color:#c00">b</span></p>',
        '<p>a <color text="#c00">b</color></p>',
      ],
      ['<pre>\nif (a) {<br>\t<b>b</b>\n}</pre>', '<pre>if (a) {\n\tb\n}</pre>'],
      ['<blockquote><p>Said.</p></blockquote>', '<Excerpt citation=""><p>Said.</p></Excerpt>'],
      [
        `<p>a <del><span class=msoDel>b</span></del><span class=MsoCommentReference>[A1]</span><span style='mso-bidi-font-family:Symbol'>c</span>`,
        '<p>a c</p>',
      ],
      ['<a href="HTTP://a.example/">a</a>', '<p><a href="http://a.example/">a</a></p>'],
    ],
  ],
  [
    'lists',
    [
      ['<ul><li>a<ul><li>b</ul><li>c</ul>', '<ul><li>a</li><li indent="1">b</li><li>c</li></ul>'],
      ['<ul><li>a<pre>x</pre><li>b</ul>', '<ul><li>a</li></ul><pre>x</pre><ul><li>b</li></ul>'],
      ['<ol><li>a</ol><ol><li>b</ol>', '<ol><li>a</li></ol><ol><li>b</li></ol>'],
    ],
  ],
  [
    'tables',
    [
      [
        '<table><caption>C</caption><tr><td><b>A</b><td><b>B</b><tr><td><p>1</p><p>2</p></table>',
        '<p>C</p><table><tr><th>A</th><th>B</th></tr><tr><td>1&#10;2</td><td/></tr></table>',
      ],
      ['<table><tr><td><h3>In</h3>a frame</table>', '<h3>In</h3><p>a frame</p>'],
    ],
  ],
  [
    'formulas',
    [
      [
        '<p>So \\(a&lt;b\\), $5 or $6: $$x^2$$</p>',
        '<p>So <latex>a&lt;b</latex>, $5 or $6:</p><MathEquation latex="x^2"/>',
      ],
      ['<code>\\(a\\)</code>', '<p><code>\\(a\\)</code></p>'],
      [
        '<img class="equation_image" data-equation-content="\\pi" src="/e">',
        '<p><latex>\\pi</latex></p>',
      ],
      [
        '<img class="equation_image" alt="LaTeX: x"><span class="hidden-readable"><math><mi>x</mi></math></span>',
        '<p><latex>x</latex></p>',
      ],
      [
        '<math><mfrac><mi>a</mi><msup><mi>b</mi><mn>2</mn></msup></mfrac></math>',
        '<p><latex>\\frac{a}{b^{2}}</latex></p>',
      ],
      [
        '<span class="katex"><math><annotation encoding="application/x-tex">y</annotation></math><span aria-hidden="true">y</span></span>',
        '<p><latex>y</latex></p>',
      ],
    ],
  ],
  [
    'media',
    [
      [
        '<p>a<img src="//a.example/i" alt="I">b</p>',
        '<p>a b</p><img src="https://a.example/i" alt="I" size="custom"/>',
      ],
      [
        '<iframe src="https://www.youtube.com/embed/abcdefghijk?start=9"></iframe>',
        '<YouTube videoId="abcdefghijk" startTime="9"/>',
      ],
      [
        '<p>a<a href="#fn1"><sup>1</sup></a></p><p>b</p><ol><li id="fn1">Note <a href="#fnref1">↩</a></ol>',
        '<p>a<sup>1</sup></p><p>b</p><hr/><p><sup>1</sup> Note</p>',
      ],
    ],
  ],
  [
    'Google Docs',
    [
      [
        '<b style="font-weight:normal"><p><span style="font-weight:700">a</span><span style="vertical-align:super">2</span> b</p><br></b>',
        '<p><b>a</b><sup>2</sup> b</p>',
      ],
      [
        '<a href="https://a.example/"><span style="color:#1155cc;text-decoration:underline">a</span></a>',
        '<p><a href="https://a.example/">a</a></p>',
      ],
      [
        '<ul><li aria-level="1"><p>a</p></li><ul><li aria-level="2"><p>b</p></li></ul></ul>',
        '<ul><li>a</li><li indent="1">b</li></ul>',
      ],
      ['<style>.c1{font-style:italic}</style><p><span class="c1">a</span></p>', '<p><i>a</i></p>'],
      [
        '<p><span style="font-family:Courier New">a</span></p><br><p><span style="font-family:Courier New">&nbsp; b</span></p>',
        '<pre>a\n\n  b</pre>',
      ],
    ],
  ],
  [
    'Word',
    [
      [
        wordItem(1, '1.', 'a') + wordItem(2, 'a.', 'b') + wordItem(1, '2.', 'c'),
        '<ol><li>a</li><li indent="1">b</li><li>c</li></ol>',
      ],
      [wordItem(1, '·', 'a') + wordItem(2, 'o', 'b'), '<ul><li>a</li><li indent="1">b</li></ul>'],
      [wordItem(1, '1', 'Ebb').replaceAll(/(?<=<\/?)p\b/g, 'h1'), '<h1>Ebb</h1>'],
      [
        '<p>So <!--[if gte msEquation 12]><m:oMath><m:sSup><m:e><i><span><m:r>x</m:r></span></i></m:e><m:sup><m:r>2</m:r></m:sup></m:sSup></m:oMath><![endif]--><![if !msEquation]><span><img src="file:///e.png"></span><![endif]>.</p>',
        '<p>So <latex>x^{2}</latex>.</p>',
      ],
    ],
  ],
])('%s', (_name, cases) => {
  test.each(cases)('%s', async (html, expected) => {
    expect(await blocksOf(html, 'html')).toBe(expected);
  });
});

test('a page from Google Docs has the letters of its lists in its style sheet', async () => {
  const style = '.lst-kix_a-0>li:before{content:"" counter(lst-ctn-kix_a-0,upper-latin) ". "}';
  const { xml } = await imported(`<Html><style>${style}</style><ol class="lst-kix_a-0"><li>a</ol>`);
  expect(xml).toContain('bulletStyle="upper-alpha"');
});

test('a numbered list goes on after a block', async () => {
  const { nodes } = await imported('<ol type="a"><li>a<pre>x</pre></li><li>b</li></ol>');
  expect(nodes('List')[1].content.listStyles.indents[0]).toMatchObject({
    start: '2',
    bulletStyle: 'lower-alpha',
  });
});

test.each([
  ['<p><img src="fig/a.png" alt="A wave"></p>', '<p>[Image: A wave]</p>', 'a.png'],
  ['<p><video src="v.mp4"></video></p>', '<p>[Video: v.mp4]</p>', 'v.mp4'],
  ['<p><a href="javascript:go(--i)">go</a></p>', '<p>go</p>', 'javascript:'],
  ['<p>\\(\\ce{H2O}\\)</p>', '<code>\\ce{H2O}</code>', '\\ce{H2O}'],
  ['<table><tr><td rowspan=2>a<td>b<tr><td>c</table>', '<tr><td/><td>c</td></tr>', 'Merged cells'],
])('%s is reported, and its place is marked', async (html, kept, named) => {
  const { xml, diagnostics } = await imported(html);
  expect(xml).toContain(kept);
  expect(diagnostics).toMatchObject([
    { rule: 'not-imported', message: expect.stringContaining(named) },
  ]);
  expect(xml.slice(diagnostics[0].from, diagnostics[0].to)).toMatch(/^<!-- Import: .* -->$/);
});

test('images are embedded up to 200 KB each and 1 MB in all', async () => {
  const image = (size) =>
    `<img alt="" src="${dataOf(Uint8Array.from({ length: size }, (_byte, at) => PNG[at] ?? 0))}">`;
  const { nodes, messages } = await imported(
    image(200 * 1024 + 1) + image(200 * 1024).repeat(4) + image(100),
  );
  expect(nodes('Figure').map(({ content }) => content.url.length > 1000)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(messages).toEqual([
    expect.stringContaining('over 200 KB'),
    expect.stringContaining('no room'),
  ]);
});

test('a quiz pasted from Word keeps its styles, and its bold choice is the key', async () => {
  const question = (number) =>
    wordItem(1, `${number}.`, `Is <i>x</i> ${number}?`) +
    wordItem(2, 'a.', 'No') +
    wordItem(2, 'b.', '<b>Y</b><b>es</b>.');
  const { xml, nodes } = await imported(question(1) + question(2));
  expect(nodes('Assessment')).toHaveLength(1);
  expect(xml).toMatch(/Is <i>x<\/i> 2\?[^]*score="100">\s*<MCAnswer><p>Yes\.</);
});
