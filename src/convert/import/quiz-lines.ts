// A document's pieces as the lines of a typed quiz, with Word's automatic numbers put back.
import { componentName } from '../../oboxml/component-types.ts';
import type { HtmlOptions } from './html/index.ts';
import { markerOf } from './html/lists.ts';
import { type Piece, wordsOf } from './html/pieces.ts';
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
import { KEY_HEADING, KEY_LINE } from './quiz/text/key-rules.ts';
import type { QuizLine } from './quiz/text/lines.ts';
import { CHOICE, STEM } from './quiz/text/rules.ts';

const VERDICT = /^\*?(?:true|false)$/i;

export function isFirstChoice(text: string): boolean {
  return CHOICE.exec(text)?.[2]?.toLowerCase() === 'a';
}

/** The words of the piece at `index`, line by line. None if it is no text that a quiz is typed in. */
export function textsAt(pieces: readonly Piece[], index: number): string[] {
  return linesAt(pieces, index).map(plainText);
}

function linesAt(pieces: readonly Piece[], index: number): readonly Run[][] {
  const piece = pieces[index];
  if (piece?.kind === 'block') return rowsAt(pieces, index, piece.rows ?? []);
  return linesIn(piece);
}

/** A table is part of a stem, unless it lays out questions, their choices or their key. */
function rowsAt(pieces: readonly Piece[], index: number, rows: readonly Run[][]): readonly Run[][] {
  if (rows.length === 0) return rows;
  const near = (step: number): string => {
    const piece =
      pieces[index + step]?.kind === 'gap' ? pieces[index + step * 2] : pieces[index + step];
    return plainText(linesIn(piece)[0] ?? []);
  };
  const texts = rows.map(plainText);
  const [top = ''] = texts;
  if (KEY_HEADING.test(near(-1))) return rows.slice(/\d/.test(top) ? 0 : 1);
  const lines = rows.flatMap(linesOf);
  const hasQuestions = STEM.test(top) && lines.some((line) => isFirstChoice(plainText(line)));
  if (hasQuestions || /^\s*ans(?:wer)?:/i.test(top)) return lines;
  return texts.every((text) => CHOICE.test(text)) && !isFirstChoice(near(1)) ? rows : [];
}

function linesIn(piece: Piece | undefined): Run[][] {
  if (!piece || !('runs' in piece)) return [];
  const text = plainText(piece.runs);
  if (piece.kind === 'item' && piece.numbering) {
    // The star of a right choice can only be typed after an automatic letter.
    const [star = ''] = /^\*\s*(?=[^*]*$)/.exec(text) ?? [];
    return linesOf([plainRun(`${star}${markerOf(piece)} `), ...sliceRuns(piece.runs, star.length)]);
  }
  // Bullets and code are kept as they are, unless they were only the way to type a quiz.
  const isProse =
    piece.kind === 'heading' || (piece.kind === 'paragraph' && piece.code === undefined);
  const isMarked = (): boolean =>
    [CHOICE, STEM, KEY_LINE, VERDICT].some((marker) => marker.test(text));
  return isProse || isMarked() ? linesOf(piece.runs) : [];
}

/** The pieces from `start` up to `end`. */
export function quizLines(pieces: readonly Piece[], start: number, end: number): QuizLine[] {
  return pieces.slice(start, end).flatMap((piece, offset): QuizLine | QuizLine[] => {
    const isRule = piece.kind === 'block' && componentName(piece.node.type) === 'Break';
    if (piece.kind === 'gap' || isRule) return { text: '' };
    const lines = linesAt(pieces, start + offset);
    const held = toMarkup(element('import-piece', { index: String(start + offset) }));
    // Indented, so that it goes on from the line before it. Its length counts, but not its words.
    if (lines.length === 0) {
      return { text: ` ${'·'.repeat(wordsOf([piece]).length + 1)}`, html: held };
    }

    return lines.map((runs) => {
      const text = plainText(runs);
      if (piece.kind === 'heading' && !STEM.test(text) && !KEY_HEADING.test(text)) {
        return { text: `# ${text}`, html: held };
      }
      // Selecting the words of a choice often misses its full stop.
      const words = sliceRuns(runs, CHOICE.exec(text)?.[0].length ?? 0, text.search(/\.?$/));
      const isEmphasised = isWholly('b', words) || isWholly('mark', words);
      return { text, html: runs.map(runToHtml).join(''), isEmphasised };
    });
  });
}

/** It holds the run's text, and no other, so that a line can be cut in both at once. */
function runToHtml({ text, marks, isFormula }: Run): string {
  let html: Child = isFormula
    ? element('math', {}, [element('annotation', { encoding: 'tex' }, [text])])
    : text;
  for (const mark of marks) {
    const value = mark.slice(mark.indexOf(' ') + 1);
    if (isLink(mark)) html = element('a', { href: value }, [html]);
    else if (isColour(mark)) html = element('font', { color: value }, [html]);
    else html = element(mark === 'mono' ? 'code' : mark, {}, [html]);
  }
  return toMarkup(html);
}

/** A picture or a table has been read already, so a line of the quiz only refers to its piece. */
export function optionsFor(pieces: readonly Piece[]): HtmlOptions {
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
