import { expect, it } from 'vitest';
import { importDocument } from '../../index.ts';
import { importedQuiz } from './testing/questions.ts';

it.each([
  ['Pick{=a#Yes ~b####Why}', 'Pick {*a #Yes | b} Why'],
  ['Tides are {~weekly =daily} here.', 'Tides are _____ here. {weekly | *daily}'],
  ['Tick {~%50%a ~%50%b ~%-100%c}', 'Tick {all: *a | *b | c}'],
  ['Ice sinks.{F#Look again#Right}', 'Ice sinks. {True #Look again | *False #Right}'],
  ['Ratio 1:2 = ? \\{x\\} {=\\=a ~b\\~\\#}', 'Ratio 1:2 = ? {x} {*=a | b~#}'],
  ['Is a<b & c>d?{T}', 'Is a<b & c>d? {*True | False}'],
  ['[html]Is \\(\\frac{1}{2}\\) <i>half</i>?{T}', 'Is \\frac{1}{2} half? {*True | False}'],
  ['Solve\n\n{\n\n=x = 2\n\n~x = 3\n\n}', 'Solve {*x = 2 | x = 3}'],
])('reads %j', async (text, question) => {
  const { format, questions } = await importedQuiz(text);
  expect({ format, questions }).toEqual({ format: 'gift', questions: [question] });
});

it('reads questions under a title, with no blank line between them', async () => {
  const { draft, questions } = await importedQuiz('Unit 3\n\nAnswer all.\n\nOne {T}\nTwo {=a ~b}');
  expect(draft.content.title).toBe('Unit 3');
  expect(questions).toEqual(['One {*True | False}', 'Two {*a | b}']);
});

it('calls a number that earned part of the credit wrong, and says so', async () => {
  const { nodes, messages } = await importedQuiz('Year? {# =%50%1820:5#Near =1822 ~#Far}');
  const choices = nodes('NumericChoice').map(({ content, children }) => [
    content.score,
    children[0].content.answer,
  ]);
  expect(choices).toEqual([
    [100, 1822],
    [0, 1820],
    [0, '*'],
  ]);
  expect(messages).toEqual([expect.stringContaining('Partial credit')]);
});

it('loses only the question that is at fault', async () => {
  const { questions, leftOut } = await importedQuiz(
    'One {=a ~b\n\nTwo {T}\n::3:: Three {#x1}\n\nFour {#1..y}\n\nFive {1:SHORTANSWER:=a~b}',
  );
  expect(questions).toEqual(['Two {*True | False}']);
  expect(leftOut).toEqual([
    expect.stringMatching(/^Question 1.*lack a/),
    expect.stringMatching(/^Question 3.*not a plain number/),
    expect.stringMatching(/^Question 4.*not a plain number/),
    expect.stringMatching(/^Question 5.*cloze/),
  ]);
});

it.each([
  'Write `{=a ~b}` for a choice.',
  '## Sets {#sets}\n\nThe set {} is empty, and $x^{T}$ is turned.',
])('leaves %j to Markdown', async (text) =>
  expect((await importDocument(text)).format).toBe('markdown'),
);
