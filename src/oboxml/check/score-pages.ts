import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { listed } from '../../base/wording.ts';
import { appendChild, removeAttribute, setAttribute } from '../../xml/edits.ts';
import { attributeOf, childElements } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import type { DraftNode } from '../draft.ts';
import { attemptLimit } from '../model/attempts.ts';
import { makeFix } from '../problems.ts';
import { scoredQuestionsIn } from '../scoring/draw.ts';
import { fixedRecordedScores, keepsScore } from '../scoring/grade.ts';
import { formatRange, type Interval, rangeContains, wholeNumbersIn } from '../scoring/range.ts';
import { readRubric } from '../scoring/rubric.ts';
import {
  findScorePage,
  parseScoreCondition,
  type ScoreCondition,
  scoreConditions,
  scorePageCoverage,
} from '../scoring/score-pages.ts';
import type { Checker, Subject } from './checker.ts';
import { childComponents, childNamed, membersOf, valueOf } from './elements.ts';
import { checkPadding, intendedRange, reportBadRange } from './ranges.ts';
import { checkMods, checkRubric, intendedRubric } from './rubric.ts';
import { scorePage } from './templates.ts';

const MOST_SCORES_NAMED = 5;

interface ScorePages {
  readonly assessment: Element;
  readonly holder: Element | undefined;
  readonly entries: readonly Element[];
  /** The Assessment as the scoring rules take it, with its slips mended. */
  readonly node: DraftNode;
  readonly conditions: readonly (ScoreCondition | undefined)[];
}

export function checkScoring({ element }: Subject, checker: Checker): void {
  const attempts = valueOf(element, 'attempts');
  const rubric = childNamed(element, 'rubric');
  if (rubric) checkRubric(rubric, checker);
  checkMods(rubric, attemptLimit(attempts), checker);

  const holder = childNamed(element, 'scoreActions');
  const entries = membersOf(holder, 'scoreAction');
  const scoreActions = entries.map((entry) => checkedCondition(entry, checker));
  const content = { attempts, rubric: intendedRubric(rubric), scoreActions };
  const node = { id: null, type: element.tagName, content, children: [] };
  const pages = { assessment: element, holder, entries, node, conditions: scoreConditions(node) };
  const { shares, gaps } = scorePageCoverage(node);
  checkReach(pages, shares, checker);
  if (!isCoverageUnknown(pages)) checkGaps(pages, gaps, checker);
}

/** Reports a bad range, and gives the entry as it was meant. */
function checkedCondition(entry: Element, checker: Checker): object {
  const [range, from, to] = ['for', 'from', 'to'].map((name) => attributeOf(entry, name));
  const written = { for: range?.value, from: from?.value, to: to?.value };
  const parsed = parseScoreCondition(written);
  if (parsed.ok && range && checkPadding(range, checker)) return { for: range.value.trim() };
  if (parsed.ok) return written;
  if (range?.value === '' && from?.value && to?.value) {
    const fix = makeFix('Remove for', removeAttribute(checker.source, range));
    const message = 'Obojobo crashes on an empty for, even beside from and to.';
    checker.report('bad-range', range, message, fix);
    return { ...written, for: undefined };
  }
  if (range?.value) {
    const intended = intendedRange(range.value) ?? nearest(range.value, ['no-score']);
    reportBadRange(range, parsed.reason, intended, checker);
    return { for: intended };
  }
  // The compiler reports an entry that has no range at all.
  if (from?.value && to?.value) reportBadRange(from, parsed.reason, undefined, checker);
  return written;
}

/** Whether another error hides which scores the author meant to cover. */
function isCoverageUnknown({ assessment, holder, entries, conditions }: ScorePages): boolean {
  if (holder) {
    return conditions.includes(undefined) || childElements(holder).length > entries.length;
  }
  return childElements(assessment).some(({ tagName }) => nearest(tagName, ['scoreActions']));
}

function checkReach(
  { entries, conditions }: ScorePages,
  shares: readonly (readonly Interval[])[],
  checker: Checker,
): void {
  const firstNoScore = conditions.indexOf('no-score');
  for (const [index, entry] of entries.entries()) {
    if (!conditions[index] || index === firstNoScore || shares[index]?.length) continue;
    const message =
      'This page is never shown: earlier ones take every score that it is for, and the first match wins. Move it up, or change the ranges.';
    checker.report('score-action-unreachable', startTagOf(entry), message);
  }
}

function summarise(scores: readonly string[]): string {
  const named =
    scores.length > MOST_SCORES_NAMED ? [...scores.slice(0, MOST_SCORES_NAMED), 'others'] : scores;
  return listed(named, 'or');
}

/** The scores without a page that a learner can get, leaving aside fractions that are unlikely. */
function uncoveredScores(
  node: DraftNode,
  gaps: readonly Interval[],
): { scores: string[]; isFixed: boolean } {
  const rubric = readRubric(node);
  const fixed = rubric.isPassFail ? fixedRecordedScores(rubric) : undefined;
  if (fixed) {
    const uncovered = fixed.filter((score) => findScorePage(node, score) === undefined);
    return {
      scores: uncovered.map((score) => String(score ?? '"no-score" (did not pass)')),
      isFixed: true,
    };
  }
  const wholes = gaps.map(wholeNumbersIn).filter((whole) => whole !== undefined);
  const scores = wholes.map(({ min, max }) => (min === max ? String(min) : `${min} to ${max}`));
  return { scores, isFixed: false };
}

function checkGaps(pages: ScorePages, gaps: readonly Interval[], checker: Checker): void {
  const { scores, isFixed } = uncoveredScores(pages.node, gaps);
  const at = startTagOf(pages.holder ?? pages.assessment);
  if (scores.length > 0) {
    const message = `No score page is for a score of ${summarise(scores)}. Obojobo crashes for a learner who gets it, and on each of their later visits.`;
    checker.report('score-actions-gap', at, message, gapFix(pages, gaps, checker));
  } else if (gaps.length > 0 && !isFixed) {
    const reached = resultInGap(pages, gaps, checker);
    const example = reached ? `, such as that for ${reached}` : '';
    const message = `No score page is for the fractions in ${summarise(gaps.map(formatRange))}. Scores are not rounded, and Obojobo crashes on one that has no page${example}.`;
    const fix = gapFix(pages, gaps, checker);
    checker.report('score-actions-fraction-gap', at, message, fix, reached ? 'error' : 'info');
  }
}

/** A number of right answers whose score is recorded as it is and has no page: "2 right out of 3". */
function resultInGap(
  { assessment, node }: ScorePages,
  gaps: readonly Interval[],
  checker: Checker,
): string | undefined {
  const [element] = childComponents(assessment, ['QuestionBank'], checker.types);
  const bank = element && checker.nodeOf(element);
  const count = (bank && scoredQuestionsIn(bank)) ?? 0;
  const rubric = readRubric(node);
  for (let right = 1; right < count; right++) {
    const score = (100 * right) / count;
    if (keepsScore(rubric, score) && gaps.some((gap) => rangeContains(gap, score))) {
      return `${right} right out of ${count}`;
    }
  }
  return undefined;
}

/** Stretches a neighbouring range over each small gap, and adds a page for each large one. */
function gapFix(
  { assessment, holder, entries, conditions }: ScorePages,
  gaps: readonly Interval[],
  checker: Checker,
): Fix | undefined {
  if (!holder && attributeOf(assessment, 'scoreActions')) return undefined;
  const ranges = conditions.map((condition) =>
    typeof condition === 'object' ? condition : undefined,
  );
  const byMin = new Map(ranges.map((range, index) => [range?.min, index]));
  const byMax = new Map(ranges.map((range, index) => [range?.max, index]));
  const stretched = new Map<number, Interval>();
  let added = '';
  for (const gap of gaps) {
    // A single score joins the range above it, and fractions join the range below.
    const above = gap.min === gap.max ? byMin.get(gap.max) : undefined;
    const below = gap.max - gap.min <= 1 ? byMax.get(gap.min) : undefined;
    const index = above ?? below ?? -1;
    const range = stretched.get(index) ?? ranges[index];
    if (!range) {
      added += scorePage(formatRange(gap));
    } else if (index === above) {
      const includesMax = range.includesMax || range.max === gap.max;
      stretched.set(index, { ...range, includesMin: true, includesMax });
    } else {
      stretched.set(index, { ...range, max: gap.max, includesMax: gap.includesMax });
    }
  }
  const edits = entries.flatMap((entry, index): Edit[] => {
    const range = stretched.get(index);
    return range ? [setAttribute(checker.source, entry, 'for', formatRange(range))] : [];
  });
  if (added === '') return makeFix('Make the ranges meet', edits);
  const markup = holder ? added : `<scoreActions>${added}</scoreActions>`;
  edits.push(appendChild(checker.source, holder ?? assessment, markup));
  return makeFix('Add a page for those scores', edits);
}
