// The difference between two drafts, small enough to send after every keystroke.
import { isRecord, type DraftPath } from '../draft.ts';

/** Replaces the value at `path`, or the items `from` to `to` of the array there. */
export type Change =
  | { readonly kind: 'set'; readonly path: DraftPath; readonly value: unknown }
  | {
      readonly kind: 'splice';
      readonly path: DraftPath;
      readonly from: number;
      readonly to: number;
      readonly items: readonly unknown[];
    };

function haveSameKeys(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  const keysOfA = Object.keys(a);
  const keysOfB = Object.keys(b);
  return keysOfA.length === keysOfB.length && keysOfA.every((key, index) => key === keysOfB[index]);
}

/** Whether two values print alike. Pages that a session reused are settled by the first line. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b) || !haveSameKeys(a, b)) return false;
  return Object.keys(a).every((key) => isSame(a[key], b[key]));
}

function spliceBetween(before: unknown[], after: unknown[], path: DraftPath): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && isSame(before[head], after[head])) head++;
  let tail = 0;
  while (head + tail < shorter && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const items = after.slice(head, after.length - tail);
  return { kind: 'splice', path, from: head, to: before.length - tail, items };
}

function collect(before: unknown, after: unknown, path: DraftPath, changes: Change[]): void {
  function descend(key: string | number, from: unknown, to: unknown): void {
    if (from !== to) collect(from, to, [...path, key], changes);
  }

  if (Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) changes.push(spliceBetween(before, after, path));
    else after.forEach((item, index) => descend(index, before[index], item));
  } else if (isRecord(before) && isRecord(after) && haveSameKeys(before, after)) {
    for (const key of Object.keys(after)) descend(key, before[key], after[key]);
  } else if (before !== after) {
    changes.push({ kind: 'set', path, value: after });
  }
}

/** Past this many, the changes cost more to place one by one than the whole does to replace. */
const MAX_CHANGES = 200;

/** What turns one JSON value into another, in document order. No change lies inside another. */
export function changesBetween(before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  collect(before, after, [], changes);
  return changes.length > MAX_CHANGES ? [{ kind: 'set', path: [], value: after }] : changes;
}

function applyAt(value: unknown, change: Change, depth: number): unknown {
  const key = change.path[depth];
  if (typeof key === 'string' && isRecord(value)) {
    return { ...value, [key]: applyAt(value[key], change, depth + 1) };
  }
  if (typeof key === 'number' && Array.isArray(value)) {
    return value.with(key, applyAt(value[key], change, depth + 1));
  }
  if (change.kind === 'set') return change.value;
  const items = value as unknown[];
  return [...items.slice(0, change.from), ...change.items, ...items.slice(change.to)];
}

/** A changed copy of `value`, which shares every untouched part with it. */
export function applyChanges(value: unknown, changes: readonly Change[]): unknown {
  return changes.reduce((result, change) => applyAt(result, change, 0), value);
}
