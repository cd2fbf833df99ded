import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { compile } from '../compile/index.ts';
import { componentType } from '../component-types.ts';
import { decompile } from './index.ts';

const node = (name, content = {}, children = []) => ({
  id: null,
  type: componentType(name),
  content,
  children,
});
const item = (value, styleList = [], data = null) => ({ text: { value, styleList }, data });
const range = (type, start, end, data = {}) => ({ type, data, start, end });
const text = (value, ...styleList) => node('Text', { textGroup: [item(value, styleList)] });
const table = (numRows, numCols) =>
  node('Table', { header: true, textGroup: { numRows, numCols, textGroup: [item('a')] } });

/** The top node's XML, without its layout. */
const body = (xml) =>
  xml
    .split('\n')
    .slice(2, -2)
    .join('\n')
    .replace(/^ +|(?<=>)\n +/gm, '');
const summary = (diagnostics) =>
  diagnostics.map(({ severity, rule, message }) => `${severity} ${rule} ${message.split(': ')[0]}`);

test('writes a whole, indented document', () => {
  expect(decompile(node('Page', { title: 'Tea' }, [text('Hi')])).xml).toBe(
    '<?xml version="1.0" encoding="utf-8"?>\n<ObojoboDraftDoc>\n  <Page title="Tea">\n    <p>Hi</p>\n  </Page>\n</ObojoboDraftDoc>\n',
  );
});

describe('spells a draft as', () => {
  test.each([
    '<p id="a" indent="1" align="right">a &lt; b &amp;amp; c</p>',
    '<h3>a<sup>2</sup><sub>i</sub><code>c</code><latex alt="x">y</latex><a href="z">l</a></h3>',
    '<p><i><b>a</b></i> <b>b</b><u/>&#10;c&#13;&#160;&#1;</p>',
    '<p>&#32;<b>a</b>&#9; </p>',
    '<p>&#55357;<b>&#56832;</b>😀</p>',
    '<p><monospace lang="c">a</monospace><_latex size="2">b</_latex></p>',
    '<Text><textGroup><t indent="1">a</t></textGroup></Text>',
    '<Text align="left"><textGroup><t>a</t></textGroup></Text>',
    '<Heading headingLevel="7"><textGroup><t>a</t></textGroup></Heading>',
    '<pre align="center">a\n\t\t<b>b</b>\n</pre>',
    '<Code><textGroup><t><b>a</b></t></textGroup></Code>',
    '<hr width="large"/>',
    '<ol><li>a</li><li indent="1">b</li></ol>',
    '<List id="a"><listStyles><type>unordered</type></listStyles><textGroup><t>a</t></textGroup></List>',
    '<List><listStyles><indents><indent level="2" start="4"/></indents></listStyles></List>',
    '<img src="a.png" size="small"/>',
    '<Figure url="a.png" size="small" width="5"/>',
    '<Figure><Figure url="a.png" size="small"/></Figure>',
    '<figure><img id="a" src="a.png" size="large"/><figcaption>b</figcaption></figure>',
    '<table><tr><th>a</th></tr><tr><td/></tr></table>',
    '<Table numRows="1" numCols="1"><textGroup><t align="right">a</t></textGroup></Table>',
    `<HTML html='&lt;a href="x">'/>`,
    '<QuestionBank choose="Infinity" __proto__="a" constructor="b"/>',
    '<Acme.Widget size="007"/>',
    '<Question type="survey"><p>a</p><solution><Page/></solution></Question>',
    '<NumericAssessment><units><textGroup><t/></textGroup></units></NumericAssessment>',
    '<Module><objectives><objective id="a" label="1">b &amp; c</objective></objectives></Module>',
    '<Page><triggers><trigger type="onMount"><actions><action type="a" value="&amp;"/><action type="b"><value id="&amp;"/></action></actions></trigger></triggers></Page>',
    '<Assessment><rubric type="attempt"><mods><mod reward="5"/></mods></rubric><scoreActions><scoreAction from="0" to="9"><Page/></scoreAction></scoreActions></Assessment>',
  ])('%s', (source) => {
    const { xml, diagnostics } = decompile(compile(source).draft);
    expect([body(xml), diagnostics]).toEqual([source, []]);
  });
});

test('writes a component that the caller has registered', () => {
  const options = { components: { Poll: 'ObojoboDraft.Chunks.Poll' } };
  const { draft } = compile('<Page><Poll/></Page>', options);
  expect(decompile(draft).xml).toBeNull();
  expect(compile(decompile(draft, options).xml, options).draft).toEqual(draft);
});

describe('makes styles nest', () => {
  test.each([
    [[range('b', 0, 3), range('i', 2, 5)], '<b>ab<i>c</i></b><i>de</i>f'],
    [[range('i', 2, 3), range('b', 0, 99)], '<b>ab<i>c</i>def</b>'],
    [[range('b', 0, 3), range('b', 2, 5)], '<b>abcde</b>f'],
    [[range('b', 0, 3), range('_latex', 2, 5)], '<b>ab</b><latex><b>c</b>de</latex>f'],
    [[range('_latex', 0, 3), range('b', 2, 5)], '<latex>ab<b>c</b></latex><b>de</b>f'],
    [[range('sup', 0, 1, -2)], '<sub><sub>a</sub></sub>bcdef'],
  ])('%j', (styles, markup) => {
    const { xml, diagnostics } = decompile(text('abcdef', ...styles));
    expect(body(xml)).toBe(`<p>${markup}</p>`);
    expect(diagnostics).toMatchObject([{ rule: 'styles-nested', severity: 'info' }]);
  });
});

describe('warns of what XML cannot express', () => {
  const style = '$.content.textGroup[0].text.styleList';
  test.each([
    ['$.content.actions', node('ActionButton', { actions: [{ type: 'nav:next' }] })],
    ['$.content.id', node('Page', { id: 'a' })],
    ['$.content["a b"]', node('Page', { 'a b': 1 })],
    ['$.content.choose', node('QuestionBank', { choose: 'Infinity' })],
    ['$.content.textGroup', node('Page', { textGroup: [item('a')] })],
    ['$.content.textGroup', node('Table', { numRows: 1, numCols: 1, textGroup: [item('a')] })],
    ['$.content.type', node('List', { type: 'ordered' })],
    ['$.content.rubric.passedType', node('Assessment', { rubric: { passedType: 'x', mods: [] } })],
    ['$.content.scoreActions[0]', node('Assessment', { scoreActions: [{ for: '1' }] })],
    ['$.content.triggers[0]', node('Page', { triggers: [{ actions: [] }] })],
    ['$.content.objectives[0]', node('Page', { objectives: ['a'] })],
    ['$.kids', { ...node('Page'), kids: [text('a')] }],
    [`${style}[0]`, text('a', range('p', 0, 1))],
    [`${style}[0].data`, text('a', range('sup', 0, 1, 0.5))],
    [`${style}[0].data.target`, text('a', range('a', 0, 1, { href: 'x', target: 'y' }))],
    [style, text('abc', range('_latex', 0, 2), range('_latex', 1, 3))],
  ])('%s', (path, draft) => {
    const { xml, diagnostics } = decompile(draft);
    expect(summary(diagnostics).filter((line) => !line.startsWith('info'))).toEqual([
      `warning cannot-express ${path}`,
    ]);
    expect(compile(xml).draft).not.toBeNull();
  });
});

test('tells each harmless kind of difference once', () => {
  const figure = { ...node('Figure', { width: '700', alt: null }), index: 0 };
  const { diagnostics } = decompile(node('Page', {}, [figure, figure, figure]));
  expect(summary(diagnostics)).toEqual([
    'info record-dropped $.children[0].index',
    'info type-changed $.children[0].content.width',
    'info empty-changed $.children[0].content.alt',
  ]);
  expect(diagnostics[0].message).toContain('3 places');
});

describe('refuses what is not a draft', () => {
  const circular = node('Page');
  circular.children.push(circular, circular);

  test.each([
    ['$', null, 'found null'],
    ['$', [node('Page')], 'found a list'],
    ['$.type', { name: 'draftwire' }, 'found nothing'],
    ['$.type', { type: 'ObojoboDraft.Chunks.Txet' }, '"ObojoboDraft.Chunks.Text"'],
    ['$.type', { type: 'A.b c="d"' }, 'no component'],
    ['$.id', { ...node('Page'), id: {} }, 'found an object'],
    ['$.content', node('Page', 'a'), 'found the text "a"'],
    ['$.children', node('Page', {}, 5), 'a list of nodes'],
    ['$.children[1]', node('Page', {}, [node('Break'), 'a']), 'a node'],
    ['$.children[0]', circular, 'refers back'],
    ['$.content.textGroup[0]', node('Text', { textGroup: ['a'] }), 'a text item'],
    ['$.content.textGroup[0].text.styleList[0].end', text('a', range('b', 0, 0.5)), 'whole number'],
    ['$.content.textGroup.numRows', table(0, 1), 'from 1 up'],
  ])('%s (%#)', (path, draft, cause) => {
    const { xml, diagnostics } = decompile(draft);
    expect([xml, summary(diagnostics)]).toEqual([null, [`error not-a-draft ${path}`]]);
    expect(diagnostics[0].message).toContain(cause);
  });
});

describe('limits', () => {
  const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, node('Break'));
  const pages = (levels) => nest(levels, (inner) => node('Page', {}, [inner]));
  const links = Array.from({ length: 5000 }, (_, index) =>
    range('a', index, 5000 + index, { href: `${index}` }),
  );

  test.each([
    ['one level too many', () => pages(LIMITS.oboxmlDepth - 1), 'levels'],
    ['100,000 levels', () => pages(100_000), 'levels'],
    [
      'a node used 2^60 times',
      () => nest(60, (inner) => node('Page', {}, [inner, inner])),
      'limit',
    ],
    [
      'a list that claims a huge length',
      () => node('Page', {}, Object.assign([], { length: 4e9 })),
      'elements',
    ],
    [
      'too many nodes',
      () => node('Page', {}, Array(LIMITS.xmlElements).fill(node('Break'))),
      'elements',
    ],
    ['too much text', () => text('<'.repeat(LIMITS.xmlSize / 4)), '16 MB'],
    ['thousands of styles on one letter', () => text('a'.repeat(10_000), ...links), 'levels'],
  ])('refuse %s', (_, draft, limit) => {
    expect(decompile(draft())).toMatchObject({
      xml: null,
      diagnostics: [{ rule: 'limit-exceeded', message: expect.stringContaining(limit) }],
    });
  });

  test('allow the deepest draft that compiles', () => {
    const draft = pages(LIMITS.oboxmlDepth - 2);
    expect(compile(decompile(draft).xml).draft).toEqual(draft);
  });

  test('are not troubled by a size or an indent that is only claimed', () => {
    expect(body(decompile(table(1e9, 1e9)).xml)).toContain('numRows="1000000000"');
    const code = node('Code', { textGroup: [item('a', [], { indent: 1e12 })] });
    expect(body(decompile(code).xml)).toContain('<t indent="1000000000000">');
  });

  test('bound the number of diagnostics', () => {
    const { diagnostics } = decompile(node('Page', {}, Array(5000).fill(1)));
    expect(diagnostics).toHaveLength(LIMITS.diagnostics + 1);
  });
});
