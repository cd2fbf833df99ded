// Reads a component's attributes, with the defaults and the allowed words of the schema.
import { COMPONENTS } from '../../oboxml/schema/components.ts';
import type { AttributeSchema } from '../../oboxml/schema/types.ts';
import { attributeNumber, attributeText } from '../../oboxml/scoring/parsed.ts';
import type { Part } from './parts.ts';

const MAX_SHOWN = 2_000;

function schemaOf(part: Part, name: string): AttributeSchema | undefined {
  return part.name && COMPONENTS[part.name].attributes.get(name);
}

/** An attribute in full: an address, markup or a formula. Empty if it is absent. */
export function sourceOf(part: Part, name: string): string {
  return attributeText(part.node.content[name]);
}

/** An attribute to show, cut at a length that no label reaches. */
export function textOf(part: Part, name: string): string {
  return sourceOf(part, name).slice(0, MAX_SHOWN);
}

/** One of an attribute's words. An unlisted one is empty where case counts, else the default. */
export function wordOf(part: Part, name: string): string {
  const schema = schemaOf(part, name);
  const fallback = schema?.default ?? '';
  const written = textOf(part, name);
  if (schema?.type.kind !== 'enum' || written === '') return fallback;

  const { words, ignoreCase } = schema.type;
  if (!ignoreCase) return words.has(written) ? written : '';
  return words.has(written.toLowerCase()) ? written.toLowerCase() : fallback;
}

/** Undefined if the attribute is not a boolean and has no default. */
export function flagOf(part: Part, name: string): boolean | undefined {
  const written = part.node.content[name];
  if (typeof written === 'boolean') return written;
  const fallback = schemaOf(part, name)?.default;
  return fallback === undefined ? undefined : fallback === 'true';
}

/** A positive number, else the default, else 0. */
export function sizeOf(part: Part, name: string): number {
  const written = attributeNumber(part.node.content[name]) ?? 0;
  return written > 0 ? written : Number(schemaOf(part, name)?.default ?? 0);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
