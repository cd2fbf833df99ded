// Finding parts by a path in the draft or by a test, and the way back.
import type { DraftPath } from '../../oboxml/draft.ts';
import type { Part } from './parts.ts';

/** The parts that a path leads through, from the top one to the innermost. */
export function partsAlong(root: Part, path: DraftPath): Part[] {
  const chain: Part[] = [];
  let part: Part | undefined = root;
  let position = 0;
  while (part) {
    chain.push(part);
    const [field, second, third, fourth] = path.slice(position, position + 4);
    if (field === 'children') {
      part = part.children[Number(second)];
      position += 2;
    } else if (field === 'content' && second === 'solution') {
      part = part.solution;
      position += 2;
    } else if (field === 'content' && second === 'scoreActions' && fourth === 'page') {
      part = part.scorePages[Number(third)];
      position += 4;
    } else {
      part = undefined;
    }
  }
  return chain;
}

/** The path of the last part of a chain. */
export function pathOf(chain: readonly Part[]): DraftPath {
  return chain.flatMap((part, index) => {
    const parent = chain[index - 1];
    if (!parent) return [];
    if (parent.solution === part) return ['content', 'solution'];
    const page = parent.scorePages.indexOf(part);
    if (page >= 0) return ['content', 'scoreActions', page, 'page'];
    return ['children', parent.children.indexOf(part)];
  });
}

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
