// A document's pieces become a lesson with titled pages, or a quiz if that is what they are.
import { shorten } from '../../base/wording.ts';
import * as build from '../../oboxml/model/build/index.ts';
import { type Heading, isMarkPiece, type Piece, toBlocks, wordsOf } from './html/pieces.ts';
import type { Material } from './material.ts';
import type { ImportState } from './state.ts';
import { asQuiz, mayHaveQuestions, withPracticeQuestions } from './typed-questions.ts';

const OPENING_TITLE = 'Introduction';
const LONGEST_TITLE = 120;

/** `declaredTitle` is the one that stands outside the text, as in front matter. */
export function readDocument(
  pieces: readonly Piece[],
  state: ImportState,
  declaredTitle = '',
): Material {
  if (!mayHaveQuestions(pieces)) return asLesson(pieces, state, declaredTitle);
  return (
    asQuiz(pieces, state, declaredTitle) ??
    asLesson(withPracticeQuestions(pieces, state), state, declaredTitle)
  );
}

function asLesson(pieces: readonly Piece[], state: ImportState, declaredTitle: string): Material {
  const headings = pieces.filter(isOuterHeading);
  const titleHeading = titleAmong(headings);
  const title = declaredTitle || titleOf(titleHeading) || state.name;
  const others = headings.filter((heading) => heading !== titleHeading);
  const level = others.reduce((highest, heading) => Math.min(highest, heading.level), Infinity);
  const starts = new Set<Piece>(others.filter((heading) => heading.level === level));

  const opening: Piece[] = [];
  const sections: Piece[][] = [];
  for (const piece of pieces) {
    if (starts.has(piece)) sections.push([]);
    (sections.at(-1) ?? opening).push(piece);
  }
  const titles = sections.map(([heading]) => titleOf(heading));
  const isBare = opening.every(
    (piece) => piece === titleHeading || piece.kind === 'gap' || isMarkPiece(piece),
  );
  let offPage: Piece[] = [];
  if (sections[0] && isBare) {
    // The module's title is shown anyway, and two headings in a row would only repeat it.
    const isShown = titleOf(titleHeading) === title;
    offPage = isShown && titleHeading ? [titleHeading] : [];
    sections[0] = [...opening.filter((piece) => !offPage.includes(piece)), ...sections[0]];
  } else {
    titles.unshift(sections.length > 0 ? OPENING_TITLE : title);
    sections.unshift(opening);
  }

  const contents = sections.map(toBlocks);
  const pages = contents.map((blocks, index) => build.page(titles[index], blocks));
  return { title, pages, assessments: [], blocks: [...toBlocks(offPage), ...contents.flat()] };
}

function isOuterHeading(piece: Piece): piece is Heading {
  return piece.kind === 'heading' && piece.role !== 'nested';
}

/** One that says it is the title, or else a first heading that stands above all the others. */
function titleAmong(headings: readonly Heading[]): Heading | undefined {
  const [first, ...rest] = headings;
  const standsAlone = first && rest.every(({ level }) => level > first.level);
  return headings.find(({ role }) => role === 'title') ?? (standsAlone ? first : undefined);
}

function titleOf(heading: Piece | undefined): string {
  return heading ? shorten(wordsOf([heading]), LONGEST_TITLE) : '';
}
