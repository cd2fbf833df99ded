import { COMPONENT_NAMES, componentType } from '../component-types.ts';
import { COMPONENTS } from './components.ts';
import { element, exactlyOne, IGNORED } from './define.ts';
import { EDX, EDX_SOLUTION, EDX_SOLUTION_KEY } from './edx.ts';
import { INLINE } from './inline.ts';
import { PROPERTIES, PROPERTY_DETAILS } from './properties.ts';
import { SHORTHAND, SHORTHAND_DETAILS } from './shorthand.ts';
import type { ElementSchema } from './types.ts';

export const ROOT = element('ObojoboDraftDoc', 'root', {
  help: 'The wrapper of every document. It holds a Module, or any one component to try out.',
  attributes: { version: IGNORED },
  children: [exactlyOne(...COMPONENT_NAMES)],
});

const KEYED_BY_NAME = [
  ROOT,
  ...Object.values(COMPONENTS),
  ...SHORTHAND,
  ...SHORTHAND_DETAILS,
  ...PROPERTIES,
  ...PROPERTY_DETAILS,
  ...INLINE,
  ...EDX,
];

/** Every element of OboXML. The key is its name, except for edX's `solution`. */
export const ELEMENTS: ReadonlyMap<string, ElementSchema> = new Map([
  ...KEYED_BY_NAME.map((schema) => [schema.name, schema] as const),
  [EDX_SOLUTION_KEY, EDX_SOLUTION],
]);

const BY_FULL_NAME = new Map(
  COMPONENT_NAMES.map((name) => [componentType(name), COMPONENTS[name]]),
);

/**
 * What a tag name means inside `parent`, whether or not it is allowed there. A component may be
 * named in full. In edX markup, names are HTML's and mean nothing to us.
 */
export function findElement(name: string, parent?: ElementSchema): ElementSchema | undefined {
  if (parent?.category === 'edx') {
    const own = parent.parts.map((part) => ELEMENTS.get(part.key));
    return own.find((schema) => schema?.name === name);
  }
  const schema = ELEMENTS.get(name);
  return schema?.name === name ? schema : BY_FULL_NAME.get(name);
}
