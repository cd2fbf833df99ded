import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { CollapseContext } from './Split.tsx';
import './pane.css';

/** The button's icon while the pane is open, and while it is collapsed. */
const CHEVRONS = {
  left: [ChevronLeft, ChevronRight],
  right: [ChevronRight, ChevronLeft],
  top: [ChevronUp, ChevronDown],
  bottom: [ChevronDown, ChevronUp],
} as const;

interface PaneProps {
  /** A heading, or a `TabList`. */
  readonly title: ReactNode;
  /** Makes the pane a region of this name. */
  readonly region?: string;
  /** Controls, at the far end of the header. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** A header over a body that fills the rest, as a flex column. */
export function Pane({ title, region, tools, children }: PaneProps): ReactNode {
  const collapse = use(CollapseContext);
  const isCollapsed = collapse?.isCollapsed ?? false;

  return (
    <section
      className="pane"
      aria-label={region}
      data-collapsed={isCollapsed ? collapse?.edge : undefined}
    >
      <div className="pane-header">
        {typeof title === 'string' ? <h2 className="pane-title">{title}</h2> : title}
        <div className="pane-tools">{tools}</div>
        {collapse && (
          <IconButton
            className="pane-toggle"
            icon={CHEVRONS[collapse.edge][isCollapsed ? 1 : 0]}
            label={`${isCollapsed ? 'Expand' : 'Collapse'} ${collapse.name}`}
            onClick={collapse.toggle}
          />
        )}
      </div>
      <div className="pane-body">
        <CollapseContext value={null}>{children}</CollapseContext>
      </div>
    </section>
  );
}

/** What a pane says when it has nothing to show. */
export function EmptyNote({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="empty-note">{children}</p>;
}
