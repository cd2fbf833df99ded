// The model has no limits, but a screen has: these read no more than is worth drawing.
import type { DraftNode, TextItem } from '../../oboxml/draft.ts';
import { textOf, titleOf } from '../../oboxml/model/attributes.ts';
import { tableGrid } from '../../oboxml/model/table.ts';
import { styledRuns, type Run } from '../../oboxml/model/text.ts';

export const MAX_LABEL = 2_000;
export const MAX_TITLE = 200;
const MAX_CHARACTERS = 50_000;
const MAX_STYLES = 2_000;
const MAX_COLUMNS = 60;
const MAX_EMPTY_ROWS = 10;

/** An attribute to show, cut at a length that no label reaches. */
export function shortTextOf(node: DraftNode, name: string): string {
  return textOf(node, name).slice(0, MAX_LABEL);
}

export function shortTitleOf(node: DraftNode, fallback: string): string {
  return titleOf(node, fallback).slice(0, MAX_TITLE);
}

export function shownRuns({ text: { value, styleList } }: TextItem): {
  runs: Run[];
  isCut: boolean;
} {
  const length = Math.min(value.length, styleList[MAX_STYLES]?.start ?? Infinity, MAX_CHARACTERS);
  const shown = { value: value.slice(0, length), styleList: styleList.slice(0, MAX_STYLES) };
  return { runs: styledRuns(shown), isCut: length < value.length };
}

export interface TableRow {
  /** The index of its first cell among the table's items. */
  readonly start: number;
  readonly cells: readonly TextItem[];
}

/** However large a Table claims to be, the padding stays small. */
export function shownRows(table: DraftNode): { rows: TableRow[]; isCut: boolean } {
  const { numRows, numCols, filledRows, cellAt } = tableGrid(table);
  const rowCount = Math.min(numRows, filledRows + MAX_EMPTY_ROWS);
  const columnCount = Math.min(numCols, MAX_COLUMNS);
  const rows = Array.from({ length: rowCount }, (_row, row) => ({
    start: row * numCols,
    cells: Array.from({ length: columnCount }, (_cell, column) => cellAt(row, column)),
  }));
  return { rows, isCut: rowCount < numRows || columnCount < numCols };
}
