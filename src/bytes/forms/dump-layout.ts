import { startsLikeCapture } from '../likeness.ts';
import { lineEnd, skipBlanks, skipDigits, skipHexPrefix, skipWhiteSpace } from '../scan.ts';
import { measureRow, rowAt, type Notation, type Row } from './dump-row.ts';

export const OFFSET_RADIXES = [16, 8, 10];
const SAMPLE_ROWS = 8;

/** What od, hexdump and xxd write besides hex. */
const OTHER_NOTATIONS = [
  { radix: 8, digits: 3, size: 1 },
  { radix: 8, digits: 6, size: 2 },
  { radix: 8, digits: 11, size: 4 },
  { radix: 2, digits: 8, size: 1 },
  { radix: 10, digits: 5, size: 2 },
];
const DECIMAL_BYTES = { radix: 10, digits: 3, size: 1 };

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
  const rows = sampleRows(text, first);
  // od and hexdump write words as the machine holds them, after six or seven digits and no colon.
  const isOd = !first.hasColon && [6, 7].includes(first.offset.length);

  const hex = digits % 2 === 0 ? [{ radix: 16, digits, size: digits / 2 }] : [];
  const others = OTHER_NOTATIONS.filter((notation) => notation.digits === digits);
  const shapes = isOd && digits === 6 ? [...others, ...hex] : [...hex, ...others];
  if (isOd && digits <= DECIMAL_BYTES.digits) shapes.push(DECIMAL_BYTES);

  const candidates = shapes.flatMap((shape) => {
    const orders = shape.size > 1 ? [isOd, !isOd] : [false];
    return orders.map((swapped) => {
      const notation = { ...shape, swapped };
      const contents = rows.map((row) => measureRow(text, row, notation));
      const { bytes } = measureRow(text, first, notation);
      const confirmedRows = contents.filter((content) => content.confirmed).length;
      const evidence = confirmedRows * 2 + (startsLikeCapture(bytes) ? 1 : 0);
      return { notation, evidence, isReadable: bytes.length > 0 };
    });
  });
  return candidates
    .filter((candidate) => candidate.isReadable)
    .sort((a, b) => b.evidence - a.evidence)
    .map((candidate) => candidate.notation);
}

/** Whether the number that starts a line is an offset, and not just the first group of plain hex. */
function isOffset(text: string, row: Row): boolean {
  const [notation] = likelyNotations(text, row);
  if (!notation) return false;
  const content = measureRow(text, row, notation);
  if (content.confirmed) return true;

  const isZero = /^0+$/.test(row.offset);
  const standsOut = row.hasColon || row.offset.length !== notation.digits;
  if (isZero && (standsOut || row.offset.length > 4 || startsLikeCapture(content.bytes))) {
    return true;
  }

  const next = sampleRows(text, row)[1];
  if (!next) {
    return (
      standsOut && /^(?:0x|00)/i.test(text.slice(row.from, row.data)) && content.bytes.length > 3
    );
  }
  const step = (radix: number): number =>
    parseInt(next.offset, radix) - parseInt(row.offset, radix);
  return OFFSET_RADIXES.some((radix) => step(radix) === content.bytes.length);
}

const PLAIN_HEX_LINE = /^(?:[\da-f]{2})+(?:[ \t]+(?:[\da-f]{2})+)*[ \t]*$/i;
const RULER = /^00[ \t]+01[ \t]+02[ \t]/;
const OFFSET_IN_LOG = /(?<=[^\da-f\s][ \t]{1,40})(?:0x)?00[\da-f]{2,14}(?=:?[ \t])/i;

/** The first row of a dump, which may come after a command, a title or a log's prefix. */
export function findFirstRow(head: string): Row | undefined {
  for (let from = skipWhiteSpace(head, 0); from < head.length;) {
    const end = lineEnd(head, from);
    const line = head.slice(from, end);
    const row = rowAt(head, from);
    if (row && isOffset(head, row)) return row;
    if (PLAIN_HEX_LINE.test(line.slice(0, 200).replace(/\b\w$/, '')) && !RULER.test(line)) break;

    const column = line.search(OFFSET_IN_LOG);
    const logged = column < 0 ? undefined : rowAt(head, skipBlanks(head, from + column));
    if (logged && isOffset(head, logged)) return logged;
    from = skipWhiteSpace(head, end);
  }
  return undefined;
}
