import { flagOf, wordOf } from '../../oboxml/model/attributes.ts';
import { scoreQuestion, type QuestionResult } from '../../oboxml/scoring/question.ts';
import { partsNamed, type Part } from '../parts/parts.ts';
import { scramble } from '../../base/chance.ts';
import type { Answer, Session, SessionState } from './session.ts';

/** The attempt id of everything that is answered outside an attempt. */
export const PRACTICE = 0;

export const NO_ANSWER: Answer = {
  isUncovered: false,
  picks: [],
  text: '',
  isChecked: false,
  isRevealed: false,
  luck: 0,
};

type Answers = SessionState['answers'];

export function answerKey(question: Part, attemptId: number): string {
  return `${attemptId} ${question.key}`;
}

export function answerTo(answers: Answers, question: Part, attemptId: number): Answer {
  return answers.get(answerKey(question, attemptId)) ?? NO_ANSWER;
}

export function changeAnswer(
  session: Session,
  question: Part,
  attemptId: number,
  change: Partial<Answer>,
): void {
  const { answers } = session.getState();
  const answer = { ...answerTo(answers, question, attemptId), isUncovered: true, ...change };
  session.setState({
    answers: new Map(answers).set(answerKey(question, attemptId), answer),
    spotlight: [],
  });
}

export function inputsPart(question: Part): Part | undefined {
  return partsNamed(question, 'MCAssessment', 'NumericAssessment').at(-1);
}

/** An answer, read against the question as it now stands. */
export interface Outcome extends QuestionResult {
  readonly hasResponse: boolean;
}

export function outcomeOf(question: Part, answer: Answer, attemptId: number): Outcome {
  const mode = attemptId === PRACTICE ? 'practice' : 'attempt';
  const inputs = inputsPart(question);
  if (inputs?.name === 'NumericAssessment') {
    const hasResponse = answer.text.trim() !== '';
    return { ...scoreQuestion(question.node, answer.text, mode), hasResponse };
  }

  const picks = inputs ? picksThatApply(inputs, answer).map(({ node }) => node) : [];
  return { ...scoreQuestion(question.node, picks, mode), hasResponse: picks.length > 0 };
}

/** Something was typed, such as `2 km`, that is not a number. */
export function isUnreadableResponse({ hasResponse, isUnreadable }: Outcome): boolean {
  return hasResponse && isUnreadable === true;
}

/** An edit may have removed a choice, or made a single-choice question of one with many ticks. */
function picksThatApply(inputs: Part, answer: Answer): Part[] {
  const picks = inputs.children.filter(({ key }) => answer.picks.includes(key));
  return picks.length > 1 && wordOf(inputs.node, 'responseType') !== 'pick-all' ? [] : picks;
}

/** Each choice has its own fixed rank, so that adding one leaves the others in their order. */
export function choicesInOrder(session: Session, inputs: Part, attemptId: number): Part[] {
  const choices = partsNamed(inputs, 'MCChoice');
  if (!flagOf(inputs.node, 'shuffle')) return choices;
  // Counted from the root's, a key is the same each time that the module is opened.
  const base = scramble(session.seed + attemptId) - session.getState().root.key;
  const rank = (choice: Part): number => scramble(base + choice.key);
  return choices.sort((a, b) => rank(a) - rank(b));
}
