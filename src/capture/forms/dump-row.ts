import { ByteBuffer } from '../../base/byte-buffer.ts';
import {
  byteAt,
  digitAt,
  isBlank,
  isLineEnd,
  lineEnd,
  matchAt,
  skipBlanks,
  skipDigits,
  skipHexPrefix,
} from './scan.ts';
import { isTextColumn } from './text-column.ts';

/** A line of a dump: an offset, then groups of digits, then perhaps the same bytes as text. */
export interface Row {
  readonly from: number;
  /** The offset's digits. Their radix is known only from the rows around. */
  readonly offset: string;
  readonly hasColon: boolean;
  /** Where the first group starts. At `end` if the line is only the dump's closing offset. */
  readonly data: number;
  readonly end: number;
}

/** How a dump writes one group. */
export interface Notation {
  readonly radix: number;
  readonly digits: number;
  /** Bytes in a whole group. */
  readonly size: number;
  /** The group is a little-endian word. */
  readonly swapped: boolean;
}

export interface RowContent {
  readonly bytes: Uint8Array;
  /** Where the groups end. */
  readonly end: number;
  /** The text column shows these very bytes. */
  readonly confirmed: boolean;
}

/** WinDbg puts a backtick after the upper half of an address, and gdb a symbol after the whole. */
const OFFSET = /(?:0x|[\da-f]{8}`)?([\da-f]{1,16})h?(?:( ?:| <.{1,200}?>:)|[ \t]+[-|])?(?=\s|$)/iy;
/** No tool writes rows this long; xxd stops at 256 bytes. */
const LONGEST_ROW = 4096;
const DASH = 0x2d;
const SPACE = 0x20;

export function rowAt(text: string, from: number): Row | undefined {
  const match = matchAt(OFFSET, text, from);
  const offset = match?.[1];
  if (!match || !offset) return undefined;
  const hasColon = match[2] !== undefined;
  if (offset.length < 3 && !hasColon) return undefined;
  const data = skipBlanks(text, from + match[0].length);
  const end = lineEnd(text, data);
  return end - data > LONGEST_ROW ? undefined : { from, offset, hasColon, data, end };
}

export function startsAtZero(row: Row | undefined): boolean {
  return /^0+$/.test(row?.offset ?? '');
}

/** How many bytes the offsets put between two rows. NaN if they are not numbers in this radix. */
export function rowDistance(row: Row, next: Row, radix: number): number {
  return offsetValue(next, radix) - offsetValue(row, radix);
}

function offsetValue({ offset }: Row, radix: number): number {
  let value = 0;
  for (let index = 0; index < offset.length; index++) {
    const digit = digitAt(offset, index);
    if (digit >= radix) return NaN;
    value = value * radix + digit;
  }
  return value;
}

/** Steps over the blanks between groups, and the dash that some tools put in the middle of a row. */
export function skipGap(text: string, from: number): number {
  const position = skipBlanks(text, from);
  if (text.charCodeAt(position) !== DASH) return position;
  const isSign = position > from && digitAt(text, position + 1) >= 0;
  return isSign ? position : skipBlanks(text, position + 1);
}

/**
 * The quick way for the usual row: adds up to `size` bytes of hex, as long as only spaces
 * part whole groups. Returns where the last of them ends, or `from`.
 */
export function readPlainGroups(
  text: string,
  from: number,
  notation: Notation,
  size: number,
  sink: ByteBuffer,
): number {
  if (notation.radix !== 16) return from;
  const { digits, swapped } = notation;
  let end = from;
  for (let left = size; left >= notation.size; left -= notation.size) {
    let start = end;
    while (text.charCodeAt(start) === SPACE) start++;
    if (text.charCodeAt(start + digits) > SPACE) break;
    for (let done = 0; done < digits; done += 2) {
      const byte = byteAt(text, swapped ? start + digits - done - 2 : start + done);
      if (byte < 0) {
        sink.length -= done / 2;
        return end;
      }
      sink.push(byte);
    }
    end = start + digits;
  }
  return end;
}

/** Adds one group to `sink` and returns its end, or -1 if none starts here. */
export function readGroup(
  text: string,
  from: number,
  notation: Notation,
  sink: ByteBuffer,
): number {
  const isNegative = notation.radix === 10 && text.charCodeAt(from) === DASH;
  const start = isNegative ? from + 1 : skipHexPrefix(text, from);
  const end = skipDigits(text, start);
  const digits = end - start;
  const next = text.charCodeAt(end);
  const isDelimited = isBlank(next) || next === DASH || isLineEnd(text, end);
  if (digits === 0 || digits > notation.digits || !isDelimited) return -1;

  if (notation.radix === 16) {
    if (digits % 2 === 1) return -1;
    for (let done = 0; done < digits; done += 2) {
      const pair = notation.swapped ? end - done - 2 : start + done;
      sink.push(byteAt(text, pair));
    }
    return end;
  }

  // Only decimal numbers are padded with spaces rather than zeros.
  if (digits < notation.digits && notation.radix !== 10) return -1;
  let value = 0;
  for (let position = start; position < end; position++) {
    const digit = digitAt(text, position);
    if (digit >= notation.radix) return -1;
    value = value * notation.radix + digit;
  }
  if (value >= 256 ** notation.size) return -1;
  if (isNegative) value = -value;
  for (let index = 0; index < notation.size; index++) {
    const place = notation.swapped ? index : notation.size - 1 - index;
    sink.push((value >>> (8 * place)) & 0xff);
  }
  return end;
}

/**
 * Reads a row whose length is not known. Its text column may itself look like hex, so the groups
 * end where the rest of the line shows them as text or, failing that, at the padding.
 * `width` is the number of bytes in the row before, and `hasColumn` says that other rows have one.
 */
export function measureRow(
  text: string,
  row: Row,
  notation: Notation,
  width?: number,
  hasColumn = false,
): RowContent {
  const sink = new ByteBuffer();
  const groups: { end: number; length: number; gapAfter: number }[] = [];
  let end = readGroup(text, row.data, notation, sink);
  while (end >= 0) {
    const next = skipGap(text, end);
    groups.push({ end, length: sink.length, gapAfter: next - end });
    end = readGroup(text, next, notation, sink);
  }
  const bytes = sink.view();
  const isAllGroups = skipBlanks(text, groups.at(-1)?.end ?? row.data) === row.end;
  const usualGap =
    groups.length > 2 ? Math.min(...groups.slice(0, 2).map((group) => group.gapAfter)) : 1;

  for (const group of groups.toReversed()) {
    // `31 32 12` is three bytes, although "12" spells the first two.
    const column = text.slice(group.end, row.end).trim();
    if (!hasColumn && isAllGroups && group.gapAfter === 1 && column.length < 6) continue;
    const shown = bytes.subarray(0, group.length);
    if (isTextColumn(column, shown)) {
      return { bytes: shown, end: group.end, confirmed: true };
    }
  }

  function endsGroups({ end, length, gapAfter }: (typeof groups)[number]): boolean {
    if (length === width && gapAfter > usualGap) return true;
    if (text.startsWith(' - ', end)) return false;
    // Decimal numbers are padded on their left, and so is the short last word of xxd -e.
    if (notation.radix === 10) return false;
    return isAllGroups ? !notation.swapped && gapAfter > usualGap + 2 : gapAfter > usualGap + 1;
  }
  const last = groups.find(endsGroups) ?? groups.at(-1);
  return {
    bytes: bytes.subarray(0, last?.length ?? 0),
    end: last?.end ?? row.data,
    confirmed: false,
  };
}
