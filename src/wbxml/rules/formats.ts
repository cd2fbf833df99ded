import { fromBase64, toBase64 } from '../../base/base64.ts';
import { hex } from '../notation.ts';
import type { OpaqueFormat } from './rules.ts';

export const BASE64: OpaqueFormat = { title: 'base64', show: toBase64, parse: fromBase64 };

/** Adds the check that text comes back unchanged. */
function format(
  title: string,
  show: OpaqueFormat['show'],
  read: (text: string) => Uint8Array | undefined,
): OpaqueFormat {
  const parse = (text: string): Uint8Array | undefined => {
    const bytes = read(text);
    return bytes?.length && show(bytes) === text ? bytes : undefined;
  };
  return { title, show, parse };
}

const toNumber = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

function toBytes(value: number, length: number): Uint8Array {
  return Uint8Array.from(
    { length },
    (_, index) => Math.floor(value / 256 ** (length - 1 - index)) % 256,
  );
}

export const INTEGER = format(
  'an integer',
  (bytes) => (bytes.length <= 4 ? String(toNumber(bytes)) : undefined),
  (text) => {
    if (!/^\d{1,10}$/.test(text)) return undefined;
    const value = Number(text);
    return toBytes(value, Math.min(Math.ceil(value.toString(16).length / 2), 4));
  },
);

/** Hex digits that spell YYYYMMDDhhmmss, without the zero bytes at the end. */
export const DIGIT_DATE = format(
  'a date',
  (bytes) => {
    if (bytes.length > 7) return undefined;
    const digits = Array.from(bytes, hex).join('').padEnd(14, '0');
    if (/\D/.test(digits)) return undefined;
    return digits.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z');
  },
  (text) => {
    if (text.length !== 20) return undefined;
    const bytes = Uint8Array.from(text.match(/\d\d/g) ?? [], (pair) => parseInt(pair, 16));
    return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
  },
);

/** The widths of year, month, day, hour, minute and second. A byte for the zone follows them. */
const DATE_BITS = [12, 4, 5, 5, 6, 6];

export const PACKED_DATE = format(
  'a date',
  (bytes) => {
    if (bytes.length !== 6) return undefined;
    let rest = toNumber(bytes.subarray(0, 5));
    const fields: string[] = [];
    for (const bits of DATE_BITS.toReversed()) {
      fields.unshift(String(rest % 2 ** bits).padStart(bits === 12 ? 4 : 2, '0'));
      rest = Math.floor(rest / 2 ** bits);
    }
    const zone = String.fromCharCode(bytes[5] ?? 0).replace(/[^A-Z]/, '');
    return `${fields.slice(0, 3).join('')}T${fields.slice(3).join('')}${zone}`;
  },
  (text) => {
    const match = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)([A-Z]?)$/.exec(text);
    if (!match) return undefined;
    const packed = DATE_BITS.reduce(
      (sum, bits, index) => sum * 2 ** bits + Number(match[index + 1]),
      0,
    );
    return Uint8Array.of(...toBytes(packed, 5), match[7]?.charCodeAt(0) || 0);
  },
);
