// The order of a module's pages.
import { componentName } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { textOf, titleOf } from './attributes.ts';
import { childrenNamed, isNamed } from './nodes.ts';

/** What the viewer shows one at a time: a Page of Content, an Assessment, or a whole fragment. */
export interface DraftPlace {
  readonly node: DraftNode;
  readonly title: string;
  /** The Content that holds the page. */
  readonly section?: DraftNode;
}

export function placesOf(root: DraftNode): DraftPlace[] {
  const alone = (node: DraftNode): DraftPlace[] => [
    { node, title: titleOf(node, componentName(node.type) ?? 'Page') },
  ];
  if (!isNamed(root, 'Module')) return alone(root);

  return childrenNamed(root, 'Content', 'Assessment', 'Page').flatMap((section) => {
    if (!isNamed(section, 'Content')) return alone(section);
    return childrenNamed(section, 'Page').map((node, index) => ({
      node,
      section,
      title: titleOf(node, `Page ${index + 1}`),
    }));
  });
}

/** The position, among `placesOf`, at which the viewer opens. */
export function startOf(root: DraftNode): number {
  const start = textOf(root, 'start');
  const position = placesOf(root).findIndex(({ node }) => node.id === start);
  return Math.max(0, position);
}
