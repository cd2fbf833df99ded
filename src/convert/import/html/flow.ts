// Collects text until a block ends, and then makes pieces of it.
import { latexFault } from '../../../oboxml/check/latex.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import type { ImportState } from '../state.ts';
import type { Item } from './lists.ts';
import { type Look, shownMarks } from './looks.ts';
import { type Delimiters, splitMaths, type TypedFormula } from './maths.ts';
import { block, type Heading, type Piece } from './pieces.ts';
import {
  isBlank,
  isColour,
  isWholly,
  mergeRuns,
  plainText,
  type Run,
  sliceRuns,
  tidyRuns,
} from './runs.ts';

/** Soft hyphens, spaces of no width, and what XML cannot hold. */
const INVISIBLE = /[\u00AD\u200B\uFEFF\uFFFC\uFFFE\uFFFF\p{Cs}]|[^\P{Cc}\s]/gu;

const TYPED_BULLET = /^[•●▪◦·]\s/;

export class Flow {
  readonly pieces: Piece[] = [];
  /** The list item that has begun, until its first text has ended. */
  item: Omit<Item, 'runs'> | undefined;
  heading: Omit<Heading, 'runs'> | undefined;

  readonly #state: ImportState;
  readonly #delimiters: Delimiters;
  #runs: Run[] = [];
  #align: Look['align'];
  /** What stood inside the text, and must follow it since text cannot hold it. */
  #waiting: Piece[] = [];
  /** Such a block has stood since the last text, and may be all that parts two words. */
  #isParted = false;

  constructor(state: ImportState, delimiters: Delimiters) {
    this.#state = state;
    this.#delimiters = delimiters;
  }

  addText(written: string, look: Look): void {
    // Indentation after a line break is the layout of the HTML, whatever its CSS says.
    const isExact = look.keepsSpace && !/\n[\t ]/.test(written);
    let text = isExact ? written : written.replaceAll(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ');
    if (!isExact && /[ \n]/.test(this.#runs.at(-1)?.text.at(-1) ?? ' ')) {
      text = text.replace(/^ /, '');
    }
    if (this.#isParted && /^[\p{L}\p{N}]/u.test(text)) text = ` ${text}`;
    this.#addRun({ text: text.replaceAll(INVISIBLE, ''), marks: look.marks }, look);
  }

  addLineBreak(look: Look): void {
    this.#addRun({ text: '\n', marks: look.marks }, look);
  }

  addFormula(latex: string, isDisplay: boolean, look: Look): void {
    const formula = this.#typeset({ latex, isDisplay, marks: look.marks });
    if ('kind' in formula) this.add(formula);
    else this.#addRun(formula, look);
  }

  #addRun(run: Run, look: Look): void {
    if (run.text === '') return;
    this.#runs.push({ ...run, marks: shownMarks(run.marks) });
    this.#align = look.align;
    this.#isParted = false;
  }

  /** Adds a block here, which ends the text before it. */
  add(piece: Piece): void {
    this.endText();
    this.#push(piece);
  }

  /** Adds a block without cutting a sentence in two. */
  addBeside(piece: Piece): void {
    const isLineStart = this.#runs.length === 0 || this.#runs.at(-1)?.text === '\n';
    if (isLineStart && !this.item && !this.heading) return this.add(piece);
    this.addAfter(piece);
    this.#isParted = /[\p{L}\p{N}.:]$/u.test(this.#runs.at(-1)?.text ?? '');
  }

  /** Adds what follows the text that is being read, such as a footnote. */
  addAfter(piece: Piece): void {
    this.#waiting.push(piece);
  }

  lose(message: string, subject?: string): DraftNode {
    const mark = this.#state.lose(message, subject);
    this.addAfter(block(mark));
    return mark;
  }

  endText(): void {
    this.#isParted = false;
    if (this.#runs.length > 0) this.#endRuns(mergeRuns(this.#runs.splice(0)));
    for (const piece of this.#waiting.splice(0)) this.#push(piece);
  }

  #endRuns(runs: readonly Run[]): void {
    if (runs.every(isBlank)) {
      if (/[\n\u00A0]/.test(plainText(runs))) this.pieces.push({ kind: 'gap' });
      return;
    }
    let words: Run[] = [];
    for (const part of runs.flatMap((run) => splitMaths(run, this.#delimiters))) {
      const shown = 'latex' in part ? this.#typeset(part) : part;
      if ('kind' in shown) {
        this.#pushText(words);
        this.#push(shown);
        words = [];
      } else {
        words.push(shown);
      }
    }
    this.#pushText(words);
  }

  #pushText(untidy: readonly Run[]): void {
    const runs = tidyRuns(untidy);
    if (runs.length === 0) return;
    const [bullet] = TYPED_BULLET.exec(runs[0]?.text ?? '') ?? [];
    if (this.heading) {
      this.pieces.push({ ...this.heading, runs: runs.map(asInHeading) });
    } else if (this.item) {
      this.pieces.push({ ...this.item, runs });
    } else if (bullet) {
      this.pieces.push({ kind: 'item', level: 0, runs: sliceRuns(runs, bullet.length) });
    } else {
      const isCode = isWholly('mono', runs) && !runs.some(({ isFormula }) => isFormula);
      const code = isCode ? plainText(untidy).replaceAll('\u00A0', ' ') : undefined;
      this.pieces.push({ kind: 'paragraph', runs, align: this.#align, code });
    }
    this.item = undefined;
  }

  #push(piece: Piece): void {
    // A numbered item that begins with a block still shows its number.
    if (this.item?.numbering) this.pieces.push({ ...this.item, runs: [] });
    this.item = undefined;
    this.pieces.push(piece);
  }

  /** A formula as a block or as a run. One that KaTeX refuses is kept as code. */
  #typeset({ latex: written, isDisplay, marks }: TypedFormula): Piece | Run {
    const source = written.replaceAll(INVISIBLE, '').replaceAll('\u00A0', ' ').trim();
    // A comment ends at its line break, so only a formula without one can go on one line.
    const latex = /(?<!\\)%/.test(source) ? source : source.replaceAll(/\s+/g, ' ');
    const startsItem = this.item !== undefined && this.#runs.every(isBlank);
    const fitsLine = !isDisplay || this.heading !== undefined || startsItem;
    if (latex === '' || (fitsLine && !latexFault(latex, false))) {
      return { text: latex, marks, isFormula: true };
    }
    const fault = latexFault(latex, true);
    if (!fault) return { kind: 'equation', latex };
    this.lose(`A formula was kept as code, since Obojobo cannot typeset it (${fault}).`, latex);
    return fitsLine ? { text: latex, marks: ['code'] } : { kind: 'code', text: source };
  }
}

/** A heading's weight and colour come from its level. */
function asInHeading(run: Run): Run {
  return { ...run, marks: run.marks.filter((mark) => mark !== 'b' && !isColour(mark)) };
}
