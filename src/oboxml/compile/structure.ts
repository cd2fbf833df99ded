// Reading structural elements: those that hold other elements and no text.

import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { insertAt, removeMarkup, unwrap } from '../../xml/edits.ts';
import { isElement, spanOf } from '../../xml/spans.ts';
import type { Token } from '../../xml/tokens.ts';
import { makeFix } from '../problems.ts';
import { noteDroppedAttributes } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { reportMisplaced } from './misplaced.ts';
import { isStrayText, reportStrayText } from './stray-text.ts';

/** The child elements of a structural element. Text among them is reported. */
export function childrenOf(parent: Element, context: Context): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isStrayText(child)) {
      const first = child;
      while (child.nextSibling && isStrayText(child.nextSibling)) child = child.nextSibling;
      reportStrayText(first, child, parent, context);
    } else if (isElement(child)) {
      children.push(child);
    } else {
      const span = spanOf(child);
      if (span.kind !== 'instruction' && span.kind !== 'cdata') continue;
      warnOfSkipped(span, [removeMarkup(context.source, span)], context);
    }
  }
  return children;
}

const SKIPPED: Partial<Record<Token['kind'], string>> = {
  doctype: 'Obojobo cannot read a document that has a DOCTYPE.',
  instruction: 'Obojobo may crash on a processing instruction, or take it for content.',
  cdata: 'Obojobo takes this blank CDATA section for a component, and cannot load the module.',
  text: 'Obojobo crashes on a reference or a special space outside the root element.',
};

/** Warns of something that we pass over and Obojobo does not, which `removal` takes away. */
export function warnOfSkipped(markup: Token, removal: Edit[], context: Context): void {
  const message = `${SKIPPED[markup.kind]} Remove it.`;
  context.corrected('skipped-markup', markup, message, makeFix('Remove it', removal));
}

/** The children that have one of these names. Any other is reported. */
export function childrenNamed(
  parent: Element,
  names: readonly string[],
  context: Context,
): Element[] {
  const children = childrenOf(parent, context);
  const isNamed = (child: Element): boolean => names.includes(child.tagName);
  if (children.every(isNamed)) return children;
  for (const child of children) if (!isNamed(child)) reportMisplaced(child, parent, context);
  return children.filter(isNamed);
}

/** The same, for an element whose attributes are dropped unless the schema lists them. */
export function partsOf(parent: Element, names: readonly string[], context: Context): Element[] {
  noteDroppedAttributes(parent, context);
  return childrenNamed(parent, names, context);
}

export function reportRepeat(repeat: Element, context: Context): void {
  const message = `${tagOf(repeat)} is given twice here, and Obojobo would keep only one. Merge the two.`;
  context.error('given-twice', startTagOf(repeat), message);
}

/** The part of this name, which may be there once at most. */
export function single(parts: Element[], name: string, context: Context): Element | undefined {
  const first = parts.find((part) => part.tagName === name);
  for (const part of parts) {
    if (part.tagName === name && part !== first) reportRepeat(part, context);
  }
  return first;
}

/** The `member` elements in a parent's `wrapper`, and those that stand among its parts without it. */
export function wrappedMembers(
  parts: Element[],
  wrapper: string,
  member: string,
  context: Context,
): Element[] {
  const bare = parts.find(({ tagName }) => tagName === member);
  const wrapping = single(parts, wrapper, context);
  if (!bare) return wrapping ? partsOf(wrapping, [member], context) : [];

  const message = `Obojobo drops or misreads ${tagOf(bare)} unless it is inside <${wrapper}>.`;
  const fix = wrapperFix(parts, wrapper, member, context);
  context.corrected('missing-wrapper', startTagOf(bare), message, fix);
  return parts.flatMap((part) => {
    if (part === wrapping) return partsOf(part, [member], context);
    return part.tagName === member ? [part] : [];
  });
}

function wrapperFix(parts: Element[], wrapper: string, member: string, context: Context): Fix {
  const belongs = ({ tagName }: Element): boolean => tagName === wrapper || tagName === member;
  const covered = parts.slice(parts.findIndex(belongs), parts.findLastIndex(belongs) + 1);
  const others = covered.filter((part) => !belongs(part)).map((part) => spanOf(part));
  const wrappers = covered.filter(({ tagName }) => tagName === wrapper);
  const spans = covered.map((part) => spanOf(part));
  const moved = others.map((span) => context.textOf(span)).join('');
  return makeFix(`Add <${wrapper}>`, [
    insertAt(spans[0]?.from ?? 0, `${moved}<${wrapper}>`),
    ...others.map((span) => removeMarkup(context.source, span)),
    ...wrappers.flatMap((element) => unwrap(context.source, element)),
    insertAt(spans.at(-1)?.to ?? 0, `</${wrapper}>`),
  ]);
}

/** Warns of an element with nothing in it, and offers to remove it, or `removable` around it. */
export function warnOfEmpty(element: Element, context: Context, removable = element): void {
  const message = `Obojobo crashes if ${tagOf(element)} has nothing in it. Fill it or remove it.`;
  const removal = removeMarkup(context.source, spanOf(removable));
  const fix = makeFix(`Remove ${tagOf(removable)}`, removal);
  context.corrected('empty-element', startTagOf(element), message, fix);
}

/** An array with one entry for each `member` of a property such as `objectives`. */
export function listProperty<Entry>(
  element: Element,
  member: string,
  context: Context,
  read: (member: Element, context: Context) => Entry,
): Entry[] {
  const errorsBefore = context.errorCount;
  const members = partsOf(element, [member], context);
  if (members.length === 0 && context.errorCount === errorsBefore) warnOfEmpty(element, context);
  return members.map((each) => read(each, context));
}
