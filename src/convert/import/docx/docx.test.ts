import { expect, test } from 'vitest';
import { importedQuiz } from '../quiz/testing/questions.ts';
import { item, paragraph, picture, run, styled, wordDocument } from '../testing/files.ts';
import { blocksOf, imported } from '../testing/imported.ts';

const m = (name, ...content) =>
  `<m:${name}>${content.map((part) => (part.startsWith('<') ? part : `<m:r><m:t>${part}</m:t></m:r>`)).join('')}</m:${name}>`;
const set = (name, settings: Record<string, string>) =>
  `<m:${name}Pr>${Object.entries(settings)
    .map(([key, value]) => `<m:${key} m:val="${value}"/>`)
    .join('')}</m:${name}Pr>`;
const textBox = '<w:txbxContent><w:p><w:r><w:t>Boxed</w:t></w:r></w:p></w:txbxContent>';

test.each([
  [styled('Bullet', 'a') + item(3, 1, 'b'), '<ul><li>a</li><li indent="1">b</li></ul>'],
  [item(1, 0, 'a') + item(2, 0, 'b'), '<ol><li>a</li></ol><ol><li>b</li></ol>'],
  [
    styled('Code', 'if a:') + styled('Code', run('')) + styled('Code', '  b'),
    '<pre>if a:\n\n  b</pre>',
  ],
  [styled('Quote', 'a') + styled('Quote', 'b'), '<Excerpt citation=""><p>a</p><p>b</p></Excerpt>'],
  [
    paragraph(
      run('a', '<w:rStyle w:val="Strong"/>') +
        run(' b ') +
        run('c', '<w:rFonts w:ascii="Consolas"/>'),
    ),
    '<p><b>a</b> b <code>c</code></p>',
  ],
  [
    paragraph(
      `<w:ins>${run('new')}</w:ins><w:del>${run('old')}</w:del><w:moveTo>${run(' moved')}</w:moveTo>`,
    ),
    '<p>new moved</p>',
  ],
  [
    paragraph(
      `<w:r><mc:AlternateContent><mc:Choice><w:drawing>${textBox}</w:drawing></mc:Choice><mc:Fallback><w:pict>${textBox}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
    ),
    '<p>Boxed</p>',
  ],
  [
    paragraph(picture('A dot')),
    expect.stringMatching(
      /^<img\s+src="data:image\/png;[^"]+"\s+alt="A dot"\s+size="custom"\s+width="100"/,
    ),
  ],
  [paragraph(run('Dm £ 2', '<w:rFonts w:ascii="Symbol"/>')), '<p>Δμ ≤ 2</p>'],
  [
    paragraph(
      run('x', '<w:strike/><w:u w:val="none"/>') +
        run('2', '<w:vertAlign w:val="superscript"/>') +
        run(' is') +
        run('so', '<w:highlight w:val="green"/>'),
    ),
    '<p><del>x</del><sup>2</sup> is<mark>so</mark></p>',
  ],
  [paragraph(`${run('a')}<w:r><w:br w:type="page"/></w:r>${run('b')}`), '<p>a&#10;b</p>'],
  [
    paragraph(`<w:fldSimple w:instr='HYPERLINK "https://a.example/"'>${run('a')}</w:fldSimple>`),
    '<p><a href="https://a.example/">a</a></p>',
  ],
  [paragraph('• a') + paragraph('•\tb'), '<ul><li>a</li><li>b</li></ul>'],
  [
    paragraph(picture('A dot')) + styled('Caption', 'Figure 1'),
    expect.stringMatching(/^<figure><img[^>]*><figcaption>Figure 1<\/figcaption><\/figure>$/),
  ],
  [paragraph(m('oMathPara', m('oMath', '42'))), '<MathEquation latex="{42}"/>'],
])('%#: %s', async (body, expected) => {
  expect(await blocksOf(wordDocument(body))).toEqual(expected);
});

test.each([
  [m('f', m('num', '50%'), m('den', 'x_1')), '\\frac{50\\%}{x\\_1}'],
  [m('sSubSup', m('e', 'ab'), m('sub', 'i'), m('sup', '2')), '{ab}_{i}^{2}'],
  [m('rad', m('deg'), m('e', 'x')), '\\sqrt{x}'],
  [m('nary', m('sub', '0'), m('sup'), m('e', 'x')), '\\int_{0} x'],
  [m('d', set('d', { begChr: '{', endChr: '' }), m('e', 'x')), '\\left\\{ x \\right.'],
  [
    m('func', m('fName', m('limLow', m('e', 'lim'), m('lim', 'n→∞'))), m('e', 'a')),
    '\\lim_{n→∞} a',
  ],
  [m('acc', set('acc', { chr: '\u20D7' }), m('e', 'v')), '\\vec{v}'],
  [
    m('m', m('mr', m('e', '1'), m('e', '0')), m('mr', m('e', '0'), m('e', '1'))),
    '\\begin{matrix} 1 & 0 \\\\ 0 & 1 \\end{matrix}',
  ],
])('the equation %#: %s', async (equation, latex) => {
  const { nodes, diagnostics } = await imported(
    wordDocument(paragraph(m('oMathPara', m('oMath', equation)))),
  );
  expect(nodes('MathEquation').map(({ content }) => content.latex)).toEqual([latex]);
  expect(diagnostics).toEqual([]);
});

test('what is not kept is reported', async () => {
  const chart = '<w:r><w:drawing><wp:docPr name="Chart 1"/></w:drawing></w:r>';
  const body = paragraph(m('oMath', m('phant', m('e', 'xy'))) + chart + picture('Plan'));
  const { xml, messages } = await imported(wordDocument(body, Uint8Array.of(1, 0, 0, 0)));
  expect(xml).toMatch(/<latex>xy<\/latex>[^]*\[Image: Plan\]/);
  expect(messages).toEqual(
    [/equation/, /Chart 1/, /not a PNG/].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('hidden text and a table of contents are left out, and reported', async () => {
  const body = styled('TOC1', 'Waves 3') + paragraph(run('Shown') + run('Key', '<w:vanish/>'));
  const { nodes, messages } = await imported(wordDocument(body));
  expect(nodes('Text')).toMatchObject([{ content: { textGroup: [{ text: { value: 'Shown' } }] } }]);
  expect(messages).toEqual([/contents/, /Hidden.*Key/].map((one) => expect.stringMatching(one)));
});

test('a document whose first bytes are damaged is not then said to be bad text', async () => {
  const { messages } = await imported(wordDocument(paragraph('Tides')).with(0, 0x41), {
    format: 'docx',
  });
  expect(messages).toEqual([]);
});

test('styles are known by name and by what they are based on', async () => {
  const { draft, nodes } = await imported(
    wordDocument(styled('Titel', 'Sea') + styled('Kop1', 'A') + styled('Unit', 'B')),
  );
  expect([draft, ...nodes('Page')].map(({ content }) => content.title)).toEqual(['Sea', 'A', 'B']);
});

test('a quiz has its key in bold, in a highlight, in a star or at the end', async () => {
  const question = (stem, right) => item(1, 0, stem) + item(1, 1, 'Wrong') + item(1, 1, right);
  const body = [
    question(run('See this.') + picture('A dot'), run('Ri', '<w:b/>') + run('ght', '<w:b/>')),
    question('Two?', run('Right', '<w:highlight w:val="yellow"/>')),
    question('Three?', '*Right'),
    question('Four?', 'Right'),
    question('Five?', 'Unmarked'),
    item(1, 0, 'Six?') + item(1, 1, '*p') + item(1, 1, run('p', '<w:b/>')),
    styled('Kop1', 'Answer key') + paragraph('4. B'),
  ];
  const { xml, nodes, messages } = await imported(wordDocument(body.join('')));
  expect(xml.match(/score="100">\s*<MCAnswer><p>Right</g)).toHaveLength(4);
  expect(nodes('Question')[0].children).toContain(nodes('Figure')[0]);
  expect(messages).toEqual([
    expect.stringMatching(/^Question 5, "Five\?"/),
    expect.stringMatching(/^Question 6.*another is bold/),
  ]);
});

const cell = (text) => `<w:tc>${paragraph(text)}</w:tc>`;
const table = (...rows) =>
  `<w:tbl>${rows.map((row) => `<w:tr>${row.split(' ').map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;

test('a whole quiz may be laid out in one table', async () => {
  const body = table('1. One?', 'a. w', '*b. x', '2. Two?', 'a. y', 'b. z', 'Answer: a');
  const { questions, messages } = await importedQuiz(wordDocument(body));
  expect({ questions, messages }).toEqual({
    questions: ['One? {w | *x}', 'Two? {*y | z}'],
    messages: [],
  });
});

test('a test bank may have each question in a frame, with its key and notes in a table', async () => {
  const framed = (stem, key) =>
    `<w:tbl><w:tr><w:tc>${paragraph(stem)}${table('a. w', 'b. x')}${paragraph('')}${table(`ANSWER: ${key}`, 'POINTS: 1', 'TOPICS: Tides')}</w:tc></w:tr></w:tbl>`;
  const body = framed('1. One?', 'b') + framed('2. Two?', 'a');
  const { questions, messages } = await importedQuiz(wordDocument(body));
  expect(questions).toEqual(['One? {w | *x}', 'Two? {*w | x}']);
  expect(messages).toEqual([expect.stringMatching(/^Notes on the questions/)]);
});

test('choices and a key may be laid out in tables', async () => {
  const body = [
    paragraph('1. One?') + table('a. w c. y', 'b. x d. z'),
    paragraph('2. Two?') + table('1 B', '2 B') + table('a. w', 'b. x'),
    styled('Kop1', 'Answers') + table('Question Answer', '1 C', '2 A'),
  ];
  const { questions, nodes, messages } = await importedQuiz(wordDocument(body.join('')));
  expect(questions).toEqual(['One? {w | x | *y | z}', 'Two? {*w | x}']);
  expect(nodes('Table').map((one) => nodes('Question')[1].children.includes(one))).toEqual([true]);
  expect(messages).toEqual([]);
});

test('a choice on the line of a bold stem is no key', async () => {
  const keyed = paragraph('1. One?') + paragraph('*a) w') + paragraph('b) x');
  const unkeyed = paragraph(run('2. Two? a) y', '<w:b/>')) + paragraph('b) z');
  const { questions, messages } = await importedQuiz(wordDocument(keyed + unkeyed));
  expect(questions).toEqual(['One? {*w | x}']);
  expect(messages).toEqual([expect.stringContaining('no answer is marked')]);
});

test('a bold line of a dialogue is no key', async () => {
  const scene = (reply) => item(1, 0, 'Who speaks?') + paragraph('A: Hello') + paragraph(reply);
  const { nodes } = await imported(wordDocument(scene(run('B: Hi', '<w:b/>')) + scene('B: Bye')));
  expect(nodes('Question')).toEqual([]);
});

test('lettered lists with no key are a lesson, though one item is bold', async () => {
  const step = (part) => item(1, 0, 'Step') + item(1, 1, part) + item(1, 1, 'Part');
  const { nodes } = await imported(wordDocument(step(run('Part', '<w:b/>')) + step('Part')));
  expect([nodes('List').length, nodes('Question').length]).toEqual([1, 0]);
});
