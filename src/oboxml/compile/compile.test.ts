import { describe, expect, test } from 'vitest';
import { COMPONENT_NAMES, componentType } from '../component-types.ts';
import { compile } from './index.ts';
import { EDX_CHOICES, MODULE, edx, inRoot } from './testing/documents.ts';

const draftOf = (xml, options) => compile(inRoot(xml), options).draft;
const range = (type, start, end, data = {}) => ({ type, data, start, end });
const item = (value, data = null, styleList = []) => ({ text: { value, styleList }, data });
const node = (name, content = {}, children = []) => ({
  id: null,
  type: componentType(name),
  content,
  children,
});

test.each(COMPONENT_NAMES.filter((name) => name !== 'Table'))('%s by either name', (name) => {
  expect(draftOf(`<${name} id=""/>`)).toStrictEqual(node(name));
  expect(draftOf(`<${componentType(name)} id="7"/>`)).toStrictEqual({ ...node(name), id: '7' });
});

test.each([
  ['true', true],
  ['false', false],
  ['-1.5', -1.5],
  ['1e-7', 1e-7],
  ...['', 'True', '007', '1.0', '.5', '+1', '-0', '1e3', ' 2', '12345678901234567890', 'NaN'].map(
    (text) => [text, text],
  ),
])('the attribute %j gives %j', (text, value) => {
  expect(draftOf(`<Page title="${text}"/>`).content.title).toBe(value);
});

test.each([
  ['  two  spaces\n', item('  two  spaces\n')],
  [' ', item('')],
  [
    ' <b>a</b> <i>b</i>\n<q>c</q> ',
    item('a bc', null, [range('b', 0, 1), range('i', 2, 3), range('q', 3, 4)]),
  ],
  ['&#32;<b/>', item(' ', null, [range('b', 1, 1)])],
  ['a<br/><![CDATA[<b>]]><!-- c --><?d?>', item('a\n<b>')],
  [
    '😀<sup>a<sub>b</sub></sup>',
    item('😀ab', null, [range('sup', 2, 4, 1), range('sup', 3, 4, -1)]),
  ],
  ['<a href="h" x="y">a</a>', item('a', null, [range('a', 0, 1, { href: 'h' })])],
  [
    '<latex alt="">a</latex><latex alt="b">b</latex>',
    item('ab', null, [range('_latex', 0, 1), range('_latex', 1, 2, { alt: 'b' })]),
  ],
  [
    '<code>a</code><_note n="1">b</_note>',
    item('ab', null, [range('monospace', 0, 1), range('_note', 1, 2, { n: '1' })]),
  ],
])('the text %j', (xml, expected) => {
  expect(draftOf(`<p>${xml}</p>`).content.textGroup).toStrictEqual([expected]);
});

const GRID = {
  textGroup: [item('a'), item('b'), item('c', { align: 'right' }), item('')],
  numRows: 2,
  numCols: 2,
};

test.each([
  [
    '<p align="right" indent="1">a</p>',
    node('Text', { indent: 1, textGroup: [item('a', { align: 'right' })] }),
  ],
  [
    '<h3 align="" headingLevel="1">a</h3>',
    node('Heading', { align: '', headingLevel: 3, textGroup: [item('a')] }),
  ],
  ['<hr width="large"/>', node('Break', { width: 'large' })],
  [
    '<pre align="left">\n\t&#9; a<b>b\n\nc</b></pre>',
    node('Code', {
      textGroup: [
        item('', { align: 'left' }),
        item(' ab', { align: 'left', indent: 2 }, [range('b', 2, 3)]),
        item('', { align: 'left' }),
        item('c', { align: 'left' }, [range('b', 0, 1)]),
      ],
    }),
  ],
  [
    '<ul><li indent="1" id="2">a</li></ul>',
    node('List', {
      listStyles: { type: 'unordered' },
      textGroup: [item('a', { indent: '1', id: '2' })],
    }),
  ],
  [
    '<ol start="4"/>',
    node('List', {
      listStyles: { type: 'ordered', indents: { 0: { start: '4' } } },
      textGroup: [item('')],
    }),
  ],
  [
    '<List type="ordered"><listStyles><type>unordered</type></listStyles></List>',
    node('List', { type: 'ordered', listStyles: { type: 'unordered' } }),
  ],
  ['<img src="a" size="small" width="5"/>', node('Figure', { url: 'a', size: 'custom', width: 5 })],
  [
    '<figure size="large" alt="x"><figcaption>c</figcaption><img src="a" alt="y" width="5"/></figure>',
    node('Figure', { url: 'a', size: 'large', alt: 'y', width: 5, textGroup: [item('c')] }),
  ],
  [
    '<table><thead><tr><th>a</th><td>b</td></tr></thead><tr><td align="right">c</td></tr></table>',
    node('Table', { header: true, textGroup: GRID }),
  ],
  [
    '<Table numRows="2" numCols="2"><textGroup><t>a</t><t>b</t><li align="right">c</li><t/></textGroup></Table>',
    node('Table', { textGroup: GRID }),
  ],
  [
    '<QuestionBank choose="Infinity" attempts="NaN"/>',
    node('QuestionBank', { choose: null, attempts: null }),
  ],
  [
    '<Page><hr/><textGroup/></Page>',
    node('Page', {}, [node('Break'), node('Text', { textGroup: [item('')] })]),
  ],
])('%s', (xml, expected) => {
  expect(draftOf(xml)).toStrictEqual(expected);
});

test.each([
  [
    'triggers',
    '<trigger type="t"><actions><action type="a" value=""/><action type="b" value="1"/></actions><action type="c"><value n="1"/></action></trigger>',
    [
      {
        type: 't',
        actions: [{ type: 'a' }, { type: 'b', value: '1' }, { type: 'c', value: { n: '1' } }],
      },
    ],
  ],
  [
    'objectives',
    '<objective id="1" label="2">a <b>b</b></objective><objective id="3"/>',
    [{ objectiveId: '1', objectiveLabel: '2', description: 'a b' }, { objectiveId: '3' }],
  ],
  [
    'listStyles',
    '<type> x </type><indents><indent level="3" start="1"/><indent/></indents>',
    { type: 'x', indents: { 3: { start: '1' }, 1: {} } },
  ],
  ['listStyles', '<indents/>', { indents: {} }],
  ['solution', '<hr size="1"/>', node('Break', { size: 1 })],
  ['solution', '<hr/><hr/>', node('Page', {}, [node('Break'), node('Break')])],
  [
    'scoreActions',
    '<scoreAction from="0" to="9"><Page/></scoreAction>',
    [{ from: '0', to: '9', page: node('Page') }],
  ],
  ['rubric', '<mod reward="5"/>', { mods: [{ reward: '5' }] }],
  ['units', '<textGroup><t>kg</t></textGroup>', [item('kg')]],
  ['units', 'kg', [item('kg')]],
])('the property %s with %s', (name, xml, value) => {
  expect(draftOf(`<Question><${name}>${xml}</${name}></Question>`).content).toStrictEqual({
    [name]: value,
  });
});

test('an edX question', () => {
  const html = (markup) => node('HTML', { html: markup });
  const response = `
    <choicegroup>
      <choice correct="TRUE"> 4 <choicehint label="Yes">Even</choicehint></choice>
      <choice correct="no">&lt;b&gt; &amp;lt; 1 &lt; 2 &amp; 3</choice>
    </choicegroup>
    <description><Page class="c" title='"&amp;'/><br/></description>
    <label><p>a</p> <p>b</p></label>`;
  const choices = [
    node('MCChoice', { score: 100 }, [
      node('MCAnswer', {}, [html(4)]),
      node('MCFeedback', {}, [html('Yes: Even')]),
    ]),
    node('MCChoice', { score: 0 }, [node('MCAnswer', {}, [html('&lt;b> &amp;lt; 1 < 2 & 3')])]),
  ];
  expect(draftOf(edx(response, '<solution>So</solution><demandhint>x</demandhint>'))).toStrictEqual(
    node('Question', { solution: node('Page', {}, [html('So')]) }, [
      html('<p>a</p> <p>b</p>'),
      html('<Page title="&quot;&amp;"></Page><br>'),
      node('MCAssessment', {}, choices),
    ]),
  );
});

test('the label of an edX hint stays text', () => {
  const response = `<label>Which?</label><choicegroup>
    <choice correct="true">a<choicehint label="a&lt;b &amp;lt;">Yes</choicehint></choice>
  </choicegroup>`;
  const { draft, diagnostics } = compile(`<ObojoboDraftDoc>${edx(response)}</ObojoboDraftDoc>`);
  const [, feedback] = draft.children[1].children[0].children;
  expect(feedback.children[0].content.html).toBe('a&lt;b &amp;lt;: Yes');
  expect(diagnostics).toMatchObject([{ rule: 'edx-misread', portability: true }]);
});

test('names such as __proto__ are data', () => {
  const { content } = draftOf('<p __proto__="a" constructor="b"><constructor __proto__="c"/></p>');
  expect(JSON.stringify(content)).toMatch(
    /^{"__proto__":"a","constructor":"b".*"type":"constructor","data":{"__proto__":"c"}/,
  );
});

test('a byte order mark and CRLF change nothing', () => {
  expect(compile(`\uFEFF${MODULE.replaceAll('\n', '\r\n')}`).draft).toStrictEqual(
    compile(MODULE).draft,
  );
});

describe('options', () => {
  test('generateIds gives every node without an id a fresh UUID', () => {
    const { draft } = compile(MODULE, { generateIds: true });
    const ids = [...JSON.stringify(draft).matchAll(/"id":("[^"]*"|null),"type"/g)].map(
      ([, id]) => id,
    );
    const uuid = /^"[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}"$/;
    expect(ids.filter((id) => !uuid.test(id))).toEqual(['"moon"', '"sun"', '"practice"', '"quiz"']);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('components registers a short name', () => {
    const components = { Poll: 'Acme.Chunks.Poll' };
    const { draft, diagnostics } = compile(
      inRoot('<Page><Poll n="1"/><Acme.Chunks.Poll/></Page>'),
      { components },
    );
    expect(draft.children.map(({ type }) => type)).toEqual([components.Poll, components.Poll]);
    expect(diagnostics).toEqual([]);
    expect(draftOf('<Poll/>')).toBeNull();
  });
});

test.each([
  ['edx-misread', edx(`<label><Text>Q</Text></label>${EDX_CHOICES}`), '"html":"<Text>Q</Text>"'],
  ['type-element', '<IFrame type="element"/>', '"type":"element"'],
  ['type-element', '<ul><li type="element">a</li></ul>', '"type":"element"'],
  [
    'type-element',
    '<List><listStyles><type>element</type></listStyles></List>',
    '"type":"element"',
  ],
])('%s warns of %s, which stays as written', (rule, xml, json) => {
  const { draft, diagnostics } = compile(inRoot(xml));
  expect(diagnostics).toMatchObject([{ rule, portability: true }]);
  expect(JSON.stringify(draft)).toContain(json);
});
