// Which elements may be added where.

import type { ComponentName } from '../component-types.ts';
import { ELEMENTS, type ElementSchema, ROOT, type Slot } from '../schema/index.ts';
import type { SourceElement } from './element.ts';

/** The places among an element's children, counted from 0 for "before the first". */
export interface Gaps {
  readonly first: number;
  readonly last: number;
}

export interface AllowedElement {
  readonly schema: ElementSchema;
  /** The parent is incomplete without it, or without one of its kind. */
  readonly isMissing: boolean;
}

const ALL = [...ELEMENTS.values()];
const STYLES = ALL.filter(({ category, text }) => category === 'inline' && text !== 'none');

function isInSlot(slot: Slot, { schema }: SourceElement): boolean {
  return schema?.component !== undefined && slot.of.includes(schema.component);
}

/** Where among `children` a slot can take one more, if it can. */
function gapsOfSlot(slots: readonly Slot[], slot: Slot, children: SourceElement[]): Gaps | null {
  if (children.filter((child) => isInSlot(slot, child)).length >= slot.max) return null;
  const earlier = slots.slice(0, slots.indexOf(slot));
  const later = slots.slice(slots.indexOf(slot) + 1);
  const first = children.findLastIndex((child) => earlier.some((s) => isInSlot(s, child))) + 1;
  const firstLater = children.findIndex((child) => later.some((s) => isInSlot(s, child)));
  return { first, last: Math.max(first, firstLater < 0 ? children.length : firstLater) };
}

/** In a solution or a score page, a table crashes Obojobo's viewer, and a question its editor. */
const NOT_IN_NESTED_PAGES = new Set<ComponentName>(['Table', 'Question', 'QuestionBank']);

function worksInside(parent: SourceElement, component: ComponentName): boolean {
  const isNested = parent.isWithin('solution') || parent.isWithin('scoreAction');
  return !isNested || !NOT_IN_NESTED_PAGES.has(component);
}

/** Where among its children an element can take one more of this component, if it can. */
export function gapsFor(parent: SourceElement, component: ComponentName): Gaps | null {
  const slots = parent.schema?.children ?? [];
  const slot = slots.find(({ of }) => of.includes(component));
  if (!slot || !worksInside(parent, component)) return null;
  return gapsOfSlot(slots, slot, parent.children());
}

function allowedNodes(parent: SourceElement, gap: number): AllowedElement[] {
  const slots = parent.schema?.children ?? [];
  const children = parent.children();
  return slots.flatMap((slot) => {
    const gaps = gapsOfSlot(slots, slot, children);
    if (!gaps || gap < gaps.first || gap > gaps.last) return [];
    const isMissing = slot.min > 0 && !children.some((child) => isInSlot(slot, child));
    return slot.of
      .filter((name) => worksInside(parent, name))
      .flatMap((name) => ALL.filter(({ component }) => component === name))
      .map((schema) => ({ schema, isMissing }));
  });
}

function allowedParts(parent: SourceElement): AllowedElement[] {
  const present = new Set(parent.shape.children.map(({ name }) => name));
  return (parent.schema?.parts ?? []).flatMap(({ key, required, repeats, silent }) => {
    const schema = ELEMENTS.get(key);
    if (!schema || silent || (present.has(schema.name) && !repeats)) return [];
    return [{ schema, isMissing: required === true && !present.has(schema.name) }];
  });
}

/** Whether an element holds styled text. So does a tag of HTML's, such as `<u>`, within such text. */
export function holdsStyledText({ schema, parent }: SourceElement): boolean {
  if (schema) return schema.text === 'styled';
  return parent !== null && holdsStyledText(parent);
}

/** The elements that may be written at a position in `parent`'s content. */
export function allowedElements(parent: SourceElement, position: number): AllowedElement[] {
  if (!parent.parent) {
    return parent.shape.children.length === 0 ? [{ schema: ROOT, isMissing: true }] : [];
  }
  if (holdsStyledText(parent)) return STYLES.map((schema) => ({ schema, isMissing: false }));
  return [...allowedNodes(parent, parent.countChildrenBefore(position)), ...allowedParts(parent)];
}
