import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { counted } from '../../base/wording.ts';
import {
  appendChild,
  insertAt,
  removeMarkup,
  renameElement,
  replace,
  unwrap,
} from '../../xml/edits.ts';
import { attributeOf, attributesOf, spanOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode, TextItem } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { attributesExcept, nodeFor, noteDroppedAttributes } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { warnOfDropped } from './dropped.ts';
import { warnOfNestedTable } from './grid.ts';
import { childrenNamed, partsOf } from './structure.ts';
import { emptyItem, readItem } from './text.ts';

const TABLE = componentType('Table');
const ROWS_AND_SECTIONS = ['tr', 'thead', 'tbody', 'tfoot'];
const DERIVED = ['numRows', 'numCols', 'textGroup'];
/** A fix of a whole table is offered this many times at most, as each is as large as the table. */
const MOST_WHOLE_FIXES = 10;

interface Row {
  readonly element: Element;
  readonly cells: readonly Element[];
}

interface Table {
  readonly element: Element;
  readonly rows: Row[];
  readonly sections: Element[];
}

/** The `table` shorthand. */
export function compileTable(element: Element, context: Context): DraftNode {
  const attributes = attributesExcept(element, DERIVED);
  const node = nodeFor(TABLE, element, context, attributes);
  const errorsBefore = context.errorCount;
  const table: Table = { element, rows: [], sections: [] };
  collectRows(element, table, context);

  const { rows } = table;
  const numCols = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (numCols === 0 && context.errorCount === errorsBefore) {
    const message = 'A table needs at least one cell. Add a <tr> with a <td> in it.';
    context.error('missing-child', startTagOf(element), message);
  }
  const padding = rows.reduce((sum, { cells }) => sum + numCols - cells.length, 0);
  if (numCols === 0 || !context.allowImplied(padding, startTagOf(element))) return node;

  const items: TextItem[] = [];
  for (const { cells } of rows) {
    for (const cell of cells) items.push(readCell(cell, context));
    for (let column = cells.length; column < numCols; column++) items.push(emptyItem());
  }
  const beginsWithHeader = rows[0]?.cells[0]?.tagName === 'th';
  if (!attributeOf(element, 'header')) node.content.header = beginsWithHeader;
  node.content.textGroup = { textGroup: items, numRows: rows.length, numCols };

  warnOfNestedTable(element, context);
  if (padding > 0 && context.errorCount === errorsBefore) warnOfOddRows(rows, numCols, context);
  warnOfAttributes(table, attributes, numCols, beginsWithHeader, context);
  return node;
}

function collectRows(parent: Element, table: Table, context: Context): void {
  for (const child of childrenNamed(parent, ROWS_AND_SECTIONS, context)) {
    if (child.tagName === 'tr') {
      table.rows.push({ element: child, cells: partsOf(child, ['td', 'th'], context) });
      continue;
    }
    noteDroppedAttributes(child, context);
    const message = `Obojobo takes ${tagOf(child)} for a row, and its rows for cells. Put the rows directly in the table.`;
    const fix = makeFix(`Remove the ${tagOf(child)} tags`, unwrap(context.source, child));
    context.corrected('lost-content', startTagOf(child), message, fix);
    table.sections.push(child);
    collectRows(child, table, context);
  }
}

function isSpan({ name }: Attribute): boolean {
  return name === 'colspan' || name === 'rowspan';
}

function readCell(cell: Element, context: Context): TextItem {
  const span = attributesOf(cell).find(isSpan);
  if (span) {
    const message = `Obojobo's tables cannot merge cells. Remove ${span.name}, and give each row a cell for each column.`;
    context.error('merged-cell', span, message);
  }
  return readItem(cell, context);
}

function usualLength(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  counts.delete(0);
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  return commonest?.[0] ?? 0;
}

function warnOfOddRows(rows: readonly Row[], numCols: number, context: Context): void {
  const usual = usualLength(rows);
  const short = rows.filter(({ cells }) => cells.length < numCols);
  const edits = short.map(({ element, cells }) =>
    appendChild(context.source, element, '<td/>'.repeat(numCols - cells.length)),
  );
  const fix = makeFix('Fill the short rows with empty cells', edits);
  const odd = rows.filter(({ cells }) => cells.length !== usual);
  for (const [index, { element, cells }] of odd.entries()) {
    const outcome = cells.length === 0 ? 'crashes on it' : 'slides cells into the wrong column';
    const message = `This row has ${counted(cells.length, 'cell')} where others have ${usual}, and Obojobo ${outcome}. Give every row the same number.`;
    const offered = index < MOST_WHOLE_FIXES ? fix : undefined;
    context.corrected('table-cell-count', startTagOf(element), message, offered);
  }
}

function warnOfAttributes(
  table: Table,
  attributes: readonly Attribute[],
  numCols: number,
  beginsWithHeader: boolean,
  context: Context,
): void {
  let fix: Fix | undefined;
  let offers = 0;
  const offer = (): Fix | undefined => {
    fix ??= componentFix(table, attributes, numCols, beginsWithHeader, context);
    return offers++ < MOST_WHOLE_FIXES ? fix : undefined;
  };
  const cure = 'Write the table as a <Table>.';
  const changing = attributes.filter(
    ({ name, value }) => name !== 'header' || value !== String(beginsWithHeader),
  );
  warnOfDropped(table.element, changing, cure, offer, context);
  for (const { cells } of table.rows) {
    for (const cell of cells) {
      const [first] = attributesOf(cell);
      if (!first || attributesOf(cell).some(isSpan)) continue;
      const message = `Obojobo drops the attributes of ${tagOf(cell)}. ${cure}`;
      context.corrected('dropped-attribute', first, message, offer());
    }
  }
}

function componentFix(
  { element, rows, sections }: Table,
  attributes: readonly Attribute[],
  numCols: number,
  beginsWithHeader: boolean,
  context: Context,
): Fix {
  const { source } = context;
  const { startTag, endTag, to } = spanOf(element);
  const kept = context.asTyped(attributes);
  const header = attributeOf(element, 'header') ? '' : ` header="${beginsWithHeader}"`;
  const size = ` numRows="${rows.length}" numCols="${numCols}"`;
  const rowEdits = ({ element: row, cells }: Row): Edit[] => {
    const span = spanOf(row);
    const padding = '<t/>'.repeat(numCols - cells.length);
    const last = span.endTag ?? span.startTag;
    return [
      ...(span.endTag ? [removeMarkup(source, span.startTag)] : []),
      ...cells.flatMap((cell) => renameElement(cell, 't')),
      padding ? replace(last, padding) : removeMarkup(source, last),
    ];
  };
  const closing = '</textGroup></Table>';
  return makeFix('Write it as <Table>', [
    replace(startTag, `<Table${kept}${size}${header}><textGroup>`),
    ...sections.flatMap((section) => unwrap(source, section)),
    ...rows.flatMap(rowEdits),
    endTag ? replace(endTag, closing) : insertAt(to, closing),
  ]);
}
