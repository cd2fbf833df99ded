// Edits to the source of a tree, from which quick fixes are made.

import type { Element } from '@xmldom/xmldom';
import type { Edit, Range } from '../base/diagnostic.ts';
import { spaceEnd, spaceStart } from './characters.ts';
import { escapeAttribute } from './escape.ts';
import { indentationAt } from './position.ts';
import { attributeOf, spanOf } from './spans.ts';
import { type Attribute, nameRange, valueRange } from './tokens.ts';

export function replace({ from, to }: Range, insert: string): Edit {
  return { from, to, insert };
}

export function insertAt(offset: number, insert: string): Edit {
  return { from: offset, to: offset, insert };
}

/** Removes markup from among structural elements, with its line if it has one to itself. */
export function removeMarkup(source: string, { from, to }: Range): Edit {
  const indentation = indentationAt(source, from);
  if (indentation === null || !/[\n\r]/.test(source.charAt(to))) return { from, to, insert: '' };
  const lineFrom = from - indentation.length;
  const lineEnd = source.endsWith('\r\n', lineFrom) ? 2 : 1;
  return { from: Math.max(0, lineFrom - lineEnd), to, insert: '' };
}

/** Removes an element's tags and keeps its content. */
export function unwrap(source: string, element: Element): Edit[] {
  const { startTag, endTag } = spanOf(element);
  return (endTag ? [startTag, endTag] : [startTag]).map((tag) => removeMarkup(source, tag));
}

export function wrap({ from, to }: Range, before: string, after: string): Edit[] {
  return [insertAt(from, before), insertAt(to, after)];
}

export function renameElement(element: Element, name: string): Edit[] {
  const { startTag, endTag } = spanOf(element);
  return (endTag ? [startTag, endTag] : [startTag]).map((tag) => replace(nameRange(tag), name));
}

/** What puts a sibling before or after the markup at `offset` in the same layout. */
export function siblingBreak(source: string, offset: number): string {
  const indentation = indentationAt(source, offset);
  if (indentation === null) return '';
  return (source.endsWith('\r\n', offset - indentation.length) ? '\r\n' : '\n') + indentation;
}

/** What puts a child on a line of its own, given the `siblingBreak` of its parent. */
export function childBreak(layout: string): string {
  return layout && layout + (layout.endsWith('\t') ? '\t' : '  ');
}

/** Adds a last child to a structural element, laid out like the child before it. */
export function appendChild(source: string, element: Element, markup: string): Edit {
  const { startTag, to } = spanOf(element);
  if (startTag.selfClosing) return fillEmpty(source, element, markup);
  // Found in the source, since the reader may have been told to skip this element's content.
  const contentEnd = spaceStart(source, source.lastIndexOf('</', to - 1));
  const last = element.lastChild ? spanOf(element.lastChild).from : spaceEnd(source, startTag.to);
  const layout = contentEnd > startTag.to ? siblingBreak(source, last) : '';
  return insertAt(contentEnd, layout + markup);
}

/** Adds a child to a structural element, before `next` or else at the end. */
export function insertChild(source: string, parent: Element, markup: string, next?: Element): Edit {
  if (!next) return appendChild(source, parent, markup);
  const { from } = spanOf(next);
  return insertAt(from, markup + siblingBreak(source, from));
}

/** Replaces all of an element's content, whether or not it closes itself. */
export function replaceContent(source: string, element: Element, markup: string): Edit {
  const { startTag, endTag } = spanOf(element);
  if (!endTag) return fillEmpty(source, element, markup);
  return { from: startTag.to, to: endTag.from, insert: markup };
}

function fillEmpty(source: string, element: Element, markup: string): Edit {
  const { to } = spanOf(element);
  const from = spaceStart(source, to - '/>'.length);
  return { from, to, insert: `>${markup}</${element.tagName}>` };
}

export function attributeMarkup(name: string, value: string): string {
  return ` ${name}="${escapeAttribute(value)}"`;
}

/** Adds attributes, given as markup, after those that an element has. */
export function appendAttributes(source: string, element: Element, markup: string): Edit {
  const { to, selfClosing } = spanOf(element).startTag;
  return insertAt(spaceStart(source, to - (selfClosing ? '/>' : '>').length), markup);
}

export function removeAttribute(source: string, attribute: Attribute): Edit {
  return { from: spaceStart(source, attribute.from), to: attribute.to, insert: '' };
}

export function replaceValue(attribute: Attribute, value: string): Edit {
  return replace(valueRange(attribute), escapeAttribute(value).replaceAll("'", '&apos;'));
}

/** Gives an attribute a value, adding it if the element lacks it. */
export function setAttribute(source: string, element: Element, name: string, value: string): Edit {
  const attribute = attributeOf(element, name);
  if (attribute) return replaceValue(attribute, value);
  return appendAttributes(source, element, attributeMarkup(name, value));
}

/**
 * Sorts edits and joins those that touch, keeping the given order among insertions at one place.
 * The result means the same to every editor, whichever way it breaks ties.
 */
export function joinEdits(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const last = joined.at(-1);
    if (last && last.to >= edit.from) {
      const to = Math.max(last.to, edit.to);
      joined[joined.length - 1] = { from: last.from, to, insert: last.insert + edit.insert };
    } else {
      joined.push(edit);
    }
  }
  return joined;
}
