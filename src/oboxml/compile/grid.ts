// A Table keeps its size and its items together, in one object.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { counted, listed } from '../../base/wording.ts';
import { appendAttributes, appendChild, attributeMarkup } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, attributesOf, childElements } from '../../xml/spans.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { type Context, startTagOf } from './context.ts';

const SIZES = ['numRows', 'numCols'];
/** Beyond this, a size is more likely wrong than the cells are missing. */
const MOST_CELLS_ADDED = 200;

function isSize(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value > 0;
}

export function warnOfNestedTable(table: Element, context: Context): void {
  if (!context.isNested) return;
  const message =
    'Obojobo cannot load a table inside a solution or a score page, and crashes. Move it to an ordinary page, or write it as HTML.';
  context.corrected('table-in-nested-page', startTagOf(table), message);
}

/** Reshapes a `<Table>`. `hasFault` says that an error in its children may explain a missing one. */
export function reshapeTable(
  node: DraftNode,
  element: Element,
  hasFault: boolean,
  context: Context,
): void {
  const { numRows, numCols, textGroup, ...rest } = node.content;
  const items = Array.isArray(textGroup) ? textGroup : undefined;
  reportBadSizes(node, element, items, hasFault, context);
  if (!items || !isSize(numRows) || !isSize(numCols)) return;

  const grid = { textGroup: items, numRows, numCols };
  node.content = { ...rest, textGroup: grid };
  for (const attribute of context.origins ? attributesOf(element) : []) {
    const holder = SIZES.includes(attribute.name) ? grid : node.content;
    context.origins?.markKey(holder, attribute.name, attribute);
  }
  warnOfNestedTable(element, context);

  const lacking = numRows * numCols - items.length;
  if (lacking === 0 || hasFault) return;
  const outcome = lacking > 0 ? 'leaves the last cells empty' : 'cuts off the last items';
  const message = `This table has ${counted(items.length, 'item')} for ${counted(numRows, 'row')} of ${numCols}, so Obojobo ${outcome}, and cells may be in the wrong column.`;
  const group = childElements(element).find(({ tagName }) => tagName === 'textGroup');
  const canFill = group?.firstChild && lacking > 0 && lacking <= MOST_CELLS_ADDED;
  const fix = canFill
    ? makeFix('Add empty cells', appendChild(context.source, group, '<t/>'.repeat(lacking)))
    : undefined;
  context.note('table-cell-count', startTagOf(element), message, fix);
}

function reportBadSizes(
  { content }: DraftNode,
  element: Element,
  items: unknown[] | undefined,
  hasFault: boolean,
  context: Context,
): void {
  const missing = SIZES.filter((name) => !attributeOf(element, name));
  if (!items && !hasFault) missing.push('a <textGroup>');
  if (missing.length > 0) {
    const message = `A Table needs ${listed(missing, 'and')}, or it hangs the learner's browser. <table> with <tr> and <td> is easier to write.`;
    const fix = items && sizeFix(element, content, items.length, context);
    context.error('missing-attribute', startTagOf(element), message, fix);
  }
  for (const name of SIZES) {
    const attribute = attributeOf(element, name);
    if (!attribute || isSize(content[name])) continue;
    const message = `${name} must be a whole number from 1, in plain digits, not "${excerpt(attribute.value)}".`;
    context.error('bad-attribute-value', attribute, message);
  }
}

/** Adds the one size that is missing, if the other and the number of items settle it. */
function sizeFix(
  element: Element,
  content: DraftNode['content'],
  itemCount: number,
  context: Context,
): Fix | undefined {
  const given = content.numRows ?? content.numCols;
  if (!isSize(given) || itemCount % given !== 0) return undefined;
  const name = attributeOf(element, 'numRows') ? 'numCols' : 'numRows';
  const markup = attributeMarkup(name, String(itemCount / given));
  return makeFix(`Add${markup}`, appendAttributes(context.source, element, markup));
}
