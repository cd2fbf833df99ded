import type { DraftNode } from '../draft.ts';
import { attributeText, entriesOf, fieldsOf } from './values.ts';

export interface Action {
  readonly type: string;
  /** The attributes of its `<value>`. */
  readonly value: Readonly<Record<string, unknown>>;
}

/** What a node does, in order, when a trigger such as `onClick` fires. */
export function actionsOn(node: DraftNode, trigger: string): Action[] {
  return entriesOf(node.content.triggers)
    .filter(({ type }) => type === trigger)
    .flatMap(({ actions }) => entriesOf(actions))
    .map(({ type, value }) => ({ type: attributeText(type), value: fieldsOf(value) }));
}

/** Obojobo takes any text for true, even "false", but for one flag of one action. */
export function actionFlag({ type, value }: Action, name: string): boolean {
  if (type === 'focus:component' && name === 'animateScroll') return value[name] === 'true';
  if (value[name] === undefined) return name === 'ignoreLock';
  return attributeText(value[name]) !== '';
}
