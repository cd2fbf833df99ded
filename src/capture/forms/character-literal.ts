import { matchAt } from './scan.ts';
import { LETTER_ESCAPES } from './escaped.ts';

/** Right after a number it is no item: a debugger shows each byte twice, as in `106 'j'`. */
const LITERAL =
  /(?<!\d\s)b?'(?:\\(?:x|u00)([\da-f]{1,2})|\\([0-3]?[0-7]{1,2})|\\([abtnvfre\\'"?])|([ -&(-[\]-~]))'/iy;

/** An item of a list such as `{'\x03', '\1', 'j', '\n'}`, if one stands at a position. */
export function characterLiteralAt(
  text: string,
  position: number,
): { byte: number; end: number } | undefined {
  const match = matchAt(LITERAL, text, position);
  return match ? { byte: byteOf(match), end: position + match[0].length } : undefined;
}

function byteOf([, hex, octal, letter, plain = '']: RegExpExecArray): number {
  if (hex) return parseInt(hex, 16);
  if (octal) return parseInt(octal, 8);
  return letter ? (LETTER_ESCAPES[letter] ?? letter.charCodeAt(0)) : plain.charCodeAt(0);
}
