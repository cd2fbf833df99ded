// What Obojobo's own import, scoring, viewer and visual editor were seen to do.

import { describe, expect, test } from 'vitest';
import { corpusText, hasCorpus } from '../../testing/corpus.ts';
import { compile } from '../compile/index.ts';
import { inRoot } from '../compile/testing/documents.ts';
import { findScorePage, gradeAttempts, readRubric, scoreQuestion } from '../scoring/index.ts';
import { check } from './index.ts';
import { faultyFixes } from './testing/fixes.ts';
import { quiz, scorePage } from './testing/markup.ts';

function rowsOf(table: string) {
  const lines = hasCorpus ? corpusText(`oboxml/behaviour/${table}.tsv`).trimEnd().split('\n') : [];
  return lines.slice(1).map((line) => line.split('\t'));
}

const rulesAt = (severity, source) =>
  check(source).flatMap((each) => (each.severity === severity ? [each.rule] : []));
const nodeOf = (xml) => compile(inRoot(xml)).draft;
const scoreOf = (text) => (text === 'no-score' ? null : Number(text));

describe.skipIf(!hasCorpus)('agreement with Obojobo', () => {
  test.each(rowsOf('expected'))('%s gives %s %s', (file, severity, rule) => {
    const source = corpusText(`oboxml/behaviour/${file}`);
    const [errors, warnings] = ['error', 'warning'].map((each) => rulesAt(each, source));
    if (severity === 'error') expect(errors).toContain(rule);
    else expect(errors).toEqual([]);
    if (severity === 'none') expect(warnings).toEqual([]);
    else if (/^C\d/.test(rule)) expect(check(source).some((each) => each.portability)).toBe(true);
    else if (severity === 'warning') expect(new Set(warnings)).toEqual(new Set([rule]));
    expect(faultyFixes(source)).toEqual([]);
  });

  test.each(rowsOf('numeric'))('%s, given %s, scores %s', (attributes, typed, result) => {
    const xml = `<Question><NumericAssessment><units><textGroup><t/></textGroup></units><NumericChoice score="100"><NumericAnswer ${attributes}/></NumericChoice></NumericAssessment></Question>`;
    if (result === 'crash') {
      expect(rulesAt('error', inRoot(xml))).toEqual(['bad-numeric-answer']);
    } else {
      const { score } = scoreQuestion(nodeOf(xml), typed, 'practice');
      expect(String(score ?? 'unreadable')).toBe(result);
    }
  });

  test.each(rowsOf('rubric'))(
    '%s attempts, %s, %s',
    (attempts, rubric, scores, results, credit) => {
      const xml = quiz({ tag: `<Assessment attempts="${attempts}">`, rubric });
      const isMisread = /=" ?\[1,2\] "|=" \[|Score=""|<rubric passing/.test(rubric);
      expect(rulesAt('error', inRoot(xml)).length > 0).toBe(isMisread || results.includes('crash'));
      if (results.includes('crash')) return;
      const grade = gradeAttempts(readRubric(nodeOf(xml)), scores.split(',').map(Number));
      expect(grade.results.map(({ result }) => result)).toEqual(results.split(',').map(scoreOf));
      expect(String(grade.results.at(-1).creditedTo ?? '-')).toBe(credit);
    },
  );

  test.each(rowsOf('score-pages'))('%s, at %s, shows %s', (ranges, score, page) => {
    const pages = ranges.split(' | ').map((range) => scorePage('').replace('for=""', range));
    const xml = quiz({ scores: `<scoreActions>${pages.join('')}</scoreActions>` });
    const isMisread = /" \[|\] "/.test(ranges);
    const errors = rulesAt('error', inRoot(xml));
    expect(errors.includes('bad-range')).toBe(isMisread || page === 'crash');
    if (page !== 'crash') expect(findScorePage(nodeOf(xml), scoreOf(score)) + 1).toBe(Number(page));
  });

  test("Obojobo's own tutorial has one error: the image that it leaves without an address", () => {
    const source = corpusText('oboxml/public/example-test-object.xml');
    const errors = check(source).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ from, to }) => source.slice(from, to))).toEqual(['<img />']);
  });
});
