import type { Element } from '@xmldom/xmldom';
import { nearest } from '../../base/suggest.ts';
import { attributesOf } from '../../xml/spans.ts';
import { attributeNumber } from '../model/values.ts';
import { ITEM_ATTRIBUTES } from '../schema/common.ts';
import { type Attributes, type AttributeSchema, type ValueType, wordsOf } from '../schema/index.ts';

const BOOLEAN_SYNONYMS = new Map([
  ['yes', 'true'],
  ['on', 'true'],
  ['1', 'true'],
  ['no', 'false'],
  ['off', 'false'],
  ['0', 'false'],
]);

function listEntries(text: string): string[] {
  return text
    .split(',')
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
}

/** Whether text is of a type. The kinds that have a rule of their own, such as ranges, all pass. */
function isOfType(text: string, type: ValueType): boolean {
  const words = wordsOf(type);
  switch (type.kind) {
    case 'boolean':
      return words.has(text);
    case 'enum':
      return words.has(type.ignoreCase ? text.toLowerCase() : text);
    case 'list':
      return listEntries(text).every((entry) => words.has(entry));
    case 'integer':
    case 'number': {
      const number = attributeNumber(text);
      if (number === undefined) return words.has(text);
      const isWholeEnough = type.kind === 'number' || Number.isInteger(number);
      return isWholeEnough && type.min <= number && number <= type.max;
    }
    default:
      return true;
  }
}

export function isAllowed(name: string, text: string, schema: AttributeSchema): boolean {
  // Obojobo's editor writes these spellings of "no limit" and "not set".
  if (text === 'Infinity' && name === 'choose') return true;
  if (text === '0' && schema.type === ITEM_ATTRIBUTES.align.type) return true;
  const mayBeEmpty =
    schema.type.kind === 'number' || schema.falseIsTrue || name === 'align' || name === 'size';
  if (text === '' && mayBeEmpty && !schema.required) return true;
  return isOfType(text, schema.type);
}

/** An element's known attributes, with the value that its error suggests in place of a bad one. */
export function intendedValues(
  element: Element,
  known: Attributes,
): Record<string, string | undefined> {
  const values: Record<string, string | undefined> = {};
  for (const { name, value } of attributesOf(element)) {
    const type = known.get(name)?.type;
    if (type) values[name] = isOfType(value, type) ? value : intendedValue(value, type);
  }
  return values;
}

/** The value of this type that `text` was most likely meant to be. */
export function intendedValue(text: string, type: ValueType): string | undefined {
  const words = [...wordsOf(type).keys()].filter((word) => attributeNumber(word) === undefined);
  if (type.kind === 'list') {
    const entries = listEntries(text).map((entry) => nearest(entry, words));
    return entries.includes(undefined) ? undefined : entries.join(',');
  }
  const synonym = type.kind === 'boolean' && BOOLEAN_SYNONYMS.get(text.toLowerCase());
  const withoutUnit = /^\s*(-?[\d.]+) ?(?:px|%|em|s)$/.exec(text)?.[1];
  // "50%" is a score of 50, but not a width of 50 pixels.
  const isShareOfWidth = text.endsWith('%') && !('max' in type && type.max === 100);
  if (withoutUnit && !isShareOfWidth && isOfType(withoutUnit, type)) return withoutUnit;
  return synonym || nearest(text, words);
}
