// Which components stand inside a component, how many of them, and in what order.

import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { appendChild, insertChild, replace, wrap } from '../../xml/edits.ts';
import { attributeOf, isElement, spanOf } from '../../xml/spans.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import { homeOf, intendedName } from '../compile/misplaced.ts';
import { isNodeName } from '../compile/names.ts';
import { isStrayText } from '../compile/stray-text.ts';
import type { ComponentName } from '../component-types.ts';
import { makeFix } from '../problems.ts';
import { COMPONENTS, describeChildren, ELEMENTS, type ElementSchema } from '../schema/index.ts';
import type { Checker, Subject } from './checker.ts';
import { CRASH, reportEmpty } from './editor.ts';
import { childComponents, componentOf } from './elements.ts';
import { childTemplate, TEXT_GROUP } from './templates.ts';

interface Child {
  readonly element: Element;
  readonly component: ComponentName;
}

interface Placed extends Child {
  readonly slot: number;
}

/** How the children of an element fill the slots of its schema. */
interface Filling {
  readonly placed: readonly Placed[];
  /** The slots that need a child and have none. */
  readonly missing: readonly number[];
  /** The children that fit no slot. */
  readonly strangers: readonly Child[];
  /** Puts the strangers in a missing child, if that is where they belong. */
  readonly wrapping: Fix | undefined;
}

/** What an element holds. */
interface Contents {
  readonly children: readonly Child[];
  /**
   * The names of its properties, and of what its faulty children were probably meant to be. Their
   * own errors say enough, so those are not missed as well.
   */
  readonly names: ReadonlySet<string>;
  /** A third-party component may stand in for anything. */
  readonly hasForeignChild: boolean;
}

export function contentsOf(parent: Element, checker: Checker): Contents {
  const children: Child[] = [];
  const names = new Set<string>();
  let hasForeignChild = false;
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isStrayText(node)) {
      names.add('Text').add('textGroup');
    } else if (isElement(node)) {
      const component = componentOf(node.tagName, checker.types);
      if (component) children.push({ element: node, component });
      else if (isNodeName(node.tagName, checker.types)) hasForeignChild = true;
      else if (!names.has(`<${node.tagName}>`)) addMeaning(node.tagName, parent, names, checker);
    }
  }
  return { children, names, hasForeignChild };
}

function addMeaning(name: string, parent: Element, names: Set<string>, checker: Checker): void {
  // Marks the name as seen, since working out its meaning is slow.
  names.add(`<${name}>`);
  const category = ELEMENTS.get(name)?.category;
  if (name === 'textGroup' || name === 't') names.add('Text');
  if (category === 'property') names.add(name);
  else if (category) names.add(homeOf(name) ?? name);
  else {
    const intended = intendedName(name, parent) ?? 'Text';
    names.add(componentOf(intended, checker.types) ?? intended);
  }
}

function describe(schema: ElementSchema): string {
  return describeChildren({ ...schema, parts: [] }) || 'no other components';
}

/** Learners see nothing amiss when one of these is empty. */
const MAY_BE_EMPTY = new Set(['Page', 'Excerpt', 'MCAnswer', 'MCFeedback', 'NumericFeedback']);

/** Checks the components in a component. */
export function checkChildren(
  subject: Subject,
  schema: ElementSchema,
  contents: Contents,
  checker: Checker,
): void {
  const { element, component, scope } = subject;
  const filling = fillSlots(element, schema, contents, checker);
  if (filling.missing.length === 0 || contents.hasForeignChild) return;
  const isInnerBank =
    component === 'QuestionBank' && (scope.isOnPage || scope.parent === component);
  if (MAY_BE_EMPTY.has(component) || isInnerBank) {
    if (contents.children.length === 0) reportEmpty(subject, checker);
  } else if (component !== 'Content' || !hasOtherPlace(element, checker)) {
    reportMissing(element, schema, filling, checker);
  }
}

function hasOtherPlace({ parentNode: module }: Element, checker: Checker): boolean {
  if (!module || !isElement(module)) return false;
  checker.hasPlace ??= childComponents(module, ['Content', 'Assessment'], checker.types).some(
    (section) => childComponents(section, ['Page'], checker.types).length > 0,
  );
  return checker.hasPlace;
}

/** Checks what a solution or score page holds, where the author has left out its Page. */
export function checkNestedPage(holder: Element, checker: Checker): void {
  const contents = contentsOf(holder, checker);
  // The compiler makes a Page of several nodes, and refuses them if one is a Page already.
  if (contents.children.some(({ component }) => component === 'Page')) return;
  const [only] = fillSlots(holder, COMPONENTS.Page, contents, checker).placed;
  if (!only || holder.firstChild?.nextSibling) return;
  const fix = makeFix('Put it in a <Page>', wrap(spanOf(only.element), '<Page>', '</Page>'));
  const message = `${CRASH} unless ${tagOf(holder)} holds a <Page>. Put this in one.`;
  checker.report('editor-crash', startTagOf(only.element), message, fix);
}

/** Sorts the components in `parent` into the slots of `schema`, and reports those that do not fit. */
function fillSlots(
  parent: Element,
  schema: ElementSchema,
  contents: Contents,
  checker: Checker,
): Filling {
  const slots = schema.children;
  const counts = slots.map(() => 0);
  const placed: Placed[] = [];
  const strangers: Child[] = [];
  for (const child of contents.children) {
    const slot = slots.findIndex(({ of }) => of.includes(child.component));
    const count = counts[slot];
    if (count === undefined) {
      strangers.push(child);
    } else if (count === slots[slot]?.max) {
      const message = `${tagOf(child.element)} is one too many: ${tagOf(parent)} holds ${describe(schema)}. Obojobo may leave it out, or crash.`;
      checker.report('bad-child', startTagOf(child.element), message);
    } else {
      counts[slot] = count + 1;
      placed.push({ element: child.element, component: child.component, slot });
    }
  }
  const empty = [...slots.keys()].filter((slot) => counts[slot] === 0 && slots[slot]?.min);
  checkOrder(parent, schema, placed, checker);
  const wrapping = empty.map((slot) => wrapperFix(schema, slot, strangers, placed)).find(Boolean);
  reportStrangers(parent, schema, strangers, wrapping, checker);
  const missing = empty.filter((slot) => !slots[slot]?.of.some((name) => contents.names.has(name)));
  return { placed, missing, strangers, wrapping };
}

function checkOrder(
  parent: Element,
  schema: ElementSchema,
  placed: readonly Placed[],
  checker: Checker,
): void {
  const index = placed.findIndex(({ slot }, at) => slot < (placed[at - 1]?.slot ?? 0));
  const [before, late] = [placed[index - 1], placed[index]];
  if (!before || !late) return;
  const sorted = placed.toSorted((a, b) => a.slot - b.slot);
  const edits = placed.flatMap((child, at): Edit[] => {
    const { from, to } = spanOf(sorted[at]?.element ?? child.element);
    return sorted[at] === child
      ? []
      : [replace(spanOf(child.element), checker.source.slice(from, to))];
  });
  const message = `${tagOf(late.element)} must come before ${tagOf(before.element)}. Obojobo goes by position, and breaks unless ${tagOf(parent)} holds ${describe(schema)}.`;
  const fix = makeFix('Put them in order', edits);
  checker.report('child-order', startTagOf(late.element), message, fix);
}

function reportStrangers(
  parent: Element,
  schema: ElementSchema,
  strangers: readonly Child[],
  fix: Fix | undefined,
  checker: Checker,
): void {
  for (const { element, component } of strangers) {
    if (component === 'Page' && schema.name === 'Page') {
      const message =
        'A Page inside a Page is shown as part of it, and is not in the menu. Close the first Page before this one.';
      checker.report('bad-child', startTagOf(element), message, undefined, 'warning');
      continue;
    }
    const message = `${tagOf(element)} cannot stand in ${tagOf(parent)}, which holds ${describe(schema)}. Obojobo may leave it out, show it out of place, or crash.`;
    checker.report('bad-child', startTagOf(element), message, fix);
  }
}

function wrapperFix(
  schema: ElementSchema,
  slot: number,
  strangers: readonly Child[],
  placed: readonly Placed[],
): Fix | undefined {
  const name = schema.children[slot]?.of[0];
  const [inner, ...further] = name ? COMPONENTS[name].children : [];
  const [first, last] = [strangers[0], strangers.at(-1)];
  if (!inner || further.length > 0 || !first || !last) return undefined;
  const range = { from: spanOf(first.element).from, to: spanOf(last.element).to };
  const isRun = strangers.every(
    ({ element }, at) => at === 0 || element.previousSibling === strangers[at - 1]?.element,
  );
  const isInOrder = placed.every((child) => {
    const standsBefore = spanOf(child.element).from < range.from;
    return standsBefore ? child.slot < slot : child.slot >= slot;
  });
  const fits = strangers.every(({ component }) => inner.of.includes(component));
  if (!isRun || !isInOrder || !fits) return undefined;
  return makeFix(`Put it in a <${name}>`, wrap(range, `<${name}>`, `</${name}>`));
}

function reportMissing(
  parent: Element,
  schema: ElementSchema,
  { missing, placed, strangers, wrapping }: Filling,
  checker: Checker,
): void {
  const wanted: string[] = [];
  const additions = new Map<Element | undefined, string>();
  for (const slot of missing) {
    const { of = [] } = schema.children[slot] ?? {};
    const [first = 'Text'] = of;
    wanted.push(first === 'Text' ? 'a block such as <p>' : `<${of.join('> or <')}>`);
    const next = placed.find((child) => child.slot > slot)?.element;
    additions.set(next, (additions.get(next) ?? '') + childTemplate(first));
  }
  const edits = [...additions].map(([next, markup]) =>
    insertChild(checker.source, parent, markup, next),
  );
  const message = `${tagOf(parent)} needs ${wanted.join(', and ')}. Otherwise Obojobo shows nothing here, or crashes.`;
  // A child that fits nowhere may be the content of the one that is missing.
  const canAdd = checker.understands(parent) && strangers.length === 0;
  const addition = canAdd ? makeFix('Add what is missing', edits) : undefined;
  const fix = addition ?? (missing.length === 1 ? wrapping : undefined);
  checker.report('missing-child', startTagOf(parent), message, fix);
}

/** Reports a component that lacks its `textGroup` or its `units`. */
export function checkRequiredProperties(
  element: Element,
  schema: ElementSchema,
  { names }: Contents,
  checker: Checker,
): void {
  for (const { key, required } of schema.parts) {
    // The compiler asks for a Table's items, and a missing `scoreActions` is a gap in the scores.
    if (!required || names.has(key) || schema.name === 'Table' || key === 'scoreActions') continue;
    const markup = key === 'units' ? `<units>${TEXT_GROUP}</units>` : TEXT_GROUP;
    const canAdd = checker.understands(element) && !attributeOf(element, key);
    const edit = appendChild(checker.source, element, markup);
    const fix = canAdd ? makeFix(`Add <${key}>`, edit) : undefined;
    if (key === 'units') {
      const message = `${tagOf(element)} needs <units>, even if they are empty. Obojobo crashes without them.`;
      checker.report('missing-units', startTagOf(element), message, fix);
    } else {
      const message = `${tagOf(element)} needs a <${key}>. Learners see an empty block without it.`;
      checker.report('missing-attribute', startTagOf(element), message, fix);
    }
  }
}
