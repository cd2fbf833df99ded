import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { listed } from '../../base/wording.ts';
import {
  appendAttributes,
  attributeMarkup,
  removeAttribute,
  replace,
  replaceValue,
} from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, attributesOf } from '../../xml/spans.ts';
import { type Attribute, nameRange } from '../../xml/tokens.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import { didYouMean, makeFix } from '../problems.ts';
import type { CheckRule } from '../rules.ts';
import { type Attributes, type AttributeSchema, describeType } from '../schema/index.ts';
import type { Checker } from './checker.ts';
import { checkPlaceholder } from './prose.ts';
import { intendedValue, isAllowed } from './values.ts';

const MOST_NAMES_LISTED = 6;
/** Names for the same thing, which authors carry over from one element to another. */
const SYNONYMS = ['src', 'url', 'href'];
/** Habits from HTML and settings, which hold none of the author's words. */
const WORDLESS_NAME = /^(class|style|target|rel|lang|dir|loading|allow\w*|xml.+|data-.+)$/;
const WORDLESS_VALUE = /^(true|false|)$/;
const WORDED_KINDS = ['text', 'latex', 'html'];
/** Obojobo shows an empty block if one of these is empty. */
const SHOWN = ['latex', 'html', 'videoId'];

/** The attributes in which a bad value is an error, with what it leads to. */
const HARMS = new Map([
  ['attempts', 'Submitting an attempt fails.'],
  ['responseType', 'Learners get radio buttons and no instruction.'],
  ['score', 'The choice is not scored as you mean it to be.'],
]);

export interface AttributeOptions {
  /** Attributes that another rule, or the compiler, judges. */
  readonly except?: readonly string[];
  readonly badValueRule?: CheckRule;
  /** What any bad value here leads to, which makes it an error. */
  readonly harm?: string;
}

/** Reports the attributes that `known` does not list, and the values that it does not allow. */
export function checkAttributes(
  element: Element,
  known: Attributes,
  checker: Checker,
  options: AttributeOptions = {},
): void {
  for (const attribute of attributesOf(element)) {
    const { name, value } = attribute;
    if (options.except?.includes(name)) continue;
    const schema = known.get(name);
    if (!schema) reportUnknown(attribute, element, known, checker);
    else if (!isAllowed(name, value, schema)) reportBadValue(attribute, schema, checker, options);
    else if (SHOWN.includes(name) && value.trim() === '') {
      const message = `${name} is empty, so learners see an empty block. Fill it in.`;
      checker.report('bad-attribute-value', attribute, message);
    } else if (['title', 'alt', 'videoId'].includes(name)) {
      checkPlaceholder(value, attribute, checker);
    }
  }
}

function intendedName(name: string, candidates: readonly string[]): string | undefined {
  const synonym = SYNONYMS.includes(name) && candidates.find((each) => SYNONYMS.includes(each));
  return synonym || nearest(name, candidates);
}

function renameFix(attribute: Attribute, name: string): Fix {
  const title = `Rename ${excerpt(attribute.name)} to ${name}`;
  return makeFix(title, replace(nameRange(attribute), name));
}

/** Whether a value can move under another name without raising an error there. */
function isSafeUnder(name: string, value: string, known: Attributes): boolean {
  const schema = known.get(name);
  return schema !== undefined && isAllowed(name, value, schema);
}

/** As in caption="A cat": no fix may take that away. */
function holdsWords({ name, value }: Attribute): boolean {
  return !WORDLESS_NAME.test(name) && !WORDLESS_VALUE.test(value);
}

function reportUnknown(
  attribute: Attribute,
  element: Element,
  known: Attributes,
  checker: Checker,
): void {
  if (checker.isFull('unknown-attribute')) return;
  const unused = [...known.keys()].filter((name) => !attributeOf(element, name));
  const suggestion = intendedName(attribute.name, unused);
  const offered = [...known].filter(([, { silent }]) => !silent).map(([name]) => name);
  const canList = offered.length > 0 && offered.length <= MOST_NAMES_LISTED;
  const hint = didYouMean(suggestion) || (canList ? ` It takes ${listed(offered, 'and')}.` : '');
  const message = `${tagOf(element)} has no attribute ${excerpt(attribute.name)}, so Obojobo ignores it.${hint}`;
  let fix: Fix | undefined;
  if (!suggestion && !holdsWords(attribute)) {
    fix = makeFix(`Remove ${excerpt(attribute.name)}`, removeAttribute(checker.source, attribute));
  } else if (suggestion && isSafeUnder(suggestion, attribute.value, known)) {
    fix = renameFix(attribute, suggestion);
  }
  checker.report('unknown-attribute', attribute, message, fix);
}

function reportBadValue(
  attribute: Attribute,
  schema: AttributeSchema,
  checker: Checker,
  { badValueRule = 'bad-attribute-value', harm = HARMS.get(attribute.name) }: AttributeOptions,
): void {
  if (!harm && checker.isFull(badValueRule)) return;
  const { name, value } = attribute;
  const allowed = describeType(schema.type).replaceAll('`', '"');
  // A word whose case counts is passed on as it is, and then matches nothing.
  const hasNoFallback =
    schema.default === undefined || (schema.type.kind === 'enum' && !schema.type.ignoreCase);
  const fallback = hasNoFallback ? 'ignores it' : `uses "${schema.default}" instead`;
  const result = harm ?? `Obojobo silently ${fallback}.`;
  const message = `${name} must be ${allowed}, not "${excerpt(value)}". ${result}`;
  const isEndless = name === 'attempts' && /^(|0|-1|Infinity)$/.test(value);
  const fix = valueFix(attribute, isEndless ? 'unlimited' : intendedValue(value, schema.type));
  checker.report(badValueRule, attribute, message, fix, harm ? 'error' : undefined);
}

export function valueFix(attribute: Attribute, value: string | undefined): Fix | undefined {
  if (value === undefined) return undefined;
  return makeFix(`Change it to "${excerpt(value)}"`, replaceValue(attribute, value));
}

/** The unknown attribute that was meant as `name`: a misspelling, or else the only one with words. */
function misnamedAs(name: string, element: Element, known: Attributes): Attribute | undefined {
  const unknown = attributesOf(element).filter((attribute) => !known.has(attribute.name));
  const misspelt = unknown.find((attribute) => intendedName(attribute.name, [name]));
  if (misspelt || !WORDED_KINDS.includes(known.get(name)?.type.kind ?? '')) return misspelt;
  const [only, another] = unknown.filter(
    (attribute) => holdsWords(attribute) && !intendedName(attribute.name, [...known.keys()]),
  );
  return another ? undefined : only;
}

/** Renames a misnamed attribute to `name`, or else adds it, if there is a value to start from. */
export function missingAttributeFix(
  element: Element,
  name: string,
  known: Attributes,
  startingValue: string | undefined,
  checker: Checker,
): Fix | undefined {
  const misnamed = misnamedAs(name, element, known);
  if (misnamed) {
    return isSafeUnder(name, misnamed.value, known) ? renameFix(misnamed, name) : undefined;
  }
  if (startingValue === undefined) return undefined;
  const markup = attributeMarkup(name, startingValue);
  return makeFix(`Add ${name}`, appendAttributes(checker.source, element, markup));
}

/** What a missing attribute leads to, where that is not an empty block. */
const WITHOUT = new Map([
  ['Module title', 'The menu has no heading without it.'],
  ['NumericChoice score', 'Obojobo crashes without it.'],
]);

/** Reports the required attributes that a component lacks. */
export function checkRequiredAttributes(
  element: Element,
  component: string,
  known: Attributes,
  checker: Checker,
): void {
  for (const [name, { required }] of known) {
    if (!required || attributeOf(element, name)) continue;
    const outcome =
      WITHOUT.get(`${component} ${name}`) ?? 'Learners see an empty block without it.';
    const blank = name === 'score' ? '0' : '';
    const startingValue = checker.understands(element) ? blank : undefined;
    const fix = missingAttributeFix(element, name, known, startingValue, checker);
    const message = `${tagOf(element)} needs the attribute ${name}. ${outcome}`;
    const severity = component === 'Module' ? 'info' : undefined;
    checker.report('missing-attribute', startTagOf(element), message, fix, severity);
  }
}
