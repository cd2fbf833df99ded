import { type DraftNode, isRecord } from '../draft.ts';

export function isNode(value: unknown): value is DraftNode {
  return isRecord(value) && typeof value.type === 'string' && Array.isArray(value.children);
}

/** The nodes that stand in a node's content and not among its children: a solution, or score pages. */
export function nestedPages({ content }: DraftNode): DraftNode[] {
  const entries = Array.isArray(content.scoreActions) ? content.scoreActions.filter(isRecord) : [];
  return [content.solution, ...entries.map(({ page }) => page)].filter(isNode);
}

/** A node and all that it holds, each before its children, and those before its nested pages. */
export function* walk(root: DraftNode): Generator<DraftNode> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    for (const inner of [...node.children, ...nestedPages(node)].reverse()) waiting.push(inner);
  }
}
