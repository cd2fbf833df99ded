import type { DraftNode } from '../../oboxml/draft.ts';
import { isSurvey, labelsOf } from '../../oboxml/model/questions.ts';
import { MAX_LABEL } from '../parts/limits.ts';

export const NUMBER_HELP = 'Enter a valid number, such as 4, -0.5, 1/3 or 1.5e3, without units.';

const PRAISE = ['Correct!', 'You got it!', 'Great job!', 'That’s right!'];

/** What practice says to a checked response. `luck` picks among the alternatives. */
export function verdictFor(question: DraftNode, score: number | null, luck: number): string {
  const survey = isSurvey(question);
  const own = labelsOf(question, survey || score === 100 ? 'correctLabels' : 'incorrectLabels');
  const labels = own.length === 0 && score === 100 ? PRAISE : own;
  const label = labels[Math.floor(luck * labels.length)]?.slice(0, MAX_LABEL);
  return label ?? (survey ? 'Response recorded' : 'Incorrect');
}
