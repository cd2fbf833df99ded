import type { Element } from '@xmldom/xmldom';
import type { Edit, Range } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { replace, replaceValue } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { normalizeLineEnds } from '../../xml/references.ts';
import { attributeOf, attributesOf, spanOf } from '../../xml/spans.ts';
import { type Attribute, nameRange } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import type { Rule } from '../rules.ts';
import { ELEMENTS } from '../schema/index.ts';
import { type Context, startTagOf, tagOf } from './context.ts';

const MATH_EQUATION = componentType('MathEquation');
const MAY_BE_NUMBER = /^[-\dIN]/;

/** The attributes of shorthand, without those that give way to the keys that its rule sets. */
export function attributesExcept(element: Element, keys: readonly string[]): readonly Attribute[] {
  const attributes = attributesOf(element);
  return attributes.length === 0
    ? attributes
    : attributes.filter(({ name }) => !keys.includes(name));
}

/** Sets a key that the author chose. Plain assignment would treat `__proto__` as special. */
export function setKey<Value>(holder: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') {
    holder[key] = value;
    return;
  }
  const descriptor = { value, enumerable: true, writable: true, configurable: true };
  Object.defineProperty(holder, key, descriptor);
}

/** What Obojobo makes of the text of a node's attribute. */
function typed(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!MAY_BE_NUMBER.test(text)) return text;
  const number = Number(text);
  return String(number) === text ? number : text;
}

/** A node for an element, with `id` and the other attributes, typed, as its content. */
export function nodeFor(
  type: string,
  element: Element,
  context: Context,
  attributes = attributesOf(element),
): DraftNode {
  const id = attributes.find(({ name }) => name === 'id');
  const node = context.createNode(type, spanOf(element), id);
  for (const attribute of attributes) {
    warnOfMisreading(attribute, context);
    if (attribute === id) continue;
    setKey(node.content, attribute.name, contentValue(type, attribute, context));
    context.origins?.markKey(node.content, attribute.name, attribute);
  }
  return node;
}

function contentValue(type: string, attribute: Attribute, context: Context): unknown {
  const { name, value: text } = attribute;
  const value = typed(text);
  if (typeof value === 'string') return value;
  if (name === 'latex' && type === MATH_EQUATION) {
    const message = `Obojobo does not read latex="${text}" as text, and cannot typeset it. Put it in braces.`;
    const fix = makeFix(`Write {${text}}`, replaceValue(attribute, `{${text}}`));
    context.corrected('text-read-as-number', attribute, message, fix);
    return text;
  }
  if (typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (name === 'choose' || name === 'attempts') return null;
  const message = `Obojobo reads "${text}" as a number that it cannot store, and loses it. Add a space after it.`;
  const fix = makeFix('Add a trailing space', replaceValue(attribute, `${text} `));
  context.corrected('text-read-as-number', attribute, message, fix);
  return text;
}

/** The same typing, for text that is not written as an attribute. */
export function typedText(text: string): string | number | boolean {
  return isNonFinite(text) ? text : typed(text);
}

/** Whether Obojobo reads this text as a number that JSON cannot hold, and stores null. */
export function isNonFinite(text: string): boolean {
  return text === 'Infinity' || text === '-Infinity' || text === 'NaN';
}

/** Copies an attribute, if it is there, to a key. */
export function copyAs(
  holder: Record<string, unknown>,
  key: string,
  attribute: Attribute | undefined,
  context: Context,
): void {
  if (!attribute) return;
  setKey(holder, key, attribute.value);
  context.origins?.markKey(holder, key, attribute);
  warnOfMisreading(attribute, context);
}

/** Attributes as an object of strings. */
export function asStrings(
  attributes: readonly Attribute[],
  context: Context,
): Record<string, string> {
  const strings: Record<string, string> = {};
  for (const attribute of attributes) copyAs(strings, attribute.name, attribute, context);
  return strings;
}

/** Those of the named attributes that an element has, as an object of strings. */
export function pickStrings(
  element: Element,
  names: readonly string[],
  context: Context,
): Record<string, string> {
  const picked = attributesOf(element).filter(({ name }) => names.includes(name));
  const strings = asStrings(picked, context);
  context.origins?.mark(strings, spanOf(element));
  return strings;
}

/** Reports an attribute that must be there and not be empty. */
export function requireAttribute(
  element: Element,
  name: string,
  example: string,
  context: Context,
  rule: Rule = 'missing-attribute',
): void {
  if (element.getAttribute(name)) return;
  const others = attributesOf(element).filter((other) => other.name !== name && other.value);
  const misspelt = attributeOf(element, name)
    ? undefined
    : others.find((other) => nearest(other.name, [name]));
  const fix =
    misspelt && makeFix(`Rename ${misspelt.name} to ${name}`, replace(nameRange(misspelt), name));
  const message = `${tagOf(element)} needs the attribute ${name}, as in ${name}="${example}".`;
  context.error(rule, startTagOf(element), message, fix);
}

/** Notes the attributes of an element that the schema does not list, where no rule copies them. */
export function noteDroppedAttributes(element: Element, context: Context): void {
  for (const attribute of attributesOf(element)) {
    const schema = ELEMENTS.get(element.tagName);
    if (schema?.attributes.has(attribute.name)) continue;
    const message = `${tagOf(element)} has no attribute ${excerpt(attribute.name)}, so it is left out.`;
    const rule = schema?.category === 'edx' ? 'edx-left-out' : 'unknown-attribute';
    context.note(rule, attribute, message);
  }
}

export function warnOfTypeElement(at: Range, context: Context): void {
  const message =
    'Obojobo takes whatever has the type "element" for a piece of XML, and garbles it. Choose another type.';
  context.corrected('type-element', at, message);
}

function warnOfMisreading(attribute: Attribute, context: Context): void {
  if (attribute.name === 'type' && attribute.value === 'element') {
    warnOfTypeElement(attribute, context);
  }
  if (!context.hasCarriageReturn || !attribute.value.includes('\n')) return;
  const value = { from: attribute.valueFrom, to: attribute.valueTo };
  warnOfCarriageReturns([value], attribute, context);
}

/** Warns once if any of these ranges, whose text goes into the result, holds a literal CR. */
export function warnOfCarriageReturns(ranges: readonly Range[], at: Range, context: Context): void {
  const edits: Edit[] = [];
  for (const range of ranges) {
    const raw = context.textOf(range);
    if (raw.includes('\r')) edits.push(replace(range, normalizeLineEnds(raw)));
  }
  if (edits.length === 0) return;
  const message =
    'The lines here end with a carriage return, which Obojobo leaves in the text. Save the file with LF line ends.';
  context.corrected('carriage-return', at, message, makeFix('Use LF line ends here', edits));
}
