import { memo, useCallback, useId, type ReactNode } from 'react';
import type { TokenRow } from '../../../capture/inspect/models.ts';
import type { ViewProps } from '../inspection.ts';
import { hexDigits, offsetDigits, overlaps } from './ranges.ts';
import { DRAW_ALL_ROWS, Rows, useFollowing } from './Rows.tsx';
import './kinds.css';

interface TokenItemProps extends ViewProps {
  readonly id: string;
  readonly row: TokenRow;
  readonly digits: number;
  readonly isSelected: boolean;
  readonly isHovered: boolean;
}

const TokenItem = memo(function TokenItem(props: TokenItemProps): ReactNode {
  const { inspection, id, row, digits, isSelected, isHovered } = props;
  return (
    <div
      id={id}
      className="row"
      role="option"
      aria-selected={isSelected}
      data-hovered={isHovered || undefined}
      onClick={() => inspection.select(row.from, 'tokens')}
      onMouseEnter={() => inspection.setHover(row)}
    >
      <span className="row-offset">{hexDigits(row.from, digits)} </span>
      <span className="token-hex">
        <span className={`kind-${row.kind}`}>{row.hex}</span>{' '}
      </span>
      <span className="row-text">{row.explanation}</span>
    </div>
  );
});

/** Every token in order, each with its explanation. */
export function TokensView({ inspection }: ViewProps): ReactNode {
  const { summary, revision, selection, hover } = inspection.useStore();
  const following = useFollowing(inspection);
  const id = useId();

  const fetchRows = useCallback(
    (first: number, count: number) => inspection.ask('tokenRows', first, count),
    [inspection],
  );

  async function moveTo(index: number): Promise<void> {
    const [row] = (await inspection.ask('tokenRows', index, 1)) ?? [];
    if (row) inspection.select(row.from, 'tokens');
  }

  return (
    <Rows
      id={id}
      className="tokens-view"
      role="listbox"
      aria-label="Token list"
      count={summary?.tokenRows ?? 0}
      drawAllUpTo={DRAW_ALL_ROWS}
      version={revision}
      fetchRows={fetchRows}
      drawRow={(row, index) => (
        <TokenItem
          key={index}
          id={`${id}${index}`}
          inspection={inspection}
          row={row}
          digits={offsetDigits(summary?.size ?? 0)}
          isSelected={index === selection?.tokenRow}
          isHovered={overlaps(row, hover)}
        />
      )}
      current={selection?.tokenRow}
      {...following}
      onMove={(index) => void moveTo(index)}
    />
  );
}
