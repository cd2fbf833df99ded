// The content of an element that holds text, as a flat list in which each run is kept or dropped.

import type { Element, Node } from '@xmldom/xmldom';
import { isElement, type Span, spanOf } from '../../xml/spans.ts';

export interface Piece {
  /** `open` and `close` are the tags of an element inside the text; a `break` is a `<br/>`. */
  readonly kind: 'text' | 'cdata' | 'break' | 'open' | 'close' | 'comment' | 'instruction';
  readonly node: Node;
  readonly span: Span;
  /** What it adds to the value. Empty for markup, and for a blank run that is dropped. */
  value: string;
}

/** What to do with an element inside text. */
type Treatment = 'style' | 'break' | 'omit';

export function flatten(holder: Element, treat: (element: Element) => Treatment): Piece[] {
  const pieces: Piece[] = [];
  const visit = (parent: Element): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const span = spanOf(node);
      if (span.kind === 'text' || span.kind === 'cdata') {
        pieces.push({ kind: span.kind, node, span, value: node.nodeValue ?? '' });
      } else if (span.kind === 'comment' || span.kind === 'instruction') {
        pieces.push({ kind: span.kind, node, span, value: '' });
      } else if (isElement(node)) {
        const treatment = treat(node);
        if (treatment === 'break') pieces.push({ kind: 'break', node, span, value: '\n' });
        if (treatment !== 'style') continue;
        pieces.push({ kind: 'open', node, span, value: '' });
        visit(node);
        pieces.push({ kind: 'close', node, span, value: '' });
      }
    }
  };
  visit(holder);
  return pieces;
}

export function isBlankRun({ span }: Piece): boolean {
  return span.kind === 'text' && span.blank;
}

/** A run that Obojobo keeps: it drops any that is only white space, however that is written. */
export function isSolidRun({ kind, value }: Piece): boolean {
  return kind === 'text' && value.trim() !== '';
}

/** Where the runs that go into the value stand. */
export function keptRuns(pieces: readonly Piece[]): Span[] {
  return pieces
    .filter(({ kind, value }) => kind === 'text' && value !== '')
    .map(({ span }) => span);
}

/** Whether there is one run at most, and no markup but comments, so that Obojobo reads it all. */
export function isPlainText(pieces: readonly Piece[]): boolean {
  const isDropped = ({ kind, value }: Piece): boolean => kind === 'text' && value === '';
  const read = pieces.filter((piece) => piece.kind !== 'comment' && !isDropped(piece));
  return read.length <= 1 && read.every(({ kind }) => kind === 'text');
}

/** Drops the blank runs that hold a line break, or lack content on either side. */
export function dropLayout(pieces: readonly Piece[]): void {
  if (!pieces.some(isBlankRun)) return;
  const isContent = (piece: Piece): boolean => piece.value !== '' && !isBlankRun(piece);
  const first = pieces.findIndex(isContent);
  const last = pieces.findLastIndex(isContent);
  pieces.forEach((piece, index) => {
    const isInner = first < index && index < last;
    if (isBlankRun(piece) && (!isInner || piece.value.includes('\n'))) piece.value = '';
  });
}
