import type { DraftNode } from '../draft.ts';
import { scorePagesOf, solutionOf } from './nodes.ts';

/** A node and all that it holds: its children first, then its solution or its score pages. */
export function* walk(root: DraftNode): Generator<DraftNode> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    const inner = [...node.children, solutionOf(node), ...scorePagesOf(node)];
    for (const each of inner.reverse()) if (each) waiting.push(each);
  }
}
