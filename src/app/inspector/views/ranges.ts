import type { Range } from '../../../base/diagnostic.ts';

export function overlaps(a: Range, b: Range | null | undefined): boolean {
  return b ? a.from < b.to && b.from < a.to : false;
}

export function holds({ from, to }: Range, offset: number | undefined): boolean {
  return offset !== undefined && from <= offset && offset < to;
}

/** Upper-case hex, padded with zeros. */
export function hexDigits(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** How many hex digits the offsets of a document need. */
export function offsetDigits(size: number): number {
  return Math.max(4, size.toString(16).length);
}

/** Decimal as messages give it, or hex as the dump does: with `0x`, a leading zero or a letter. */
export function parseOffset(text: string): number | undefined {
  const digits = text.trim().replaceAll(',', '');
  if (/^[1-9]\d*$/.test(digits)) return Number(digits);
  return /^(?:0x)?[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : undefined;
}

/** The likelier reading first. A number as long as the dump's own offsets is most likely one of them. */
export function readingsOfOffset(text: string, size: number): number[] {
  const offset = parseOffset(text);
  if (offset === undefined) return [];
  const asHex = Number(`0x${text.trim()}`);
  const isLikeDump = text.trim().length === offsetDigits(size) && asHex < size;
  return isLikeDump && asHex !== offset ? [asHex, offset] : [offset];
}
