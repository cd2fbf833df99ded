// What Obojobo loses from a text item, and how to write it so that nothing is lost.

import type { Element, Node } from '@xmldom/xmldom';
import type { Edit } from '../../base/diagnostic.ts';
import { insertAt, replace } from '../../xml/edits.ts';
import { escapeText } from '../../xml/escape.ts';
import { isElement } from '../../xml/spans.ts';
import { makeFix } from '../problems.ts';
import { warnOfCarriageReturns } from './attributes.ts';
import { isProgramText, UNSHOWN_MARKUP } from './code-samples.ts';
import { type Context, startTagOf } from './context.ts';
import { isBlankRun, isSolidRun, keptRuns, type Piece } from './pieces.ts';
import { warnOfSkipped } from './structure.ts';

const WORD_END = /[\p{L}\p{N}\p{M}.,;:!?)]$/u;
const WORD_START = /^[\p{L}\p{N}]/u;

/** Escapes text so that it is not a blank run, which might be dropped. */
export function textMarkup(text: string): string {
  if (text.trim() !== '') return escapeText(text);
  return text.replace(/[ \t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`);
}

export function warnOfLostText(pieces: readonly Piece[], holder: Element, context: Context): void {
  warnOfSpaces(pieces, holder, context);
  warnOfCdata(pieces, holder, context);
  pieces.forEach(({ kind, span }, index) => {
    if (isProgramText(span)) context.corrected('skipped-markup', span, UNSHOWN_MARKUP);
    else if (span.kind === 'instruction') warnOfSkipped(span, dissolve(pieces, index, ''), context);
    if (kind === 'break') warnOfBreak(pieces, index, context);
  });
  if (!context.hasCarriageReturn) return;
  warnOfCarriageReturns(keptRuns(pieces), startTagOf(holder), context);
}

/** Replaces markup by text. The layout beside it goes too, or it would become part of that text. */
function dissolve(pieces: readonly Piece[], index: number, text: string): Edit[] {
  const edits: Edit[] = [];
  for (const position of [index - 1, index, index + 1]) {
    const piece = pieces[position];
    if (position === index && piece) edits.push(replace(piece.span, text));
    else if (piece && isBlankRun(piece) && piece.value === '') edits.push(replace(piece.span, ''));
  }
  return edits;
}

/** Takes no room, but is not white space, so that Obojobo keeps the run that it is in. */
export const ZERO_WIDTH_SPACE = '&#8203;';

/** A formula does not show a space at its ends, and a quotation shows it inside its marks. */
export function hidesSpace(name: string): boolean {
  return name === 'latex' || name === '_latex' || name === 'q';
}

/** The formula or quotation that a piece is in. White space must not be moved into or out of one. */
function enclosureOf({ node }: Piece): Node | null {
  let parent = node.parentNode;
  while (parent && !hidesSpace(parent.nodeName)) parent = parent.parentNode;
  return parent;
}

/** Gives the white space of a gap to the run before or after it, or else something to hold on to. */
function attach(space: string, gap: Piece, before?: Piece, after?: Piece): Edit | undefined {
  const enclosure = enclosureOf(gap);
  const [left, right] = [before, after].map((run) => (run && isSolidRun(run) ? run : undefined));
  if (left && enclosureOf(left) === enclosure) return insertAt(left.span.to, space);
  if (right && enclosureOf(right) === enclosure) return insertAt(right.span.from, space);
  const canHold = (left ?? right) && !enclosure;
  return canHold ? insertAt(gap.span.from, space + ZERO_WIDTH_SPACE) : undefined;
}

/** A stretch of white space, kept or dropped, and the content on either side of it. */
interface Gap {
  readonly runs: Piece[];
  readonly before: Piece | undefined;
  after?: Piece;
}

function findGaps(pieces: readonly Piece[]): Gap[] {
  const gaps: Gap[] = [];
  let before: Piece | undefined;
  let open: Gap | undefined;
  for (const piece of pieces) {
    if (piece.kind === 'text' && !isSolidRun(piece)) {
      const [first] = open?.runs ?? [];
      if (first && enclosureOf(first) !== enclosureOf(piece)) open = before = undefined;
      if (!open) gaps.push((open = { runs: [], before }));
      open.runs.push(piece);
    } else if (piece.value !== '') {
      if (open) open.after = piece;
      open = undefined;
      before = piece;
    }
  }
  return gaps;
}

function isBetweenWords(before: Piece | undefined, after: Piece | undefined): boolean {
  return WORD_END.test(before?.value.slice(-2) ?? '') && WORD_START.test(after?.value ?? '');
}

function warnOfSpaces(pieces: readonly Piece[], holder: Element, context: Context): void {
  const moves: Edit[] = [];
  const additions: Edit[] = [];
  let losesSpace = false;
  let joinsWords = false;
  for (const { runs, before, after } of findGaps(pieces)) {
    const kept = runs.filter(({ value }) => value !== '');
    const [first] = kept;
    const [layout] = runs;
    if (first) {
      losesSpace = true;
      const space = kept.map(({ span }) => context.textOf(span)).join('');
      const move = attach(space, first, before, after);
      if (!move) continue;
      moves.push(move);
      for (const { span } of kept) moves.push(replace(span, ''));
    } else if (layout && isBetweenWords(before, after)) {
      joinsWords = true;
      const addition = attach(' ', layout, before, after);
      if (addition) additions.push(addition);
      // Beside the new space, the line break would count too.
      if (addition && addition.insert !== ' ') additions.push(replace(layout.span, ''));
    }
  }
  if (losesSpace) {
    const message =
      'Obojobo drops white space that has no other text beside it, as between two tags, so the words would run together. Move it inside one of the tags.';
    const isHeld = moves.some(({ insert }) => insert.endsWith(ZERO_WIDTH_SPACE));
    const title = isHeld ? 'Keep the space' : 'Move the space inside a tag';
    const fix = moves.length > 0 ? makeFix(title, moves) : undefined;
    context.corrected('lost-space', startTagOf(holder), message, fix);
  }
  if (joinsWords) {
    const message =
      'A line break between two tags is not a space, so two words run together here. Put a space inside one of the tags.';
    const fix = additions.length > 0 ? makeFix('Add a space', additions) : undefined;
    context.note('lost-space', startTagOf(holder), message, fix);
  }
}

/** The edits that turn every CDATA section into escaped text. */
export function cdataEdits(pieces: readonly Piece[]): Edit[] {
  return pieces.flatMap(({ kind, value }, index) =>
    kind === 'cdata' ? dissolve(pieces, index, textMarkup(value)) : [],
  );
}

function warnOfCdata(pieces: readonly Piece[], holder: Element, context: Context): void {
  const first = pieces.find(({ kind }) => kind === 'cdata');
  if (!first) return;
  const parent = first.node.parentNode;
  const at = startTagOf(parent && isElement(parent) ? parent : holder);
  const message =
    'Obojobo loses the text of a CDATA section. Write it with &lt; and &amp; instead.';
  context.corrected('lost-content', at, message, makeFix('Escape the text', cdataEdits(pieces)));
}

function warnOfBreak(pieces: readonly Piece[], index: number, context: Context): void {
  const piece = pieces[index];
  const span = piece?.span;
  if (!piece || span?.kind !== 'element') return;
  const before = contentBeside(pieces, index, -1);
  const after = contentBeside(pieces, index, 1);
  const touchesText = [before, after].some(
    (run) => run && isSolidRun(run) && (run.span.to === span.from || run.span.from === span.to),
  );
  // On its own between two tags, the reference would be dropped as white space.
  const move = touchesText ? undefined : attach('&#10;', piece, before, after);
  const edits = move ? [move, ...dissolve(pieces, index, '')] : dissolve(pieces, index, '&#10;');
  const message = 'Obojobo drops <br/>, so the two lines would run together. Write &#10; instead.';
  context.corrected('lost-content', span.startTag, message, makeFix('Write &#10;', edits));
}

function contentBeside(pieces: readonly Piece[], index: number, step: 1 | -1): Piece | undefined {
  let position = index + step;
  while (pieces[position]?.value === '') position += step;
  return pieces[position];
}
