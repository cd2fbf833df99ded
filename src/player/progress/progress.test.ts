import { describe, expect, test } from 'vitest';
import {
  answerTo,
  changeAnswer,
  choicesInOrder,
  inputsPart,
  PRACTICE,
} from '../session/answers.ts';
import { seededRandom } from '../../base/chance.ts';
import { assessment, courseOf, learner, memoryStore, PASS_AT_70 } from '../testing/learner.ts';
import { moduleOf, multipleChoice, numeric } from '../testing/markup.ts';
import { standingOf } from './standing.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const questions = (count) =>
  times(count, (index) => multipleChoice(`Q${index}`, ['right', 'wrong', 'worse']));
const [RIGHT, WRONG] = [[0], [1]];

const SAMPLE_MODULE = moduleOf(
  `<Page>${multipleChoice('Practice', ['right', 'b', 'c', 'd'])}</Page><Page/>`,
  assessment(
    'quiz',
    [...questions(7), numeric('answer="2"')],
    'attempts="3"',
    PASS_AT_70,
    'choose="4" select="random-unseen"',
  ),
);
const practiceOf = ({ session }) => session.getState().places[0].part.children[0];

test('a learner goes on where they were, with the same draw and the same shuffle', async () => {
  const progress = memoryStore();
  const first = learner(SAMPLE_MODULE, { progress });
  const choice = inputsPart(practiceOf(first)).children[2];
  changeAnswer(first.session, practiceOf(first), PRACTICE, {
    picks: [choice.key],
    isChecked: true,
  });
  await first.attempt([RIGHT, WRONG]);
  await first.begin();
  await first.answer([WRONG, RIGHT]);

  const saved = progress.text;
  const second = learner(SAMPLE_MODULE, { progress });
  expect([second.scores(), second.running()]).toEqual([first.scores(), first.running()]);
  expect(second.session.getState().place.title).toBe('Assessment');
  const order = (one) =>
    choicesInOrder(one.session, inputsPart(practiceOf(one)), PRACTICE).map(({ node }) => node);
  expect(order(second)).toEqual(order(first));
  await Promise.resolve();
  expect(progress.text).toBe(saved);
});

// Frozen: add samples, and never change one.
test('progress of version 1 is resumed', () => {
  const saved =
    '1.VY-xDsIwDET_xXOGBlRRZWUFIbFWGaLUFREhieKUpeq_E7dSgcXD3Tv7PAMOrrgYQMHoMhUQQIgDqE42sj01shOQvLEI6rBaTFarco4u0T6ZHY0nZOGKYbolZkqeqmJKwVcqBKqfIY6gmrrDxszbWgEZKcVAyH7faAEgwuT9OvQi9sgfJ7Vg9geswZSNLY5b1kOmgDp-U1U7VMTR-YFb362cozu-0fj9g0UvHw';
  const me = learner(SAMPLE_MODULE, { progress: memoryStore(saved) });
  expect(me.scores()).toEqual([25]);
  expect(me.running()).toEqual(['Q0 1', 'Q2 0', 'Q3 ', 'Q4 ']);
  expect(answerTo(me.session.getState().answers, practiceOf(me), PRACTICE)).toMatchObject({
    picks: [inputsPart(practiceOf(me)).children[2].key],
    isChecked: true,
  });
});

test.each(['', '1.', '1.!!', '2.abc', 'another course’s data', '1.q1YqyCxKVbIyqAUA'])(
  'the text "%s" starts afresh',
  (text) => {
    const { session } = learner(SAMPLE_MODULE, { progress: memoryStore(text) });
    expect([session.getState().place.title, session.getState().attempts]).toEqual(['Page 1', []]);
  },
);

test('another edition of the module keeps the scores and the attempts used, and nothing else', async () => {
  const progress = memoryStore();
  const first = learner(courseOf(assessment('quiz', questions(2))), { progress });
  await first.attempt([RIGHT, WRONG]);
  await first.begin();
  const second = learner(courseOf(assessment('quiz', questions(3))), {
    progress: memoryStore(progress.text, 4096, 'second'),
  });
  expect(second.scores()).toEqual([50]);
  expect(second.session.getState()).toMatchObject({
    attempts: [{ isSubmitted: true }],
    place: { title: 'Page 1' },
  });
});

describe('in 4,096 characters', () => {
  const random = seededRandom(1);
  const digits = (count) => times(count, () => Math.floor(random() * 10)).join('');
  const pickAll = (index) =>
    multipleChoice(`Q${index}`, ['right', ...Array.from('bcdefgh')], '', 'responseType="pick-all"');
  const numbers = courseOf(
    assessment(
      'quiz',
      times(200, () => numeric('answer="2"')),
    ),
  );

  test.each([
    [
      'picks of many',
      courseOf(assessment('quiz', times(200, pickAll), '', '', 'select="random"')),
      () => times(8, (at) => at).filter(() => random() < 0.3),
    ],
    ['long numbers', numbers, () => (random() < 0.2 ? '2' : `${digits(8)}.${digits(8)}`)],
  ])(
    'twelve attempts at 200 %s keep every score and the running attempt',
    async (_name, source, respond) => {
      const progress = memoryStore(null, 4096);
      const first = learner(source, { progress });
      for (let count = 0; count < 11; count++) await first.attempt(times(200, respond));
      await first.begin();
      await first.answer(times(200, respond));

      expect(progress.text.length).toBeLessThanOrEqual(4096);
      expect(first.saves).not.toContain(false);
      const second = learner(source, { progress });
      expect([second.scores(), second.running()]).toEqual([first.scores(), first.running()]);
      expect(second.session.getState().attempts[0].keptScore).toBeDefined();
    },
  );

  test('where typed text cannot fit, the rest is kept and the learner is told', async () => {
    const progress = memoryStore(null, 4096);
    const first = learner(numbers, { progress });
    await first.begin();
    await first.answer(['2', digits(20_000)]);
    expect(first.saves.at(-1)).toBe(false);
    expect(learner(numbers, { progress }).running().slice(0, 2)).toEqual([
      'How far? 2',
      'How far? ',
    ]);
  });
});

describe('the standing', () => {
  const standing = ({ session }) => Object.values(standingOf(session.getState()));
  const graded = (id, attributes = '') => assessment(id, questions(2), attributes, PASS_AT_70);

  test('of a module without an assessment is complete once every page was seen', async () => {
    const me = learner(courseOf(), {});
    expect(standing(me)).toEqual([null, 'incomplete']);
    await me.next();
    expect(standing(me)).toEqual([null, 'completed']);
  });

  test('without a pass mark is complete after an attempt', async () => {
    const me = learner(courseOf(assessment('quiz', questions(2))), {});
    await me.attempt([RIGHT, WRONG]);
    expect(standing(me)).toEqual([50, 'completed']);
  });

  test('with no-score has a status and no score', async () => {
    const me = learner(
      courseOf(
        assessment('quiz', questions(1), '', '<rubric type="pass-fail" failedResult="no-score"/>'),
      ),
      {},
    );
    await me.attempt([WRONG]);
    expect(standing(me)).toEqual([null, 'failed']);
  });

  test('of several assessments is their mean, and passed when all are; a survey only has to be taken', async () => {
    const survey = assessment('c', [multipleChoice('?', ['a'], 'type="survey"')]);
    const me = learner(courseOf(graded('a'), graded('b'), survey), {});
    const seen = [];
    for (const [responses, index] of [
      [[RIGHT, RIGHT], 0],
      [[RIGHT, WRONG], 1],
      [[[0]], 2],
      [[RIGHT, RIGHT], 1],
      [[], 0],
    ]) {
      await me.attempt(responses, index);
      seen.push(standing(me).join(' '));
    }
    expect(seen).toEqual([
      '50 incomplete',
      '75 incomplete',
      '75 failed',
      '100 passed',
      '100 passed',
    ]);
  });

  test('is failed as soon as one assessment can no longer be passed', async () => {
    const me = learner(courseOf(graded('a', 'attempts="1"'), graded('b')), {});
    await me.attempt([]);
    expect(standing(me)).toEqual([0, 'failed']);
  });
});
