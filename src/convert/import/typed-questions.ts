// Questions that were typed as the paragraphs and lists of a document.
import type { HtmlOptions } from './html/index.ts';
import { markerOf } from './html/lists.ts';
import { block, holdsQuestion, type Piece, wordsOf } from './html/pieces.ts';
import {
  isColour,
  isLink,
  isWholly,
  linesOf,
  plainRun,
  plainText,
  type Run,
  sliceRuns,
} from './html/runs.ts';
import { type Child, element, toMarkup } from './html/tree.ts';
import type { Material } from './material.ts';
import { buildQuestion, obstacleTo } from './quiz/build-question.ts';
import { buildQuizzes } from './quiz/build-quizzes.ts';
import type { QuestionRecord } from './quiz/record.ts';
import { type QuizLine, readQuizLines } from './quiz/text/read.ts';
import type { ImportState } from './state.ts';

const CHOICE = /^\s*\*?\s*\(?([a-z])[.)]\s*/i;
const NUMBER = /^\s*(?:Q(?:uestion)?\s*)?\d+\s*[.):]/i;
const KEY = /^\s*(?:(?:correct|right) )?(?:answers?|ans)\s*:/i;
const REMARK = /^\s*(?:explanation|feedback|rationale|solution)\s*:/i;
const MARKERS = [CHOICE, NUMBER, KEY];

/** The document as a quiz, if it is mostly questions, at least two, and one of them has a key. */
export function asQuiz(
  pieces: readonly Piece[],
  state: ImportState,
  title: string,
): Material | undefined {
  const isAnswer = (text: string): boolean => isFirstChoice(text) || KEY.test(text);
  if (pieces.some(holdsQuestion) || !pieces.flatMap(textsOf).some(isAnswer)) return undefined;
  const [first] = pieces;
  const isTitled = first?.kind === 'heading' && !NUMBER.test(wordsOf([first]));
  const lines = pieces.flatMap((piece, index) =>
    isTitled && index === 0 ? [] : quizLines(piece, index),
  );
  const { quiz, isQuiz } = readQuizLines(
    isTitled ? [{ text: wordsOf([first]) }, { text: '' }, ...lines] : lines,
  );
  if (!isQuiz || quiz.items.filter(({ kind }) => kind === 'question').length < 2) return undefined;
  return buildQuizzes(
    [{ ...quiz, title: quiz.title ?? (title || undefined) }],
    state,
    optionsFor(pieces),
  );
}

/** Each stem with lettered choices and a key becomes a Question, where it stands. */
export function withPracticeQuestions(pieces: readonly Piece[], state: ImportState): Piece[] {
  const result: Piece[] = [];
  const html = optionsFor(pieces);
  let count = 0;
  let done = 0;
  for (let index = 0; index < pieces.length; index++) {
    const place = textsOf(pieces[index]).findIndex(isFirstChoice);
    if (place < 0) continue;
    const start = place > 0 ? index : stemBefore(pieces, index);
    let end = index + 1;
    while (goesOn(pieces[end])) end++;

    const stretch = pieces.slice(start, end);
    const lines = stretch.flatMap((piece, offset) => quizLines(piece, start + offset));
    const records = start < done || stretch.some(holdsQuestion) ? [] : keyedQuestionsIn(lines);
    if (records.length > 0) {
      for (const piece of pieces.slice(done, start)) result.push(piece);
      for (const record of records) {
        result.push(block(buildQuestion(record, ++count, state, { html })));
      }
      done = end;
    }
    index = end - 1;
  }
  return [...result, ...pieces.slice(done)];
}

function isFirstChoice(text: string): boolean {
  return CHOICE.exec(text)?.[1]?.toLowerCase() === 'a';
}

/** A picture or some code may stand between a stem and its choices. */
function stemBefore(pieces: readonly Piece[], index: number): number {
  let start = index - 1;
  while (start >= 0 && textsOf(pieces[start]).length === 0) start--;
  return start;
}

function goesOn(piece: Piece | undefined): boolean {
  const [text = ''] = textsOf(piece);
  return (CHOICE.test(text) && !isFirstChoice(text)) || KEY.test(text) || REMARK.test(text);
}

/** None, unless the lines are nothing but questions with a key. */
function keyedQuestionsIn(lines: readonly QuizLine[]): QuestionRecord[] {
  const [stem = { text: '' }, ...rest] = lines;
  // In a lesson, a bold item is a key only under something that asks.
  const asks = lines.some(({ text }) => text.includes('?') && !CHOICE.test(text));
  const number = NUMBER.test(stem.text) ? '' : '1. ';
  const { quiz } = readQuizLines([
    { text: number + stem.text, html: number + stem.html },
    ...rest.map((line) => ({ ...line, isEmphasised: asks && line.isEmphasised })),
  ]);
  const keyed = quiz.items
    .filter((item) => item.kind === 'question')
    .filter((record) => obstacleTo(record) === undefined);
  return keyed.length === quiz.items.length ? keyed : [];
}

/** The lines of a piece of text, with the marker of a list's item put back. */
function linesIn(piece: Piece | undefined): Run[][] {
  if (!piece || !('runs' in piece)) return [];
  const isNumbered = piece.kind === 'item' && piece.numbering !== undefined;
  if (piece.kind === 'item' && !isNumbered) return [];
  if (!isNumbered) {
    const isCode = piece.kind === 'paragraph' && piece.code !== undefined;
    return isCode && !MARKERS.some((marker) => marker.test(piece.code ?? ''))
      ? []
      : linesOf(piece.runs);
  }
  // The star of a right choice can only be typed after an automatic letter.
  const [star = ''] = /^\*\s*(?=[^*]*$)/.exec(plainText(piece.runs)) ?? [];
  return linesOf([plainRun(`${star}${markerOf(piece)} `), ...sliceRuns(piece.runs, star.length)]);
}

function textsOf(piece: Piece | undefined): string[] {
  return linesIn(piece).map(plainText);
}

function quizLines(piece: Piece, index: number): QuizLine[] {
  if (piece.kind === 'gap') return [{ text: '' }];
  const lines = linesIn(piece);
  const held = toMarkup(element('import-piece', { index: String(index) }));
  // Indented, so that it goes on from the line before it.
  if (lines.length === 0) {
    return [{ text: ` ${wordsOf([piece]).replaceAll(/./gs, '·')}·`, html: held }];
  }

  return lines.map((runs) => {
    const text = plainText(runs);
    if (
      piece.kind === 'heading' &&
      !NUMBER.test(text) &&
      !/^(?:answers|(?:answer )?key)\b/i.test(text)
    ) {
      return { text: `# ${text}`, html: held };
    }
    const words = sliceRuns(runs, CHOICE.exec(text)?.[0].length ?? 0);
    const isEmphasised = isWholly('b', words) || isWholly('mark', words);
    return { text, html: runs.map(runToHtml).join(''), isEmphasised };
  });
}

function runToHtml({ text, marks, isFormula }: Run): string {
  let html: Child = isFormula ? element('math', { alttext: text }) : text;
  for (const mark of marks) {
    const value = mark.slice(mark.indexOf(' ') + 1);
    if (isLink(mark)) html = element('a', { href: value }, [html]);
    else if (isColour(mark)) html = element('font', { color: value }, [html]);
    else html = element(mark === 'mono' ? 'code' : mark, {}, [html]);
  }
  return toMarkup(html);
}

/** A picture or a table has been read already, so a line of the quiz only refers to its piece. */
function optionsFor(pieces: readonly Piece[]): HtmlOptions {
  return {
    maths: 'none',
    rules: {
      'import-piece'({ attributes }, _place, { flow }) {
        const piece = pieces[Number(attributes.index)];
        if (piece) flow.add(piece);
      },
    },
  };
}
