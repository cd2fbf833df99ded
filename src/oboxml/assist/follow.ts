import { isSpace, spaceEnd } from '../../xml/characters.ts';
import { topOf, elementAt, type SourceElement } from './element.ts';
import type { SourceTree } from './tree.ts';

/** Where a position has gone in the same document laid out anew: beside the same character. */
export function followPosition(before: SourceTree, after: SourceTree, position: number): number {
  const element = elementAt(before, position);
  const moved = counterpart(element, after);
  const index = element.countChildrenBefore(position) - 1;
  const oldStart = element.child(index)?.to ?? element.from;

  let result = moved.child(index)?.to ?? moved.from;
  for (let offset = oldStart; offset < position; offset++) {
    if (!isSpace(before.source.charCodeAt(offset))) result = spaceEnd(after.source, result) + 1;
  }
  const touchesNext = position > oldStart && isSpace(before.source.charCodeAt(position - 1));
  return Math.min(touchesNext ? spaceEnd(after.source, result) : result, after.source.length);
}

function counterpart(element: SourceElement, tree: SourceTree): SourceElement {
  if (!element.parent) return topOf(tree);
  const parent = counterpart(element.parent, tree);
  return parent.child(element.parent.countChildrenBefore(element.from)) ?? parent;
}
