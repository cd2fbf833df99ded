import { describe, expect, it } from 'vitest';
import { importDocument } from '../../../index.ts';
import { importedQuiz } from '../testing/questions.ts';

const SOUND = '\n9. Is ice cold?\n*a) Yes\nb) No\n';
const ICE = 'Is ice cold? {*Yes | No}';

describe('a typed question', () => {
  it.each([
    ['Which is <b> & odd?\nA. 2\nB. 3\nANSWER: B', 'Which is <b> & odd? {2 | *3}'],
    ['1) Pick\n*a. x\nb. y\n*c. z', 'Pick {all: *x | y | *z}'],
    ['Type: MR\n1) Pick\n*a. x\nb. y', 'Pick {all: *x | y}'],
    ['Q1: Pick\n(a) x\n(b) y\nCorrect answer: b) y\nExplanation: Since.', 'Pick {x | *y} Since.'],
    ['1. Ice floats.\nAnswer: True', 'Ice floats. {*True | False}'],
    ['1. Ice sinks.\nTrue\n*False', 'Ice sinks. {True | *False}'],
    ['1. Ice sinks.\na. True\nb. False\nAnswer key\n1. F', 'Ice sinks. {True | *False}'],
    [
      '1. What ended in\n1945. Name it.\n*a) War\nb) Peace',
      'What ended in 1945. Name it. {*War | Peace}',
    ],
    ['1. Pick\n*a) one that\nwraps\nb) two', 'Pick {*one that wraps | two}'],
    ['1. Where does\nE. coli live?\n*a) Gut\nb) Ice', 'Where does E. coli live? {*Gut | Ice}'],
    ['1. Which hold?\n1. x\n2. y\n*a) 1\nb) 2', 'Which hold?\n1. x\n2. y {*1 | 2}'],
    ['1. Pick\n~ Good\n@ Bad\n*a. x\nb. y\n@ Not y', 'Pick {*x #Good | y #Not y / Bad}'],
    ['1. $5 or **$6**?\n*a) \\(x\\)\nb) y', '$5 or **$6**? {*\\(x\\) | y}'],
    ['1. Is **it** $x^2$?\n... Why\n*a) x\n... Yes\nb) y', 'Is it x^2? {*x #Yes | y} Why'],
    ['Question 1\nPick\n- A) x\n- B) y\nThe correct answer is B.', 'Pick {x | *y}'],
    ['____ 1. Pick\na. x\nb. y (correct)', 'Pick {x | *y}'],
    ['(1) Pick\n* a. x\n* b. y\n(Ans. a)', 'Pick {*x | y}'],
    ['1. Pick\na) x  b) y  c) z\nAnswer:\nc', 'Pick {x | y | *z}'],
    ['1. Pick\nA. w\t*C. y\nB. x\tD. z', 'Pick {w | x | *y | z}'],
    ['1. Red? a) Mars b) Venus c) Earth\nAnswer: a', 'Red? {*Mars | Venus | Earth}'],
    ['1. Is vitamin A. good? (a) Yes *(b) No', 'Is vitamin A. good? {Yes | *No}'],
    ['1. Red? a) Mars\nb) Venus\n*c) Earth', 'Red? {Mars | Venus | *Earth}'],
    ['1. Of a) x and b) y?\n*a) Both\nb) One', 'Of a) x and b) y? {*Both | One}'],
    ['1. Who?\n*A. John B. Watson\nB. Pavlov', 'Who? {*John B. Watson | Pavlov}'],
    ['1. Pick\na. x\nb. y\nc. z\nAnswer: a) x and c) z', 'Pick {all: *x | y | *z}'],
    ['1. Pick\na. B. cereus\nb. Yeast\nAnswer: B. cereus', 'Pick {*B. cereus | Yeast}'],
    ['1. Pick\na. x\nb. y\nAnswer: b - it is last', 'Pick {x | *y} it is last'],
    ['1. Pick\na. x\nb. y\nAnswer: b\nIt is last.\n', 'Pick {x | *y} It is last.'],
    ['1. Ice sinks.\nAnswer: False. It floats', 'Ice sinks. {True | *False} It floats'],
    ['1. Tick all that apply\n*a. x\nb. y', 'Tick all that apply {all: *x | y}'],
    [
      '1. Prints?\n  x = 1\n  if x:\n    f(x)\n*a) 1\nb) 0',
      'Prints? / x = 1 / if x: /   f(x) {*1 | 0}',
    ],
    ['1. Pick\na - x\n*b - y', 'Pick {x | *y}'],
    ['Pick\nA: x\nB: y\nANSWER: A', 'Pick {*x | y}'],
    ['1. Next?\nA: Hi\nB: Bye\n*a. x\nb. y', 'Next?\nA: Hi\nB: Bye {*x | y}'],
    ['1. Polite?\nA: Hi\nB: Go\nAnswer: False', 'Polite?\nA: Hi\nB: Go {True | *False}'],
    ['1. Pick\n@ Why\n*a. x\nb. y', 'Pick {*x | y} Why'],
    ['1. Valid?\na. true\n*b. True\nc. TRUE', 'Valid? {true | *True | TRUE}'],
    ['Shuffle answers: true\n1. Pick\n[*] x\n[] y', 'Pick {all: shuffled: *x | y}'],
    [
      'Shuffle answers: true\n1. Pick\na) x\n*b) None of the above',
      'Pick {x | *None of the above}',
    ],
  ])('%j', async (text, question) => {
    const { format, questions, leftOut } = await importedQuiz(text);
    expect({ format, questions, leftOut }).toEqual({
      format: 'quiz-text',
      questions: [question],
      leftOut: [],
    });
  });

  it.each([
    ['= 5', { requirement: 'exact', answer: 5 }],
    ['= 2,5 +- 0.1', { answer: 2.5, type: 'absolute', margin: 0.1 }],
    ['= 40 +- 5%', { answer: 40, type: 'percent', margin: 5 }],
    ['= 0 +- 5%', { requirement: 'exact', answer: 0 }],
    ['= 6e-34 +- 5%', { answer: 6e-34, type: 'absolute', margin: 3e-35 }],
    ['= 1_000', { answer: 1000 }],
    ['= [2, 1]', { start: 1, end: 2 }],
  ])('with the answer %s', async (line, rule) => {
    const { nodes } = await importedQuiz(`Quiz title: Sums\n1. How many?\n${line}`);
    expect(nodes('NumericAnswer').map(({ content }) => content)).toMatchObject([rule]);
  });

  it.each([
    ['1. Pick one\nAnswer: 3 million', 'its answer, "3 million", is not'],
    ['1. Pick one\nAnswer: 12 km', 'its answer, "12 km", is not'],
    ['1. Pick one\nAnswer: 1990s', 'its answer, "1990s", is not'],
    ['1. Pick one\na) x\nb) y', 'no answer is marked as right'],
    ['1. Pick one\na) x\nb) y\nAnswer: D', 'its key "D" names none of its choices'],
    ['1. Pick one\na) int\nb) int*', 'no answer is marked as right'],
    ['1. Pick one\n* a) x\n* b) y', 'no answer is marked as right'],
    ['1. Pick one\na) x\nb) y\nAnswer: a) y', 'its key "a) y" names none'],
    ['1. Pick one\na) x\nb) y\nAnswer: A\nAnswer: B', 'its key "A or B" names none'],
    ['1. Pick one\n*a) x\nb) y\n*a) z\nb) w', 'its letters start again'],
    ['1. Pick one\nAnswer: B', 'its choices were not found'],
    ['1. Pick one\n*a) x\nb) y\nAnswer: B', 'its stars and its key disagree'],
    ['1. Pick one\nAnswer: 2,500', 'its answer, "2,500", is not a plain number'],
    ['Type: F\n1. Pick one\na. x\nb. y', 'it is a short text question'],
    ['1. Pick one', 'it is an essay question'],
  ])('is left out, alone: %j', async (text, reason) => {
    const { questions, leftOut, xml } = await importedQuiz(text + SOUND);
    expect(questions).toEqual([ICE]);
    expect(leftOut).toEqual([
      expect.stringContaining(`Question 1, "Pick one", was left out: ${reason}`),
    ]);
    expect(xml).toContain('<!-- Import: Question 1');
  });
});

describe.each([
  'Which gas do plants\ntake in?\nA) Argon\nB) Carbon dioxide\nANSWER: B\n\nIs ice cold?\nA) Yes\nB) No\nANSWER: A\n',
  '1. Which gas do plants\ntake in?\na. Argon\nb. Carbon dioxide\n\n2. Is ice cold?\na. Yes\nb. No\n\nAnswers: 1. B 2. A\n',
])('as people save it', (clean) => {
  const saved = {
    'with CRLF': clean.replaceAll('\n', '\r\n'),
    'with no-break spaces': clean.replaceAll(' ', '\u00A0'),
    'double-spaced': clean.replaceAll('\n', '\n\n'),
    'without blank lines': clean.replaceAll('\n\n', '\n'),
    'indented, with trailing spaces': clean.replaceAll(/^(.+)$/gm, '\t$1  '),
    'with choices indented': clean.replaceAll(/^(?=[a-b][.)])/gim, '    '),
    'with its markers in lower case': clean.replaceAll(/^[AB]\)|ANSWER: ./gm, (text) =>
      text.toLowerCase(),
    ),
    'under a title': `Unit 3\n\n${clean}`,
    'right under a title': `Unit 3\n${clean}`,
    'under instructions': `Unit 3\n\nAnswer every question.\n\n${clean}`,
    'in UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
  };
  it.each(Object.entries(saved))('%s', async (_, input) => {
    const { questions, leftOut } = await importedQuiz(input);
    expect(questions).toEqual(['Which gas do plants take in? {Argon | *Carbon dioxide}', ICE]);
    expect(leftOut).toEqual([]);
  });
});

const unmarked = (end) => `1. One?\na. x\nb. y\n2. Two?\na. x\nb. y\n${end}`;

it.each([
  unmarked('Correct answers:\n1 B\n2 A'),
  unmarked('Solutions\nQ1: B\nQ2: A'),
  unmarked('Answer Key - Quiz 3\n1b, 2a'),
  '1. One?\na. x\nb. y*\n2. Two?\na. *x\nb. y',
  '1. One?\na. x\nb. y\nAnswers\n1. B\n1. Two?\na. x\nb. y\nAnswers\n1. A',
])('finds the keys of %j', async (text) => {
  const { questions, messages } = await importedQuiz(text);
  expect([questions, messages]).toEqual([['One? {x | *y}', 'Two? {*x | y}'], []]);
});

it('keeps a test bank’s notes and a key’s remarks out of the next prompt', async () => {
  const bank = await importedQuiz(`1. One?\na. x\nb. y\nANS: B PTS: 1\nTopic: Ice${SOUND}`);
  expect(bank.questions).toEqual(['One? {x | *y}', ICE]);
  expect(bank.messages).toEqual([expect.stringContaining('Notes on the questions')]);
  const { questions } = await importedQuiz(unmarked('Answers\n1. B\nIt is last.\n2. A'));
  expect(questions).toEqual(['One? {x | *y} It is last.', 'Two? {*x | y}']);
});

it('does not take a numbered title for a question', async () => {
  const { questions, leftOut } = await importedQuiz(`3. Ice\n${SOUND.replace('9', '1')}`);
  expect([questions, leftOut]).toEqual([[ICE], []]);
});

it('says why a quiz with no key at all stayed text', async () => {
  const { format, messages } = await importedQuiz(unmarked(''));
  expect([format, messages]).toEqual(['markdown', [expect.stringContaining('Put a star')]]);
});

it('keeps the title, numbered instructions and the words between questions', async () => {
  const text = `Unit 3\n1. Work alone.\n2. Use a pen.\n1. Is ice cold?\n*a) Yes\nb) No\n\nPart B\n${SOUND}`;
  const { draft, xml, questions, leftOut } = await importedQuiz(text);
  expect(draft.content.title).toBe('Unit 3');
  expect(xml).toMatch(/Work alone[^]*Use a pen[^]*<Assessment/);
  expect(questions).toEqual([ICE, `Part B / ${ICE}`]);
  expect(leftOut).toEqual([]);
});

it('draws from a group no more than it could keep, and runs no code', async () => {
  const code = '```{.python3 .run}\nprint("1. Hm?")\n```';
  const { nodes, messages } = await importedQuiz(
    `GROUP\npick: 2\n1. Discuss.\n____${SOUND}END_GROUP\n${code}`,
  );
  expect(nodes('QuestionBank').map(({ content }) => content)).toEqual([
    {},
    { choose: 1, select: 'random' },
  ]);
  expect(messages).toHaveLength(2);
  expect(messages.join()).toContain('nothing in a source is run');
});

it('does not take a lesson with a question in it for a quiz', async () => {
  const prose = 'Water freezes at nought degrees, and takes up more room as it does so.\n\n';
  expect((await importDocument(`# Ice\n\n${prose.repeat(6)}${SOUND}`)).format).toBe('markdown');
  expect((await importDocument('1. Wear goggles.\n\nKey: ask first.')).format).toBe('markdown');
  expect((await importDocument('1. Boil\n   a. water\n   b. milk\n2. Stir')).format).toBe(
    'markdown',
  );
});
