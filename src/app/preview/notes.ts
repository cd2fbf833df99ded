import type { Severity } from '../../base/diagnostic.ts';
import type { ComponentName } from '../../oboxml/component-types.ts';
import type { DraftPath } from '../../oboxml/draft.ts';
import type { Part } from '../../player/parts/parts.ts';
import { partsAlong } from './paths.ts';

/** A diagnostic of the checks, placed in the draft instead of the text. */
export interface DraftNote {
  readonly path: DraftPath;
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
}

/** These are often out of sight, so the question or assessment around them shows their problems. */
const INNER_WORKINGS = new Set<ComponentName | undefined>([
  'MCAssessment',
  'MCChoice',
  'MCAnswer',
  'MCFeedback',
  'NumericAssessment',
  'NumericChoice',
  'NumericAnswer',
  'NumericFeedback',
]);

/** The problems to show at each part, by its key, errors first. */
export function placeProblems(
  root: Part,
  problems: readonly DraftNote[],
): Map<number, DraftNote[]> {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  const placed = new Map<number, DraftNote[]>();
  for (const problem of [...errors, ...warnings]) {
    const { key } = ownerOf(partsAlong(root, problem.path)) ?? root;
    placed.set(key, [...(placed.get(key) ?? []), problem]);
  }
  return placed;
}

function ownerOf(chain: readonly Part[]): Part | undefined {
  const isInModule = chain[0]?.name === 'Module';
  const isInPlace = chain.some(({ name }) => name === 'Page' || name === 'Assessment');
  if (isInModule && !isInPlace) return undefined;

  const isInAssessment = chain.some(({ name }) => name === 'Assessment');
  return chain.findLast(
    ({ name }) => !INNER_WORKINGS.has(name) && !(isInAssessment && name === 'QuestionBank'),
  );
}
