import type { Element } from '@xmldom/xmldom';
import { childElements } from '../../xml/spans.ts';
import type { ComponentTypes } from '../compile/names.ts';
import { type ComponentName, componentName } from '../component-types.ts';
import { ELEMENTS } from '../schema/index.ts';

/** The component of Obojobo's own that an element of this name is, or is shorthand for. */
export function componentOf(name: string, types: ComponentTypes): ComponentName | undefined {
  const schema = ELEMENTS.get(name);
  if (schema?.category === 'shorthand') return schema.component;
  return componentName(types.get(name) ?? '');
}

export function childComponents(
  parent: Element,
  components: readonly ComponentName[],
  types: ComponentTypes,
): Element[] {
  return childElements(parent).filter(({ tagName }) => {
    const component = componentOf(tagName, types);
    return component !== undefined && components.includes(component);
  });
}

export function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return parent && childElements(parent).find(({ tagName }) => tagName === name);
}

/** The children of this name, and those inside a child that is their `wrapper`. */
export function membersOf(parent: Element | undefined, name: string, wrapper?: string): Element[] {
  const children = parent ? childElements(parent) : [];
  return children
    .flatMap((child) => (child.tagName === wrapper ? childElements(child) : [child]))
    .filter(({ tagName }) => tagName === name);
}

export function valueOf(element: Element | undefined, name: string): string | undefined {
  return element?.getAttribute(name) ?? undefined;
}

export function edxChoicesOf(extension: Element): { group?: Element; choices: Element[] } {
  const response = childNamed(childNamed(extension, 'problem'), 'multiplechoiceresponse');
  const group = childNamed(response, 'choicegroup');
  return { group, choices: membersOf(group, 'choice') };
}
