import { componentName, type ComponentName } from '../../oboxml/component-types.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import { scorePagesOf, solutionOf } from '../../oboxml/model/nodes.ts';
import { recognise } from './recognise.ts';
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
  /** Children that edits have removed, the latest first. An undo brings back their keys. */
  readonly departed: readonly Part[];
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
  const pages = scorePagesOf(node);
  const kin = recognise(node.children, previous?.children, previous?.departed);
  const children = toParts(node.children, kin.known);
  const solutionPart = solution && toPart(solution, previous?.solution);
  const ownWeight = nodeWeight(node) + (solutionPart?.weight ?? 0);
  return {
    key: previous?.key ?? ++lastKey,
    node,
    name: componentName(node.type),
    children,
    departed: kin.departed,
    solution: solutionPart,
    scorePages: toParts(pages, recognise(pages, previous?.scorePages).known),
    weight: children.reduce((sum, child) => sum + child.weight, ownWeight),
  };
}

function toParts(nodes: readonly DraftNode[], known: ReadonlyMap<number, Part>): Part[] {
  return nodes.map((node, index) => toPart(node, known.get(index)));
}

export function partsNamed(parent: Part, ...names: ComponentName[]): Part[] {
  return parent.children.filter((child) => child.name && names.includes(child.name));
}

export function partsOtherThan(parent: Part, ...names: ComponentName[]): Part[] {
  return parent.children.filter((child) => !child.name || !names.includes(child.name));
}
