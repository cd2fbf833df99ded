import type { DraftPath } from '../../oboxml/draft.ts';
import { chainTo, partWithKey } from '../../player/parts/lookup.ts';
import type { Part } from '../../player/parts/parts.ts';
import { pathOf } from './paths.ts';

const CONTROLS = 'a, button, input, label, select, summary, audio, video';

/** Where in the draft a click points. A click that works a control or selects text points nowhere. */
export function sourceAt(root: Part, clicked: EventTarget): DraftPath | undefined {
  if (!(clicked instanceof Element) || clicked.closest(CONTROLS)) return undefined;
  const selection = getSelection();
  if (selection?.isCollapsed === false && selection.containsNode(clicked, true)) return undefined;

  const part = partWithKey(root, Number(clicked.closest<HTMLElement>('[data-part]')?.dataset.part));
  // The margins belong to the page or the module, and a stray click there should move nothing.
  if (!part || ['Module', 'Content', 'Page', 'Assessment'].includes(part.name ?? '')) {
    return undefined;
  }

  const path = pathOf(chainTo(root, part));
  const item = clicked.closest<HTMLElement>('[data-item]')?.dataset.item;
  if (item === undefined) return path;
  const group = part.name === 'Table' ? ['textGroup', 'textGroup'] : ['textGroup'];
  return [...path, 'content', ...group, Number(item)];
}
