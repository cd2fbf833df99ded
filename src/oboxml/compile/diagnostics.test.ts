import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import { unmark } from '../../xml/testing/marks.ts';
import { compile } from './index.ts';
import { edx, EDX_CHOICES, inRoot } from './testing/documents.ts';

const whole = (xml) => (/^⟦?<(!|Obo\w*Doc|Module)/.test(xml) ? xml : inRoot(xml));
const inTrigger = (xml) => `<Page><triggers><trigger type="t">${xml}</trigger></triggers></Page>`;
const LABEL = '<label>Q</label>';

/** Compiles a case that has one diagnostic, at its marks, and applies the fix. */
function run(marked, expected) {
  const { source, from, to } = unmark(whole(marked));
  const { draft, diagnostics } = compile(source);
  expect(diagnostics).toMatchObject([{ ...expected, from, to }]);
  const [{ fix, portability }] = diagnostics;
  expect(portability).toBe(expected.severity === 'warning' ? true : undefined);
  return { draft, fixed: fix && applyEdits(source, fix.edits) };
}

// The rule, the text with the diagnostic's range marked, and the text after its fix.
test.each([
  ['unknown-element', '<Page>⟦<Iframe>⟧</Iframe></Page>', '<Page><IFrame></IFrame></Page>'],
  ['unknown-element', '⟦<ObojoboDraft.Chunks.Page/>⟧', '<Page/>'],
  ['unknown-element', '<Page>⟦<div>⟧<Nope/></div></Page>'],
  ['unknown-element', '<Text>⟦<t>⟧a</t></Text>', '<Text><textGroup><t>a</t></textGroup></Text>'],
  ['unknown-element', '<p>⟦<B>⟧a</B></p>', '<p><b>a</b></p>'],
  ['unknown-element', '<p>⟦<triggers/>⟧</p>'],
  ['stray-text', '<hr><![CDATA[\n ⟦a]]>⟧</hr>'],
  [
    'stray-text',
    '<MCAnswer>\n ⟦a <b>b</b> c⟧\n</MCAnswer>',
    '<MCAnswer>\n <p>a <b>b</b> c</p>\n</MCAnswer>',
  ],
  ['stray-text', '<Text>⟦Hi⟧</Text>', '<Text><textGroup><t>Hi</t></textGroup></Text>'],
  ['stray-text', '<ul>⟦a⟧</ul>', '<ul><li>a</li></ul>'],
  ['stray-text', '<p>a<br>⟦b⟧</br></p>'],
  ['bad-child', '<hr/>⟦<hr/>⟧'],
  ['bad-child', '<p>a⟦<img/>⟧</p>'],
  ['lost-content', '<ul><li>⟦<ul/>⟧</li></ul>'],
  ['lost-content', '<Question><solution><hr/>⟦<Page/>⟧</solution></Question>'],
  ['missing-child', '⟦<ObojoboDraftDoc>⟧</ObojoboDraftDoc>'],
  [
    'missing-child',
    '<Question>⟦<solution/>⟧</Question>',
    '<Question><solution><Page></Page></solution></Question>',
  ],
  ['missing-child', '⟦<table>⟧<tr/></table>'],
  ['missing-child', edx(`${LABEL}⟦<choicegroup/>⟧`)],
  ['missing-attribute', inTrigger('<actions>⟦<action type=""/>⟧</actions>')],
  [
    'missing-attribute',
    '⟦<Table numRows="1">⟧<textGroup><t/><t/></textGroup></Table>',
    '<Table numRows="1" numCols="2"><textGroup><t/><t/></textGroup></Table>',
  ],
  ['bad-attribute-value', '<Table ⟦numRows="1.0"⟧ numCols="1"><textGroup><t/></textGroup></Table>'],
  ['bad-attribute-value', '<extension ⟦type="edX:dropdown"⟧/>'],
  [
    'bad-range',
    '<Assessment><scoreActions>⟦<scoreAction to="5">⟧<Page/></scoreAction></scoreActions></Assessment>',
  ],
  ['given-twice', '<Text textGroup="a">⟦<textGroup>⟧<t/></textGroup></Text>'],
  ['given-twice', inTrigger('<actions><action type="a" value="b">⟦<value/>⟧</action></actions>')],
  [
    'given-twice',
    '<List><listStyles><indents><indent level="1"/>⟦<indent/>⟧</indents></listStyles></List>',
  ],
  ['merged-cell', '<table><tr><td ⟦rowspan="2"⟧/></tr></table>'],
])('the error %s in %j', (rule, marked, expected) => {
  const { draft, fixed } = run(marked, { rule, severity: 'error' });
  expect(draft).toBeNull();
  expect(fixed).toBe(expected && whole(expected));
});

const SAME = 'the same draft';

// The same, and whether the portable spelling gives the very same draft.
test.each([
  ['lost-space', '⟦<p>⟧<b>a</b> <i>b</i></p>', '<p><b>a </b><i>b</i></p>'],
  [
    'lost-space',
    '⟦<p>⟧<latex>a</latex>&nbsp;<i>b</i></p>',
    '<p><latex>a</latex><i>&nbsp;b</i></p>',
  ],
  ['lost-space', '⟦<p>⟧&nbsp;</p>'],
  ['lost-content', '⟦<p>⟧\n<![CDATA[a<&]]>\n</p>', '<p>a&lt;&amp;</p>', SAME],
  ['lost-content', '⟦<pre>⟧\n<![CDATA[<]]></pre>', '<pre>\n&lt;</pre>', SAME],
  ['lost-content', '<p>a⟦<br/>⟧\n<b>b</b></p>', '<p>a&#10;<b>b</b></p>', SAME],
  ['lost-content', '<p><b>a</b>⟦<br/>⟧<b>b</b></p>', '<p><b>a&#10;</b><b>b</b></p>'],
  ['link-without-href', '<p>⟦<a>⟧a</a></p>', '<p><a href="">a</a></p>'],
  ['carriage-return', '⟦<p>⟧a\r\nb\rc</p>', '<p>a\nb\nc</p>', SAME],
  ['carriage-return', '<HTML ⟦html="a\r\n"⟧/>', '<HTML html="a\n"/>', SAME],
  [
    'lost-content',
    '<pre id="c">  ⟦<b>⟧a\n\tb</b> <i>&lt;</i></pre>',
    '<Code id="c"><textGroup><t><b>  a</b></t><t indent="1"><b>b</b><i> &lt;</i></t></textGroup></Code>',
  ],
  ['empty-element', '⟦<pre/>⟧', '<Code><textGroup><t></t></textGroup></Code>', SAME],
  ['empty-element', '⟦<ul/>⟧', '<ul><li/></ul>', SAME],
  ['empty-element', inTrigger('⟦<actions/>⟧'), '<Page></Page>'],
  ['empty-element', '<Page>\n  ⟦<objectives/>⟧\n</Page>', '<Page>\n</Page>'],
  [
    'empty-element',
    '<Assessment>⟦<rubric/>⟧</Assessment>',
    '<Assessment><rubric type="attempt"/></Assessment>',
  ],
  [
    'dropped-attribute',
    '<ol ⟦start="4"⟧><li>a</li></ol>',
    '<List><listStyles><type>ordered</type><indents><indent level="0" start="4"/></indents></listStyles><textGroup><t>a</t></textGroup></List>',
    SAME,
  ],
  [
    'lost-content',
    '<table ⟦id="t"⟧><tr><th>a</th></tr></table>',
    '<Table id="t" numRows="1" numCols="1" header="true"><textGroup><t>a</t></textGroup></Table>',
    SAME,
  ],
  [
    'dropped-attribute',
    '<table><tr><td ⟦align="right"⟧/></tr></table>',
    '<Table numRows="1" numCols="1" header="false"><textGroup><t align="right"/></textGroup></Table>',
    SAME,
  ],
  [
    'lost-content',
    '<figure ⟦id="f"⟧ alt="x"><img alt="y"/></figure>',
    '<figure><img alt="y" id="f"/></figure>',
    SAME,
  ],
  ['dropped-attribute', '<img ⟦url="a"⟧/>', '<img src="a"/>', SAME],
  [
    'lost-content',
    '<table>⟦<tbody>⟧<tr><td/></tr></tbody></table>',
    '<table><tr><td/></tr></table>',
    SAME,
  ],
  [
    'table-cell-count',
    '<table><tr><td/></tr>⟦<tr/>⟧</table>',
    '<table><tr><td/></tr><tr><td/></tr></table>',
    SAME,
  ],
  [
    'table-in-nested-page',
    '<Question><solution><Page>⟦<table>⟧<tr><td/></tr></table></Page></solution></Question>',
  ],
  [
    'figure-in-figure',
    '⟦<Figure url="a">⟧<img/></Figure>',
    '<figure><img src="a"/></figure>',
    SAME,
  ],
  [
    'missing-wrapper',
    '<List><listStyles>⟦<indent level="0"/>⟧<type>a</type><indents><indent level="1"/></indents></listStyles></List>',
    '<List><listStyles><type>a</type><indents><indent level="0"/><indent level="1"/></indents></listStyles></List>',
    SAME,
  ],
  [
    'indent-without-level',
    '<List><listStyles><indents>⟦<indent/>⟧</indents></listStyles></List>',
    '<List><listStyles><indents><indent level="0"/></indents></listStyles></List>',
    SAME,
  ],
  [
    'text-not-plain',
    '<List><listStyles><type>⟦ a ⟧</type></listStyles></List>',
    '<List><listStyles><type>a</type></listStyles></List>',
    SAME,
  ],
  [
    'lost-content',
    '<Question><solution><hr/>⟦<hr/>⟧</solution></Question>',
    '<Question><solution><Page><hr/><hr/></Page></solution></Question>',
    SAME,
  ],
  [
    'missing-units',
    '⟦<NumericAssessment>⟧<units>m</units></NumericAssessment>',
    '<NumericAssessment><units><textGroup><t>m</t></textGroup></units></NumericAssessment>',
    SAME,
  ],
  [
    'text-not-plain',
    '<Page><objectives>⟦<objective id="a">⟧a <b>b</b></objective></objectives></Page>',
    '<Page><objectives><objective id="a">a b</objective></objectives></Page>',
    SAME,
  ],
  ['text-read-as-number', '<Page ⟦title="Infinity"⟧/>', '<Page title="Infinity "/>'],
  ['text-read-as-number', '<MathEquation ⟦latex="42"⟧/>', '<MathEquation latex="{42}"/>'],
  ['missing-root', '⟦<Module/>⟧', '<ObojoboDraftDoc>\n<Module/>\n</ObojoboDraftDoc>', SAME],
  ['skipped-markup', `⟦<!DOCTYPE a>⟧${inRoot('<hr/>')}`, '<hr/>', SAME],
  ['skipped-markup', '<Page>⟦<![CDATA[ ]]>⟧<hr/></Page>', '<Page><hr/></Page>', SAME],
  ['skipped-markup', `${inRoot('<hr/>')}⟦&nbsp;\u2003⟧`, '<hr/>', SAME],
  ['skipped-markup', '<p>a⟦<?b?>⟧\n</p>', '<p>a</p>', SAME],
  [
    'edx-misread',
    edx(`<label>Q⟦<br/>⟧</label>${EDX_CHOICES}`),
    '<Question><HTML html="Q&lt;br>"/><MCAssessment><MCChoice score="100"><MCAnswer><HTML html="Yes"/></MCAnswer></MCChoice></MCAssessment></Question>',
    SAME,
  ],
  [
    'edx-misread',
    edx(LABEL + EDX_CHOICES, '⟦<solution>⟧a</solution>'),
    edx(`${LABEL + EDX_CHOICES}<solution>a</solution>`),
    SAME,
  ],
  [
    'edx-misread',
    edx(`${LABEL}<choicegroup><choice ⟦correct="True"⟧>Yes</choice></choicegroup>`),
    edx(LABEL + EDX_CHOICES),
    SAME,
  ],
  [
    'text-group-in-page',
    '<Page>⟦<textGroup>⟧<t/></textGroup></Page>',
    '<Page><Text><textGroup><t/></textGroup></Text></Page>',
    SAME,
  ],
  [
    'list-type-attribute',
    '<List ⟦type="ordered"⟧/>',
    '<List><listStyles><type>ordered</type></listStyles></List>',
    SAME,
  ],
])('the correction %s in %j', (rule, marked, expected, sameness) => {
  const { draft, fixed } = run(marked, { rule, severity: 'warning' });
  expect(draft).not.toBeNull();
  expect(fixed).toBe(expected && whole(expected));
  if (fixed) expect(compile(fixed).diagnostics).toEqual([]);
  if (sameness) expect(compile(fixed).draft).toEqual(draft);
});

test.each([
  ['misspelt-root', '⟦<OboDoc>⟧<hr/></OboDoc>', '<hr/>'],
  ['third-party-component', '⟦<Acme.Poll/>⟧'],
  [
    'duplicate-id',
    '<Content id="a"><Page ⟦id="a"⟧/><Page id="a-2"/></Content>',
    '<Content id="a"><Page id="a-3"/><Page id="a-2"/></Content>',
  ],
  ['unknown-attribute', '<p><code ⟦lang="c"⟧>a</code></p>'],
  ['lost-space', '⟦<p>⟧<b>a</b>\n<i>b</i></p>', '<p><b>a </b>\n<i>b</i></p>'],
  [
    'table-cell-count',
    '⟦<Table numRows="1000000000" numCols="1000000000">⟧<textGroup><t/></textGroup></Table>',
  ],
  ['edx-left-out', edx(LABEL + EDX_CHOICES, '⟦<demandhint/>⟧')],
])('the note %s in %j', (rule, marked, expected) => {
  const { draft, fixed } = run(marked, { rule, severity: 'info' });
  expect(draft).not.toBeNull();
  expect(fixed).toBe(expected && whole(expected));
});

const inObjective = (xml) =>
  `<hr><objectives><objective id="a">${xml}</objective></objectives></hr>`;
const inType = (xml) => `<List><listStyles><type>${xml}</type></listStyles></List>`;

// What Obojobo reads as we do, and its neighbour that it does not.
test.each([
  ['<pre><!-- c -->a</pre>', '<pre>a<!-- c -->b</pre>'],
  ['<pre>a<!--\r\n--></pre>', '<pre>a\r\n<!-- c --></pre>'],
  [inObjective('a<!-- c -->\r\n'), inObjective('a<!-- c -->b')],
  [inType('\n<!-- c -->ordered'), inType('<!-- c --> ordered')],
  ['<h2 headingLevel="NaN">a</h2>', '<p headingLevel="NaN">a</p>'],
  ['<p textGroup="NaN">a</p>', '<p title="NaN">a</p>'],
])('%j needs no correction, unlike %j', (portable, corrected) => {
  expect(compile(inRoot(portable)).diagnostics).toEqual([]);
  expect(compile(inRoot(corrected)).diagnostics).toMatchObject([{ portability: true }]);
});

test('a list directly in a list is told how to nest', () => {
  const [{ message }] = compile(inRoot('<ul><li/><ol/></ul>')).diagnostics;
  expect(message).toContain('indent="1"');
});

test('all errors of a well-formed document come in one pass, in order', () => {
  const source = inRoot('<Content><Page><Txt/>x</Page><Page><p><hr/></p></Page><div/></Content>');
  const rules = compile(source).diagnostics.map(({ rule }) => rule);
  expect(rules).toEqual(['unknown-element', 'stray-text', 'bad-child', 'unknown-element']);
});

test('errors in the XML come alone', () => {
  expect(compile(inRoot('<Txt/>&')).diagnostics).toMatchObject([{ rule: 'bare-ampersand' }]);
});

describe('limits', () => {
  const ragged = (size) => `<table><tr>${'<td/>'.repeat(size)}</tr>${'<tr/>'.repeat(size)}</table>`;

  test.each([
    ['too many elements', `<Page>${'<hr/>'.repeat(LIMITS.xmlElements)}</Page>`],
    ['a table that needs too much padding', ragged(700)],
    [
      'too much padding over several pages',
      `<Content>${`<Page>${ragged(400)}</Page>`.repeat(9)}</Content>`,
    ],
    ['too many lines of code', `<pre>${'\n'.repeat(LIMITS.xmlElements + 1)}</pre>`],
  ])('%s', (_name, xml) => {
    const { draft, diagnostics } = compile(inRoot(xml));
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(draft).toBeNull();
    expect(errors).toMatchObject([{ rule: 'limit-exceeded' }]);
  });

  test('the deepest document compiles', () => {
    const depth = LIMITS.oboxmlDepth - 1;
    expect(compile(inRoot('<Page>'.repeat(depth) + '</Page>'.repeat(depth))).draft).not.toBeNull();
  });

  test('a flood of warnings does not hide an error of the same rule', () => {
    const flood = `<p>${'a<br/>'.repeat(2 * LIMITS.diagnostics)}</p>`;
    const { draft, diagnostics } = compile(inRoot(`<Page>${flood}<ul><li><ul/></li></ul></Page>`));
    expect(draft).toBeNull();
    expect(diagnostics).toHaveLength(LIMITS.diagnostics + 1);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toHaveLength(1);
  });
});
