import type { Diagnostic } from '../../base/diagnostic.ts';
import { isSurelyCapture, likeness, looksLikeCapture } from '../envelopes/likeness.ts';
import {
  digitAt,
  isBlank,
  isLineBreak,
  lineEnd,
  matchAt,
  skipBlanks,
  skipDigits,
  skipHexPrefix,
  skipMatch,
  skipWhiteSpace,
} from './scan.ts';
import {
  CUT_MARK,
  STRING_JOINT,
  misfit,
  refuse,
  standsAlone,
  type Form,
  type Reading,
} from './form.ts';
import { HexGroups } from './hex-groups.ts';
import { isTextColumn } from './text-column.ts';

/** Hex digits with any separator or none, padded or not; also Node's `<Buffer …>`. */
export const hex: Form = { name: 'hex', find, read };

const OPENING = /<Buffer\b|\[\s{0,80}["']|[<[{("'`]/iy;
const CLOSING = /[>\]})"'`]/y;
const COMMENT = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?\*\//y;
/** Between two bytes of a list of strings, such as `['0x3', '0x1']`. */
const ITEM_JOINT = /(?<=["'](?:0x)?[\da-f]{1,2})["'],\s*["'](?=(?:0x)?[\da-f]{1,2}["'])/iy;
const NOISE = new RegExp(
  [COMMENT, STRING_JOINT, ITEM_JOINT].map(({ source }) => source).join('|'),
  'iy',
);
const REPEAT_MARK = /(?<=[\r\n][ \t]{0,80})\*[ \t]*(?:[\r\n]|$)/y;
const SEPARATORS = new Set(Array.from(',:;-_|', (separator) => separator.charCodeAt(0)));
const ALL_HEX = /^(?:[\da-f\s,:;_|-]|0x)+[>\]})"'`]?\s*$/i;
/** Too regular to be a date or a word, so whatever follows is a fault in the hex. */
const SURELY_HEX =
  /(?:0x)?(?:0[0-3][\da-f]{2}(?![\d\s]*[:.])|[\da-f]{14}(?!\d*[\s.]))|(?:(?:0x)?[\da-f]{1,2}[ ,]+){3}/iy;
/** Five bytes or more with one separator throughout, which a date and time do not have. */
const RUN =
  /(?<![\w+/]|\d[:.,-])(?:(?:0x)?(?:[\da-f]{2}){5,400}|[\da-f]{1,8}(, | |:|-|,)(?:[\da-f]{1,8}\1){3,400}[\da-f]{1,8})|<Buffer /gi;
const WORD = /[^\s,:;|>\]})"'`.-]+/y;
const MORE_HEX = /[\s,:-](?:[\da-f]{2}[\s,:-]+[\da-f]{2}|[\da-f]{8,})(?:[\s,]|$)/i;
/** A date or a time that starts a line of a log. It can be all hex digits and separators. */
const TIME_STAMP =
  /\d{4}-\d\d-\d\d[ T]\d\d:\d\d|\d\d:\d\d:\d\d(?:[.,]\d+)?[ \t]+\S|(?:\d\d? )?[A-Z][a-z]{2} +\d+ \d\d:/y;
/** The same where hex is being read, in which `03:01:6a` must not pass for a time. */
const STAMP_IN_HEX = /^[\d-]+[ T]\d\d:\d\d|^\d\d:\d\d:\d\d[\s.,]\S*[^\s\da-f:]/i;
/** A status, a length and the like may stand before the bytes, with the same spaces between. */
const MOST_NUMBERS_BEFORE = 4;

function find(head: string): number {
  const start = skipWhiteSpace(head, 0);
  if (!matchAt(TIME_STAMP, head, start) && startsWithHex(head, start)) return start;
  for (const run of head.matchAll(RUN)) {
    const found = run[0].startsWith('<') ? 0 : captureInRun(run[0]);
    if (found >= 0) return run.index + found;
  }
  return -1;
}

function startsWithHex(head: string, start: number): boolean {
  const digits = skipBlanks(head, skipMatch(OPENING, head, start));
  if (ALL_HEX.test(head.slice(digits)) || matchAt(SURELY_HEX, head, digits)) return true;
  if (matchAt(ITEM_JOINT, head, skipDigits(head, skipHexPrefix(head, digits)))) return true;
  if (digitAt(head, digits) < 0 || /^\S*:\d\d\s/.test(head.slice(digits))) return false;
  const { bytes, end } = read(head, start);
  return bytes !== null && skipWhiteSpace(head, end) === head.length;
}

function captureInRun(run: string): number {
  const { bytes } = read(run, 0);
  if (bytes && isSurelyCapture(bytes)) return 0;
  const numbers = /^(?:\d+ )*/.exec(run)?.[0].split(' ', MOST_NUMBERS_BEFORE) ?? [];
  let from = 0;
  for (const number of numbers.filter(Boolean)) {
    from += number.length + 1;
    const later = read(run.slice(from), 0).bytes;
    if (later && isSurelyCapture(later)) return from;
  }
  return bytes && looksLikeCapture(bytes) ? 0 : -1;
}

function read(text: string, start: number): Reading {
  const first = skipMatch(OPENING, text, start);
  const isEnclosed = first > start;
  const isInLog = !standsAlone(text, start);
  const groups = new HexGroups(text);

  let position = first;
  let lineBytes = 0;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (digitAt(text, position) >= 0) {
      const pairsEnd = groups.addSpacedPairs(position);
      if (pairsEnd > position) {
        position = pairsEnd;
        continue;
      }
      const digits = skipHexPrefix(text, position);
      const end = skipDigits(text, digits);
      if (isInLog && isWordOfLog(text, position, end)) break;
      groups.add(digits, end);
      position = end;
    } else if (isLineBreak(code)) {
      lineBytes = groups.sink.length;
      position++;
      if (isInLog && matchAt(TIME_STAMP, text, position)) break;
    } else if (isBlank(code)) {
      const next = skipBlanks(text, position);
      const isColumn = next - position > 1 && showsBytes(text, next, groups.sink.view(lineBytes));
      position = isColumn ? lineEnd(text, next) : next;
    } else if (SEPARATORS.has(code)) {
      position++;
    } else {
      const next = skipMatch(NOISE, text, position);
      if (next === position) break;
      position = next;
    }
  }

  if (matchAt(REPEAT_MARK, text, position)) {
    const message =
      '"*" stands for repeated rows, and without offsets nothing says how many. Dump the bytes again with -v.';
    return refuse(position, position + 1, message);
  }
  const isClosed = (isEnclosed || isInLog) && matchAt(CLOSING, text, position) !== null;
  const isCut = matchAt(CUT_MARK, text, position) !== null;
  const isLogGoingOn = isInLog && isPastHex(text, position);
  const isEnd = position === text.length || isClosed || isCut || isLogGoingOn;
  if (!isEnd || groups.isEmpty) return misfit(text, position, 'a hex digit');
  const reading = groups.finish(position);
  const isInWords = skipDigits(text, first) - first === 4;
  const order = isInWords && reading.bytes ? checkByteOrder(reading.bytes, start) : [];
  return { ...reading, diagnostics: [...order, ...reading.diagnostics] };
}

/** `od -An -x` leaves out the offsets, which alone say whether the last word is padded. */
function checkByteOrder(bytes: Uint8Array, from: number): Diagnostic[] {
  const head = bytes.subarray(0, 4096);
  const swapped = head.map((_, index) => head[index ^ 1] ?? 0);
  if (likeness(swapped) <= likeness(head)) return [];
  const message =
    'Each pair of bytes seems to be swapped, as od and hexdump write words. Copy the dump with its offsets, or use xxd.';
  return [{ rule: 'swapped-words', severity: 'warning', message, from, to: from + 1 }];
}

/** A word such as "done", or the date that starts the log's next line. */
function isWordOfLog(text: string, from: number, digitsEnd: number): boolean {
  if (!/\s/.test(text.charAt(from - 1))) return false;
  const isWord =
    /[g-z/]/i.test(text.charAt(digitsEnd)) &&
    /^[a-z]+$|\//i.test(matchAt(WORD, text, from)?.[0] ?? '');
  const isTime = STAMP_IN_HEX.test(text.slice(from, from + 32));
  return (isWord && isPastHex(text, from)) || (isTime && isLineBreak(text.charCodeAt(from - 1)));
}

/** Whether the line goes on with other text, as opposed to a slip in the middle of the hex. */
function isPastHex(text: string, position: number): boolean {
  if (digitAt(text, position - 1) >= 0) return /[.&<]/.test(text.charAt(position));
  const isNewLine = isLineBreak(text.charCodeAt(position - 1));
  return isNewLine || !MORE_HEX.test(text.slice(position, position + 24));
}

/** Dumps without offsets still have their text column. */
function showsBytes(text: string, from: number, bytes: Uint8Array): boolean {
  if (bytes.length === 0 || bytes.length > 64) return false;
  const column = /^[^\r\n]*/.exec(text.slice(from, from + 2 * bytes.length + 8))?.[0] ?? '';
  // One or two characters that are digits too are more likely bytes after an uneven gap.
  return !/^[\da-f]{1,2}\s*$/i.test(column) && isTextColumn(column, bytes);
}
