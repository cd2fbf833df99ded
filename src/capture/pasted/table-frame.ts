// The table that Netty, hexyl or Markdown draws around a dump. Spaces take its place, so that
// every position stays what it was.
import { spaces } from './decoration.ts';
import { SEARCH_LENGTH } from './find-bytes.ts';

const BAR = /[|│║]/;
/** Backticks mark code in Markdown. */
const PADDING = /[ `]{0,20}/.source;
const EDGE = PADDING + BAR.source + PADDING;
/** In hexyl, the `*` of repeated rows stands where the offset does. */
const ROW = new RegExp(`${BAR.source}${PADDING}(?:[\\da-fx]{2,18}:?|\\*)${EDGE}.*`, 'gi');

const ROW_ON_ITS_OWN = `^[ \\t]{0,80}${BAR.source}${PADDING}[\\da-fx]{2,18}:?${EDGE}(?:[\\da-f]{2,8} ){3}`;
/** Leading zeros tell an offset from a log's process id, and from a cell with one byte. */
const ROW_FROM_ZERO = `${BAR.source}${PADDING}0[0x][\\da-f]{2,16}:?${EDGE}(?:[\\da-f]{2,8} (?:\\| )?){3}`;
const FIRST_ROW = new RegExp(`${ROW_ON_ITS_OWN}|${ROW_FROM_ZERO}`, 'im');

const COLUMN_NUMBERS = /\| {1,4}0?0[ |]{1,8}0?1[ |]{1,8}0?2[ |]{1,8}0?3\b.*/g;
const RULE = /^[ \t|:+-]+$/gm;
const BORDER = /\+-[-+]+/g;

/** Where the first row of a framed dump starts, or -1. */
export function findTableFrame(text: string): number {
  return text.slice(0, SEARCH_LENGTH).search(FIRST_ROW);
}

export function blankTableFrame(text: string, first: number): string {
  const heading = text.slice(0, first).replace(COLUMN_NUMBERS, spaces).replace(RULE, spaces);
  const rows = text.slice(first).replace(ROW, blankRow);
  return (heading + rows).replace(BORDER, spaces);
}

/** The bytes may fill several cells of one width. What follows them is the text column. */
function blankRow(row: string): string {
  const [, offset = '', ...cells] = row.replace(/[┊`]/g, ' ').split(BAR);
  const textCell = cells.findIndex((cell) => cell.length !== cells[0]?.length);
  const bytes = textCell < 0 ? cells : cells.slice(0, textCell);
  const unframed = ` ${offset} ${bytes.join(' ')}`.padEnd(row.length);
  // The colon says what the frame did: that this number is an offset.
  return unframed.replace(/^( +\w+) (?= )/, '$1:');
}
