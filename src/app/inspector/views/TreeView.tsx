import { ChevronDown, ChevronRight } from 'lucide-react';
import { Fragment, memo, useCallback, useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Excerpt, TreeRow } from '../../../capture/inspect/models.ts';
import type { ViewProps } from '../inspection.ts';
import { Marked } from './Marked.tsx';
import { holds } from './ranges.ts';
import { DRAW_ALL_ROWS, Rows, useFollowing } from './Rows.tsx';
import './tree-view.css';

/** Deeper rows are indented no further, or they would leave the pane. */
const DEEPEST_INDENT = 24;

interface TreeItemProps extends ViewProps {
  readonly id: string;
  readonly row: TreeRow;
  readonly index: number;
  readonly isSelected: boolean;
  readonly isHovered: boolean;
  readonly match: Excerpt | undefined;
}

function RowText({ row }: { readonly row: TreeRow }): ReactNode {
  const { name, attributes, value, meaning, note } = row;
  return (
    <>
      {name && <span className={`tree-name tree-name-${row.kind}`}>{name}</span>}
      {attributes.length > 0 && (
        <span className="tree-attributes">
          {attributes.map((attribute, place) => (
            <Fragment key={place}>
              {' '}
              <span className="tree-attribute">{attribute.name}</span>=
              <span className="tree-value">"{attribute.value}"</span>
            </Fragment>
          ))}
        </span>
      )}
      {value && (
        <>
          {' '}
          <span className="tree-value">{value}</span>
        </>
      )}
      {meaning && (
        <>
          {' '}
          <span className="tree-meaning" data-kind={meaning.kind}>
            {meaning.meaning}
          </span>
        </>
      )}
      {note && (
        <>
          {' '}
          <span className="tree-note">{note}</span>
        </>
      )}
    </>
  );
}

/** A match may lie far beyond the end of its row, so the row gives way to the text around it. */
function MatchText({ name, match }: { readonly name: string; readonly match: Excerpt }): ReactNode {
  const isNamed = match.join('').startsWith(name);
  return (
    <>
      {!isNamed && <span className="tree-name tree-name-tag">{name} </span>}
      <Marked excerpt={match} />
    </>
  );
}

const TreeItem = memo(function TreeItem(props: TreeItemProps): ReactNode {
  const { inspection, id, row, index, isSelected, isHovered, match } = props;
  const { isExpanded } = row;
  const Chevron = isExpanded ? ChevronDown : ChevronRight;

  function toggle(): void {
    if (isExpanded !== undefined) void inspection.fold(index, isExpanded);
  }

  return (
    <div
      id={id}
      className="row tree-row"
      role="treeitem"
      aria-level={row.depth + 1}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      data-hovered={isHovered || undefined}
      data-meaning={row.meaning ? '' : undefined}
      data-faulty={row.isFaulty || undefined}
      onClick={() => inspection.select(row.from, 'tree')}
      onDoubleClick={toggle}
      onMouseEnter={() => inspection.setHover({ from: row.from, to: row.end })}
    >
      <span
        className="tree-indent"
        style={{ width: `calc(${Math.min(row.depth, DEEPEST_INDENT)} * var(--indent))` }}
      />
      <span
        className="tree-toggle"
        onClick={toggle}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {isExpanded !== undefined && <Chevron size={13} aria-hidden />}
      </span>
      <span className="row-text">
        {match ? <MatchText name={row.name} match={match} /> : <RowText row={row} />}
      </span>
    </div>
  );
});

interface TreeViewProps extends ViewProps {
  /** What a search has found in the selected row. */
  readonly match?: Excerpt;
}

export function TreeView({ inspection, match }: TreeViewProps): ReactNode {
  const { tree, selection, hover } = inspection.useStore();
  const following = useFollowing(inspection);
  const id = useId();
  const current = selection?.treeRow;

  const fetchRows = useCallback(
    (first: number, count: number) => inspection.ask('treeRows', first, count),
    [inspection],
  );

  async function moveTo(index: number): Promise<void> {
    const [row] = (await inspection.ask('treeRows', index, 1)) ?? [];
    if (row) inspection.select(row.from, 'tree');
  }

  async function moveToParent(index: number): Promise<void> {
    const offset = await inspection.ask('parentOffset', index);
    if (typeof offset === 'number') inspection.select(offset, 'tree');
  }

  async function followKey(key: string, index: number): Promise<void> {
    const [row] = (await inspection.ask('treeRows', index, 1)) ?? [];
    const isExpanded = row?.isExpanded;
    if (key === 'ArrowRight' && isExpanded) await moveTo(index + 1);
    else if (key === 'ArrowLeft' && !isExpanded) await moveToParent(index);
    else if (isExpanded !== undefined) await inspection.fold(index, isExpanded);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.altKey || !['ArrowLeft', 'ArrowRight', 'Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    void (current === undefined ? moveTo(0) : followKey(event.key, current));
  }

  return (
    <Rows
      id={id}
      className="tree-view"
      role="tree"
      aria-label="WBXML tree"
      count={tree.rows}
      drawAllUpTo={DRAW_ALL_ROWS}
      version={tree}
      fetchRows={fetchRows}
      drawRow={(row, index) => (
        <TreeItem
          key={index}
          id={`${id}${index}`}
          inspection={inspection}
          row={row}
          index={index}
          isSelected={index === current}
          match={index === current ? match : undefined}
          isHovered={holds(row, hover?.from)}
        />
      )}
      current={current}
      {...following}
      onMove={(index) => void moveTo(index)}
      onKeyDown={handleKey}
    />
  );
}
