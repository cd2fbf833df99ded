// Reads a component's attributes, with the defaults and the allowed words of the schema.
import { componentName } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { COMPONENTS } from '../schema/components.ts';
import type { AttributeSchema } from '../schema/types.ts';
import { attributeNumber, attributeText } from './values.ts';

function schemaOf(node: DraftNode, name: string): AttributeSchema | undefined {
  const component = componentName(node.type);
  return component && COMPONENTS[component].attributes.get(name);
}

/** An attribute as it was written. Empty if it is absent. */
export function textOf(node: DraftNode, name: string): string {
  return attributeText(node.content[name]);
}

/** One of an attribute's words. An unlisted one is empty where case counts, else the default. */
export function wordOf(node: DraftNode, name: string): string {
  const schema = schemaOf(node, name);
  const fallback = schema?.default ?? '';
  const written = textOf(node, name);
  if (schema?.type.kind !== 'enum' || written === '') return fallback;

  const { words, ignoreCase } = schema.type;
  if (!ignoreCase) return words.has(written) ? written : '';
  return words.has(written.toLowerCase()) ? written.toLowerCase() : fallback;
}

/** Undefined if the attribute is not a boolean and has no default. */
export function flagOf(node: DraftNode, name: string): boolean | undefined {
  const written = node.content[name];
  if (typeof written === 'boolean') return written;
  const fallback = schemaOf(node, name)?.default;
  return fallback === undefined ? undefined : fallback === 'true';
}

/** A positive number, else the default, else 0. */
export function sizeOf(node: DraftNode, name: string): number {
  const written = attributeNumber(node.content[name]) ?? 0;
  return written > 0 ? written : Number(schemaOf(node, name)?.default ?? 0);
}

export function titleOf(node: DraftNode, fallback: string): string {
  return textOf(node, 'title').trim() || fallback;
}
