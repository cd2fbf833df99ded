import { isXmlText } from '../xml/characters.ts';
import { UTF_8 } from './charsets.ts';
import type { Charset } from './charsets.ts';

const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Replaces what XML cannot hold with U+FFFD. */
export function toXmlText(text: string): string {
  return text.replace(NOT_XML, '\uFFFD');
}

/** Whether bytes are valid in a charset and all legal XML characters. */
export function isCleanText(
  bytes: Uint8Array,
  from: number,
  to: number,
  charset: Charset,
): boolean {
  if (charset === UTF_8) return isCleanUtf8(bytes, from, to);
  const data = bytes.subarray(from, to);
  return charset.isValid(data) && isXmlText(charset.decode(data));
}

/** The lowest code point that needs this many continuation bytes. */
const LOWEST = [0, 0x80, 0x800, 0x10000];

// A TextDecoder call for each string would take longer than all the rest of decoding.
function isCleanUtf8(bytes: Uint8Array, from: number, to: number): boolean {
  for (let position = from; position < to;) {
    const lead = bytes[position++] ?? 0;
    if (lead < 0x80) {
      if (lead < 0x20 && lead !== 0x09 && lead !== 0x0a && lead !== 0x0d) return false;
      continue;
    }
    const following = Math.clz32(~lead << 24) - 1;
    if (following < 1 || following > 3 || position + following > to) return false;
    let point = lead & (0x3f >> following);
    for (const end = position + following; position < end; position++) {
      const byte = bytes[position] ?? 0;
      if ((byte & 0xc0) !== 0x80) return false;
      point = (point << 6) | (byte & 0x3f);
    }
    if (point < (LOWEST[following] ?? 0) || point > 0x10ffff) return false;
    if ((point >= 0xd800 && point <= 0xdfff) || point === 0xfffe || point === 0xffff) return false;
  }
  return true;
}

/**
 * Passes over printable ASCII other than &, < and >, four bytes at a time. It stops at any other
 * byte, or where fewer than four are left before `to`.
 */
export function skipPlain(view: DataView, from: number, to: number): number {
  let position = from;
  for (; position + 4 <= to; position += 4) {
    const word = view.getInt32(position, true);
    // Each term sets the high bit of a byte that is, in turn: high, a control, & and < or >.
    const ampersands = word ^ 0x26262626;
    const brackets = (word | 0x02020202) ^ 0x3e3e3e3e;
    const found =
      (word | (word - 0x20202020) | (ampersands - 0x01010101) | (brackets - 0x01010101)) &
      0x80808080;
    if (found !== 0) return position + 3 - (Math.clz32(found & -found) >> 3);
  }
  return position;
}

const utf8 = new TextEncoder();

/** From this length on, the platform's encoder is faster than a loop. */
const LONG_STRING = 48;

/** Writes UTF-8 where there is room for three bytes a unit, and returns how many it wrote. */
export function encodeInto(text: string, buffer: Uint8Array, start: number): number {
  let index = 0;
  if (text.length < LONG_STRING) {
    for (; index < text.length && text.charCodeAt(index) < 0x80; index++) {
      buffer[start + index] = text.charCodeAt(index);
    }
  }
  return index === text.length ? index : utf8.encodeInto(text, buffer.subarray(start)).written;
}
