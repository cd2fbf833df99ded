import type { Element } from '@xmldom/xmldom';
import { appendAttributes, appendChild } from '../../xml/edits.ts';
import { attributeOf, attributesOf, isElement, spanOf } from '../../xml/spans.ts';
import type { StyleRange, TextItem } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { asStrings, copyAs, noteDroppedAttributes } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { reportBlockInText } from './misplaced.ts';
import { isStyleName } from './names.ts';
import { dropLayout, flatten, type Piece } from './pieces.ts';
import { childrenNamed, partsOf } from './structure.ts';
import { warnOfLostText } from './text-warnings.ts';

type StyledText = TextItem['text'];

const ITEM_NAMES = ['t', 'li'];

export function emptyItem(): TextItem {
  return { text: { value: '', styleList: [] }, data: null };
}

/** The pieces of an element that holds text. Elements that cannot stand there are reported. */
export function piecesOf(holder: Element, context: Context): Piece[] {
  return flatten(holder, (element) => {
    if (element.tagName === 'br') {
      const errorsBefore = context.errorCount;
      partsOf(element, [], context);
      return context.errorCount === errorsBefore ? 'break' : 'omit';
    }
    if (isStyleName(element.tagName)) return 'style';
    reportBlockInText(element, holder, context);
    return 'omit';
  });
}

/** Joins pieces into a value, with a range for each style in the order of their start tags. */
export function joinPieces(pieces: readonly Piece[], context: Context): StyledText {
  const styleList: StyleRange[] = [];
  const open: StyleRange[] = [];
  let value = '';
  for (const piece of pieces) {
    value += piece.value;
    if (piece.kind === 'open' && isElement(piece.node)) {
      const range = styleAt(value.length, piece.node, context);
      context.origins?.mark(range, piece.span);
      styleList.push(range);
      open.push(range);
    } else if (piece.kind === 'close') {
      const range = open.pop();
      if (range) range.end = value.length;
    }
  }
  return { value, styleList };
}

function styleAt(start: number, element: Element, context: Context): StyleRange {
  const style = (type: string, data: StyleRange['data']): StyleRange => {
    noteDroppedAttributes(element, context);
    return { type, data, start, end: start };
  };
  const data = {};
  switch (element.tagName) {
    case 'a':
      if (attributesOf(element).length === 0) warnOfBareLink(element, context);
      copyAs(data, 'href', attributeOf(element, 'href'), context);
      return style('a', data);
    case 'latex': {
      const alt = attributeOf(element, 'alt');
      if (alt?.value) copyAs(data, 'alt', alt, context);
      return style('_latex', data);
    }
    case 'code':
      return style('monospace', data);
    case 'sup':
      return style('sup', 1);
    case 'sub':
      return style('sup', -1);
    default: {
      const attributes = asStrings(attributesOf(element), context);
      return { type: element.tagName, data: attributes, start, end: start };
    }
  }
}

function warnOfBareLink(link: Element, context: Context): void {
  const message = 'Obojobo crashes on a link without an address. Give it an href.';
  const fix = makeFix('Add href', appendAttributes(context.source, link, ' href=""'));
  context.corrected('link-without-href', startTagOf(link), message, fix);
}

/** The text of an item, a paragraph, a cell or a caption. */
export function readText(holder: Element, context: Context): StyledText {
  const only = holder.firstChild === holder.lastChild && holder.firstChild;
  const value = only && only.nodeType === only.TEXT_NODE ? (only.nodeValue ?? '') : '';
  // Most items are one run of ordinary text.
  const mayHoldReturn = context.hasCarriageReturn && value.includes('\n');
  if (value.trim() !== '' && !mayHoldReturn) return { value, styleList: [] };
  const pieces = piecesOf(holder, context);
  dropLayout(pieces);
  warnOfLostText(pieces, holder, context);
  return joinPieces(pieces, context);
}

/** An element as a text item, with its attributes as `data`. */
export function readItem(element: Element, context: Context): TextItem {
  const attributes = attributesOf(element);
  const data = attributes.length > 0 ? asStrings(attributes, context) : null;
  const item = { text: readText(element, context), data };
  context.origins?.mark(item, spanOf(element));
  return item;
}

/** An element's text as an item without `data`. Its attributes are dropped. */
export function readBareItem(element: Element, context: Context): TextItem {
  noteDroppedAttributes(element, context);
  const item = { text: readText(element, context), data: null };
  context.origins?.mark(item, spanOf(element));
  return item;
}

/** The items of a `textGroup` or a list. There is always at least one. */
export function readItems(group: Element, context: Context): TextItem[] {
  const errorsBefore = context.errorCount;
  const items = childrenNamed(group, ITEM_NAMES, context).map((item) => readItem(item, context));
  if (items.length > 0 || context.errorCount > errorsBefore) return items;

  const item = group.tagName === 'textGroup' ? '<t/>' : '<li/>';
  const message = `Obojobo crashes if ${tagOf(group)} has no items. Add one, even if it is empty.`;
  const fix = makeFix(`Add ${item}`, appendChild(context.source, group, item));
  context.corrected('empty-element', startTagOf(group), message, fix);
  return [emptyItem()];
}

export function readTextGroup(group: Element, context: Context): TextItem[] {
  noteDroppedAttributes(group, context);
  const items = readItems(group, context);
  context.origins?.mark(items, spanOf(group));
  return items;
}
