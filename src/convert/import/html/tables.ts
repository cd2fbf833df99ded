import * as build from '../../../oboxml/model/build/index.ts';
import { markerOf } from './lists.ts';
import { block, type Piece } from './pieces.ts';
import type { HtmlReader, Place, Rule } from './reader.ts';
import { isWholly, joinLines, plainRun, type Run, toInline, without } from './runs.ts';
import { type Child, type Element, findAll, isElement } from './tree.ts';

/** As in a browser. */
const WIDEST_SPAN = 1000;

const isCell = (child: Child): boolean => isElement(child) && /^t[dh]$/.test(child.name);
const cellsOf = (row: Element): Element[] => findAll(row, isCell);

export const readTable: Rule = (table, outer, reader) => {
  const place = { ...outer, align: undefined, list: undefined };
  const rows = findAll(table, ({ name }) => name === 'tr').filter((row) => cellsOf(row).length > 0);
  if (isLayout(table, rows)) return reader.readBlock(table.children, place);

  reader.readBlock(outsideCells(table), place);
  const after: Piece[] = [];
  const grid = readGrid(rows, { ...place, isNested: true }, reader, after);
  const [first = []] = grid;
  const isHeaded = rows[0] && cellsOf(rows[0]).at(-1)?.name === 'th';
  const hasHeader = grid.length > 1 && (isHeaded || isWholly('b', first.flat()));
  if (hasHeader) grid[0] = first.map((cell) => without('b', cell));

  const cells = grid.map((row) => row.map((cell) => toInline(cell)));
  const lines = grid.map((row) => joinLines(row, ' '));
  reader.flow.add({ kind: 'block', node: build.table(cells, hasHeader), rows: lines });
  for (const piece of after) reader.flow.add(piece);
};

/** A frame around one cell, or around other tables, only arranges the page. */
function isLayout(table: Element, rows: readonly Element[]): boolean {
  const cells = rows.flatMap(cellsOf);
  if (cells.length <= 1 || table.attributes.role === 'presentation') return true;
  const isLine = rows.length === 1 || rows.length === cells.length;
  const telling = isLine ? /^(?:table|h\d|img|pre|[ou]l)$/ : /^table$/;
  return findAll(table, ({ name }) => telling.test(name)).length > 0;
}

/** The caption, and whatever else stands in a table but in none of its cells. */
function outsideCells(parent: Element): Child[] {
  return parent.children.flatMap((child) => {
    if (isCell(child)) return [];
    return isElement(child) ? { ...child, children: outsideCells(child) } : child;
  });
}

function readGrid(
  rows: readonly Element[],
  place: Place,
  reader: HtmlReader,
  after: Piece[],
): Run[][][] {
  const grid = rows.map((): Run[][] => []);
  let width = 0;
  let isMerged = false;
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of cellsOf(row)) {
      while (grid[top]?.[left]) left++;
      const right = left + spanOf(cell.attributes.colspan);
      const covered = grid.slice(top, top + spanOf(cell.attributes.rowspan));
      const inNewColumns = Math.max(0, right - width) * rows.length;
      const inRowsBelow = (covered.length - 1) * (right - left);
      reader.state.spendCells(inNewColumns + inRowsBelow);
      width = Math.max(width, right);
      isMerged ||= right - left > 1 || covered.length > 1;

      const pieces = reader.piecesOf(cell.children, reader.placeInside(cell, place));
      const runs = joinLines(cellLines(pieces, after));
      for (const line of covered) {
        for (let at = left; at < right; at++) {
          line[at] = line === covered[0] && at === left ? runs : [];
        }
      }
    }
  }
  if (isMerged) {
    const mark = reader.state.lose('Merged cells of a table were split, since Obojobo has none.');
    after.push(block(mark));
  }
  // A short row may have a hole before a cell that reaches down into it.
  return grid.map((row) => Array.from(row, (cell: Run[] | undefined) => cell ?? []));
}

function spanOf(written: string | undefined): number {
  return Math.min(Math.max(Number.parseInt(written ?? '') || 1, 1), WIDEST_SPAN);
}

/** A cell holds only text. What cannot be a line of it goes to `after`. */
function cellLines(pieces: readonly Piece[], after: Piece[]): (readonly Run[])[] {
  return pieces.flatMap((piece): (readonly Run[])[] => {
    switch (piece.kind) {
      case 'item':
        return [[plainRun(`${markerOf(piece)} `), ...piece.runs]];
      case 'paragraph':
      case 'heading':
        return [piece.runs];
      case 'code':
        return [[{ text: piece.text.trim(), marks: ['code'] }]];
      case 'equation':
        if (/\\(?:begin|tag)\b/.test(piece.latex)) break;
        return [[{ text: piece.latex, marks: [], isFormula: true }]];
      case 'quote':
      case 'callout':
        return cellLines(piece.pieces, after);
    }
    after.push(piece);
    return [];
  });
}
