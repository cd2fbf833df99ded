// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { multipleChoice, numeric, pageOf } from '../testing/markup.ts';
import { show } from '../../app/preview/testing/render.tsx';

function tryQuestion(question) {
  const preview = show(pageOf(question));
  expect(preview.all('input')).toEqual([]);
  preview.press('Try Question');
  return { ...preview, verdict: () => preview.texts('.question-verdict')[0] };
}

test('practice gives a verdict, feedback and the solution, and can be tried again', () => {
  const labels = 'correctLabels="Yes|Yes"';
  const inputs = 'correctLabels="Old" incorrectLabels="No"';
  const preview = tryQuestion(multipleChoice('Which?', ['right', 'wrong'], labels, inputs));
  expect(preview.control('Check Your Answer').disabled).toBe(true);

  preview.press('wrong', 'Check Your Answer', 'Show Solution');
  expect(preview.verdict()).toBe('No');
  expect(preview.texts('.question-feedback')).toEqual(['About wrong.']);
  expect(preview.page()).toContain('Worked solution');

  preview.press('right');
  expect(preview.verdict()).toBe('');
  preview.press('Check Your Answer');
  expect(preview.verdict()).toBe('Yes');
  expect(preview.all('nav [aria-label="answered correctly"]')).toHaveLength(1);

  preview.press('Try Again');
  expect(preview.all('input:checked')).toEqual([]);
});

test('pick-all wants exactly the right choices', () => {
  const choices = ['right 1', 'right 2', 'wrong'];
  const preview = tryQuestion(multipleChoice('Which?', choices, '', 'responseType="pick-all"'));
  preview.press('right 1', 'right 2', 'wrong', 'Check Your Answer');
  expect(preview.page()).toContain('You have missed a correct answer, or ticked one');
  preview.press('wrong', 'Check Your Answer');
  expect(preview.all('.question-verdict[data-tone="right"] svg')).toHaveLength(1);
});

test('a survey is acknowledged, without a solution or a reveal', () => {
  const preview = tryQuestion(
    multipleChoice('Which?', ['a'], 'type="survey" revealAnswer="always"'),
  );
  preview.press('a', 'Submit Response');
  expect(preview.verdict()).toBe('Response recorded');
  expect(preview.texts('.question button')).toEqual(['Change Response']);
});

test('choices are shuffled once, unless the author says not to', () => {
  const choices = Array.from({ length: 20 }, (_, index) => `choice ${index}`);
  const order = (preview) => preview.texts('.question-choice');
  expect(order(tryQuestion(multipleChoice('?', choices, '', 'shuffle="false"')))).toEqual(choices);

  const preview = tryQuestion(multipleChoice('?', choices));
  const first = order(preview);
  expect(first).not.toEqual(choices);
  preview.press('choice 0', 'Check Your Answer', 'Try Again');
  expect(order(preview)).toEqual(first);
});

test.each([
  ['default', [false, false, false]],
  ['never', [false, false, false]],
  ['When-Incorrect', [false, true, false]],
  ['always', [true, true, false]],
])('revealAnswer="%s" offers the answer before, when wrong, when right: %j', (policy, expected) => {
  const preview = tryQuestion(multipleChoice('?', ['right', 'wrong'], `revealAnswer="${policy}"`));
  const steps = [[], ['wrong', 'Check Your Answer'], ['right', 'Check Your Answer']];
  const offered = steps.map((names) => {
    preview.press(...names);
    return preview.control('Reveal Answer') !== undefined;
  });
  expect(offered).toEqual(expected);
});

test('a revealed question flags its choices and takes no input', () => {
  const question = multipleChoice(
    '?',
    ['right', 'wrong'],
    'revealAnswer="always"',
    'shuffle="false"',
  );
  const preview = tryQuestion(question);
  preview.press('wrong', 'Reveal Answer');
  expect(preview.texts('.question-flag')).toEqual(['Correct answer', 'Your answer: incorrect']);
  expect(preview.all('input:enabled')).toEqual([]);
});

test('a number is asked for again, explained, revealed, and given exactly', () => {
  const preview = tryQuestion(numeric('requirement="margin" type="percent" answer="2" margin="5"'));
  const answer = (text) => {
    preview.type(text);
    preview.press('Check Your Answer');
  };
  answer('2 km');
  expect(preview.page()).toContain('Enter a valid number');
  expect(preview.verdict()).toBe('');

  answer('14/2');
  expect(preview.page()).toContain('A common slip.');
  preview.press('Reveal Answer');
  expect(preview.page()).toContain('2 ± 5% km');

  preview.press('Try Again');
  answer('2.1');
  expect(preview.page()).toContain('The exact answer is 2 km');
});

test('the answer key uncovers answers, feedback and solutions', () => {
  const preview = show(pageOf(multipleChoice('?', ['right', 'wrong'])));
  preview.press('Answer key');
  expect(preview.texts('[data-tone="key"]')).toEqual(['rightCorrect answer']);
  expect(preview.page()).toMatch(/About wrong.*Worked solution/);
});

test('choices outside a Question can be answered', () => {
  const preview = show(`<MCAssessment incorrectLabels="No">
    <MCChoice score="0"><MCAnswer><p>wrong</p></MCAnswer></MCChoice>
  </MCAssessment>`);
  preview.press('wrong', 'Check Your Answer');
  expect(preview.texts('.question-verdict')).toEqual(['No']);
});

test('a double click on Check Your Answer keeps the answer', () => {
  const preview = tryQuestion(multipleChoice('?', ['right', 'wrong']));
  preview.press('wrong');
  const check = preview.control('Check Your Answer');
  preview.doubleClick(check);
  expect([preview.verdict(), preview.all('input:checked').length]).toEqual(['Incorrect', 1]);
});

test('the review look ignores the author’s verdicts', () => {
  const preview = tryQuestion(
    multipleChoice('?', ['right', 'wrong'], 'revealAnswer="always" incorrectLabels="No"'),
  );
  preview.press('wrong', 'Check Your Answer');
  expect(preview.verdict()).toBe('No');
  preview.press('Reveal Answer');
  expect(preview.verdict()).toBe('Incorrect');
});

test('a bad responseType gives radio buttons and no instruction', () => {
  const preview = tryQuestion(multipleChoice('?', ['right', 'wrong'], '', 'responseType="many"'));
  expect([preview.texts('legend'), preview.all('[type=radio]').length]).toEqual([[''], 2]);
});
