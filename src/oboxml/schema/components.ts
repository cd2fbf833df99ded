import type { ComponentName } from '../component-types.ts';
import { BLOCK_DEFINITIONS } from './blocks.ts';
import { NODE_ATTRIBUTES, NODE_PARTS } from './common.ts';
import { type Definition, element } from './define.ts';
import { QUESTIONS } from './questions.ts';
import { STRUCTURE } from './structure.ts';
import type { ElementSchema } from './types.ts';

const DEFINITIONS: Record<ComponentName, Definition> = {
  ...STRUCTURE,
  ...BLOCK_DEFINITIONS,
  ...QUESTIONS,
};

function defineComponent(name: ComponentName): ElementSchema {
  const definition = DEFINITIONS[name];
  const attributes = { ...NODE_ATTRIBUTES, ...definition.attributes };
  const parts = [...(definition.parts ?? []), ...NODE_PARTS];
  return { ...element(name, 'component', { ...definition, attributes, parts }), component: name };
}

const names = Object.keys(DEFINITIONS) as ComponentName[];

/** The 28 components, each with the attributes and properties that they all share. */
export const COMPONENTS = Object.fromEntries(
  names.map((name) => [name, defineComponent(name)]),
) as Readonly<Record<ComponentName, ElementSchema>>;
