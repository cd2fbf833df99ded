import { expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { check, makePortable } from '../check/index.ts';
import { compile } from './index.ts';
import { MODULE, START_BUTTON } from './testing/documents.ts';
import { takeFirstFixes } from './testing/slips.ts';

const inPage = (markup) => `<ObojoboDraftDoc><Page>\n${markup}\n</Page></ObojoboDraftDoc>`;
const errorsOf = (source) => check(source).filter(({ severity }) => severity === 'error');

// What was typed in a Page, and what the first fixes make of it.
test.each([
  ['<p>If x<y and y>z then x is small.</p>', '<p>If x&lt;y and y>z then x is small.</p>'],
  [
    '<p>If P<MC the firm cuts output, and if P>MC it expands.</p>',
    '<p>If P&lt;MC the firm cuts output, and if P>MC it expands.</p>',
  ],
  [
    '<pre>for (i=0; i<n; i++) { if (a[i]>max) max = a[i]; }</pre>',
    '<pre>for (i=0; i&lt;n; i++) { if (a[i]>max) max = a[i]; }</pre>',
  ],
  ['<p>if a<b then</p>', '<p>if a&lt;b then</p>'],
  ['<p>if a<b and b>c, <b>so</b></p>', '<p>if a&lt;b and b>c, <b>so</b></p>'],
  ['<p>For 0<p<1 it holds.</p>', '<p>For 0&lt;p&lt;1 it holds.</p>'],
  ['<p>Let <latex>x<y</latex> hold.</p>', '<p>Let <latex>x&lt;y</latex> hold.</p>'],
  ['<p>If x<y, say "no" or k=2.</p>', '<p>If x&lt;y, say "no" or k=2.</p>'],
  ['<pre>#include <stdio.h>\nList<T> a;</pre>', '<pre>#include &lt;stdio.h>\nList&lt;T> a;</pre>'],
  ['<p>Use <div> or <table> here.</p>', '<p>Use &lt;div> or &lt;table> here.</p>'],
  ['<p>Use the <p> tag.</p>', '<p>Use the &lt;p> tag.</p>'],
  ['<p>End with </div> here.</p>', '<p>End with &lt;/div> here.</p>'],
  ['<p>Is x<? Yes.</p>', '<p>Is x&lt;? Yes.</p>'],
  ['<p>a&nbsp b & c</p>', '<p>a&nbsp; b &amp; c</p>'],
  [
    '<p><a href=“https://example.com/watch?v=abc”>it</a></p>',
    '<p><a href="https://example.com/watch?v=abc">it</a></p>',
  ],
  ['<MathEquation latex=“a + b = c”/>', '<MathEquation latex="a + b = c"/>'],
  ['<MathEquation latex=“E=mc^2”/>', '<MathEquation latex="E=mc^2"/>'],
  ['<MathEquation latex=”a<b, c > d” alt=”x”/>', '<MathEquation latex="a<b, c > d" alt="x"/>'],
  ['<MathEquation latex="a > b/>', '<MathEquation latex="a > b"/>'],
  ['<MathEquation latex=a + b = c/>', '<MathEquation latex="a + b = c"/>'],
  ['<hr title=“Buyers’ and sellers’ choices”/>', '<hr title="Buyers’ and sellers’ choices"/>'],
  [
    '<hr title=“The so-called “dark side” of the Moon”/>',
    '<hr title="The so-called “dark side” of the Moon"/>',
  ],
  ['<hr title="What is a "tide"?"/>', '<hr title="What is a &quot;tide&quot;?"/>'],
  ['<hr title="A 12" ruler" id="a"/>', '<hr title="A 12&quot; ruler" id="a"/>'],
  [`<hr title='Buyers' choices'/>`, `<hr title="Buyers' choices"/>`],
  ['<hr title=High tide id=a/>', '<hr title="High tide" id="a"/>'],
  ['<hr id="a" title=High tide"/>', '<hr id="a" title="High tide"/>'],
  ['<hr id="a" title"High tide"/>', '<hr id="a" title="High tide"/>'],
  ['<HTML html="<a href="x">it</a>"/>', '<HTML html="<a href=&quot;x&quot;>it</a>"/>'],
  ['<p id="a>One</p>\n<p>He said "hi".</p>', '<p id="a">One</p>\n<p>He said "hi".</p>'],
  ['<p Hello, big world</p>', '<p>Hello, big world</p>'],
  ['<pHello <b>world</b></p>', '<p>Hello <b>world</b></p>'],
  ['<h2 id="a"High tide</h2>', '<h2 id="a">High tide</h2>'],
  ['<p><b>x</b and y > z</p>', '<p><b>x</b> and y > z</p>'],
  ['<p>the 4<sup>th</supday</p>', '<p>the 4<sup>th</sup>day</p>'],
  ['<p>Never closed.\n<h2>Next</h2>', '<p>Never closed.</p>\n<h2>Next</h2>'],
  ['  <p>One\n  <b>two</b>\n  <hr/>', '  <p>One\n  <b>two</b></p>\n  <hr/>'],
  ['<p>One<p>', '<p>One</p>'],
  ['<p>One<p>\n<p>Two<p>\n<hr/>', '<p>One</p>\n<p>Two</p>\n<hr/>'],
  ['<p><b>word<b> then plain</p>', '<p><b>word</b> then plain</p>'],
  ['<ul><li>a<li>b<p>c</p>', '<ul><li>a</li><li>b</li></ul><p>c</p>'],
  [
    'One.\n\nTwo <em>a\n\nb</em>.\n\nThree.',
    '<p>One.</p>\n\n<p>Two <i>a\n\nb</i>.</p>\n\n<p>Three.</p>',
  ],
  ['<h1>One<\\h1>\n<h2>Two< /h2>\n< p>Three</p>', '<h1>One</h1>\n<h2>Two</h2>\n<p>Three</p>'],
  ['<p><b>word<\\b> plain</p>', '<p><b>word</b> plain</p>'],
  ['<p><b>word<b/> plain</p>', '<p><b>word</b> plain</p>'],
  ['<p>One<p/>\n<h2>Two/h2>', '<p>One</p>\n<h2>Two</h2>'],
  ['<p>One</p>>\n<hr/>\n<<p>Two</p>\np>Three</p>', '<p>One</p>\n<hr/>\n<p>Two</p>\n<p>Three</p>'],
  ['<ul>\n<li>a</li>\n/ul>\n<hr/>', '<ul>\n<li>a</li>\n</ul>\n<hr/>'],
  [`<hr title="High tide'/>`, '<hr title="High tide"/>'],
  [`<hr title="The sellers'/>`, `<hr title="The sellers'"/>`],
  ['<hr/\n<p/\n<hr id="a" / >', '<hr/>\n<p/>\n<hr id="a" />'],
  [`<HTML html=<b class='a'>it</b>"/>`, `<HTML html="<b class='a'>it</b>"/>`],
  ['<p>One</p>>\n<<p>Two</p>', '<p>One</p><p>Two</p>'],
  ['<p><b>a < b>c</b></p>', '<p><b>a &lt; b>c</b></p>'],
  ['<p>It begins with </ and a name.</p>', '<p>It begins with &lt;/ and a name.</p>'],
  ['<p>One</br>Two</p>', '<p>One&#10;Two</p>'],
  ['<p>The <b> tag and the <br> tag.</p>', '<p>The &lt;b> tag and the &lt;br> tag.</p>'],
  ['<p><a href=https://a.org/b/>it</a></p>', '<p><a href="https://a.org/b/">it</a></p>'],
  ['<hr title=\\"High tide\\"/>', '<hr title="High tide"/>'],
  ['<pre><ul>\n<li>a</li>\n</ul></pre>', '<pre>&lt;ul>\n&lt;li>a&lt;/li>\n&lt;/ul></pre>'],
  [
    '<pre><!DOCTYPE html>\n<title>a\nb</title></pre>',
    '<pre>&lt;!DOCTYPE html>\n&lt;title>a\nb&lt;/title></pre>',
  ],
  ['<p>Use <code><div>a</div></code>.</p>', '<p>Use <code>&lt;div>a&lt;/div></code>.</p>'],
  ['<p><bold>x</bold> <latx>x^2</latx></p>', '<p><b>x </b><latex>x^2</latex></p>'],
  ['<img src="//a.org/b" atl="A cat"/>', '<img src="//a.org/b" alt="A cat"/>'],
  ['<MathEquation formula="a+b" class="big"/>', '<MathEquation latex="a+b"/>'],
  ['<Excerpt author="Twain"><hr/></Excerpt>', '<Excerpt citation="Twain"><hr/></Excerpt>'],
  ['<YouTube videoId="https://youtu.be/a?t=1m30s"/>', '<YouTube videoId="a" startTime="90"/>'],
  ['<p>H$_{2}$O, 3$\\times$4</p>', '<p>H<latex>_{2}</latex>O, 3<latex>\\times</latex>4</p>'],
  ['<ul>\nOne\nTwo\n</ul>', '<ul>\n<li>One</li>\n<li>Two</li>\n</ul>'],
  ['<p>One</p><br/>\n<br>\n<p>Two</p>', '<p>One</p>\n<p>Two</p>'],
  ['<h2>One<h2>\nTwo.', '<h2>One</h2>\n<p>Two.</p>'],
  ['<!— My note —>\n<!- And more -->\n<hr/>', '<!-- My note -->\n<!-- And more -->\n<hr/>'],
  [
    '<IFrame src="//a.org" width=”640″ height=”480″/>',
    '<IFrame src="//a.org" width="640" height="480"/>',
  ],
  ['<hr id=="a" title=`High tide`/>', '<hr id="a" title="High tide"/>'],
  ['<hr title=&quot;High tide&quot;/>', '<hr title="High tide"/>'],
  ['<p><a href="//a.org"/>it</a></p>', '<p><a href="//a.org">it</a></p>'],
  ['<ul/>\n<li>a</li>\n</ul>', '<ul>\n<li>a</li>\n</ul>'],
])('%j', (typed, mended) => {
  expect(takeFirstFixes(inPage(typed))).toBe(inPage(mended));
  expect(errorsOf(inPage(mended))).toEqual([]);
});

test.each([
  '<p>Let <latex>x^2 be the area.</p>',
  '<p>If a<b>c.</p>',
  '<p>Use <b> for bold.</p>',
  '<p>x<sup>2 + y is large.</p>',
  '<hr title="Ebb" title="Flood"/>',
  '<Page some loose words><hr/></Page>',
  'One <bold>two</bold> three.',
  '<MathEquation>x^2</MathEquation>',
  '<Excerpt citation=""><QuestionBank><li>My words</li></QuestionBank></Excerpt>',
  '<!-- note\n<p>Shown</p>\n<!-- other -->',
])('%j could mean two things, and has no fix', (typed) => {
  expect(errorsOf(inPage(typed))).not.toEqual([]);
  expect(takeFirstFixes(inPage(typed))).toBe(inPage(typed));
});

test.each([
  '<img src="//a.org/b" alt="A cat" caption="Asleep on the mat"/>',
  '<pre><?php echo 1; ?></pre>',
  '<p>Begin with <?xml version="1.0"?> always.</p>',
  '<p>Open <path>/usr/bin</path> or <text>a b</text>.</p>',
  '<MathEquation latex=""/>',
])('%j keeps its words and its warning, through the fixes and Make portable', (typed) => {
  const source = inPage(typed);
  expect(check(source)).not.toEqual([]);
  expect(takeFirstFixes(source)).toBe(source);
  expect(makePortable(source)).toEqual([]);
});

test.each([
  [/<\/?triggers>/g, ''],
  [/triggers>/g, 'trigers>'],
  ['"Go">', '"Go"/>'],
  ['</trigger>', '</trigger></trigger>'],
  ['</triggers>', '</trigger>'],
  [/ActionButton/g, 'ActionButon'],
  ['startAttempt', 'startAtempt'],
  ['"><value id="quiz"/>', '" id="quiz">'],
  ['id="quiz"', 'id="exam"'],
])('a start button with %s as %j is mended, and gets no twin', (right, typed) => {
  expect(takeFirstFixes(MODULE.replaceAll(START_BUTTON, START_BUTTON.replace(right, typed)))).toBe(
    MODULE,
  );
});

test.each(['MCAnswer', 'MCAssessment', 'QuestionBank'])(
  'content without its %s is put in one, and gets no empty one beside it',
  (name) => {
    const module = MODULE.replace(' choose="1" select="random"', '');
    const mended = takeFirstFixes(module.replaceAll(new RegExp(`</?${name}>`, 'g'), ''));
    expect(compile(mended).draft).toEqual(compile(module).draft);
  },
);

test('a declaration that lacks its ? gets it, and takes in none of the module', () => {
  const module = inPage('<p>One</p>').replaceAll('\n', '');
  expect(takeFirstFixes(`<?xml version="1.0">${module}`)).toBe(`<?xml version="1.0"?>${module}`);
});

test('a problem leads to the open tag, however far away its parent ends', () => {
  const source = inPage(`<p>Never closed.\n${'<h2>Next</h2>\n'.repeat(500)}`);
  const from = source.indexOf('<p>');
  expect(check(source)).toMatchObject([
    { from: source.indexOf('</Page>'), origin: { from, to: from + 3 } },
  ]);
});

test('a module inside a Markdown code fence becomes the module', () => {
  const module = inPage('<p>One</p>');
  expect(takeFirstFixes(`\`\`\`xml\n${module}\n\`\`\`\n`)).toBe(`${module}\n`);
  expect(takeFirstFixes(`Here:\n\n~~~\n${module}\n~~~\nEnjoy -- it`)).toBe(
    `<!-- Here: -->\n${module}\n<!-- Enjoy - - it -->\n`,
  );
});

test('Make portable keeps a space that a learner sees between two formulas', () => {
  const source = inPage('<p>Let <latex>x</latex> <latex>y</latex> be real.</p>');
  const portable = applyEdits(source, makePortable(source));
  expect(portable).toBe(inPage('<p>Let <latex>x</latex> &#8203;<latex>y</latex> be real.</p>'));
  expect(check(portable)).toEqual([]);
});
