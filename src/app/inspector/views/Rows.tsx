import {
  useCallback,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Inspection } from '../inspection.ts';
import { useAnswer } from './use-answer.ts';
import { useSize } from './use-size.ts';
import './rows.css';

/** The line height of `--font-code`. */
const LINE_HEIGHT = 20;
const END_MARGIN = 4;
/** Browsers cap an element's height, some at 17 million pixels. Longer lists scroll to scale. */
const TALLEST = 8_000_000;
/** Rows are fetched in whole blocks, with one to spare on either side. */
const BLOCK = 16;
export const DRAW_ALL_ROWS = 600;

interface Following {
  /** When it changes, the list scrolls back to its top. */
  readonly start: unknown;
  /** When it changes, and unless it is null, the list scrolls to the current row. */
  readonly revealOn: unknown;
  readonly onMouseLeave?: () => void;
}

/** The props by which a list follows an inspection's selection. */
export function useFollowing(inspection: Inspection): Following {
  const start = inspection.useStore((state) => state.start);
  const revealOn = inspection.useStore(({ selection }) =>
    selection?.origin === 'reload' ? null : selection,
  );
  return { start, revealOn, onMouseLeave: () => inspection.setHover(null) };
}

interface RowsProps<Row>
  extends Following, Omit<ComponentProps<'div'>, 'children' | 'onMouseLeave'> {
  readonly count: number;
  readonly rowHeight?: number;
  /** Up to this many rows are all drawn, for find-in-page and screen readers. */
  readonly drawAllUpTo: number;
  /** Changes when the rows do. */
  readonly version: unknown;
  /** Memoised. */
  readonly fetchRows: (first: number, count: number) => Promise<Row[] | null>;
  readonly drawRow: (row: Row, index: number) => ReactNode;
  /** The row that holds the selection. */
  readonly current: number | undefined;
  /** Makes the list name the selected row, whose id is the list's with the index after it. */
  readonly id?: string;
  /** The user has asked for another row with the keyboard. */
  readonly onMove: (index: number) => void;
}

/** A list of any length, of which only the rows in view are fetched and drawn. */
export function Rows<Row>(props: RowsProps<Row>): ReactNode {
  const {
    count,
    drawAllUpTo,
    version,
    fetchRows,
    drawRow,
    current,
    start,
    revealOn,
    rowHeight = LINE_HEIGHT,
    onMove,
    onKeyDown,
    className,
    ...rest
  } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const fullHeight = count * rowHeight + END_MARGIN;
  const lowest = Math.max(0, fullHeight - height);
  const scale = fullHeight > TALLEST ? lowest / (TALLEST - height) : 1;

  // `top` counts in the pixels of the whole list, which the scroll bar may be too coarse for.
  const [scroll, setScroll] = useState({ top: 0, scrollTop: 0 });
  const top = Math.min(scroll.top, lowest);

  function scrollTo(wanted: number): void {
    if (!scroller.current) return;
    const next = Math.max(0, Math.min(wanted, lowest));
    scroller.current.scrollTop = next / scale;
    setScroll({ top: next, scrollTop: scroller.current.scrollTop });
  }

  function followScrollBar({ scrollTop }: HTMLElement): void {
    if (scrollTop === scroll.scrollTop) return;
    const isAtEnd = scrollTop >= TALLEST - height - 1;
    setScroll({ top: isAtEnd ? lowest : scrollTop * scale, scrollTop });
  }

  const turnWheel = useEffectEvent((event: WheelEvent) => {
    if (event.ctrlKey) return;
    event.preventDefault();
    scrollTo(top + event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight));
  });
  const isScaled = scale > 1;
  useEffect(() => {
    const element = scroller.current;
    if (!isScaled || !element) return undefined;
    const listener = (event: WheelEvent): void => turnWheel(event);
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [isScaled]);

  const reveal = useEffectEvent(() => {
    if (current === undefined || height === 0) return;
    const rowTop = current * rowHeight;
    // Not `top`, which lags behind a return to the start in the same commit.
    const from = scroller.current?.scrollTop === 0 && !isScaled ? 0 : top;
    const nearest = Math.min(rowTop, Math.max(from, rowTop + rowHeight + END_MARGIN - height));
    if (nearest === from) return;
    scrollTo(Math.abs(nearest - from) > 2 * rowHeight ? rowTop - height / 3 : nearest);
  });
  const isMeasured = height > 0;
  const rewind = useEffectEvent(() => scrollTo(0));
  useEffect(() => rewind(), [start]);
  useEffect(() => {
    if (isMeasured) reveal();
  }, [isMeasured]);
  useEffect(() => {
    if (revealOn !== null) reveal();
  }, [revealOn]);

  const drawsAll = count <= drawAllUpTo;
  const first = drawsAll ? 0 : Math.max(0, Math.floor(top / rowHeight / BLOCK) - 1) * BLOCK;
  const wanted = drawsAll
    ? count
    : Math.min(count - first, (Math.ceil(height / rowHeight / BLOCK) + 3) * BLOCK);
  const fetchWindow = useCallback(async () => {
    const rows = await fetchRows(first, wanted);
    return rows && { first, rows };
  }, [fetchRows, first, wanted]);
  const shown = useAnswer(fetchWindow, version) ?? { first: 0, rows: [] };

  // The selection comes back from the worker, and keys may repeat faster than that.
  const heading = useRef<number>(undefined);
  useEffect(() => {
    heading.current = undefined;
  }, [current]);

  function handleKey(event: KeyboardEvent<HTMLDivElement>): void {
    onKeyDown?.(event);
    if (event.defaultPrevented || event.altKey) return;
    const page = Math.max(1, Math.floor(height / rowHeight) - 1);
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -count,
      End: count,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    heading.current = Math.max(0, Math.min(count - 1, (heading.current ?? current ?? -1) + step));
    onMove(heading.current);
  }

  const isCurrentDrawn =
    current !== undefined && current >= shown.first && current < shown.first + shown.rows.length;
  const shift = shown.first * rowHeight + (isScaled ? scroll.scrollTop - top : 0);
  return (
    <div
      {...rest}
      ref={scroller}
      className={`rows ${className}`}
      tabIndex={0}
      aria-activedescendant={rest.id && isCurrentDrawn ? `${rest.id}${current}` : undefined}
      onScroll={(event) => followScrollBar(event.currentTarget)}
      onKeyDown={handleKey}
    >
      <div className="rows-extent" style={{ height: Math.min(fullHeight, TALLEST) }}>
        <div style={{ transform: `translateY(${shift}px)` }}>
          {shown.rows.map((row, index) => drawRow(row, shown.first + index))}
        </div>
      </div>
    </div>
  );
}
