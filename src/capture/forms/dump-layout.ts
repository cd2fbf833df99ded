import { likeness, startsLikeCapture } from '../envelopes/likeness.ts';
import { lineEnd, skipBlanks, skipDigits, skipHexPrefix, skipWhiteSpace } from './scan.ts';
import {
  measureRow,
  rowAt,
  rowDistance,
  startsAtZero,
  type Notation,
  type Row,
} from './dump-row.ts';

const SAMPLE_ROWS = 8;

/** What od, hexdump and xxd write besides hex. */
const OTHER_NOTATIONS = [
  { radix: 8, digits: 3, size: 1 },
  { radix: 8, digits: 6, size: 2 },
  { radix: 8, digits: 11, size: 4 },
  { radix: 2, digits: 8, size: 1 },
  { radix: 10, digits: 5, size: 2 },
];
const DECIMAL_BYTE = { radix: 10, digits: 3, size: 1 };
/** od pads decimal numbers with spaces, so their size shows only in the width of their column. */
const DECIMAL_COLUMNS = [
  { widths: [4, 5], shape: DECIMAL_BYTE },
  { widths: [6, 7], shape: { radix: 10, digits: 5, size: 2 } },
  { widths: [11, 12], shape: { radix: 10, digits: 10, size: 4 } },
];

/** od and hexdump write six or seven digits and no colon, and words as the machine holds them. */
function isFromOd(row: Row): boolean {
  return !row.hasColon && [6, 7].includes(row.offset.length);
}

/** The radixes that the offsets may be in, likeliest first. Seven digits are od's octal by default. */
export function offsetRadixes(first: Row): number[] {
  return isFromOd(first) && first.offset.length === 7 ? [8, 16, 10] : [16, 8, 10];
}

function decimalShapes(text: string, row: Row): Omit<Notation, 'swapped'>[] {
  const width = skipDigits(text, row.data + 1) - row.from - row.offset.length;
  return DECIMAL_COLUMNS.filter(({ widths }) => widths.includes(width)).map(({ shape }) => shape);
}

function groupDigits(text: string, row: Row): number {
  const start = skipHexPrefix(text, row.data);
  return skipDigits(text, start) - start;
}

function sampleRows(text: string, first: Row): Row[] {
  const rows = [first];
  let position = first.end;
  while (rows.length < SAMPLE_ROWS) {
    position = skipWhiteSpace(text, position);
    if (text[position] === '*') position = skipWhiteSpace(text, position + 1);
    const row = rowAt(text, position);
    if (!row) break;
    rows.push(row);
    position = row.end;
  }
  return rows;
}

/** The notations that the first row can be read in, likeliest first. */
export function likelyNotations(text: string, first: Row): Notation[] {
  const digits = groupDigits(text, first);
  const isOd = isFromOd(first);

  const hex = digits % 2 === 0 ? [{ radix: 16, digits, size: digits / 2 }] : [];
  const others = OTHER_NOTATIONS.filter((notation) => notation.digits === digits);
  const shapes = isOd && digits === 6 ? [...others, ...hex] : [...hex, ...others];
  if (isOd) shapes.push(...decimalShapes(text, first));
  // gdb parts decimal bytes with tabs, and does not pad them.
  if (digits % 2 === 1 && text[first.data - 1] === '\t') shapes.push(DECIMAL_BYTE);

  const readable = shapes
    .flatMap((shape) => {
      const orders = shape.size > 1 ? [isOd, !isOd] : [false];
      return orders.map((swapped) => ({ ...shape, swapped }));
    })
    .filter((notation) => measureRow(text, first, notation).bytes.length > 0);
  if (readable.length < 2) return readable;

  const rows = sampleRows(text, first);
  return readable
    .map((notation) => ({ notation, evidence: evidenceFor(notation, text, first, rows) }))
    .sort((a, b) => b.evidence - a.evidence)
    .map(({ notation }) => notation);
}

/** A text column outweighs a first row that is read to its end, and that outweighs a header. */
function evidenceFor(notation: Notation, text: string, first: Row, rows: Row[]): number {
  const confirmedRows = rows.filter((row) => measureRow(text, row, notation).confirmed);
  const { bytes, end } = measureRow(text, first, notation);
  const fillsRow = skipBlanks(text, end) === first.end;
  return confirmedRows.length * 6 + (fillsRow ? 3 : 0) + likeness(bytes);
}

/** Whether the number that starts a line is an offset, and not just the first group of plain hex. */
function isOffset(text: string, row: Row): boolean {
  const [notation] = likelyNotations(text, row);
  if (!notation) return false;
  // Three octal or decimal digits among others like them are a byte.
  if (!row.hasColon && row.offset.length === 3 && notation.digits === 3) return false;
  const content = measureRow(text, row, notation);
  if (content.confirmed) return true;

  const isZero = startsAtZero(row);
  const standsOut = row.hasColon || row.offset.length !== notation.digits;
  if (isZero && (standsOut || row.offset.length > 4 || startsLikeCapture(content.bytes))) {
    return true;
  }

  const next = sampleRows(text, row)[1];
  if (!next) {
    const isAddress = /^(?:0x|00|\w{8,16}:\s)/i.test(text.slice(row.from, row.data));
    return standsOut && isAddress && content.bytes.length > 3;
  }
  return offsetRadixes(row).some((radix) => rowDistance(row, next, radix) === content.bytes.length);
}

const PLAIN_HEX_LINE = /^(?:[\da-f]{2})+(?:[ \t]+(?:[\da-f]{2})+)*[ \t]*$/i;
/** The column numbers that hex editors write above the rows. */
export const RULER = /\b00[ \t]+01[ \t]+02[ \t]+03\b/;
const OFFSET_IN_LOG = /(?<=[^\da-f\s][ \t]{1,40})(?:0x)?00[\da-f]{2,14}(?=:?[ \t])/i;

/** Plain hex is no dump, unless it is what a careless selection left of the first row. */
function rowAfterPlainHex(head: string, end: number): Row | undefined {
  const row = rowAt(head, skipWhiteSpace(head, end));
  if (!row || startsAtZero(row)) return undefined;
  const standsOut = row.hasColon || row.offset.length > Math.max(6, groupDigits(head, row));
  return standsOut && isOffset(head, row) ? row : undefined;
}

/** The first row of a dump, which may come after a command, a title or a log's prefix. */
export function findFirstRow(head: string): Row | undefined {
  for (let from = skipWhiteSpace(head, 0); from < head.length;) {
    const end = lineEnd(head, from);
    const line = head.slice(from, end);
    const row = rowAt(head, from);
    if (row && isOffset(head, row)) return row;
    const isPlainHex = PLAIN_HEX_LINE.test(line.slice(0, 200).replace(/\b\w$/, ''));
    if (isPlainHex && line.search(RULER) !== 0) return rowAfterPlainHex(head, end);

    const column = line.search(OFFSET_IN_LOG);
    const logged = column < 0 ? undefined : rowAt(head, skipBlanks(head, from + column));
    if (logged && isOffset(head, logged)) return logged;
    from = skipWhiteSpace(head, end);
  }
  return undefined;
}
