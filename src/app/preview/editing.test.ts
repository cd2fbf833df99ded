// @vitest-environment jsdom
import { expect, test } from 'vitest';
import {
  button,
  moduleOf,
  multipleChoice,
  numeric,
  on,
  pageOf,
} from '../../player/testing/markup.ts';
import { show } from './testing/render.tsx';

const pages = (...texts) => moduleOf(texts.map((text) => `<Page><p>${text}</p></Page>`).join(''));
const FIRST_PAGE = ['children', 0, 'children', 0];

test.each([
  ['its text changes', ['a', 'b2', 'c'], 'b2'],
  ['a page is put before it', ['new', 'a', 'b', 'c'], 'b'],
  ['pages are reordered', ['b', 'c', 'a'], 'b'],
  ['it is deleted', ['a', 'c'], 'c'],
  ['it and all after it are deleted', ['a'], 'a'],
])('the second page, when %s', (_name, texts, expected) => {
  const preview = show(pages('a', 'b', 'c'));
  preview.press('Next');
  preview.edit(pages(...texts));
  expect(preview.texts('p.lesson-line')).toEqual([expected]);
});

const question = multipleChoice('Which?', ['right', 'wrong']);

test.each([
  ['the prompt changes', multipleChoice('Which one?', ['right', 'wrong']), ['wrong']],
  ['a question is put before it', multipleChoice('New?', ['a', 'b']) + question, ['wrong']],
  ['a choice is put before it', multipleChoice('Which?', ['new', 'right', 'wrong']), ['wrong']],
  ['its choice is reworded', multipleChoice('Which?', ['right', 'wronger']), ['wronger']],
  ['its choice is deleted', multipleChoice('Which?', ['right']), []],
  ['another question takes its place', multipleChoice('New?', ['a', 'b']), []],
  ['the question becomes numeric', numeric('answer="1"').replace('How far?', 'Which?'), []],
])('an answer, when %s', (_name, edited, expected) => {
  const preview = show(pageOf(question));
  preview.press('Try Question', 'wrong', 'Check Your Answer');
  preview.edit(pageOf(edited));
  const picked = preview.all('input:checked').map((input) => input.parentElement.textContent);
  expect(picked).toEqual(expected);
  expect(preview.page().includes('Incorrect')).toBe(expected.length > 0);
});

test('the preview follows the cursor when it moves, not when the text changes', () => {
  const preview = show(pages('a', 'b'));
  preview.update({ cursorPath: ['children', 0, 'children', 1, 'children', 0] });
  expect(preview.place()).toBe('Page 2');
  preview.press('Back');
  preview.edit(pages('a', 'b2'));
  expect(preview.place()).toBe('Page 1');
});

test('the cursor uncovers its question and its solution', () => {
  const preview = show(pageOf(question));
  preview.update({ cursorPath: [...FIRST_PAGE, 'children', 0, 'content', 'solution'] });
  expect(preview.page()).toMatch(/Which\?.*Worked solution/);
});

test('a click on a block asks for its source, and one on a control does not', () => {
  const preview = show(pageOf(`<table><tr><td>a</td><td>b</td></tr></table>${question}`));
  preview.press('Try Question', 'right', 'Check Your Answer', 'Show Solution');
  expect(preview.onReveal).not.toHaveBeenCalled();

  preview.click(preview.all('td')[1]);
  preview.click(preview.all('.question-solution p')[0]);
  expect(
    preview.onReveal.mock.calls.map(([path]) => path.slice(FIRST_PAGE.length).join('.')),
  ).toEqual([
    'children.0.content.textGroup.textGroup.1',
    'children.1.content.solution.children.0.content.textGroup.0',
  ]);
});

test('a problem shows at its block, even inside a covered question', () => {
  const problem = (severity, message, ...path) => ({ severity, message, rule: 'rule', path });
  const problems = [
    problem('warning', 'Of the text.', ...FIRST_PAGE, 'children', 0, 'content', 'textGroup'),
    problem('info', 'A mere note.', ...FIRST_PAGE, 'children', 0),
    problem('error', 'Of a choice.', ...FIRST_PAGE, 'children', 1, 'children', 1, 'children', 0),
  ];
  const preview = show(pageOf(`<p>a</p>${question}`), { problems });
  expect(preview.texts('[data-component="Text"] .lesson-problem')).toEqual(['Of the text.']);
  expect(preview.texts('[data-component="Question"] .lesson-problem')).toEqual(['Of a choice.']);

  preview.update({ fullWindow: true });
  expect(preview.texts('.lesson-problem')).toEqual(['Of a choice.']);
});

test('a fragment is one page, without a menu', () => {
  const preview = show('<Content><Page><p>a</p></Page><Page><p>b</p></Page></Content>');
  expect(preview.page()).toBe('ab');
  expect(preview.all('nav')).toEqual([]);
});

const choices = (...texts) => pageOf(multipleChoice('Which?', texts));
const picked = (preview) =>
  preview.all('input:checked').map((input) => input.parentElement.textContent);

test('a choice that is pasted over the picked one is not picked, and an undo brings the pick back', () => {
  const preview = show(choices('right', 'Mars', 'Io'));
  preview.press('Try Question', 'Mars');
  preview.edit(choices('right', 'Venus', 'Io'));
  expect(picked(preview)).toEqual([]);
  preview.edit(choices('right', 'Mars', 'Io'));
  expect(picked(preview)).toEqual(['Mars']);
});

test('a pick stays while its choice is typed in, styled or scored', () => {
  const preview = show(choices('right', 'Mars'));
  preview.press('Try Question', 'Mars');
  const typed = (text) => choices('right', 'Mars').replace('<p>Mars</p>', `<p>${text}</p>`);
  for (const text of ['Mar', 'Marsh', '<b>Marsh</b>', '<b>Marshy</b>']) preview.edit(typed(text));
  preview.edit(typed('<b>Marshy</b>').replace('score="0"', 'score="50"'));
  expect(picked(preview)).toEqual(['Marshy']);
});

const prompts = ['A?', 'B?', 'C?', 'D?', 'E?'];
const START = button('Begin', 'assessment:startAttempt id="quiz"');
const quiz = (asked = prompts) => `<Assessment id="quiz">
  ${on({ onStartAttempt: ['nav:lock'], onEndAttempt: ['nav:unlock'] })}<Page/>
  <QuestionBank>${asked.map((prompt) => multipleChoice(prompt, [`right ${prompt}`, 'wrong'])).join('')}</QuestionBank>
  <rubric type="pass-fail" passingAttemptScore="80" passedResult="$attempt_score" failedResult="no-score"/>
</Assessment>`;
const withQuiz = (assessment) => moduleOf(`<Page>${START}</Page><Page/>`, assessment);

test.each([
  ['a question', quiz(prompts.slice(1))],
  ['every question', quiz([])],
  ['the Assessment', ''],
])('a score comes back when %s is cut and the cut is undone', (_name, cut) => {
  const preview = show(withQuiz(quiz()));
  preview.press(
    'Begin',
    ...prompts.slice(0, 4).flatMap((prompt) => ['Start Question', `right ${prompt}`]),
  );
  preview.press('Submit', 'Submit Attempt', 'OK');
  preview.edit(withQuiz(cut));
  expect(preview.page()).not.toContain('80%');
  preview.edit(withQuiz(quiz()));
  preview.press('Assessment');
  expect(preview.page()).toContain('Recorded score80%');
});

test('cutting the Assessment that locked the menu lifts the lock', () => {
  const preview = show(withQuiz(quiz()));
  preview.press('Begin');
  preview.edit(withQuiz(quiz(prompts.slice(1))));
  expect(preview.all('nav button:enabled')).toEqual([]);
  preview.edit(withQuiz(''));
  expect(preview.texts('nav button:enabled')).toEqual(['Page 1', 'Page 2']);
});
