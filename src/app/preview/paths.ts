// From a path in the draft to the parts that the player draws, and back.
import type { DraftPath } from '../../oboxml/draft.ts';
import type { Part } from '../../player/parts/parts.ts';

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
