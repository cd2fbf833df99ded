import { ByteBuffer } from '../../base/byte-buffer.ts';
import { blankLogPrefixes } from '../pasted/decoration.ts';
import { looksLikeCapture } from '../envelopes/likeness.ts';
import { digitAt, isLineEnd, lineStart, matchAt, skipBlanks, skipWhiteSpace } from './scan.ts';
import { closingBracket, readNumbers, sampleBytes } from './array-numbers.ts';
import {
  cutMarkAt,
  cutShort,
  misfit,
  refuse,
  standsAlone,
  type Form,
  type Reading,
} from './form.ts';

/** Numbers as programs write them: C, Java, C#, Go, Rust, Python, Erlang, JSON and consoles. */
export const array: Form = { name: 'array', find, read };

/** What is left of an item, before the end of the text or a mark that it was cut. */
const CUT_END = /(?:[x-]|\([a-z]*|'[^']{0,4})?(?=\s*$|\.{3}|…)/iy;
/** In a list that starts like `0x03`, a last item of `0` or `0x4` has lost its end. */
const ITEM_STUB = /\b0(?:x[\da-f])?$/i;
const PADDED_ITEM = /0x0[\da-f]/iy;
const NEXT_LOG_LINE = /[\r\n](?:[\d/-]{5,10}[ T])?\d\d:\d\d/g;
const SAMPLE_LENGTH = 2000;
/** These two bound the cost of a text that is all brackets. */
const MOST_BRACKETS = 1000;
const BRACKET_SAMPLE_LENGTH = 600;
/** A list this long is taken for the bytes even if it has no header. */
const LONG_LIST = 16;
/** Passes over the brackets of a log or a program that plainly hold no numbers. */
const BRACKET_BEFORE_NUMBER = /[[{(](?=[\s\d"#&(/-]|b?'\\)|<<(?=\d{1,3},)/g;
/** Chrome's console lists a typed array's properties after its items. */
const PROPERTIES = /buffer: \w*ArrayBuffer/y;
/** What a list has that plain hex has not. */
const NOT_HEX = /0x|&h|'\\|(?<![\da-f])(?:-\d|\d{3}(?![\da-f]))/i;
const BARE_HEX = /(?<![\w&])(?:0\d|\d?[a-f]|[a-f][\da-f])(?![\w'])/i;

/** `od -An -t u1` aligns its numbers on the right. */
const ALIGNED = /^\d {3,4}\d\b/;
const DECIMALS_IN_LOG = /(?<=[:=] {0,8})[0-3](?:(?:, ?| {1,4})-?\d{1,3}\b){4,40}/g;
/** Java's cast, and Visual Basic's hex. */
const TYPED_ITEM = /^(?:\(byte\)|&h|(?:0x[\da-f]{1,2},\s*)+\(byte\))/i;
const ESCAPED_ITEM = /^'\\\w{1,5}',/;
const TWO_DECIMALS = /^(?:-?\d{1,3}[\s,]+){2}/;
const NOT_DECIMAL = /[^\d\s,-]|\d{4}|\b0\d\b/;
/** All from a log's mark on, or a last number that may have lost a digit. */
const CUT_OFF = /(?:\.{3}|…)[^]*|\s\d\d$/;

function find(head: string): number {
  const start = skipWhiteSpace(head, 0);
  if (isBareList(head.slice(start, start + SAMPLE_LENGTH))) return start;

  let firstList = -1;
  let tried = 0;
  for (const { index } of head.matchAll(BRACKET_BEFORE_NUMBER)) {
    if (++tried > MOST_BRACKETS) break;
    const bytes = listAt(head, index);
    if (!bytes) continue;
    if (bytes.length >= LONG_LIST || looksLikeCapture(bytes)) return index;
    if (firstList < 0) firstList = index;
  }
  for (const run of head.matchAll(DECIMALS_IN_LOG)) {
    if (NOT_HEX.test(run[0]) && looksLikeCapture(sampleBytes(run[0], 10))) return run.index;
  }
  return firstList >= 0 ? firstList : head.search(/\b(?:0x[\da-f]{1,2},\s*){4}/i);
}

/** Whether a text starts with numbers that no bracket encloses, and that are not plain hex. */
function isBareList(sample: string): boolean {
  if (TYPED_ITEM.test(sample) || ESCAPED_ITEM.test(sample)) return true;
  const numbers = sample.replace(CUT_OFF, '');
  const isDecimal = TWO_DECIMALS.test(sample) && !NOT_DECIMAL.test(numbers);
  return isDecimal && (NOT_HEX.test(sample) || sample.includes(',') || ALIGNED.test(sample));
}

/** The first bytes of the list that a bracket opens, if it opens one. */
function listAt(head: string, bracket: number): Uint8Array | undefined {
  const sample = sampleAt(head, bracket);
  const sink = new ByteBuffer();
  const { count, end } = readNumbers(sample, 0, sink);
  if (count === 0) return undefined;
  const numbers = sample.slice(0, end + 2).replace(/\/\*[^]*?\*\/|(?:#|\/\/).*/g, '');
  if (!NOT_HEX.test(numbers) && BARE_HEX.test(numbers)) return undefined;

  // A short list may be a length or a process id, unless it is all there is.
  const before = head.slice(Math.max(0, bracket - 8), bracket);
  const isAssigned = standsAlone(head, bracket) || /=\s*$/.test(before);
  const isLast = /^(?:[\]})]|>>)?;?\s*$/.test(sample.slice(end, end + 80));
  return count >= 4 || (isAssigned && (isLast || count > 1)) ? sink.view() : undefined;
}

/** After a bracket that ends its line, a log's prefix may come before the first number. */
function sampleAt(head: string, bracket: number): string {
  const end = bracket + BRACKET_SAMPLE_LENGTH;
  if (!isLineEnd(head, skipBlanks(head, bracket + 1))) return head.slice(bracket, end);
  const from = lineStart(head, bracket);
  return blankLogPrefixes(head.slice(from, end), bracket - from).slice(bracket - from);
}

function read(whole: string, start: number): Reading {
  const closing = closingBracket(whole, start);
  const isOpen = closing !== undefined;
  // Nothing closes a bare list, so the time on a log's next line would be read as more of it.
  const text = isOpen ? whole : whole.slice(0, matchAt(NEXT_LOG_LINE, whole, start)?.index);
  const sink = new ByteBuffer();
  const { count, end, outOfRange } = readNumbers(text, start, sink);
  if (outOfRange) {
    const message = `${text.slice(end, Math.min(outOfRange, end + 20))} does not fit in a byte, which holds -128 to 255. Correct it, or add the comma that is missing.`;
    return refuse(end, outOfRange, message);
  }

  const cut = isOpen && count > 0 && text[end] !== closing ? matchAt(CUT_END, text, end) : null;
  if (cut) {
    // Of `0x45`, a log may have left `0x4`.
    if (digitAt(text, end - 1) >= 0) sink.length--;
    const mark = end + cut[0].length;
    const unclosed = cutShort(end, end, `The array ends without its closing "${closing}".`);
    return { bytes: sink.finish(), end: mark, diagnostics: [cutMarkAt(text, mark) ?? unclosed] };
  }

  const stub = end === text.length ? ITEM_STUB.exec(text.slice(-4))?.[0] : undefined;
  if (stub && matchAt(PADDED_ITEM, text, start)) {
    const halfByte = cutShort(end - stub.length, end, 'The array ends in the middle of a number.');
    return { bytes: sink.finish().subarray(0, -1), end, diagnostics: [halfByte] };
  }

  const isInLog = !isOpen && !standsAlone(text, start) && /\s/.test(text.charAt(end - 1));
  const isClosed = text[end] === closing || matchAt(PROPERTIES, text, end) !== null;
  const isEnd = end === text.length || isClosed || isInLog || cutMarkAt(text, end);
  if (!isEnd || count === 0) return misfit(text, end, 'part of a number');
  return { bytes: sink.finish(), end, diagnostics: [] };
}
