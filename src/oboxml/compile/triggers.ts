import type { Element } from '@xmldom/xmldom';
import { attributeOf, attributesOf, isElement, spanOf } from '../../xml/spans.ts';
import { asStrings, copyAs, pickStrings, requireAttribute } from './attributes.ts';
import { type Context, startTagOf } from './context.ts';
import {
  childrenNamed,
  listProperty,
  partsOf,
  single,
  warnOfEmpty,
  wrappedMembers,
} from './structure.ts';

export function readTriggers(element: Element, context: Context): object[] {
  return listProperty(element, 'trigger', context, readTrigger);
}

function readTrigger(element: Element, context: Context): object {
  requireAttribute(element, 'type', 'onClick', context);
  const trigger: Record<string, unknown> = pickStrings(element, ['type'], context);
  const errorsBefore = context.errorCount;
  const parts = partsOf(element, ['actions', 'action'], context);
  const actions = wrappedMembers(parts, 'actions', 'action', context);
  if (actions.length === 0 && context.errorCount === errorsBefore) {
    const { parentNode, previousSibling, nextSibling } = element;
    const isAlone = !previousSibling && !nextSibling;
    const removable = isAlone && parentNode && isElement(parentNode) ? parentNode : element;
    warnOfEmpty(parts[0] ?? element, context, removable);
  }
  trigger.actions = actions.map((action) => readAction(action, context));
  return trigger;
}

function readAction(element: Element, context: Context): object {
  requireAttribute(element, 'type', 'nav:next', context);
  const action: Record<string, unknown> = pickStrings(element, ['type'], context);
  const attribute = attributeOf(element, 'value');
  if (attribute?.value) copyAs(action, 'value', attribute, context);

  const child = single(partsOf(element, ['value'], context), 'value', context);
  if (!child) return action;
  if (attribute?.value) {
    const message = 'This action has both a value attribute and a <value>. Keep the <value>.';
    context.error('given-twice', startTagOf(child), message);
  }
  childrenNamed(child, [], context);
  const value = asStrings(attributesOf(child), context);
  context.origins?.mark(value, spanOf(child));
  action.value = value;
  return action;
}
