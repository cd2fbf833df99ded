import { createContext, Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef, type Layout } from 'react-resizable-panels';
import { isRecord } from '../../oboxml/draft.ts';
import { readSetting, writeSetting } from '../store/settings.ts';
import './split.css';

/** The height of a pane's header, which is all that stays of it when it is collapsed. */
const HEADER_SIZE = 34;

type Edge = 'left' | 'right' | 'top' | 'bottom';

export interface SplitPart {
  /** Names the part in the stored layout and to screen readers. */
  readonly name: string;
  /** A percentage such as '30%', or pixels. Parts without one share what is left. */
  readonly size?: string | number;
  /** In pixels. */
  readonly minSize?: number;
  /** The part is a `Pane`, whose header gets a button that folds it towards this edge. */
  readonly collapsesTo?: Edge;
  readonly startsCollapsed?: boolean;
  readonly content: ReactNode;
}

interface Collapse {
  readonly name: string;
  readonly edge: Edge;
  readonly isCollapsed: boolean;
  readonly toggle: () => void;
}

export const CollapseContext = createContext<Collapse | null>(null);

function storedLayout(id: string): Layout | undefined {
  const stored = readSetting(`layout:${id}`);
  const shares = isRecord(stored) ? Object.values(stored) : [];
  if (!shares.every((share): share is number => typeof share === 'number' && share >= 0)) {
    return undefined;
  }
  const total = shares.reduce((sum, share) => sum + share, 0);
  return Math.round(total) === 100 ? (stored as Layout) : undefined;
}

interface PartProps {
  readonly splitId: string;
  readonly index: number;
  readonly part: SplitPart;
}

function Part({ splitId, index, part }: PartProps): ReactNode {
  const { name, size, minSize = 120, collapsesTo: edge, startsCollapsed, content } = part;
  const panel = usePanelRef();
  const [isCollapsed, setCollapsed] = useState(false);

  // A new size applies, unless the user has chosen one.
  const appliedSize = useRef(size);
  useEffect(() => {
    if (size === undefined || size === appliedSize.current) return;
    appliedSize.current = size;
    if (!storedLayout(splitId) && !panel.current?.isCollapsed()) panel.current?.resize(size);
  }, [size, splitId, panel]);

  function toggle(): void {
    if (!isCollapsed) panel.current?.collapse();
    else if (size === undefined) panel.current?.expand();
    else panel.current?.resize(size);
  }

  return (
    <Panel
      id={`${splitId}-${index}`}
      className="split-part"
      style={{ overflow: 'hidden' }}
      panelRef={panel}
      defaultSize={startsCollapsed ? HEADER_SIZE : size}
      groupResizeBehavior={typeof size === 'number' ? 'preserve-pixel-size' : undefined}
      minSize={minSize}
      collapsible={edge !== undefined}
      collapsedSize={HEADER_SIZE}
      onResize={() => setCollapsed(panel.current?.isCollapsed() ?? false)}
    >
      <CollapseContext value={edge ? { name, edge, isCollapsed, toggle } : null}>
        {content}
      </CollapseContext>
    </Panel>
  );
}

interface SplitProps {
  /** The key under which the user's sizes are remembered. */
  readonly id: string;
  readonly orientation: 'horizontal' | 'vertical';
  readonly parts: readonly SplitPart[];
}

/** Parts side by side or stacked, resized by dragging or with the arrow keys. */
export function Split({ id, orientation, parts }: SplitProps): ReactNode {
  const [defaultLayout] = useState(() => storedLayout(id));
  return (
    <Group
      id={id}
      className="split"
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) writeSetting(`layout:${id}`, layout);
      }}
    >
      {parts.map((part, index) => (
        <Fragment key={part.name}>
          {index > 0 && <Separator className="split-handle" aria-label={`Resize ${part.name}`} />}
          <Part splitId={id} index={index} part={part} />
        </Fragment>
      ))}
    </Group>
  );
}
