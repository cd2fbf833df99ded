import { isSurvey } from '../../oboxml/scoring/question.ts';
import { textOf, wordOf } from '../model/attributes.ts';
import type { Part } from '../model/parts.ts';
import { inputsPart } from '../session/answers.ts';

const PRAISE = ['Correct!', 'You got it!', 'Great job!', 'That’s right!'];

export function instructionFor(question: Part, inputs: Part): string {
  const survey = isSurvey(question.node);
  if (inputs.name === 'NumericAssessment') return survey ? 'Enter a number' : 'Enter your answer';
  switch (wordOf(inputs, 'responseType')) {
    case 'pick-all':
      return survey ? 'Choose all that apply' : 'Pick all of the correct answers';
    case 'pick-one-multiple-correct':
      return survey ? 'Choose one' : 'Several answers are correct. Pick one of them';
    default:
      return survey ? 'Choose one' : 'Pick the correct answer';
  }
}

/** What practice says to a checked response. `luck` picks among the alternatives. */
export function verdictFor(question: Part, score: number | null, luck: number): string {
  const survey = isSurvey(question.node);
  const isWelcome = survey || score === 100;
  const attribute = isWelcome ? 'correctLabels' : 'incorrectLabels';
  const inputs = inputsPart(question);
  const written = textOf(question, attribute) || (inputs ? textOf(inputs, attribute) : '');

  const own = written.split('|').filter((label) => label.trim() !== '');
  const labels = own.length === 0 && score === 100 ? PRAISE : own;
  return labels[Math.floor(luck * labels.length)] ?? (survey ? 'Response recorded' : 'Incorrect');
}

/** The numbers that a NumericAnswer accepts, as the author wrote them. */
export function describeRule(answer: Part): string {
  const text = (name: string): string => textOf(answer, name);
  switch (text('requirement')) {
    case 'range':
      return `${text('start')} to ${text('end')}`;
    case 'margin':
      return `${text('answer')} ± ${text('margin')}${text('type') === 'percent' ? '%' : ''}`;
    default:
      return text('answer');
  }
}
