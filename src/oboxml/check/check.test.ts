import { expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { unmark } from '../../xml/testing/marks.ts';
import { compile } from '../compile/index.ts';
import { inRoot, MODULE, QUESTION } from '../compile/testing/documents.ts';
import { CHECK_RULES } from '../rules.ts';
import { check, makePortable } from './index.ts';
import { CASES } from './testing/cases.ts';
import { faultyFixes } from './testing/fixes.ts';
import { lesson } from './testing/markup.ts';

test.each(CASES)(
  '$rule in $fires',
  ({ rule, severity = CHECK_RULES[rule], fires, misses, says, fix }) => {
    const { source, from, to } = unmark(inRoot(fires));
    const diagnostics = check(source);
    expect(diagnostics).toMatchObject([{ rule, severity, from, to }]);
    expect(diagnostics[0].message).toContain(says ?? '');
    expect(check(inRoot(misses))).toEqual([]);

    expect(diagnostics[0].fix?.title).toBe(fix);
    expect(faultyFixes(source)).toEqual([]);
  },
);

test('each rule has a case, but the one whose cases are large', () => {
  const rules = [...CASES.map(({ rule }) => rule), 'too-large-for-obojobo'];
  expect(new Set(rules)).toEqual(new Set(Object.keys(CHECK_RULES)));
});

test('too-large-for-obojobo counts the bytes that are sent, to the last one', () => {
  const sized = (length) => inRoot(lesson(`<p>é"${'x'.repeat(length)}</p>`));
  const severities = (source) => check(source).map(({ rule, severity }) => `${severity} ${rule}`);
  const room = (text) => 2 ** 21 - Buffer.byteLength(JSON.stringify(text));

  const jsonRoom = room(compile(sized(0), { generateIds: true }).draft);
  expect(severities(sized(jsonRoom))).toEqual([]);
  expect(severities(sized(jsonRoom + 1))).toEqual(['warning too-large-for-obojobo']);
  expect(severities(sized(room(sized(0))))).toEqual(['warning too-large-for-obojobo']);
  expect(severities(sized(room(sized(0)) + 1))).toEqual(['error too-large-for-obojobo']);
});

test.each([
  [
    String.raw`<p>If $a &lt; b^2$, **stop**.</p>`,
    '<p>If <latex>a &lt; b^2</latex>, <b>stop</b>.</p>',
  ],
  ['<p><span style="color:red">a</span></p>', '<p><color text="red">a</color></p>'],
  ['<YouTube videoId="https://youtu.be/a-1?t=9"/>', '<YouTube videoId="a-1" startTime="9"/>'],
  ['<NumericAnswer answer="1/1024"/>', '<NumericAnswer answer="0.0009765625"/>'],
])('the fix of %s gives %s', (xml, fixed) => {
  expect(applyEdits(inRoot(xml), check(inRoot(xml))[0].fix.edits)).toBe(inRoot(fixed));
});

test.each([
  ['bad-attribute-value', `<QuestionBank choose="1.5">${QUESTION}</QuestionBank>`],
  [
    'unknown-element',
    '<List><textGroup><t/></textGroup><listStyles><type><b>x</b></type></listStyles></List>',
  ],
])('%s is all that is said of %s', (rule, xml) => {
  expect(check(inRoot(xml))).toMatchObject([{ rule }]);
});

test('a sound module raises nothing', () => {
  expect(check(MODULE)).toEqual([]);
});

test('an error of a check does not withhold the draft', () => {
  const source = inRoot('<Text/>');
  expect(check(source)).toMatchObject([{ severity: 'error' }]);
  expect(compile(source).draft).not.toBeNull();
});

test('the checks run beside the errors of the compiler', () => {
  const rules = check(inRoot('<Page><Txt/><hr width="wide"/></Page>')).map(({ rule }) => rule);
  expect(rules).toEqual(['unknown-element', 'bad-attribute-value']);
});

test('a registered component may stand anywhere, and what it holds is checked', () => {
  const source = inRoot(
    '<Question><p>Why?</p><Essay any="1"><hr width="wide"/></Essay></Question>',
  );
  const diagnostics = check(source, { components: { Essay: 'Acme.Essay' } });
  expect(diagnostics).toMatchObject([{ rule: 'bad-attribute-value' }]);
});

test.each([
  String.raw`\def\a#1{\a{#1#1}}\a x`,
  String.raw`\begin{alignat}{999999999}a\end{alignat}`,
])('the formula %s is stopped before KaTeX runs out of memory', (latex) => {
  expect(check(inRoot(`<MathEquation latex="${latex}"/>`))).toMatchObject([
    { rule: 'bad-latex', severity: 'warning' },
  ]);
});

test.each([
  String.raw`\def\n{gnat}\begin{ali\n}{999999999}a\end{ali\n}`,
  String.raw`\def\n{999999999}\begin{alignat}{\n}a\end{alignat}`,
  String.raw`\begin{alignat}{1}\frac{a}\end{alignat}`,
  String.raw`\newcommand{\sq}[1]{#1^2}\sq{\nosuch}`,
])('the formula %s is checked, and refused', (latex) => {
  expect(check(inRoot(`<MathEquation latex="${latex}"/>`))).toMatchObject([{ rule: 'bad-latex' }]);
});

test('makePortable applies nested and overlapping spellings at once', () => {
  const source =
    '<Page><table id="t"><tbody><tr><td><b>a</b> <i>b</i><br/>c</td><td/></tr><tr/></tbody></table><textGroup/></Page>';
  expect(applyEdits(source, makePortable(source))).toBe(
    '<ObojoboDraftDoc>\n<Page><Table id="t" numRows="2" numCols="2" header="false"><textGroup>' +
      '<t><b>a </b><i>b</i>&#10;c</t><t/><t/><t/></textGroup></Table>' +
      '<Text><textGroup><t/></textGroup></Text></Page>\n</ObojoboDraftDoc>',
  );
});

test('makePortable goes past the number of problems that are listed', () => {
  const source = inRoot(`<Page>${'<p>a<br/>b</p>'.repeat(2500)}</Page>`);
  expect(applyEdits(source, makePortable(source))).toBe(source.replaceAll('<br/>', '&#10;'));
});

test('makePortable leaves portable and broken text alone', () => {
  expect(makePortable(MODULE)).toEqual([]);
  expect(makePortable('<p><br/>&</p>')).toEqual([]);
});
