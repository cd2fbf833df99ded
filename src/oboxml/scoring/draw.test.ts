import { expect, test } from 'vitest';
import { drawQuestions } from './index.ts';
import { node } from './testing/nodes.ts';

const bank = (content, ...children) =>
  node(
    'QuestionBank',
    content,
    ...children.map((child) =>
      typeof child === 'string' ? node('Question', { title: child }) : child,
    ),
  );

test.each([
  ['sequential', bank({ choose: 2 }, 'A', 'B', 'C'), ['AB', 'CA', 'BC']],
  ['random', bank({ choose: 2, select: 'random' }, 'A', 'B', 'C'), ['CB', 'CB', 'CB']],
  ['unseen', bank({ choose: 2, select: 'random-unseen' }, 'A', 'B', 'C'), ['CB', 'AC', 'BA']],
  ['nested', bank({ choose: 1 }, bank({ choose: 2 }, 'A', 'B', 'C'), 'D'), ['AB', 'D', 'CA']],
  ['an empty nested bank', bank({ choose: 1 }, bank({}), 'A'), ['', 'A']],
  ...['all', null, 0, -1, 9].map((choose) => [
    `choose ${choose}`,
    bank({ choose }, 'A', 'B'),
    ['AB'],
  ]),
])('draws: %s', (_name, from, expected) => {
  // Ever smaller numbers make every shuffle a reversal.
  let last = 1;
  const random = () => (last /= 2);
  const draws = [];
  while (draws.length < expected.length) draws.push(drawQuestions(from, draws, random));
  const titles = draws.map((draw) => draw.questions.map(({ content }) => content.title).join(''));
  expect(titles).toEqual(expected);
});
