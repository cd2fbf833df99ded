// Takes a module as a learner would, without drawing it.
import { compile } from '../../oboxml/compile/index.ts';
import type { Host } from '../host.ts';
import { allParts } from '../parts/lookup.ts';
import { keepProgress } from '../progress/keep.ts';
import { resumeSession } from '../progress/snapshot.ts';
import { endAttempt, fire, goBy } from '../session/actions.ts';
import { answerTo, changeAnswer, inputsPart } from '../session/answers.ts';
import { gradeOf, progressOf, questionsOf } from '../session/attempts.ts';
import { beginTurn } from '../session/session.ts';
import { button, moduleOf } from './markup.ts';

export const PASS_AT_70 =
  '<rubric type="pass-fail" passingAttemptScore="70" passedResult="$attempt_score" failedResult="$attempt_score"/>';

export const assessment = (
  id: string,
  questions: string[],
  attributes = '',
  rest = '',
  bank = '',
) =>
  `<Assessment id="${id}" ${attributes}><Page>${button('Begin', `assessment:startAttempt id="${id}"`)}</Page>
    <QuestionBank ${bank}>${questions.join('')}</QuestionBank>${rest}</Assessment>`;

export const courseOf = (...assessments: string[]) =>
  moduleOf('<Page/><Page/>', assessments.join(''));

export function memoryStore(text: string | null = null, capacity = 200_000, edition = 'first') {
  const store = {
    edition,
    capacity,
    text,
    warning: 'Not kept.',
    load: () => store.text,
    save(saved: string) {
      store.text = saved;
      return true;
    },
  };
  return store;
}

export function learner(source: string, host: Omit<Host, 'typesetter'>) {
  const session = resumeSession(compile(source).draft!, host as Host);
  const saves: boolean[] = [];
  keepProgress(session, (isKept) => saves.push(isKept));
  const state = session.getState;
  const quiz = (index: number) =>
    allParts(state().root).filter(({ name }) => name === 'Assessment')[index];
  const progress = (index: number) => progressOf(quiz(index), state().attempts);
  const drawn = (index: number) => questionsOf(quiz(index), progress(index).running!);

  async function step(act: () => void) {
    beginTurn(session, 'learner');
    act();
    await Promise.resolve();
  }

  const me = {
    session,
    saves,
    next: () => step(() => goBy(session, 1)),
    begin: (index = 0) => step(() => fire(session, quiz(index).children[0].children[0], 'onClick')),
    /** Each response is the positions of the picks, or a text. */
    answer: (responses: (number[] | string)[], index = 0) =>
      step(() =>
        drawn(index).forEach((question, position) => {
          const response = responses[position];
          if (response === undefined) return;
          const { children } = inputsPart(question)!;
          const change =
            typeof response === 'string'
              ? { text: response }
              : { picks: response.map((at) => children[at].key) };
          changeAnswer(session, question, progress(index).running!.id, change);
        }),
      ),
    submit: (index = 0) => step(() => endAttempt(session, quiz(index))),
    async attempt(responses: (number[] | string)[], index = 0) {
      await me.begin(index);
      await me.answer(responses, index);
      await me.submit(index);
    },
    scores: (index = 0) =>
      gradeOf(quiz(index), progress(index).submitted, state().answers).results.map(
        ({ attemptScore }) => attemptScore,
      ),
    /** Each question of the running attempt, as its prompt and its response. */
    running: (index = 0) =>
      drawn(index).map((question) => {
        const { picks, text } = answerTo(state().answers, question, progress(index).running!.id);
        const picked = inputsPart(question)!.children.flatMap(({ key }, at) =>
          picks.includes(key) ? [at] : [],
        );
        return `${question.children[0].node.content.textGroup[0].text.value} ${text}${picked.join()}`;
      }),
  };
  return me;
}
