import { COMPONENT_NAMES, componentType } from '../component-types.ts';
import { ELEMENTS } from '../schema/index.ts';

/** The full type that each way of naming a component stands for. */
export type ComponentTypes = ReadonlyMap<string, string>;

function byBothNames(components: [string, string][]): [string, string][] {
  const byFullName = components.map(([, type]): [string, string] => [type, type]);
  return [...byFullName, ...components];
}

const BUILT_IN: ComponentTypes = new Map(
  byBothNames(COMPONENT_NAMES.map((name) => [name, componentType(name)])),
);

export function componentTypes(registered?: Readonly<Record<string, string>>): ComponentTypes {
  if (!registered) return BUILT_IN;
  return new Map([...BUILT_IN, ...byBothNames(Object.entries(registered))]);
}

export function isCapitalised(name: string): boolean {
  const [first = ''] = name;
  return first !== first.toLowerCase();
}

export function isThirdParty(name: string): boolean {
  return name.includes('.') && isCapitalised(name) && !name.startsWith('ObojoboDraft.');
}

function isShorthand(name: string): boolean {
  return ELEMENTS.get(name)?.category === 'shorthand';
}

/** Whether an element of this name compiles to a node. */
export function isNodeName(name: string, types: ComponentTypes): boolean {
  return types.has(name) || isShorthand(name) || isThirdParty(name);
}

const NEVER_STYLES = new Set(['t', 'li', 'tr', 'td', 'th', 'figcaption', 'scoreAction']);

/** Whether an element of this name may stand inside text. */
export function isStyleName(name: string): boolean {
  const category = ELEMENTS.get(name)?.category;
  if (category === 'inline') return true;
  if (category === 'shorthand' || category === 'property') return false;
  return !NEVER_STYLES.has(name) && !isCapitalised(name);
}

const TEXT_HOLDERS = new Set([
  ...[...ELEMENTS.values()].filter(({ text }) => text !== 'none').map(({ name }) => name),
  'units',
  'extension',
]);
// edX's solution holds text, but is always inside an extension. Ours holds nodes.
TEXT_HOLDERS.delete('solution');

/** Whether white space and comments can matter inside an element of this name. */
export function holdsText(name: string): boolean {
  return TEXT_HOLDERS.has(name);
}
