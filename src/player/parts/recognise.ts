// Knows the nodes of a draft again after an edit, although most of them have no id.
import { editBetween } from '../../base/text-difference.ts';
import type { DraftNode } from '../../oboxml/draft.ts';
import { isNamed } from '../../oboxml/model/nodes.ts';
import type { Part } from './parts.ts';

const MAX_DEPARTED = 1_000;

/** Two nodes with the same clue are taken for the same. Null is no clue. */
type Clue = (node: DraftNode) => unknown;

const itself: Clue = (node) => node;
const id: Clue = (node) => node.id && `${node.type} ${node.id}`;
const wholeText: Clue = (node) => JSON.stringify(node);

// A question with another prompt and other inputs is another question, and old answers are void.
const promptOrKind: Clue = (node) => {
  if (isNamed(node, 'Question')) return JSON.stringify(node.children.slice(0, -1));
  return isNamed(node, 'MCChoice') ? JSON.stringify(node.children.slice(0, 1)) : node.type;
};
const inputs: Clue = (node) =>
  isNamed(node, 'Question') ? JSON.stringify(node.children.at(-1)) : null;

/** Typing only adds to a choice or takes from it. Anything else has put another in its place. */
function isRetyped(before: DraftNode, after: DraftNode): boolean {
  if (!isNamed(before, 'MCChoice') || !isNamed(after, 'MCChoice')) return false;
  const unstyled = ({ content, children: [answer] }: DraftNode): string =>
    JSON.stringify([content, answer], (key, value: unknown) =>
      key === 'styleList' ? undefined : value,
    );
  const { from, to, insert } = editBetween(unstyled(before), unstyled(after));
  return from === to || insert === '';
}

interface Recognition {
  /** The earlier part of each node that has one, by the node's index. */
  readonly known: ReadonlyMap<number, Part>;
  readonly departed: readonly Part[];
}

/** Pairs siblings with those before an edit, by the surest clues first. */
export function recognise(
  nodes: readonly DraftNode[],
  previous: readonly Part[] = [],
  departed: readonly Part[] = [],
): Recognition {
  const known = new Map<number, Part>();
  const strangers = new Map(nodes.entries());
  const unclaimed = new Set([...previous, ...departed]);

  function claim(index: number, part: Part | undefined): void {
    if (!part) return;
    known.set(index, part);
    strangers.delete(index);
    unclaimed.delete(part);
  }

  function candidatesAmong(parts: readonly Part[]): Part[] {
    const types = new Set([...strangers.values()].map(({ type }) => type));
    return parts.filter((part) => unclaimed.has(part) && types.has(part.node.type));
  }

  function pairBy(clue: Clue, parts: readonly Part[]): void {
    const groups = groupByClue(candidatesAmong(parts), clue);
    if (groups.size === 0) return;
    for (const [index, node] of strangers) claim(index, groups.get(clue(node))?.pop());
  }

  pairBy(itself, previous);
  pairBy(id, previous);
  // With one of each left there is nothing to tell apart, and the one may be most of the module.
  const everyone = candidatesAmong([...previous, ...departed]);
  const isOnlyPair =
    strangers.size === 1 && everyone.length === 1 && candidatesAmong(previous).length === 1;
  if (!isOnlyPair) pairBy(wholeText, everyone);
  pairBy(promptOrKind, previous);
  pairBy(inputs, previous);
  for (const [index, node] of strangers) {
    const part = previous[index];
    if (part && unclaimed.has(part) && isRetyped(part.node, node)) claim(index, part);
  }
  return { known, departed: [...unclaimed].slice(0, MAX_DEPARTED) };
}

/** Each group is in reverse, so that `pop` gives its parts in document order. */
function groupByClue(parts: readonly Part[], clue: Clue): Map<unknown, Part[]> {
  const groups = new Map<unknown, Part[]>();
  for (const part of parts.toReversed()) {
    const found = clue(part.node);
    const group = groups.get(found);
    if (group) group.push(part);
    else if (found !== null) groups.set(found, [part]);
  }
  return groups;
}
