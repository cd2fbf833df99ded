const DIGITS = new Int8Array(128).fill(-1);
for (let value = 0; value < 16; value++) {
  const digit = value.toString(16);
  DIGITS[digit.charCodeAt(0)] = value;
  DIGITS[digit.toUpperCase().charCodeAt(0)] = value;
}

/** The value of the hex digit at a position, or -1. */
export function digitAt(text: string, position: number): number {
  // Reading past the end would take the engine off its fast path for good.
  const code = position < text.length ? text.charCodeAt(position) : 0;
  return code < 128 ? (DIGITS[code] ?? -1) : -1;
}

/** The value of the two hex digits at a position, or a negative number. */
export function byteAt(text: string, position: number): number {
  return (digitAt(text, position) << 4) | digitAt(text, position + 1);
}

export function skipDigits(text: string, from: number): number {
  let position = from;
  while (digitAt(text, position) >= 0) position++;
  return position;
}

/** Steps over `0x`, if a digit follows it. */
export function skipHexPrefix(text: string, position: number): number {
  const isPrefix =
    text.charCodeAt(position) === 0x30 && (text.charCodeAt(position + 1) | 0x20) === 0x78;
  return isPrefix && digitAt(text, position + 2) >= 0 ? position + 2 : position;
}

/** Space or tab, or the no-break and zero-width spaces that come along from a web page. */
export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0xa0 || code === 0x200b || code === 0xfeff;
}

export function isLineBreak(code: number): boolean {
  return code === 0x0a || code === 0x0d;
}

export function skipBlanks(text: string, from: number): number {
  let position = from;
  while (isBlank(text.charCodeAt(position))) position++;
  return position;
}

export function skipWhiteSpace(text: string, from: number): number {
  let position = skipBlanks(text, from);
  while (isLineBreak(text.charCodeAt(position))) position = skipBlanks(text, position + 1);
  return position;
}

export function isLineEnd(text: string, position: number): boolean {
  return position >= text.length || isLineBreak(text.charCodeAt(position));
}

export function lineStart(text: string, from: number): number {
  let position = from;
  while (position > 0 && !isLineBreak(text.charCodeAt(position - 1))) position--;
  return position;
}

const REST_OF_LINE = /[^\r\n]*/y;

export function lineEnd(text: string, from: number): number {
  return skipMatch(REST_OF_LINE, text, from);
}

/** Matches a sticky pattern at a position, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Steps over a sticky pattern, if it matches. */
export function skipMatch(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}

/** The bytes that a run of hex digits spells. A last digit on its own is left out. */
export function fromHexDigits(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length >> 1);
  for (let index = 0; index < bytes.length; index++) bytes[index] = byteAt(digits, 2 * index);
  return bytes;
}
