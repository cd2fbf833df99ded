import { isRecord, type DraftNode, type TextItem } from '../../oboxml/draft.ts';
import { attributeNumber } from '../../oboxml/scoring/parsed.ts';
import { EMPTY_ITEM, textItems } from './text.ts';

const MAX_COLUMNS = 60;
const MAX_EMPTY_ROWS = 10;

export interface TableRow {
  /** The index of its first cell among the table's items. */
  readonly start: number;
  readonly cells: readonly TextItem[];
}

/** The items of a Table, row by row. However large it claims to be, the padding stays small. */
export function tableGrid(table: DraftNode): { rows: TableRow[]; isCut: boolean } {
  const grid = isRecord(table.content.textGroup) ? table.content.textGroup : {};
  const items = textItems(grid.textGroup);
  const numRows = Math.max(1, attributeNumber(grid.numRows) ?? 1);
  const numCols = Math.max(1, attributeNumber(grid.numCols) ?? 1);
  const rowCount = Math.min(numRows, Math.ceil(items.length / numCols) + MAX_EMPTY_ROWS);
  const columnCount = Math.min(numCols, MAX_COLUMNS);

  const rows = Array.from({ length: rowCount }, (_, row) => {
    const start = row * numCols;
    const cellAt = (_cell: unknown, column: number): TextItem =>
      items[start + column] ?? EMPTY_ITEM;
    return { start, cells: Array.from({ length: columnCount }, cellAt) };
  });
  return { rows, isCut: rowCount < numRows || columnCount < numCols };
}
