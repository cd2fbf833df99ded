import type { Frame, FrameLocator, Page } from '@playwright/test';
import { button, moduleOf, multipleChoice, numeric, on } from '../src/player/testing/markup.ts';
import { expect } from './app.ts';

type View = Page | Frame | FrameLocator;

const START = 'assessment:startAttempt id="quiz"';

export const COURSE = moduleOf(
  `<Page title="Ebb"><p>It falls by <latex alt="root two">\\sqrt 2</latex> metres. &lt;/script></p>
    <Figure url="https://pictures.example/tide.png" alt="A tide"/>
    <HTML html="&lt;script>window.hasRun = true&lt;/script>&lt;b class='latex'>x^2&lt;/b>"/>
    ${multipleChoice('Practice?', ['right in practice', 'wrong in practice'])}</Page>`,
  `<Assessment id="quiz" title="Quiz" attempts="3" review="always">
    ${on({ onStartAttempt: ['nav:lock'], onEndAttempt: ['nav:unlock'] })}
    <Page>${button('Begin', START)}</Page>
    <QuestionBank>${multipleChoice('Which?', ['right', 'wrong'])}${numeric('answer="2"')}</QuestionBank>
    <rubric type="pass-fail" passingAttemptScore="80" passedResult="$attempt_score" failedResult="$attempt_score"/>
    <scoreActions><scoreAction for="[0,100]"><Page>${button('Retake', START)}</Page></scoreAction></scoreActions>
  </Assessment>`,
);

export async function pressIn(view: View, ...names: (string | RegExp)[]) {
  for (const name of names) await view.getByRole('button', { name, exact: true }).first().click();
}

export const recordedScore = (view: View) => view.getByRole('group', { name: 'Recorded score' });

/** Scores 50, and leaves a second attempt running with its first question right. */
export async function failAndRetake(view: View) {
  await pressIn(view, /^Next/, 'Begin', 'Start Question', 'Start Question');
  await view.getByRole('radio', { name: 'wrong' }).check();
  await view.getByLabel('Enter your answer').fill('2');
  await pressIn(view, 'Submit', 'Submit Attempt');
  await expect(view.getByRole('dialog')).toContainText('50%Not passed');
  await pressIn(view, 'OK', 'Retake', 'Start Question');
  await view.getByRole('radio', { name: 'right' }).check();
}

/** Finds that attempt as it was left, and passes it. */
export async function resumeAndPass(view: View) {
  await expect(view.getByText('Attempt 2 of 3')).toBeVisible();
  await expect(view.getByRole('radio', { name: 'right' })).toBeChecked();
  await expect(view.getByRole('button', { name: /^Back/ })).toBeDisabled();
  await pressIn(view, 'Start Question');
  await view.getByLabel('Enter your answer').fill('4/2');
  await pressIn(view, 'Submit', 'Submit Attempt', 'OK');
  await expect(recordedScore(view)).toContainText('100%1 attempt left');
}
