// The errors for elements that cannot stand where they do.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { listed } from '../../base/wording.ts';
import { renameElement, wrap } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { childElements, spanOf } from '../../xml/spans.ts';
import { didYouMean, makeFix } from '../problems.ts';
import { COMPONENTS, ELEMENTS, type ElementSchema, findElement, ROOT } from '../schema/index.ts';
import { showAsTextFix } from './code-samples.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { isCapitalised, isNodeName } from './names.ts';

const NODES = [...ELEMENTS.values()].filter(({ component }) => component);
const LISTS = new Set(['ul', 'ol', 'List']);
const MOST_NAMES_LISTED = 6;
const NESTED_LIST =
  'Lists do not nest, and Obojobo would lose this one. Put its items in the outer list, each with indent="1".';

function namesInside({ children, parts, name }: ElementSchema): string[] {
  const mayOmitPage = name === 'solution' || name === 'scoreAction';
  const slots = mayOmitPage ? [...children, ...COMPONENTS.Page.children] : children;
  const components = new Set(slots.flatMap(({ of }) => of));
  const nodes = NODES.filter(({ component }) => component && components.has(component));
  const partNames = parts.map(({ key }) => ELEMENTS.get(key)?.name ?? key);
  return [...partNames, ...nodes.map((node) => node.name)];
}

const NAMES_INSIDE = new Map([...ELEMENTS.values()].map((schema) => [schema, namesInside(schema)]));

/** The names that the schema offers inside an element. One that it lacks may hold any node. */
export function allowedIn(parent: string): string[] {
  return NAMES_INSIDE.get(findElement(parent) ?? ROOT) ?? [];
}

/** The name, among those that fit in `parent`, for which an unknown one is most likely a slip. */
export function intendedName(name: string, parent: Element): string | undefined {
  // In ObojoboDraft.Chunks.Page it is the group that is wrong.
  return nearest(name.slice(name.lastIndexOf('.') + 1), allowedIn(parent.tagName));
}

/** The element in which one of this name belongs, if there is only one. */
export function homeOf(name: string): string | undefined {
  const homes = [...ELEMENTS.values()].filter(({ parts }) =>
    parts.some(({ key, silent }) => key === name && !silent),
  );
  return homes.length === 1 ? homes[0]?.name : undefined;
}

// Asked for each fault, and a parent may hold a great many.
const firstChildren = new WeakMap<Element, Map<string, number>>();

/** Where the first child of each name begins. */
export function firstChildrenOf(parent: Element): Map<string, number> {
  let firsts = firstChildren.get(parent);
  if (!firsts) {
    const lastToFirst = childElements(parent).reverse();
    firsts = new Map(lastToFirst.map((child) => [child.tagName, spanOf(child).from]));
    firstChildren.set(parent, firsts);
  }
  return firsts;
}

/** Whether a child of this name could be added to `parent` without being one too many. */
export function hasRoomFor(parent: Element, name: string): boolean {
  const part = findElement(parent.tagName)?.parts.find(({ key }) => key === name);
  return !part || part.repeats === true || !firstChildrenOf(parent).has(name);
}

/** Reports a child of a structural element that no rule reads there. */
export function reportMisplaced(child: Element, parent: Element, context: Context): void {
  const name = child.tagName;
  const isNode = isNodeName(name, context.settings.types);
  const rule = isNode ? 'bad-child' : 'unknown-element';
  if (context.problems.isFull(rule, 'error')) {
    context.errorCount++;
    return;
  }
  const allowed = allowedIn(parent.tagName);
  const { message, fix } =
    isNode || ELEMENTS.has(name)
      ? explainKnown(child, parent, allowed)
      : explainUnknown(child, parent, allowed, context);
  context.error(rule, startTagOf(child), message, fix);
}

interface Explanation {
  readonly message: string;
  readonly fix?: Fix;
}

function describeAllowed(parent: Element, allowed: readonly string[]): string {
  if (allowed.length === 0) return `${tagOf(parent)} must be empty.`;
  if (allowed.length > MOST_NAMES_LISTED) {
    return 'Write a component, or shorthand such as <p>, in its place.';
  }
  const tags = allowed.map((name) => `<${name}>`);
  return `${tagOf(parent)} may hold ${listed(tags, 'and')}.`;
}

function explainKnown(child: Element, parent: Element, allowed: readonly string[]): Explanation {
  if (LISTS.has(child.tagName) && LISTS.has(parent.tagName)) return { message: NESTED_LIST };
  const cause = `${tagOf(child)} cannot stand directly in ${tagOf(parent)}.`;
  const home = homeOf(child.tagName);
  if (!home) return { message: `${cause} ${describeAllowed(parent, allowed)}` };
  const message = `${cause} Put it in a <${home}>.`;
  const isFirstOfRun = child.previousSibling?.nodeName !== child.tagName;
  // Any other home needs attributes that only the author knows.
  const isProperty = ELEMENTS.get(home)?.category === 'property';
  const fits = isProperty && allowed.includes(home) && hasRoomFor(parent, home);
  if (!isFirstOfRun || !fits) return { message };

  let last = child;
  while (last.nextSibling?.nodeName === child.tagName) last = last.nextSibling as Element;
  const run = { from: spanOf(child).from, to: spanOf(last).to };
  return { message, fix: makeFix(`Put it in a <${home}>`, wrap(run, `<${home}>`, `</${home}>`)) };
}

function explainUnknown(
  child: Element,
  parent: Element,
  allowed: readonly string[],
  context: Context,
): Explanation {
  const name = child.tagName;
  const isComponent = isCapitalised(name);
  const fitting = intendedName(name, parent);
  const suggestion =
    fitting ?? (isComponent ? nearest(name, context.settings.types.keys()) : undefined);
  const cause = isComponent
    ? `There is no component called ${excerpt(name)}, so Obojobo would not show it.`
    : `${tagOf(child)} means nothing in ${tagOf(parent)}, so Obojobo would not show it.`;
  const message = cause + (didYouMean(suggestion) || ` ${describeAllowed(parent, allowed)}`);
  if (!fitting || !hasRoomFor(parent, fitting)) return { message };
  return { message, fix: makeFix(`Rename to <${fitting}>`, renameElement(child, fitting)) };
}

/** Reports an element inside text that is not a style. */
export function reportBlockInText(child: Element, holder: Element, context: Context): void {
  const name = child.tagName;
  const at = startTagOf(child);
  if (LISTS.has(name) && (holder.tagName === 'li' || holder.tagName === 't')) {
    context.error('lost-content', at, NESTED_LIST);
    return;
  }
  const style = ELEMENTS.get(name.toLowerCase());
  if (style?.category === 'inline') {
    const message = `${tagOf(child)} is not a style.${didYouMean(style.name)}`;
    const fix = makeFix(`Rename to <${style.name}>`, renameElement(child, style.name));
    context.error('unknown-element', at, message, fix);
    return;
  }
  const rule = isNodeName(name, context.settings.types) ? 'bad-child' : 'unknown-element';
  const fix = context.problems.isFull(rule, 'error')
    ? undefined
    : showAsTextFix(child, context.source);
  const cure = fix ? 'To show the tag, write &lt;.' : `Close ${tagOf(holder)} before it.`;
  const message = `${tagOf(child)} cannot stand inside text, where Obojobo would not show it. ${cure}`;
  context.error(rule, at, message, fix);
}
