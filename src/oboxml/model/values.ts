// The values in a node's `content`, which no schema has checked.
import { isRecord } from '../draft.ts';

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;

/** An attribute as it was written, whatever type the compiler gave it. Empty if it is absent. */
export function attributeText(value: unknown): string {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  return isScalar ? String(value) : '';
}

/** An attribute as a finite number. Unlike `Number`, this refuses an empty one. */
export function attributeNumber(value: unknown): number | undefined {
  const text = attributeText(value).trim();
  const number = Number(text);
  return PLAIN_NUMBER.test(text) && Number.isFinite(number) ? number : undefined;
}

/** A property's fields. An attribute of the same name, which is mere text, has none. */
export function fieldsOf(property: unknown): Readonly<Record<string, unknown>> {
  return isRecord(property) ? property : {};
}

/** The entries of a property that is a list, such as `triggers`. */
export function entriesOf(property: unknown): Readonly<Record<string, unknown>>[] {
  return Array.isArray(property) ? property.filter(isRecord) : [];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
