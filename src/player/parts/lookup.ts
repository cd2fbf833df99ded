// Finding a part by its key or its id, and the parts around it.
import type { Part } from './parts.ts';

interface Index {
  readonly parents: ReadonlyMap<Part, Part>;
  readonly byKey: ReadonlyMap<number, Part>;
  readonly byId: ReadonlyMap<string, Part>;
}

// Built at the first click after an edit, so that typing never pays for it.
const indexes = new WeakMap<Part, Index>();

function indexOf(root: Part): Index {
  const known = indexes.get(root);
  if (known) return known;

  const index = {
    parents: new Map<Part, Part>(),
    byKey: new Map<number, Part>(),
    byId: new Map<string, Part>(),
  };
  const visit = (part: Part): void => {
    const { id } = part.node;
    index.byKey.set(part.key, part);
    if (id !== null && !index.byId.has(id)) index.byId.set(id, part);
    for (const inner of [...part.children, part.solution, ...part.scorePages]) {
      if (!inner) continue;
      index.parents.set(inner, part);
      visit(inner);
    }
  };
  visit(root);
  indexes.set(root, index);
  return index;
}

/** Each part before those that it holds. */
export function allParts(root: Part): Part[] {
  return [...indexOf(root).byKey.values()];
}

export function partWithKey(root: Part, key: number): Part | undefined {
  return indexOf(root).byKey.get(key);
}

export function partWithId(root: Part, id: string): Part | undefined {
  return indexOf(root).byId.get(id);
}

/** The parts from the top one down to `part`. */
export function chainTo(root: Part, part: Part): Part[] {
  const { parents } = indexOf(root);
  const chain = [part];
  for (let parent = parents.get(part); parent; parent = parents.get(parent)) chain.unshift(parent);
  return chain;
}
