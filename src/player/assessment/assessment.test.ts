// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { button, moduleOf, multipleChoice, numeric, on } from '../testing/markup.ts';
import { show } from '../../app/preview/testing/render.tsx';

const START = 'assessment:startAttempt id="quiz"';
const QUESTIONS = ['A?', 'B?'].map((prompt) => multipleChoice(prompt, ['right', 'wrong']));
const VARIABLES = ['attemptsTaken', 'attemptsRemaining', 'attemptsAmount', 'other']
  .map((name) => `{{assessment:${name}}}`)
  .join(' ');

const quiz = (attributes = '', rest = '') =>
  moduleOf(
    `<Page>${button('Begin', START)}${button('Finish', 'assessment:endAttempt id="quiz"')}</Page>`,
    `<Assessment id="quiz" ${attributes}>
      <Page><p>Before: ${VARIABLES}</p></Page>
      <QuestionBank choose="1">${QUESTIONS.join('')}</QuestionBank>
      <scoreActions>
        <scoreAction for="[0,50]"><Page><p>Low: ${VARIABLES}</p>${button('Retake', START)}</Page></scoreAction>
        <scoreAction for="[70,100]"><Page><p>High</p>${button('Retake', START)}</Page></scoreAction>
      </scoreActions>
      ${rest}
    </Assessment>`,
  );

const answer = (choice) => ['Start Question', choice, 'Submit', 'Submit Attempt', 'OK'];

test('variables count attempts, limited or not', () => {
  const preview = show(quiz());
  preview.press('Next');
  expect(preview.page()).toContain('Before: 0 unlimited unlimited {{assessment:other}}');
  preview.edit(quiz('attempts="3"'));
  preview.press('Back', 'Begin', ...answer('wrong'));
  expect(preview.page()).toContain('Low: 1 2 3');
});

test('attempts draw in turn, the best one is recorded, and they run out', () => {
  const preview = show(quiz('attempts="2"'));
  preview.press('Begin', ...answer('right'), 'Retake', 'Start Question');
  expect(preview.page()).toContain('B?');
  expect(preview.texts('.question button')).toEqual([]);

  preview.press('Submit');
  expect(preview.dialog()).toMatch(/1 question blank.*last attempt/);
  preview.press('Keep Working', 'wrong', 'Submit', 'Submit Attempt');
  expect(preview.dialog()).toMatch(/Attempt 2 results0%.*Recorded score: 100%/);
  preview.press('OK');
  expect(preview.page()).toContain('High');
  preview.press('Retake');
  expect(preview.dialog()).toContain('No attempts left');
});

test.each([
  ['never', [false, false]],
  ['always', [true, true]],
  ['no-attempts-remaining', [false, true]],
])('review="%s" shows responses after the first and the last attempt: %j', (review, expected) => {
  const preview = show(quiz(`attempts="2" review="${review}"`));
  const shown = ['Begin', 'Retake'].map((start) => {
    preview.press(start, ...answer('wrong'));
    expect(preview.texts('.question-verdict')).toEqual(['Incorrect']);
    return preview.page().includes('About wrong.');
  });
  expect(shown).toEqual(expected);
});

test('an action can end the attempt, and both ends fire their triggers', () => {
  const alert = (message) => [`viewer:alert message="${message}"`];
  const preview = show(
    quiz('', on({ onStartAttempt: alert('begun'), onEndAttempt: alert('ended') })),
  );
  preview.press('Begin');
  expect(preview.dialog()).toContain('begun');
  preview.press('OK', 'Back', 'Finish');
  expect(preview.dialog()).toContain('Attempt 1 results');
  preview.press('OK');
  expect(preview.dialog()).toContain('ended');
});

test('an edit of the rubric regrades past attempts, and a gap is named', () => {
  const preview = show(quiz());
  preview.press('Begin', ...answer('right'));
  preview.edit(quiz('', '<rubric type="pass-fail" passedResult="60"/>'));
  expect(preview.page()).toMatch(/Recorded score60%.*No score page covers 60/);
  preview.press('Reset', 'Next');
  expect(preview.page()).toContain('Before: 0');
});

test('the cursor and the answer key show what a learner cannot see yet', () => {
  const preview = show(quiz());
  preview.update({ cursorPath: ['children', 1, 'content', 'scoreActions', 1, 'page'] });
  expect(preview.texts('.exhibit')[0]).toContain('High');
  expect(preview.control('Retake').disabled).toBe(true);
  preview.update({ cursorPath: ['children', 1, 'children', 1, 'children', 1] });
  expect(preview.texts('.exhibit')[0]).toContain('B?');
  preview.press('Hide', 'Answer key');
  expect(preview.texts('.exhibit')).toEqual([expect.stringMatching(/A\?.*B\?/)]);
});

test('the simulator shows the arithmetic, the recorded score, its page and the gaps', () => {
  const rubric = `<rubric type="pass-fail" passingAttemptScore="70" passedResult="$attempt_score"
    failedResult="no-score"><mods><mod attemptCondition="[2,$last_attempt]" reward="5"/></mods></rubric>`;
  const preview = show(quiz('attempts="2"', rubric));
  preview.press('Score simulator', 'Add attempt');
  preview.type('900/13', 0);
  preview.type('98', 1);
  expect(preview.texts('.assessment-arithmetic p')).toEqual([
    '69.23 is below the pass mark of 70, which gives no score.',
    '98 reaches the pass mark of 70, which gives 98.',
    '98 + 5 (attempt 2) = 103, limited to 100',
  ]);
  expect(preview.texts('output')).toEqual(['Recorded: 100, shown as 100%']);
  expect(preview.texts('.exhibit')[0]).toContain('High');
  expect(preview.texts('.coverage-gaps')).toEqual(['No page(50,70)']);
  expect(preview.control('Add attempt').disabled).toBe(true);

  preview.type('101', 1);
  expect(preview.texts('.simulator')[0]).toMatch(/Enter a score from 0 to 100.*Did Not Pass/);
});

const quizOf = (question, attributes = '') =>
  `<Assessment id="quiz" ${attributes}><Page>${button('Begin', START)}</Page>
    <QuestionBank>${question}</QuestionBank></Assessment>`;

test.each(['never', 'always'])(
  'a number with units gets a hint, a warning and, with review="%s", a reason',
  (review) => {
    const preview = show(quizOf(numeric('answer="2"'), `review="${review}"`));
    preview.press('Begin', 'Start Question');
    for (const unfinished of ['-', '1/', '2']) {
      preview.type(unfinished);
      expect(preview.texts('.question-remark')).toEqual(['']);
    }
    preview.type('2 km');
    expect(preview.page()).toContain('without units');
    preview.press('Submit');
    expect(preview.dialog()).toContain('Your answer to question 1 cannot be read as a number');
    preview.press('Submit Attempt', 'OK');
    expect(preview.page()).toMatch(/Incorrect.*could not be read as a number/);
  },
);

test('a pick whose score Obojobo does not read is left out of the average, and is no survey', () => {
  const unread = QUESTIONS[1].replace('score="0"', 'score="0.0"');
  const preview = show(quizOf(QUESTIONS[0].replace('wrong', 'other') + unread));
  preview.press('Begin', 'Start Question', 'right', 'Start Question', 'wrong');
  preview.press('Submit', 'Submit Attempt', 'OK');
  expect(preview.page()).toContain('Recorded score100%');
  expect(preview.texts('.question-verdict')).toEqual(['Correct', 'Not counted']);
});
