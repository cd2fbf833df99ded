import { ByteSink } from '../byte-sink.ts';
import { blankLogPrefixes } from '../decoration.ts';
import { likeness, looksLikeCapture } from '../likeness.ts';
import {
  byteAt,
  digitAt,
  isBlank,
  isLineBreak,
  isLineEnd,
  lineStart,
  matchAt,
  skipBlanks,
  skipHexPrefix,
  skipMatch,
  skipWhiteSpace,
} from '../scan.ts';
import {
  cutMarkAt,
  cutShort,
  misfit,
  refuse,
  standsAlone,
  type Form,
  type Reading,
} from './form.ts';

/** Numbers as programs write them: C, Java, C#, Go, Rust, Python, JSON and Node's console. */
export const array: Form = { name: 'array', find, read };

const BRACKETS: Record<string, string> = { '[': ']', '{': '}', '(': ')' };
/** Comments, line continuations and casts. */
const NOISE =
  /(?:#|\/\/)[^\r\n]*|\/\*[^]{0,2000}?\*\/|\\(?=\s)|\((?:unsigned |signed )?(?:s?byte|char|u?int8_t)\)/iy;
const SUFFIX = /_?[ui]8|\.toByte\(\)|[uU]y?/y;
const RADIX_PREFIXES = new Map(Object.entries({ '0b': 2, '0o': 8, '&h': 16 }));
const COMMA = 0x2c;
const MINUS = 0x2d;
/** What is left of an item, before the end of the text or a mark that it was cut. */
const CUT_END = /(?:[x-]|\([a-z]*)?(?=\s*$|\.{3}|…)/iy;
const SAMPLE_LENGTH = 2000;
/** These two bound the cost of a text that is all brackets. */
const MOST_BRACKETS = 1000;
const BRACKET_SAMPLE_LENGTH = 600;
/** A list this long is taken for the bytes even if it has no header. */
const LONG_LIST = 16;
/** Passes over the brackets of a log or a program that plainly hold no numbers. */
const BRACKET_BEFORE_NUMBER = /[[{(](?=[\s\d"#&(/-])/g;
/** What a list has that plain hex has not. */
const NOT_HEX = /0x|&h|(?<![\da-f])(?:-\d|\d{3}(?![\da-f]))/i;
const BARE_HEX = /(?<![\w&])(?:0\d|\d?[a-f]|[a-f][\da-f])(?![\w'])/i;

/** `od -An -t u1` aligns its numbers on the right. */
const ALIGNED = /^\d {3,4}\d\b/;
/** `od -An -b` pads with zeros, as some logs do with decimal numbers. */
const OCTAL_BYTES = /^(?=0)(?:[0-3][0-7]{2}(?:\s+|$)){3}/;
const DECIMALS_IN_LOG = /(?<=[:=] {0,8})[0-3](?:(?:, ?| {1,4})-?\d{1,3}\b){4,40}/g;
/** `JSON.stringify` writes a Uint8Array as an object, with each index as a key. */
const INDEX_KEY = /"(\d+)":/y;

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
  if (/^(?:\(byte\)|&h|(?:0x[\da-f]{1,2},\s*)+\(byte\))/i.test(sample)) return true;
  const numbers = sample.replace(/(?:\.{3}|…)[^]*|\s\d\d$/, '');
  const isDecimal =
    /^(?:-?\d{1,3}[\s,]+){2}/.test(sample) && !/[^\d\s,-]|\d{4}|\b0\d\b/.test(numbers);
  return isDecimal && (NOT_HEX.test(sample) || sample.includes(',') || ALIGNED.test(sample));
}

/** The first bytes of the list that a bracket opens, if it opens one. */
function listAt(head: string, bracket: number): Uint8Array | undefined {
  const sample = sampleAt(head, bracket);
  const sink = new ByteSink();
  const { count, end } = readNumbers(sample, 0, sink);
  if (count === 0) return undefined;
  const numbers = sample.slice(0, end + 2).replace(/\/\*[^]*?\*\/|(?:#|\/\/).*/g, '');
  if (!NOT_HEX.test(numbers) && BARE_HEX.test(numbers)) return undefined;

  // A short list may be a length or a process id, unless it is all there is.
  const before = head.slice(Math.max(0, bracket - 8), bracket);
  const isAssigned = standsAlone(head, bracket) || /=\s*$/.test(before);
  const isLast = /^[\]})]?;?\s*$/.test(sample.slice(end, end + 80));
  return count >= 4 || (isAssigned && (isLast || count > 1)) ? sink.view() : undefined;
}

/** After a bracket that ends its line, a log's prefix may come before the first number. */
function sampleAt(head: string, bracket: number): string {
  const end = bracket + BRACKET_SAMPLE_LENGTH;
  if (!isLineEnd(head, skipBlanks(head, bracket + 1))) return head.slice(bracket, end);
  const from = lineStart(head, bracket);
  return blankLogPrefixes(head.slice(from, end), bracket - from).slice(bracket - from);
}

function sampleBytes(sample: string, radix: number): Uint8Array {
  return Uint8Array.from(sample.match(/-?\d+/g) ?? [], (digits) => parseInt(digits, radix));
}

/** The radix of numbers that have no prefix. */
function plainRadix(text: string, start: number): number {
  const sample = text.slice(start, start + SAMPLE_LENGTH);
  if (!OCTAL_BYTES.test(sample) || /[89]/.test(sample)) return 10;
  return likeness(sampleBytes(sample, 10)) > likeness(sampleBytes(sample, 8)) ? 10 : 8;
}

function read(text: string, start: number): Reading {
  const sink = new ByteSink();
  const { count, end, outOfRange } = readNumbers(text, start, sink);
  if (outOfRange) {
    const message = `${text.slice(end, Math.min(outOfRange, end + 20))} does not fit in a byte, which holds -128 to 255. Correct it, or add the comma that is missing.`;
    return refuse(end, outOfRange, message);
  }

  const closing = BRACKETS[text.charAt(start)];
  const isOpen = closing !== undefined && !matchAt(NOISE, text, start);
  const cut = isOpen && count > 0 && text[end] !== closing ? matchAt(CUT_END, text, end) : null;
  if (cut) {
    // Of `0x45`, a log may have left `0x4`.
    if (digitAt(text, end - 1) >= 0) sink.length--;
    const mark = end + cut[0].length;
    const unclosed = cutShort(end, end, `The array ends without its closing "${closing}".`);
    return { bytes: sink.finish(), end: mark, diagnostics: [cutMarkAt(text, mark) ?? unclosed] };
  }

  const isInLog = !isOpen && !standsAlone(text, start) && /\s/.test(text.charAt(end - 1));
  const isEnd = end === text.length || text[end] === closing || isInLog || cutMarkAt(text, end);
  if (!isEnd || count === 0) return misfit(text, end, 'part of a number');
  return { bytes: sink.finish(), end, diagnostics: [] };
}

interface Numbers {
  readonly count: number;
  /** The first character that is no part of the list. */
  readonly end: number;
  /** Where a number that starts at `end` and is too large ends. */
  readonly outOfRange?: number;
}

function readNumbers(text: string, start: number, sink: ByteSink): Numbers {
  const hasBracket = text.charAt(start) in BRACKETS && !matchAt(NOISE, text, start);
  // In C and Java, a leading zero means octal.
  const usualRadix = plainRadix(text, start);
  const zeroRadix = text[start] === '{' ? 8 : usualRadix;
  let position = hasBracket ? start + 1 : start;
  for (;;) {
    let code = text.charCodeAt(position);
    while (code === COMMA || isBlank(code) || isLineBreak(code)) code = text.charCodeAt(++position);

    // The quick way for C's usual item, such as `0x6a,`.
    if (text.charCodeAt(position + 4) === COMMA && skipHexPrefix(text, position) > position) {
      const byte = byteAt(text, position + 2);
      if (byte >= 0) {
        sink.push(byte);
        position += 5;
        continue;
      }
    }

    const isNegative = code === MINUS;
    const number = isNegative ? position + 1 : position;
    const prefixed = prefixedRadix(text, number);
    const radix = prefixed ?? (digitAt(text, number) === 0 ? zeroRadix : usualRadix);
    const digits = prefixed ? number + 2 : number;

    let end = digits;
    let value = 0;
    let digit = digitAt(text, end);
    while (digit >= 0 && digit < radix) {
      value = value * radix + digit;
      digit = digitAt(text, ++end);
    }
    if (end === digits) {
      const key = matchAt(INDEX_KEY, text, position);
      const isNextIndex = key !== null && Number(key[1]) === sink.length;
      const next = isNextIndex ? position + key[0].length : skipMatch(NOISE, text, position);
      if (next === position) return { count: sink.length, end: position };
      position = next;
      continue;
    }
    if (value > (isNegative ? 128 : 255)) {
      return { count: sink.length, end: position, outOfRange: end };
    }
    sink.push(isNegative ? 256 - value : value);
    const after = text.charCodeAt(end);
    if (after === MINUS || digit >= 0) return { count: sink.length, end };
    position = after === COMMA ? end : skipMatch(SUFFIX, text, end);
  }
}

function prefixedRadix(text: string, position: number): number | undefined {
  if (skipHexPrefix(text, position) > position) return 16;
  if (digitAt(text, position) > 0 || text.charCodeAt(position + 1) === COMMA) return undefined;
  return RADIX_PREFIXES.get(text.slice(position, position + 2).toLowerCase());
}
