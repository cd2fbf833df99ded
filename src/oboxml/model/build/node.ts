import { isNonFinite, typedText } from '../../compile/attributes.ts';
import { type ComponentName, componentType } from '../../component-types.ts';
import type { DraftNode } from '../../draft.ts';
import { cleanText } from './text.ts';

/** A node without an id. What is undefined in `content` is left out. */
export function node(
  name: ComponentName,
  content: Record<string, unknown> = {},
  children: readonly DraftNode[] = [],
): DraftNode {
  const given = Object.entries(content).filter(([, value]) => value !== undefined);
  return {
    id: null,
    type: componentType(name),
    content: Object.fromEntries(given),
    children: [...children],
  };
}

/** Whether Obojobo's parser would make a number, a boolean or null of this attribute. */
export function isReadAsValue(text: string): boolean {
  return typedText(text) !== text || isNonFinite(text);
}

/** Words for an attribute. A trailing space keeps "1984" text, as the visual editor needs. */
export function words(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  return isReadAsValue(text) ? `${text} ` : cleanText(text);
}
