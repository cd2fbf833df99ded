// The nodes that a node holds: its children, and the pages that hide in its content.
import { componentName, type ComponentName } from '../component-types.ts';
import { type DraftNode, isRecord } from '../draft.ts';
import { entriesOf } from './values.ts';

export function isNode(value: unknown): value is DraftNode {
  return isRecord(value) && typeof value.type === 'string' && Array.isArray(value.children);
}

export function isNamed(node: DraftNode, ...names: ComponentName[]): boolean {
  const name = componentName(node.type);
  return name !== undefined && names.includes(name);
}

export function childrenNamed(node: DraftNode, ...names: ComponentName[]): DraftNode[] {
  return node.children.filter((child) => isNamed(child, ...names));
}

export function solutionOf({ content }: DraftNode): DraftNode | undefined {
  return isNode(content.solution) ? content.solution : undefined;
}

/** The page of each entry of `scoreActions`. */
export function scorePagesOf({ content }: DraftNode): DraftNode[] {
  return entriesOf(content.scoreActions)
    .map(({ page }) => page)
    .filter(isNode);
}
