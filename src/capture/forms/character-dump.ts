import { lineStart } from './scan.ts';
import { dump } from './dump.ts';
import { LETTER_ESCAPES } from './escaped.ts';
import type { Form, Reading } from './form.ts';

/**
 * `od -c` and `hexdump -c`, which give each byte four columns: a character, an escape or an octal
 * number. With every cell rewritten as the last of these, it is an ordinary dump of the same shape.
 */
export const characterDump: Form = { name: 'dump', find, read };

const CELL_WIDTH = 4;
const CELL = / {3}[ -~]| {2}\\[0abtnvfr]| [0-3][0-7]{2}/g;
const CELLS = new RegExp(`^(?:${CELL.source}){1,256}$`);
const FIRST_OFFSET = /(?<=^[ \t]{0,80})[\da-f]{6,8} /im;
const OFFSET = /^[ \t]*([\da-f]{6,8})(?= |$)/i;
const LINE = /[^\r\n]+/g;
/** The narrowest offset, whose place is empty in the second line of `od -t x1 -c`. */
const NO_OFFSET = ' '.repeat(6);
const SAMPLE_LINES = 8;

function find(head: string): number {
  const start = head.search(FIRST_OFFSET);
  if (start < 0) return -1;
  const lines = head.slice(start).split(/[\r\n]+/, SAMPLE_LINES);
  // Cells that hold only digits are also how od writes decimal and octal bytes.
  return lines.some((line) => /[^\d ]/.test(cellsOf(line) ?? '')) ? start : -1;
}

/** The cells that end a line, if that is all it has after the offset. */
function cellsOf(line: string): string | undefined {
  const offset = OFFSET.exec(line)?.[0];
  if (offset === undefined && !line.startsWith(NO_OFFSET)) return undefined;
  const rest = line.slice(offset?.length ?? NO_OFFSET.length);
  const margin = rest.length % CELL_WIDTH;
  const cells = rest.slice(margin);
  return rest.slice(0, margin).trim() === '' && CELLS.test(cells) ? cells : undefined;
}

function read(text: string, start: number): Reading {
  const margin = ' '.repeat(start - lineStart(text, start)) + NO_OFFSET;
  const octal = text.replace(LINE, (line: string, from: number) => {
    if (line.startsWith(margin)) return ' '.repeat(line.length);
    const cells = cellsOf(line);
    if (cells === undefined) return line;
    const lineAfter = text.slice(from + line.length, from + line.length + 100).trimStart();
    const filled = cells.slice(0, cellCount(line, lineAfter, cells) * CELL_WIDTH);
    return (line.slice(0, -cells.length) + filled.replace(CELL, toOctal)).padEnd(line.length);
  });
  return dump.read(octal, start);
}

/** hexdump fills its last row with empty cells, which only the closing offset tells from spaces. */
function cellCount(line: string, lineAfter: string, cells: string): number {
  const count = cells.length / CELL_WIDTH;
  if (!cells.endsWith(' ')) return count;
  const offsetOf = (row: string): number => parseInt(row.trimStart(), 16);
  const step = offsetOf(lineAfter) - offsetOf(line);
  const isFilled = step > 0 && step < count && cells.slice(step * CELL_WIDTH).trim() === '';
  return isFilled ? step : count;
}

function toOctal(cell: string): string {
  if (cell[1] !== ' ') return cell;
  const character = cell.charAt(CELL_WIDTH - 1);
  const byte = cell[2] === '\\' ? (LETTER_ESCAPES[character] ?? 0) : character.charCodeAt(0);
  return ` ${byte.toString(8).padStart(3, '0')}`;
}
