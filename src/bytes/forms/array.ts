import { ByteSink } from '../byte-sink.ts';
import {
  digitAt,
  isBlank,
  isLineBreak,
  matchAt,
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
/** What a list has that plain hex has not. */
const NOT_HEX = /0x|&h|(?<![\da-f])(?:-\d|\d{3}(?![\da-f]))/i;
const BARE_HEX = /(?<![\w&])(?:0\d|\d?[a-f]|[a-f][\da-f])(?![\w'])/i;

function find(head: string): number {
  const start = skipWhiteSpace(head, 0);
  const line = head.slice(start, start + SAMPLE_LENGTH);
  const isBareList =
    /^(?:-?\d{1,3}[\s,]+){2}/.test(line) &&
    !/[^\d\s,-]|\d{4}|\b0\d\b/.test(line.replace(/(?:\.{3}|…)[^]*/, ''));
  if (isBareList && (NOT_HEX.test(line) || line.includes(','))) return start;
  if (/^(?:\(byte\)|&h)/i.test(line) || /^(?:0x[\da-f]{1,2},\s*)+\(byte\)/i.test(line)) {
    return start;
  }

  for (const { index } of head.matchAll(/[[{(]/g)) {
    const sample = head.slice(index, index + SAMPLE_LENGTH);
    const { count, end } = readNumbers(sample, 0, new ByteSink());
    const numbers = sample.slice(0, end + 2).replace(/\/\*[^]*?\*\/|(?:#|\/\/).*/g, '');
    if (!NOT_HEX.test(numbers) && BARE_HEX.test(numbers)) continue;
    // A short list may be a length or a process id, unless it is all there is.
    const isAssigned =
      standsAlone(head, index) || /=\s*$/.test(head.slice(Math.max(0, index - 8), index));
    const isLast = /^[\]})]?;?\s*$/.test(head.slice(index + end, index + end + 80));
    if (count >= 4 || (count > 0 && isAssigned && (isLast || count > 1))) return index;
  }
  return head.search(/\b(?:0x[\da-f]{1,2},\s*){4}/i);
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
  const zeroRadix = text[start] === '{' ? 8 : 10;
  let position = hasBracket ? start + 1 : start;
  for (;;) {
    let code = text.charCodeAt(position);
    while (code === COMMA || isBlank(code) || isLineBreak(code)) code = text.charCodeAt(++position);

    const isNegative = code === MINUS;
    const number = isNegative ? position + 1 : position;
    const prefixed = prefixedRadix(text, number);
    const radix = prefixed ?? (digitAt(text, number) === 0 ? zeroRadix : 10);
    const digits = prefixed ? number + 2 : number;

    let end = digits;
    let value = 0;
    let digit = digitAt(text, end);
    while (digit >= 0 && digit < radix) {
      value = value * radix + digit;
      digit = digitAt(text, ++end);
    }
    if (end === digits) {
      const next = skipMatch(NOISE, text, position);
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
