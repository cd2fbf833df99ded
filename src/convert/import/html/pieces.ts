// A document as a flat row of pieces. Pages, lists and typed questions are all found in this row.
import type { DraftNode } from '../../../oboxml/draft.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { isMark } from '../state.ts';
import { isQuestion } from '../summary.ts';
import { type Item, toLists } from './lists.ts';
import { plainText, type Run, toInline } from './runs.ts';

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly runs: readonly Run[];
  readonly align?: build.Align;
  /** Its text with all its spaces, if it is wholly in a monospace font and so a line of code. */
  readonly code?: string;
}

export interface Heading {
  readonly kind: 'heading';
  readonly runs: readonly Run[];
  readonly level: number;
  /** A `title` names the document, and a `nested` one is in a list or a table. */
  readonly role?: 'title' | 'nested';
}

export type Piece =
  | Paragraph
  | Heading
  | Item
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'equation'; readonly latex: string }
  | { readonly kind: 'quote' | 'callout' | 'footnote'; readonly pieces: readonly Piece[] }
  /** A table also has the words of each row, since choices and keys are typed in tables too. */
  | { readonly kind: 'block'; readonly node: DraftNode; readonly rows?: readonly Run[][] }
  /** An empty paragraph, which matters only between lines of code. */
  | { readonly kind: 'gap' };

export function block(node: DraftNode): Piece {
  return { kind: 'block', node };
}

export function isMarkPiece(piece: Piece): boolean {
  return piece.kind === 'block' && isMark(piece.node);
}

export function holdsQuestion(piece: Piece | undefined): boolean {
  if (piece?.kind === 'block') return isQuestion(piece.node);
  return piece !== undefined && 'pieces' in piece && piece.pieces.some(holdsQuestion);
}

/** The words of pieces, on one line. */
export function wordsOf(pieces: readonly Piece[]): string {
  const texts = pieces.map((piece) => ('runs' in piece ? plainText(piece.runs) : ''));
  return texts.join(' ').replaceAll(/\s+/g, ' ').trim();
}

/** Footnotes go to the end, under a rule. */
export function toBlocks(pieces: readonly Piece[]): DraftNode[] {
  const notes = pieces.flatMap((piece) => (piece.kind === 'footnote' ? piece.pieces : []));
  const blocks = groupsOf(pieces.filter(({ kind }) => kind !== 'footnote')).flatMap(groupToBlocks);
  return notes.length > 0 ? [...blocks, build.rule(), ...toBlocks(notes)] : blocks;
}

function isCodeLine(piece: Piece | undefined): boolean {
  return piece?.kind === 'paragraph' && piece.code !== undefined;
}

/** Neighbours that make one list or one block of code share a group. A mark does not end a list. */
function groupsOf(pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  for (const piece of pieces) {
    const group = groups.at(-1) ?? [];
    const inList = group[0]?.kind === 'item' && (piece.kind === 'item' || isMarkPiece(piece));
    const inCode = isCodeLine(group[0]) && isCodeLine(piece);
    if (inList || inCode || piece.kind === 'gap') group.push(piece);
    else groups.push([piece]);
  }
  return groups;
}

function groupToBlocks(group: readonly Piece[]): DraftNode[] {
  if (isCodeLine(group[0])) {
    return [build.code(group.map((line) => ('code' in line ? line.code : '')).join('\n'))];
  }
  const items = group.filter((piece) => piece.kind === 'item');
  return [...toLists(items), ...group.flatMap(pieceToBlocks)];
}

function pieceToBlocks(piece: Piece): DraftNode | DraftNode[] {
  switch (piece.kind) {
    case 'paragraph':
      return build.paragraph(toInline(piece.runs), piece.align);
    case 'heading':
      return build.heading(piece.level, toInline(piece.runs));
    case 'code':
      return build.code(piece.text);
    case 'equation':
      return build.equation(piece.latex);
    case 'quote':
    case 'callout': {
      const blocks = toBlocks(piece.pieces);
      const bodyStyle = piece.kind === 'callout' ? 'bordered-box' : undefined;
      return blocks.every(isMark) ? blocks : build.excerpt(blocks, { bodyStyle });
    }
    case 'block':
      return piece.node;
    default:
      return [];
  }
}
