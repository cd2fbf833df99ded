import {
  Fragment,
  memo,
  useCallback,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Range } from '../../../base/diagnostic.ts';
import type { ByteCell } from '../../../capture/inspect/models.ts';
import type { ViewProps } from '../inspection.ts';
import { hexDigits, holds, offsetDigits, overlaps } from './ranges.ts';
import { Rows, useFollowing } from './Rows.tsx';
import { useSize } from './use-size.ts';
import './bytes-view.css';
import './kinds.css';

const CHARACTER_WIDTH = 7.5;
/** Padding, the gaps between the columns, and a scroll bar. */
const SPARE_WIDTH = 56;
/** Two digits and a space, and one character of the text. */
const CHARACTERS_PER_BYTE = 4;
/** Eight bytes as hex, of which the last may reach into the spare width. */
const CHARACTERS_FOR_EIGHT = 21;
const DRAW_ALL_BYTES = 2048;

/** The widest row that fits. Eight bytes without their text are more use than four with it. */
function chooseLayout(width: number, digits: number): { perRow: number; hasText: boolean } {
  const characters = (width - SPARE_WIDTH) / CHARACTER_WIDTH - digits;
  const fitsWithText = (count: number): boolean => count * CHARACTERS_PER_BYTE <= characters;
  const perRow = [32, 16, 8].find(fitsWithText);
  if (perRow) return { perRow, hasText: true };
  if (characters >= CHARACTERS_FOR_EIGHT) return { perRow: 8, hasText: false };
  return { perRow: 4, hasText: fitsWithText(4) };
}

interface ByteRowProps {
  readonly offset: number;
  readonly cells: readonly ByteCell[];
  readonly perRow: number;
  readonly hasText: boolean;
  readonly digits: number;
  // Each of these is given only to the rows that it touches, so that the others are not redrawn.
  readonly token?: Range;
  readonly node?: Range;
  readonly entry?: Range;
  readonly hover?: Range;
  readonly cursor?: number;
  readonly fault?: number;
}

const ByteRow = memo(function ByteRow(props: ByteRowProps): ReactNode {
  const { offset, cells, perRow, hasText, digits, token, node, entry, hover, cursor, fault } =
    props;
  const marks = Object.entries({ token, hover, entry, node });

  function markOf(range: Range): string | undefined {
    return marks.find(([, mark]) => mark && mark.from <= range.from && range.to <= mark.to)?.[0];
  }

  function drawCell(cell: ByteCell, at: number, content: string): ReactNode {
    return (
      <span
        className={`kind-${cell.kind}`}
        data-offset={at}
        data-from={cell.from}
        data-to={cell.to}
        data-mark={markOf({ from: at, to: at + 1 })}
        data-cursor={at === cursor || undefined}
        data-fault={at === fault || undefined}
      >
        {content}
      </span>
    );
  }

  const printable = (value: number): string =>
    value >= 0x20 && value < 0x7f ? String.fromCharCode(value) : '·';
  return (
    <div className="row byte-row">
      <span className="row-offset">{hexDigits(offset, digits)} </span>
      <span className="byte-hex" style={{ width: `${perRow * 3}ch` }}>
        {cells.map((cell, index) => (
          <Fragment key={index}>
            {drawCell(cell, offset + index, hexDigits(cell.value, 2))}
            <span data-mark={markOf({ from: offset + index, to: offset + index + 2 })}> </span>
          </Fragment>
        ))}
        {fault === offset + cells.length && cells.length < perRow && (
          <span data-fault title="The bytes end here, too early">
            ??
          </span>
        )}
      </span>
      {hasText && (
        <span className="byte-text" aria-hidden>
          {cells.map((cell, index) => (
            <Fragment key={index}>{drawCell(cell, offset + index, printable(cell.value))}</Fragment>
          ))}
        </span>
      )}
    </div>
  );
});

function cellUnder({ target }: MouseEvent): (Range & { offset: number }) | null {
  if (!(target instanceof HTMLElement) || target.dataset.offset === undefined) return null;
  const { offset, from, to } = target.dataset;
  return { offset: Number(offset), from: Number(from), to: Number(to) };
}

/** The hex dump, coloured by token. */
export function BytesView({ inspection }: ViewProps): ReactNode {
  const { summary, revision, selection, hover } = inspection.useStore();
  const following = useFollowing(inspection);
  const host = useRef<HTMLDivElement>(null);
  const { width } = useSize(host);
  const size = summary?.size ?? 0;
  const fault = summary?.fault;
  const digits = offsetDigits(size);
  const { perRow, hasText } = chooseLayout(width, digits);

  const fetchRows = useCallback(
    (first: number, count: number) => inspection.ask('byteRows', first, count, perRow),
    [inspection, perRow],
  );

  function moveTo(offset: number): void {
    inspection.select(Math.max(0, Math.min(size - 1, offset)), 'bytes');
  }

  function handleKey(event: KeyboardEvent): void {
    const offset = inspection.offset ?? -1;
    const token = event.shiftKey ? selection?.token : undefined;
    const targets: Record<string, number> = {
      ArrowLeft: (token?.from ?? offset) - 1,
      ArrowRight: token?.to ?? offset + 1,
      Home: 0,
      End: size - 1,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    moveTo(target);
  }

  function drawRow(cells: ByteCell[], index: number): ReactNode {
    const row = { from: index * perRow, to: (index + 1) * perRow };
    const touching = (range: Range | null | undefined): Range | undefined =>
      range && overlaps(row, range) ? range : undefined;
    const within = (at: number | undefined): number | undefined =>
      holds(row, at) ? at : undefined;
    return (
      <ByteRow
        key={index}
        offset={row.from}
        cells={cells}
        perRow={perRow}
        hasText={hasText}
        digits={digits}
        token={touching(selection?.token)}
        node={touching(selection?.node)}
        entry={touching(selection?.entry)}
        hover={touching(hover)}
        cursor={within(selection?.offset)}
        fault={within(fault)}
      />
    );
  }

  return (
    <div ref={host} className="pane-body">
      {width > 0 && (
        <Rows
          key={perRow}
          className="bytes-view"
          role="group"
          aria-label="Hex dump"
          count={Math.ceil((fault === size ? size + 1 : size) / perRow)}
          drawAllUpTo={DRAW_ALL_BYTES / perRow}
          version={revision}
          fetchRows={fetchRows}
          drawRow={drawRow}
          current={selection ? Math.floor(selection.offset / perRow) : undefined}
          {...following}
          onMove={(row) => moveTo(row * perRow + ((inspection.offset ?? 0) % perRow))}
          onKeyDown={handleKey}
          onClick={(event) => {
            const cell = cellUnder(event);
            if (cell) moveTo(cell.offset);
          }}
          onMouseOver={(event) => {
            const cell = cellUnder(event);
            if (cell) inspection.setHover(cell);
          }}
        />
      )}
    </div>
  );
}
