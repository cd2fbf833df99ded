import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { listed } from '../../base/wording.ts';
import {
  appendAttributes,
  appendChild,
  attributeMarkup,
  removeAttribute,
  replaceValue,
} from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, copyAttribute } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { startTagOf } from '../compile/context.ts';
import type { ComponentName } from '../component-types.ts';
import { didYouMean, makeFix } from '../problems.ts';
import { ACTIONS, type ActionSchema, ELEMENTS, TRIGGERS } from '../schema/index.ts';
import { checkAddress } from './addresses.ts';
import { checkAttributes, missingAttributeFix, valueFix } from './attributes.ts';
import type { Checker, Scope } from './checker.ts';
import { childNamed, valueOf } from './elements.ts';

const ACTION_ATTRIBUTES = ELEMENTS.get('action')?.attributes ?? new Map();

/** Checks a trigger of `component`, which is undefined for a third party's. */
export function checkTrigger(
  trigger: Element,
  component: ComponentName | undefined,
  scope: Scope,
  checker: Checker,
): void {
  const type = attributeOf(trigger, 'type');
  if (!type?.value || !component) return;
  const schema = TRIGGERS.get(type.value);
  if (!schema) {
    const known = [...TRIGGERS.keys()];
    const suggestion = nearest(type.value, known) ?? nearest(`on${type.value}`, known);
    const hint = didYouMean(suggestion) || ` Use ${listed(known, 'or')}.`;
    const message = `There is no trigger "${excerpt(type.value)}", so this one never fires.${hint}`;
    checker.report('unknown-trigger', type, message, valueFix(type, suggestion));
    return;
  }
  const isNoPlace = component === 'Page' && scope.parent !== 'Content' && scope.parent !== 'top';
  if (schema.firesOn.includes(component) && !(schema.placesOnly && isNoPlace)) return;
  const owners = schema.placesOnly ? ['a Page of Content', 'an Assessment'] : schema.firesOn;
  const message = `${type.value} never fires on this ${component}. It belongs on ${listed(owners, 'or')}.`;
  checker.report('trigger-never-fires', type, message);
}

function intendedAction(type: string): string | undefined {
  const known = [...ACTIONS.keys()];
  const lacksPrefix = (name: string): boolean =>
    name.toLowerCase().endsWith(`:${type.toLowerCase()}`);
  return known.find(lacksPrefix) ?? nearest(type, known);
}

export function checkAction(action: Element, scope: Scope, checker: Checker): void {
  const type = attributeOf(action, 'type');
  const schema = ACTIONS.get(type?.value ?? '');
  if (!type || !schema) {
    if (type?.value) reportUnknownAction(type, checker);
    checkAttributes(action, ACTION_ATTRIBUTES, checker, { except: ['type'] });
    return;
  }
  if (type.value === 'nav:lock') checker.facts.firstLock ??= startTagOf(action);
  if (type.value === 'nav:unlock') checker.facts.unlocks = true;

  const value = childNamed(action, 'value');
  const missing = [...schema.value]
    .filter(([name, { required }]) => required && valueOf(value, name) === undefined)
    .map(([name]) => name);
  checkAttributes(action, ACTION_ATTRIBUTES, checker, { except: ['type', ...missing] });
  for (const name of missing) {
    const place = attributeOf(action, name) ? ', not on the <action> itself' : '';
    const message = `${type.value} needs <value ${name}="…"/> inside it${place}. Without that it does nothing, or fails.`;
    const fix = missingValueFix(action, value, name, schema, checker);
    checker.report('missing-action-value', startTagOf(action), message, fix);
  }
  if (value) checkValue(value, type.value, schema, scope, checker);
}

function reportUnknownAction(type: Attribute, checker: Checker): void {
  if (checker.isFull('unknown-action')) return;
  const suggestion = intendedAction(type.value);
  const hint = didYouMean(suggestion) || ' Actions have names such as nav:next and viewer:alert.';
  const message = `There is no action "${excerpt(type.value)}", so nothing happens.${hint}`;
  checker.report('unknown-action', type, message, valueFix(type, suggestion));
}

function missingValueFix(
  action: Element,
  value: Element | undefined,
  name: string,
  schema: ActionSchema,
  checker: Checker,
): Fix | undefined {
  const { source } = checker;
  const add = (text: string): Edit => {
    const markup = attributeMarkup(name, text);
    return value
      ? appendAttributes(source, value, markup)
      : appendChild(source, action, `<value${markup}/>`);
  };
  const misplaced = [attributeOf(action, name), attributeOf(action, 'value')].filter(
    (attribute) => attribute !== undefined,
  );
  const [first] = misplaced;
  if (first?.value) {
    const removals = misplaced.map((attribute) => removeAttribute(source, attribute));
    return makeFix(`Move it to <value ${name}="…"/>`, [...removals, add(first.value)]);
  }
  // An empty id would only trade this error for another.
  const start = schema.value.get(name)?.type.kind === 'reference' ? undefined : '';
  if (value) return missingAttributeFix(value, name, schema.value, start, checker);
  return start === undefined || first ? undefined : makeFix(`Add <value ${name}=""/>`, add(start));
}

function checkValue(
  value: Element,
  purpose: string,
  schema: ActionSchema,
  { zone, assessment }: Scope,
  checker: Checker,
): void {
  checkAttributes(value, schema.value, checker);
  for (const [name, { type, falseIsTrue, default: fallback }] of schema.value) {
    const attribute = attributeOf(value, name);
    if (!attribute) continue;
    if (type.kind === 'reference') {
      checker.facts.references.push({
        attribute: copyAttribute(attribute),
        target: type.target,
        purpose,
        zone,
        assessment,
      });
    } else if (type.kind === 'url') {
      checkAddress(attribute, checker);
    } else if (falseIsTrue && attribute.value === 'false') {
      const fix =
        fallback === 'true'
          ? makeFix(`Write ${name}=""`, replaceValue(attribute, ''))
          : makeFix(`Remove ${name}`, removeAttribute(checker.source, attribute));
      const message = `Obojobo takes any text in ${name} for true, even "false", so the opposite happens. ${fix.title} instead.`;
      checker.report('false-is-true', attribute, message, fix);
    }
  }
}
