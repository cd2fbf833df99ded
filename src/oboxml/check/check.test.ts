import { expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { unmark } from '../../xml/testing/marks.ts';
import { compile } from '../compile/index.ts';
import { inRoot, MODULE, QUESTION } from '../compile/testing/documents.ts';
import { CHECK_RULES } from '../rules.ts';
import { check, makePortable } from './index.ts';
import { CASES } from './testing/cases.ts';
import { faultyFixes } from './testing/fixes.ts';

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

test('each of the 40 rules has a case', () => {
  expect(new Set(CASES.map(({ rule }) => rule))).toEqual(new Set(Object.keys(CHECK_RULES)));
  expect(Object.keys(CHECK_RULES)).toHaveLength(40);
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
])('the formula %s is not given to KaTeX, which would run out of memory', (latex) => {
  expect(check(inRoot(`<MathEquation latex="${latex}"/>`))).toEqual([]);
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
