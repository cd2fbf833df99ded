// Where values stand in indented JSON, worked out from the value alone. Such JSON gives each scalar
// one line, and each bracket of a container that is not empty one line.
import { type DraftPath, isContainer } from '../draft.ts';

/** Lines counted from 0; `to` is exclusive. */
export interface Lines {
  readonly from: number;
  readonly to: number;
}

/** Only larger values are worth remembering. Reused pages are then never counted twice. */
const CACHE_FROM_LINES = 64;
const sizes = new WeakMap<object, Size>();

function keysOf(container: object): Iterable<string | number> {
  return Array.isArray(container) ? container.keys() : Object.keys(container);
}

interface Size {
  readonly lines: number;
  /** The levels of indentation on all its lines together. */
  readonly levels: number;
}

const ONE_LINE: Size = { lines: 1, levels: 0 };

export function sizeOf(value: unknown): Size {
  if (!isContainer(value)) return ONE_LINE;
  const known = sizes.get(value);
  if (known) return known;

  let inside = 0;
  let levels = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    const size = sizeOf(item);
    inside += size.lines;
    levels += size.lines + size.levels;
  }
  if (inside === 0) return ONE_LINE;
  const size = { lines: inside + 2, levels };
  if (size.lines >= CACHE_FROM_LINES) sizes.set(value, size);
  return size;
}

function lineCount(value: unknown): number {
  return sizeOf(value).lines;
}

export interface Located extends Lines {
  readonly value: unknown;
  /** No sibling follows, so neither does a comma. */
  readonly isLast: boolean;
}

function locateChild(parent: Located, key: string | number): Located | null {
  const container = parent.value;
  if (!isContainer(container)) return null;
  let from = parent.from + 1;
  for (const sibling of keysOf(container)) {
    const to = from + lineCount(container[sibling]);
    if (sibling === key) return { from, to, value: container[key], isLast: to === parent.to - 1 };
    from = to;
  }
  return null;
}

/** The lines of the value at `path`, or of its nearest ancestor that exists. */
export function locate(root: unknown, path: DraftPath): Located {
  let found: Located = { from: 0, to: lineCount(root), value: root, isLast: true };
  for (const key of path) {
    const child = locateChild(found, key);
    if (!child) break;
    found = child;
  }
  return found;
}

/** The path of the innermost value that has this line. */
export function pathAtLine(root: unknown, line: number): DraftPath {
  if (!isContainer(root) || line <= 0) return [];
  let from = 1;
  for (const key of keysOf(root)) {
    const to = from + lineCount(root[key]);
    if (line < to) return [key, ...pathAtLine(root[key], line - from)];
    from = to;
  }
  return [];
}
