import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { ByteBuffer } from '../../base/byte-buffer.ts';
import { countBytes } from '../../base/wording.ts';
import {
  digitAt,
  isBlank,
  isLineEnd,
  lineEnd,
  lineStart,
  matchAt,
  skipBlanks,
  skipDigits,
  skipWhiteSpace,
} from './scan.ts';
import { RULER, findFirstRow, likelyNotations, offsetRadixes } from './dump-layout.ts';
import {
  measureRow,
  readGroup,
  readPlainGroups,
  rowAt,
  rowDistance,
  skipGap,
  startsAtZero,
  type Notation,
  type Row,
  type RowContent,
} from './dump-row.ts';
import { CUT_MARK, cutShort, misfit, type Form, type Reading } from './form.ts';

/** Rows that start with an offset: xxd, hexdump -C, od -t x1, tcpdump, Wireshark and the like. */
export const dump: Form = {
  name: 'dump',
  find: (head) => findDump(head, false),
  read: (text, start) => readDump(text, start, false),
};

/** The same with little-endian words: plain hexdump and od, and xxd -e. */
export const wordDump: Form = {
  name: 'word-dump',
  find: (head) => findDump(head, true),
  read: (text, start) => readDump(text, start, true),
};

function findDump(head: string, swapped: boolean): number {
  const row = findFirstRow(head);
  if (!row) return -1;
  const isSwapped = likelyNotations(head, row)[0]?.swapped ?? false;
  return isSwapped === swapped ? row.from : -1;
}

/** Nothing says which radix the offsets are in, so the right one is the one that adds up. */
function readDump(text: string, start: number, swapped: boolean): Reading {
  const first = rowAt(text, start) ?? findFirstRow(text);
  if (!first) return misfit(text, start, 'the offset that starts a row of a dump');

  let furthest: Reading | undefined;
  for (const notation of likelyNotations(text, first)) {
    if (notation.size > 1 && notation.swapped !== swapped) continue;
    for (const radix of offsetRadixes(first)) {
      const reading = readRows(text, first, notation, radix);
      if (reading.diagnostics.every(({ rule }) => rule === 'capture-cut')) {
        return {
          ...reading,
          diagnostics: [...brokenRowBefore(text, first), ...reading.diagnostics],
        };
      }
      if (!furthest || reading.end > furthest.end) furthest = reading;
    }
  }
  return furthest ?? misfit(text, skipDigits(text, first.data), 'a digit');
}

function readRows(text: string, first: Row, notation: Notation, radix: number): Reading {
  const sink = new ByteBuffer();
  let row = first;
  let width: number | undefined;
  while (row.data < row.end) {
    const { next, star } = following(text, row);
    const step = next ? rowDistance(row, next, radix) : 0;
    if (next && star < 0 && readWholeRow(text, row, notation, step, sink)) {
      width = step;
      row = next;
      continue;
    }

    const hasColumn = row !== first && measureRow(text, first, notation).confirmed;
    const content = measureRow(text, row, notation, width, hasColumn);
    const size = content.bytes.length;
    const stray = strayCharacter(text, row, content);
    sink.append(content.bytes);
    if (!next || startsAtZero(next)) {
      return endDump(text, { row, star, stray }, notation, sink.finish());
    }

    // The closing offset says how much of the last word, or of the last repeat, is real.
    const isClosing = next.data === next.end;
    const surplus = content.bytes.subarray(step);
    const isPadded = isClosing && surplus.length < notation.size && !surplus.some(Boolean);
    if (star >= 0 && size > 0 && step > size && (isClosing || step % size === 0)) {
      if (sink.length + step - size > LIMITS.wbxmlSize) {
        const diagnostic = limitExceeded('wbxmlSize', { from: star, to: star + 1 });
        return { bytes: null, end: star, diagnostics: [diagnostic] };
      }
      sink.repeat(size, step - size);
    } else if (step === size || (step > 0 && step < size && isPadded)) {
      sink.length -= surplus.length;
    } else if (stray >= 0) {
      return brokenGroup(text, stray, row);
    } else {
      const diagnostics = [offsetMismatch(row, next, size)];
      return { bytes: sink.finish(), end: next.from, diagnostics };
    }
    width = size;
    row = next;
  }
  return { bytes: sink.finish(), end: row.end, diagnostics: [] };
}

/** Where something that is neither a group nor the text column follows the groups, or -1. */
function strayCharacter(text: string, row: Row, { end, confirmed }: RowContent): number {
  const rest = skipBlanks(text, end);
  return !confirmed && rest < row.end && rest - end < 2 ? rest : -1;
}

function brokenGroup(text: string, from: number, row: Row): Reading {
  const digitsEnd = skipDigits(text, from);
  const isAllDigits = digitsEnd === row.end || isBlank(text.charCodeAt(digitsEnd));
  return isAllDigits
    ? misfit(text, from, 'the start of a group like the others in this dump')
    : misfit(text, digitsEnd, 'a digit');
}

/** No offset follows the last row to check it by, and a log may have cut it anywhere. */
function endDump(
  text: string,
  last: { row: Row; star: number; stray: number },
  notation: Notation,
  bytes: Uint8Array,
): Reading {
  const { row, star, stray } = last;
  const cut = (from: number, end: number, evidence: string): Reading => ({
    bytes,
    end,
    diagnostics: [cutShort(from, end, evidence)],
  });
  if (star >= 0) return cut(star, star + 1, 'No offset after "*" says how often the row repeats.');
  const halfWord =
    notation.swapped && digitAt(text, row.end - 1) >= 0 ? bytes.length % notation.size : 0;
  if (halfWord > 0 && !measureRow(text, row, notation).confirmed) {
    const reading = cut(row.end - 2 * halfWord, row.end, 'The dump ends in the middle of a word.');
    return { ...reading, bytes: bytes.subarray(0, -halfWord) };
  }
  if (stray < 0) return { bytes, end: row.end, diagnostics: brokenRowAfter(text, row) };
  if (matchAt(CUT_MARK, text, stray)) return { bytes, end: stray, diagnostics: [] };
  const isCutGroup = skipDigits(text, stray) === row.end && row.end - stray < notation.digits;
  return isCutGroup
    ? cut(stray, row.end, 'The dump ends in the middle of a group.')
    : brokenGroup(text, stray, row);
}

/** The next row, and where a `*` line stands before it (or -1). */
function following(text: string, row: Row): { next: Row | undefined; star: number } {
  let position = skipWhiteSpace(text, row.end);
  const isStar = text[position] === '*' && isLineEnd(text, skipBlanks(text, position + 1));
  const star = isStar ? position : -1;
  if (isStar) position = skipWhiteSpace(text, position + 1);
  const next = rowAt(text, position);
  const isCutOffset = next !== undefined && next.offset.length < row.offset.length;
  return { next: isCutOffset ? undefined : next, star };
}

/** The quick way, for a row that holds just the `size` bytes that the next offset promises. */
function readWholeRow(
  text: string,
  row: Row,
  notation: Notation,
  size: number,
  sink: ByteBuffer,
): boolean {
  const before = sink.length;
  let end = readPlainGroups(text, row.data, notation, size, sink);
  while (end >= 0 && sink.length - before < size) {
    end = readGroup(text, end === row.data ? end : skipGap(text, end), notation, sink);
  }
  const isWhole = end > row.data && sink.length - before === size;
  if (isWhole && (end === row.end || endsGroups(text, end))) return true;
  sink.length = before;
  return false;
}

/** More digits after a gap may be the text column, or groups that the offsets do not account for. */
function endsGroups(text: string, end: number): boolean {
  const next = skipGap(text, end);
  const digitsEnd = skipDigits(text, next);
  if (digitsEnd === next) return true;
  const isWholeWord = isBlank(text.charCodeAt(digitsEnd)) || isLineEnd(text, digitsEnd);
  return digitsEnd - next === 1 && !isWholeWord;
}

/** A first row that lost its offset would otherwise be left out without a word. */
function brokenRowBefore(text: string, first: Row): Diagnostic[] {
  const to = text.slice(0, lineStart(text, first.from)).trimEnd().length;
  const from = skipBlanks(text, lineStart(text, to));
  if (startsAtZero(first) || to === 0 || !holdsGroups(text, from, to)) return [];
  if (RULER.test(text.slice(from, to))) return [];
  const message =
    'This line is not a row of the dump, so its bytes are not read. Copy it again with its offset.';
  return [{ rule: 'dump-offset', severity: 'error', message, from, to }];
}

function holdsGroups(text: string, from: number, to: number): boolean {
  const line = text.slice(from, Math.min(to, from + 200));
  return /^\S*(?:\s+(?:[\da-f]{2})+){2}(?:\s|$)/i.test(line);
}

/** Rows after a line that is none would otherwise be left out without a word. */
function brokenRowAfter(text: string, row: Row): Diagnostic[] {
  const from = skipWhiteSpace(text, row.end);
  const to = lineEnd(text, from);
  if (startsAtZero(rowAt(text, from))) return [];
  const later = rowAt(text, skipWhiteSpace(text, to));
  const goesOn = later?.offset.length === row.offset.length && !startsAtZero(later);
  if (!holdsGroups(text, from, to) && !goesOn) return [];
  const message =
    'This line is not a row of the dump, so nothing from here on is read. Mend or remove it.';
  return [{ rule: 'dump-offset', severity: 'error', message, from, to }];
}

function offsetMismatch(row: Row, next: Row, size: number): Diagnostic {
  return {
    rule: 'dump-offset',
    severity: 'error',
    message:
      `The row at ${row.offset} holds ${countBytes(size)}, so ${next.offset} cannot come next. ` +
      'Rows or bytes were lost or added; only what comes before is read. Copy the dump again.',
    from: next.from,
    to: next.from + next.offset.length,
  };
}
