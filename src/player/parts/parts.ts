import { componentName, type ComponentName } from '../../oboxml/component-types.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import { isNamed, scorePagesOf, solutionOf } from '../../oboxml/model/nodes.ts';
import { nodeWeight } from './weight.ts';

/**
 * A node of the draft with a key that lasts across edits, since most nodes have no id. The current
 * page, the answers and React's own state all hang on these keys.
 */
export interface Part {
  readonly key: number;
  readonly node: DraftNode;
  /** Undefined for a third-party component. */
  readonly name: ComponentName | undefined;
  readonly children: readonly Part[];
  readonly solution: Part | undefined;
  /** One for each entry of `scoreActions`. */
  readonly scorePages: readonly Part[];
  /** Roughly how many elements it takes to draw. */
  readonly weight: number;
}

let lastKey = 0;

/** Builds the parts of a draft, carrying over the keys of the version before an edit. */
export function toPart(node: DraftNode, previous?: Part): Part {
  if (previous?.node === node) return previous;

  const solution = solutionOf(node);
  const children = toParts(node.children, previous?.children);
  const solutionPart = solution && toPart(solution, previous?.solution);
  const ownWeight = nodeWeight(node) + (solutionPart?.weight ?? 0);
  return {
    key: previous?.key ?? ++lastKey,
    node,
    name: componentName(node.type),
    children,
    solution: solutionPart,
    scorePages: toParts(scorePagesOf(node), previous?.scorePages),
    weight: children.reduce((sum, child) => sum + child.weight, ownWeight),
  };
}

const wholeText = (node: DraftNode): string => JSON.stringify(node);

/** Ways to know a node again after an edit, surest first. Null is no clue. */
const CLUES: readonly ((node: DraftNode) => unknown)[] = [
  (node) => node,
  (node) => node.id && `${node.type} ${node.id}`,
  wholeText,
  // A question with another prompt and other inputs is another question, and old answers are void.
  (node) => (isNamed(node, 'Question') ? JSON.stringify(node.children.slice(0, -1)) : node.type),
  (node) => (isNamed(node, 'Question') ? JSON.stringify(node.children.at(-1)) : null),
];

function toParts(nodes: readonly DraftNode[], previous: readonly Part[] = []): Part[] {
  const unclaimed = new Set(previous);
  const claims = new Map<number, Part>();
  for (const clue of CLUES) {
    if (unclaimed.size === 0 || claims.size === nodes.length) break;
    // With one of each left there is nothing to tell apart, and the one may be most of the module.
    if (clue === wholeText && unclaimed.size === 1 && claims.size === nodes.length - 1) continue;
    const candidates = groupByClue(unclaimed, clue);
    nodes.forEach((node, index) => {
      const match = claims.has(index) ? undefined : candidates.get(clue(node))?.pop();
      if (!match) return;
      claims.set(index, match);
      unclaimed.delete(match);
    });
  }
  return nodes.map((node, index) => toPart(node, claims.get(index)));
}

/** Each group is in reverse, so that `pop` gives its parts in document order. */
function groupByClue(parts: Set<Part>, clue: (node: DraftNode) => unknown): Map<unknown, Part[]> {
  const groups = new Map<unknown, Part[]>();
  for (const part of [...parts].reverse()) {
    const found = clue(part.node);
    const group = groups.get(found);
    if (group) group.push(part);
    else if (found !== null) groups.set(found, [part]);
  }
  return groups;
}

export function partsNamed(parent: Part, ...names: ComponentName[]): Part[] {
  return parent.children.filter((child) => child.name && names.includes(child.name));
}

export function partsOtherThan(parent: Part, ...names: ComponentName[]): Part[] {
  return parent.children.filter((child) => !child.name || !names.includes(child.name));
}
