import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { excerpt } from '../../xml/faults.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { type Context, tagOf } from './context.ts';

/** Warns, once for the element, of attributes that we keep and Obojobo drops. */
export function warnOfDropped(
  element: Element,
  attributes: readonly Attribute[],
  cure: string,
  offerFix: () => Fix | undefined,
  context: Context,
): void {
  const id = attributes.find(({ name, value }) => name === 'id' && value !== '');
  const dropped = id ?? attributes.find(({ name }) => name !== 'id');
  if (!dropped) return;
  const others = attributes.length > 1 ? ', and its other attributes' : '';
  const message = `Obojobo drops the ${excerpt(dropped.name)} of ${tagOf(element)}${others}. ${cure}`;
  context.corrected(id ? 'lost-content' : 'dropped-attribute', dropped, message, offerFix());
}
