import type { Element } from '@xmldom/xmldom';
import { attributeOf, contentRange } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { asStrings, attributesExcept, nodeFor } from './attributes.ts';
import type { Context } from './context.ts';
import { readText } from './text.ts';

const TEXT = componentType('Text');
const HEADING = componentType('Heading');
const DERIVED = ['textGroup'];
const DERIVED_IN_HEADING = [...DERIVED, 'headingLevel'];

/** Parts the `align` that moves to the items from the attributes that stay on the node. */
export function splitAlign(
  element: Element,
  derived = DERIVED,
): { align?: Attribute; others: readonly Attribute[] } {
  const attributes = attributesExcept(element, derived);
  const align = attributeOf(element, 'align');
  if (!align?.value) return { others: attributes };
  return { align, others: attributes.filter((attribute) => attribute !== align) };
}

function compileOneItem(type: string, element: Element, context: Context): DraftNode {
  const { align, others } = splitAlign(element, type === HEADING ? DERIVED_IN_HEADING : DERIVED);
  const node = nodeFor(type, element, context, others);
  const item = {
    text: readText(element, context),
    data: align ? asStrings([align], context) : null,
  };
  context.origins?.mark(item, contentRange(element));
  node.content.textGroup = [item];
  return node;
}

export function compileParagraph(element: Element, context: Context): DraftNode {
  return compileOneItem(TEXT, element, context);
}

export function compileHeading(element: Element, context: Context): DraftNode {
  const node = compileOneItem(HEADING, element, context);
  node.content.headingLevel = Number(element.tagName.slice(1));
  return node;
}
