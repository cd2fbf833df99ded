import type { ReactNode } from 'react';
import { flagOf, wordOf } from '../../oboxml/model/attributes.ts';
import { shownRows, type TableRow } from '../parts/limits.ts';
import { itemsWeight } from '../parts/weight.ts';
import type { BlockProps } from './Block.tsx';
import { itemStyle, StyledText } from './StyledText.tsx';
import { usePortion } from './use-portion.tsx';

export function Table({ part }: BlockProps): ReactNode {
  const grid = shownRows(part.node);
  const [rows, more] = usePortion(grid.rows, (row) => itemsWeight(row.cells));
  const header = flagOf(part.node, 'header') ? rows[0] : undefined;

  return (
    <>
      <div className="lesson-table" tabIndex={0}>
        <table data-display={wordOf(part.node, 'display')}>
          {header && (
            <thead>
              <Row row={header} cell="th" />
            </thead>
          )}
          <tbody>
            {rows.slice(header ? 1 : 0).map((row, index) => (
              <Row key={index} row={row} cell="td" />
            ))}
          </tbody>
        </table>
      </div>
      {more}
      {grid.isCut && <p className="lesson-note">This table is too large to show in full.</p>}
    </>
  );
}

function Row({ row, cell }: { readonly row: TableRow; readonly cell: 'th' | 'td' }): ReactNode {
  return (
    <tr>
      {row.cells.map((item, column) => {
        // An empty corner names no column.
        const Cell = item.text.value === '' ? 'td' : cell;
        return (
          <Cell key={column} data-item={row.start + column}>
            <div className="lesson-line" style={itemStyle(item)}>
              <StyledText item={item} />
            </div>
          </Cell>
        );
      })}
    </tr>
  );
}
