import type { DraftNode, TextItem } from '../draft.ts';
import { EMPTY_ITEM, textItems } from './text.ts';
import { attributeNumber, fieldsOf } from './values.ts';

/** A Table may claim any size, so its cells are looked up rather than laid out. */
export interface TableGrid {
  readonly numRows: number;
  readonly numCols: number;
  /** Row by row. There may be more or fewer of them than the grid has cells. */
  readonly items: readonly TextItem[];
  /** The number of rows that the items reach. Any others are empty. */
  readonly filledRows: number;
  readonly cellAt: (row: number, column: number) => TextItem;
}

export function tableGrid(table: DraftNode): TableGrid {
  const grid = fieldsOf(table.content.textGroup);
  const count = (name: string): number => Math.max(1, Math.floor(attributeNumber(grid[name]) ?? 1));
  const [numRows, numCols] = [count('numRows'), count('numCols')];
  const items = textItems(grid.textGroup);
  return {
    numRows,
    numCols,
    items,
    filledRows: Math.min(numRows, Math.ceil(items.length / numCols)),
    cellAt: (row, column) => items[row * numCols + column] ?? EMPTY_ITEM,
  };
}
