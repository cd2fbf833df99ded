// HTML to blocks. Every format that holds rich text comes through here.
import type { DraftNode } from '../../../oboxml/draft.ts';
import { rewriteDialects } from './dialects.ts';
import { placeFootnotes } from './footnotes.ts';
import { type Piece, toBlocks, wordsOf } from './pieces.ts';
import { type HtmlOptions, HtmlReader } from './reader.ts';
import { type Element, parseTree } from './tree.ts';
import { ImportState } from '../state.ts';

export type { HtmlOptions };

export function treeToPieces(
  root: Element,
  state: ImportState,
  options: HtmlOptions = {},
): Piece[] {
  rewriteDialects(root);
  placeFootnotes(root);
  return new HtmlReader(root, state, options).piecesOf(root.children, { marks: [] });
}

/** The blocks of a page or a fragment, with a mark for each loss. None if it shows nothing. */
export function htmlToBlocks(html: string, state: ImportState, options?: HtmlOptions): DraftNode[] {
  return toBlocks(treeToPieces(parseTree(html), state, options));
}

/** Its words on one line, as for a title or a message. */
export function htmlToWords(html: string): string {
  return wordsOf(treeToPieces(parseTree(html), new ImportState(), { maths: 'none' }));
}
