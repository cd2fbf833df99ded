import type { AttemptResult } from '../../oboxml/scoring/grade.ts';
import { formatRange } from '../../oboxml/scoring/range.ts';
import type { Rubric } from '../../oboxml/scoring/rubric.ts';

/** A score as a learner is shown it. */
export function shownScore(score: number | null): string {
  return score === null ? 'Did Not Pass' : `${Math.round(score)}%`;
}

/** A score to two decimals, or to more where those would make it look whole. */
export function preciseScore(score: number): string {
  const short = Number(score.toFixed(2));
  return String(Number.isInteger(short) ? Number(score.toFixed(8)) : short);
}

export const STATUS_LABELS: Record<AttemptResult['status'], string> = {
  passed: 'Passed',
  failed: 'Not passed',
  'unable-to-pass': 'Unable to pass',
};

/** How the rubric got from an attempt's score to its result, step by step. */
export function arithmeticOf(rubric: Rubric, attempt: AttemptResult): string[] {
  const { base, mods, total, result } = attempt;
  const steps = rubric.isPassFail ? [judgement(rubric, attempt)] : [];
  if (base === null || total === null || result === null || mods.length === 0) return steps;

  const terms = mods.map(({ reward, attempts }) => {
    const when = attempts.min === attempts.max ? 'attempt' : 'attempts';
    const range = formatRange(attempts).replace('Infinity', '∞');
    return `${reward < 0 ? '−' : '+'} ${Math.abs(reward)} (${when} ${range})`;
  });
  const limit = total === result ? '' : `, limited to ${result}`;
  return [...steps, `${preciseScore(base)} ${terms.join(' ')} = ${preciseScore(total)}${limit}`];
}

function judgement(rubric: Rubric, attempt: AttemptResult): string {
  const { attemptScore, status, base, creditedTo } = attempt;
  const comparison = status === 'passed' ? 'reaches' : 'is below';
  const test = `${preciseScore(attemptScore)} ${comparison} the pass mark of ${rubric.passingAttemptScore}`;
  const last = status === 'unable-to-pass' ? ' at the last attempt' : '';
  const value = base === null ? 'no score' : preciseScore(base);
  const credit = creditedTo ? `, the highest attempt score (attempt ${creditedTo})` : '';
  return `${test}${last}, which gives ${value}${credit}.`;
}
