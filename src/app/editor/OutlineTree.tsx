import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { CircleQuestionMark, FileText, GraduationCap, Layers, Trophy } from 'lucide-react';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { OutlineEntry } from '../../oboxml/assist/outline.ts';
import { EmptyNote } from '../ui/Pane.tsx';
import { runCommand } from './commands.ts';
import { startRenaming } from './ids.ts';
import { type Outline, useOutline } from './use-outline.ts';
import { revealSource, sourceView } from './view.ts';
import './outline.css';

const ROW_HEIGHT = 24;
const INDENT = 12;
const DEEPEST_INDENT = 6;

const ICONS = {
  Page: FileText,
  Question: CircleQuestionMark,
  'Question bank': Layers,
  Assessment: GraduationCap,
  'Score page': Trophy,
};

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
  ['End', Infinity],
  ['Home', -Infinity],
]);

function goTo(entry: OutlineEntry | undefined, focus: boolean): void {
  if (entry) revealSource({ from: entry.from, to: entry.from }, { focus });
}

export function OutlineTree(): ReactNode {
  const outline = useOutline();
  if (!outline) return null;
  if (outline.entries.length > 0) return <Entries outline={outline} />;
  return <EmptyNote>Pages, questions and assessments will be listed here.</EmptyNote>;
}

/** The selected row is the one around the editor's cursor, so the arrow keys move that cursor. */
function Entries({ outline: { entries, current } }: { readonly outline: Outline }): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- it concerns React Compiler, which is not in use
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: 4,
    paddingEnd: 4,
    overscan: 8,
    // Screen readers are pointed at the selected row, so it is drawn even when out of view.
    rangeExtractor: (range) => {
      const shown = defaultRangeExtractor(range);
      return current < 0 || shown.includes(current) ? shown : [...shown, current];
    },
  });

  useEffect(() => {
    if (current >= 0) rows.scrollToIndex(current);
  }, [rows, current]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'F2') runCommand(sourceView, startRenaming);
    const step = event.key === 'Enter' ? 0 : STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    goTo(entries[Math.min(Math.max(current + step, 0), entries.length - 1)], step === 0);
  }

  return (
    <div
      ref={scroller}
      className="outline"
      role="tree"
      aria-label="Outline"
      aria-activedescendant={current >= 0 ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: rows.getTotalSize() }} />
      {rows.getVirtualItems().map(({ index, start }) => {
        const entry = entries[index];
        if (!entry) return null;
        const { kind, label, depth } = entry;
        const Icon = ICONS[kind];
        const paddingLeft = 8 + Math.min(depth, DEEPEST_INDENT) * INDENT;
        return (
          <div
            key={index}
            id={`${id}-${index}`}
            className="outline-row"
            role="treeitem"
            aria-level={depth + 1}
            aria-selected={index === current}
            title={label.startsWith(kind) ? label : `${kind}: ${label}`}
            style={{ top: start, height: ROW_HEIGHT, paddingLeft }}
            onClick={() => goTo(entry, true)}
          >
            <Icon size={14} aria-hidden />
            <span>{label}</span>
          </div>
        );
      })}
    </div>
  );
}
