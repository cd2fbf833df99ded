import type { DraftNode, TextItem } from '../draft.ts';
import { textOf, wordOf } from './attributes.ts';
import { childrenNamed, isNamed } from './nodes.ts';
import { textItems } from './text.ts';

/** The MCAssessment or NumericAssessment of a Question. Its other children are the prompt. */
export function inputsOf(question: DraftNode): DraftNode | undefined {
  return childrenNamed(question, 'MCAssessment', 'NumericAssessment').at(-1);
}

export function isSurvey(question: DraftNode): boolean {
  return textOf(question, 'type').toLowerCase() === 'survey';
}

export function unitsOf(numericAssessment: DraftNode): TextItem | undefined {
  return textItems(numericAssessment.content.units)[0];
}

/** The line between a Question's prompt and its inputs. A bad `responseType` has none. */
export function instructionFor(question: DraftNode, inputs: DraftNode): string {
  const survey = isSurvey(question);
  if (isNamed(inputs, 'NumericAssessment')) return survey ? 'Enter a number' : 'Enter your answer';
  switch (wordOf(inputs, 'responseType')) {
    case 'pick-all':
      return survey ? 'Choose all that apply' : 'Pick all of the correct answers';
    case 'pick-one-multiple-correct':
      return survey ? 'Choose one' : 'Several answers are correct. Pick one of them';
    case 'pick-one':
      return survey ? 'Choose one' : 'Pick the correct answer';
    default:
      return '';
  }
}

/** The author's own verdicts on a response. The Question's win over those of its inputs. */
export function labelsOf(question: DraftNode, name: 'correctLabels' | 'incorrectLabels'): string[] {
  const written = textOf(question, name) || textOf(inputsOf(question) ?? question, name);
  return written.split('|').filter((label) => label.trim() !== '');
}

/** The numbers that a NumericAnswer accepts, as the author wrote them. */
export function describeRule(answer: DraftNode): string {
  const text = (name: string): string => textOf(answer, name);
  switch (text('requirement')) {
    case 'range':
      return `${text('start')} to ${text('end')}`;
    case 'margin': {
      const margin = text('margin').replace(/%$/, '');
      const unit = text('type') === 'percent' ? '%' : '';
      return margin ? `${text('answer')} ± ${margin}${unit}` : text('answer');
    }
    default:
      return text('answer');
  }
}
