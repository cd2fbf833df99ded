// Questions that were typed as the paragraphs and lists of a document.
import { htmlToWords } from './html/index.ts';
import { block, holdsQuestion, type Piece, wordsOf } from './html/pieces.ts';
import type { Material } from './material.ts';
import { isFirstChoice, optionsFor, quizLines, textsAt } from './quiz-lines.ts';
import { buildQuestion, obstacleTo } from './quiz/build-question.ts';
import { buildQuizzes } from './quiz/build-quizzes.ts';
import type { QuestionRecord } from './quiz/record.ts';
import { KEY_LINE } from './quiz/text/key-rules.ts';
import { type QuizLine, readQuizLines } from './quiz/text/read.ts';
import { CHOICE, DOUBTFUL_CHOICE, REMARK, STEM } from './quiz/text/rules.ts';
import { UNMARKED } from './quiz/text/typed-question.ts';
import type { ImportState } from './state.ts';

const NO_KEY =
  'Questions were kept as text, since no answer is marked as right. Put a star before each right letter.';

/** Whether any line could be a choice or a key. Most lessons have none. */
export function mayHaveQuestions(pieces: readonly Piece[]): boolean {
  const isAnswer = (text: string): boolean =>
    isFirstChoice(text) || isKey(text) || DOUBTFUL_CHOICE.test(text);
  return pieces.some((_piece, index) => textsAt(pieces, index).some(isAnswer));
}

/** The document as a quiz, if it is mostly questions, at least two, and one of them has a key. */
export function asQuiz(
  pieces: readonly Piece[],
  state: ImportState,
  declaredTitle: string,
): Material | undefined {
  if (pieces.some(holdsQuestion)) return undefined;
  const [first] = pieces;
  const isTitled = first?.kind === 'heading' && !STEM.test(wordsOf([first]));
  const title = isTitled ? wordsOf([first]) : declaredTitle;
  const lines = quizLines(pieces, Number(isTitled), pieces.length);
  const { quiz, isQuiz } = readQuizLines(lines, title || undefined);
  if (!isQuiz || quiz.items.filter(({ kind }) => kind === 'question').length < 2) return undefined;
  return buildQuizzes([quiz], state, optionsFor(pieces));
}

/** Each stem with lettered choices and a key becomes a Question, where it stands. */
export function withPracticeQuestions(pieces: readonly Piece[], state: ImportState): Piece[] {
  const result: Piece[] = [];
  const html = optionsFor(pieces);
  let unmarked = 0;
  let count = 0;
  let done = 0;
  for (let index = 0; index < pieces.length; index++) {
    const place = textsAt(pieces, index).findIndex(isFirstChoice);
    if (place < 0) continue;
    const start = place > 0 ? index : stemBefore(pieces, index);
    let end = index + 1;
    while (goesOn(textsAt(pieces, end))) end++;
    index = end - 1;
    if (start < done || pieces.slice(start, end).some(holdsQuestion)) continue;

    const records = questionsIn(quizLines(pieces, start, end));
    if (records.length === 0 || records.some((record) => obstacleTo(record))) {
      unmarked += records.filter(lacksOnlyKey).length;
      continue;
    }
    for (const piece of pieces.slice(done, start)) result.push(piece);
    for (const record of records) {
      result.push(block(buildQuestion(record, ++count, state, { html })));
    }
    done = end;
  }
  // Several questions and no key at all: this was meant to be a quiz.
  if (count === 0 && unmarked > 1) result.push(block(state.lose(NO_KEY)));
  return [...result, ...pieces.slice(done)];
}

/** A picture or some code may stand between a stem and its choices. */
function stemBefore(pieces: readonly Piece[], index: number): number {
  let start = index - 1;
  while (start >= 0 && textsAt(pieces, start).length === 0) start--;
  return start;
}

/** A paragraph may well begin with the word "answer", but then it goes on as a sentence. */
function isKey(text: string): boolean {
  const [marker, , colon] = KEY_LINE.exec(text) ?? [];
  if (marker === undefined || /^\W*key/i.test(marker)) return false;
  return colon !== undefined || /^\W*[a-z]\W*$/i.test(text.slice(marker.length));
}

function goesOn([text = '']: readonly string[]): boolean {
  return (CHOICE.test(text) && !isFirstChoice(text)) || isKey(text) || REMARK.test(text);
}

/** None, unless the lines are nothing but questions. */
function questionsIn(lines: readonly QuizLine[]): QuestionRecord[] {
  const [stem = { text: '' }, ...rest] = lines;
  // In a lesson, a bold item is a key only under something that asks.
  const asks = lines.some(({ text }) => text.includes('?') && !CHOICE.test(text));
  const number = STEM.test(stem.text) ? '' : '1. ';
  const { quiz } = readQuizLines([
    { text: number + stem.text, html: number + stem.html },
    ...rest.map((line) => ({ ...line, isEmphasised: asks && line.isEmphasised })),
  ]);
  const questions = quiz.items.filter((item) => item.kind === 'question');
  return questions.length === quiz.items.length ? questions : [];
}

/** Any list may have letters. Under a question mark they are most likely choices. */
function lacksOnlyKey({ prompt, response }: QuestionRecord): boolean {
  return response === UNMARKED && htmlToWords(prompt).endsWith('?');
}
