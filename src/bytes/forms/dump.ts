import type { Diagnostic } from '../../diagnostic.ts';
import { LIMITS, limitExceeded } from '../../limits.ts';
import { countBytes } from '../../wbxml/notation.ts';
import { ByteSink } from '../byte-sink.ts';
import {
  digitAt,
  isLineEnd,
  lineEnd,
  matchAt,
  skipBlanks,
  skipDigits,
  skipWhiteSpace,
} from '../scan.ts';
import { OFFSET_RADIXES, findFirstRow, likelyNotations } from './dump-layout.ts';
import { measureRow, readGroup, rowAt, skipGap, type Notation, type Row } from './dump-row.ts';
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
  return row && likelyNotations(head, row)[0]?.swapped === swapped ? row.from : -1;
}

/** Nothing says which radix the offsets are in, so the right one is the one that adds up. */
function readDump(text: string, start: number, swapped: boolean): Reading {
  const first = rowAt(text, start) ?? findFirstRow(text);
  if (!first) return misfit(text, start, 'the offset that starts a row of a dump');

  let furthest: Reading | undefined;
  for (const notation of likelyNotations(text, first)) {
    if (notation.size > 1 && notation.swapped !== swapped) continue;
    const radixes = notation.radix === 8 ? [8, 16, 10] : OFFSET_RADIXES;
    for (const radix of radixes) {
      const reading = readRows(text, first, notation, radix);
      if (reading.diagnostics.every(({ rule }) => rule === 'capture-cut')) return reading;
      if (!furthest || reading.end > furthest.end) furthest = reading;
    }
  }
  return furthest ?? misfit(text, skipDigits(text, first.data), 'a digit');
}

function readRows(text: string, first: Row, notation: Notation, radix: number): Reading {
  const sink = new ByteSink();
  const stop = (end: number, ...diagnostics: Diagnostic[]): Reading => ({
    bytes: sink.finish(),
    end,
    diagnostics,
  });

  let row = first;
  while (row.data < row.end) {
    const { next, star } = following(text, row);
    const step = next ? parseInt(next.offset, radix) - parseInt(row.offset, radix) : 0;
    if (next && star < 0 && readWholeRow(text, row, notation, step, sink)) {
      row = next;
      continue;
    }

    const content = measureRow(text, row, notation);
    const size = content.bytes.length;
    const rest = skipBlanks(text, content.end);
    const isCrowded = !content.confirmed && rest < row.end && rest - content.end < 2;
    sink.append(content.bytes);

    if (!next || /^0+$/.test(next.offset)) {
      if (star >= 0) {
        return stop(
          star + 1,
          cutShort(star, star + 1, 'No offset after "*" says how often the row repeats.'),
        );
      }
      if (!isCrowded) return stop(row.end, ...brokenRowAfter(text, row));
      if (matchAt(CUT_MARK, text, rest)) return stop(rest);
      if (skipDigits(text, rest) < row.end) return misfit(text, skipDigits(text, rest), 'a digit');
      if (rest > row.data && row.end - rest < notation.digits) {
        return stop(row.end, cutShort(rest, row.end, 'The dump ends in the middle of a group.'));
      }
      return misfit(text, rest, 'a group like the others in this dump');
    }

    const isClosing = next.data === next.end;
    const surplus = size - step;
    const isPadding =
      isClosing &&
      surplus < notation.size &&
      content.bytes.subarray(step).every((byte) => byte === 0);
    if (star >= 0 && size > 0 && step > size && (isClosing || step % size === 0)) {
      if (sink.length - surplus > LIMITS.wbxmlSize) {
        const diagnostic = limitExceeded('wbxmlSize', { from: star, to: star + 1 });
        return { bytes: null, end: star, diagnostics: [diagnostic] };
      }
      sink.repeat(size, -surplus);
    } else if (surplus === 0 || (surplus > 0 && isPadding)) {
      sink.length -= surplus;
    } else if (isCrowded) {
      return misfit(
        text,
        digitAt(text, rest) < 0 ? rest : Math.min(skipDigits(text, rest), row.end - 1),
        'part of a whole group of digits',
      );
    } else {
      return stop(next.from, offsetMismatch(row, next, size));
    }
    row = next;
  }
  return stop(row.end);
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
  sink: ByteSink,
): boolean {
  const before = sink.length;
  let end = readGroup(text, row.data, notation, sink);
  while (end >= 0 && sink.length - before < size) {
    end = readGroup(text, skipGap(text, end), notation, sink);
  }
  const isWhole = end >= 0 && sink.length - before === size;
  if (isWhole && (end === row.end || endsGroups(text, end))) return true;
  sink.length = before;
  return false;
}

/** More digits after a gap may be the text column, or groups that the offsets do not account for. */
function endsGroups(text: string, end: number): boolean {
  const next = skipGap(text, end);
  const digitsEnd = skipDigits(text, next);
  return digitsEnd - next < 2 && (digitsEnd === next || !/\s/.test(text.charAt(digitsEnd) || ' '));
}

/** Rows after a line that is none would otherwise be left out without a word. */
function brokenRowAfter(text: string, row: Row): Diagnostic[] {
  const from = skipWhiteSpace(text, row.end);
  const to = lineEnd(text, from);
  const isNextDump = (next: Row | undefined): boolean => /^0+$/.test(next?.offset ?? '');
  if (isNextDump(rowAt(text, from))) return [];
  const holdsGroups = /^\S*(?:\s+(?:[\da-f]{2})+){2}(?:\s|$)/i.test(
    text.slice(from, Math.min(to, from + 200)),
  );
  const later = rowAt(text, skipWhiteSpace(text, to));
  const goesOn = later?.offset.length === row.offset.length && !isNextDump(later);
  if (!holdsGroups && !goesOn) return [];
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
