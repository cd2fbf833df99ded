// One score and one status for a whole module, as a gradebook wants them.
import { isSurvey } from '../../oboxml/model/questions.ts';
import { readRubric } from '../../oboxml/scoring/rubric.ts';
import type { Standing } from '../host.ts';
import type { Part } from '../parts/parts.ts';
import { bankContents, gradeOf, progressOf } from '../session/attempts.ts';
import type { SessionState } from '../session/session.ts';

interface Result {
  readonly isGraded: boolean;
  readonly isTaken: boolean;
  readonly hasPassMark: boolean;
  readonly isPassed: boolean;
  readonly hasAttemptsLeft: boolean;
  readonly recorded: number | null;
}

function resultAt(assessment: Part, { attempts, answers }: SessionState): Result {
  const { submitted, remaining } = progressOf(assessment, attempts);
  const { results, recorded } = gradeOf(assessment, submitted, answers);
  const isGraded = bankContents(assessment).some(
    ({ name, node }) => name === 'Question' && !isSurvey(node),
  );
  return {
    isGraded,
    isTaken: submitted.length > 0,
    hasPassMark: isGraded && readRubric(assessment.node).isPassFail,
    isPassed: results.some(({ status }) => status === 'passed'),
    hasAttemptsLeft: remaining > 0,
    recorded,
  };
}

function statusOf(assessed: readonly Result[], { places, seen }: SessionState): Standing['status'] {
  const marked = assessed.filter(({ hasPassMark }) => hasPassMark);
  const unpassed = marked.filter(({ isPassed }) => !isPassed);
  if (unpassed.some(({ hasAttemptsLeft }) => !hasAttemptsLeft)) return 'failed';
  if (!assessed.every(({ isTaken }) => isTaken)) return 'incomplete';
  if (marked.length > 0) return unpassed.length > 0 ? 'failed' : 'passed';

  const isGraded = assessed.some((each) => each.isGraded);
  return isGraded || places.every(({ part }) => seen.has(part.key)) ? 'completed' : 'incomplete';
}

/** Graded assessments count equally, and one without a score counts as 0 beside one that has. */
export function standingOf(state: SessionState): Standing {
  const assessments = state.places.filter(({ part }) => part.name === 'Assessment');
  const assessed = assessments.map(({ part }) => resultAt(part, state));
  const scores = assessed.filter(({ isGraded }) => isGraded).map(({ recorded }) => recorded);
  const sum = scores.reduce<number>((total, score) => total + (score ?? 0), 0);
  return {
    score: scores.some((score) => score !== null) ? sum / scores.length : null,
    status: statusOf(assessed, state),
  };
}
