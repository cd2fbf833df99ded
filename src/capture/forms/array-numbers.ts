import type { ByteBuffer } from '../../base/byte-buffer.ts';
import { likeness } from '../envelopes/likeness.ts';
import {
  byteAt,
  digitAt,
  isBlank,
  isLineBreak,
  matchAt,
  skipHexPrefix,
  skipMatch,
} from './scan.ts';
import { characterLiteralAt } from './character-literal.ts';

const BRACKETS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<': '>' };
/** Comments, line continuations and casts. */
const NOISE =
  /(?:#|\/\/)[^\r\n]*|\/\*[^]{0,2000}?\*\/|\\(?=\s)|\((?:unsigned |signed )?(?:s?byte|char|u?int8_t)\)/iy;
const SUFFIX = /_?[ui]8|\.toByte\(\)|[uU]y?/y;
const RADIX_PREFIXES = new Map(Object.entries({ '0b': 2, '0o': 8, '&h': 16 }));
const COMMA = 0x2c;
const MINUS = 0x2d;
/** `od -An -b` pads with zeros, as some logs do with decimal numbers. */
const OCTAL_BYTES = /^(?=0)(?:[0-3][0-7]{2}(?:\s+|$)){3}/;
/** `JSON.stringify` writes a Uint8Array as an object, with each index as a key. */
const INDEX_KEY = /"(\d+)":/y;
const RADIX_SAMPLE_LENGTH = 2000;

/** The partner of the bracket at a position. That of a cast opens no list. */
export function closingBracket(text: string, position: number): string | undefined {
  return matchAt(NOISE, text, position) ? undefined : BRACKETS[text.charAt(position)];
}

interface Numbers {
  readonly count: number;
  /** The first character that is no part of the list. */
  readonly end: number;
  /** Where a number that starts at `end` and is too large ends. */
  readonly outOfRange?: number;
}

/** Adds the numbers of the list at `start`, which may be its opening bracket, to `sink`. */
export function readNumbers(text: string, start: number, sink: ByteBuffer): Numbers {
  // In C and Java, a leading zero means octal.
  const usualRadix = plainRadix(text, start);
  const zeroRadix = text[start] === '{' ? 8 : usualRadix;
  const bracketLength = text.startsWith('<<', start) ? 2 : 1;
  let position = closingBracket(text, start) ? start + bracketLength : start;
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
      const literal = characterLiteralAt(text, position);
      if (literal) {
        sink.push(literal.byte);
        position = literal.end;
        continue;
      }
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

export function sampleBytes(sample: string, radix: number): Uint8Array {
  return Uint8Array.from(sample.match(/-?\d+/g) ?? [], (digits) => parseInt(digits, radix));
}

/** The radix of numbers that have no prefix. */
function plainRadix(text: string, start: number): number {
  const sample = text.slice(start, start + RADIX_SAMPLE_LENGTH);
  if (!OCTAL_BYTES.test(sample) || /[89]/.test(sample)) return 10;
  return likeness(sampleBytes(sample, 10)) > likeness(sampleBytes(sample, 8)) ? 10 : 8;
}
