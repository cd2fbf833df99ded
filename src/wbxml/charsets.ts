export interface Charset {
  /** Its IANA MIB number, as the header gives it. */
  readonly mib: number;
  readonly name: string;
  /** The size of a string's terminator, in bytes. */
  readonly width: 1 | 2;
  /** Bytes that do not decode become U+FFFD. */
  decode(bytes: Uint8Array): string;
  isValid(bytes: Uint8Array): boolean;
  /** Whether it can write this code point. */
  has(codePoint: number): boolean;
  /** Takes only text whose characters it has. */
  encode(text: string): Uint8Array;
}

const REPLACEMENT = '\uFFFD';

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

/** The platform's decoder, made on first use. */
function platform(label: string): Pick<Charset, 'decode' | 'isValid'> {
  const lenient = once(() => new TextDecoder(label, { ignoreBOM: true }));
  const strict = once(() => new TextDecoder(label, { ignoreBOM: true, fatal: true }));
  return {
    decode: (bytes) => lenient().decode(bytes),
    isValid(bytes) {
      try {
        strict().decode(bytes);
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** Platforms only decode legacy charsets, so writing one goes by a table of what decodes. */
function reversed(decode: Charset['decode'], hasPairs: boolean): Pick<Charset, 'has' | 'encode'> {
  const codes = once(() => {
    const table = new Map<number, number>();
    for (
      let code = 0;
      code <= (hasPairs ? 0xfefe : 0xff);
      code = code === 0xff ? 0x8140 : code + 1
    ) {
      const text = decode(code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code));
      const point = text.charCodeAt(0);
      if (text.length === 1 && text !== REPLACEMENT && !table.has(point)) table.set(point, code);
    }
    return table;
  });
  return {
    has: (codePoint) => codes().has(codePoint),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (let index = 0; index < text.length; index++) {
        const code = codes().get(text.charCodeAt(index)) ?? 0;
        if (code > 0xff) bytes[length++] = code >> 8;
        bytes[length++] = code;
      }
      return bytes.subarray(0, length);
    },
  };
}

const utf16be = platform('utf-16be');
const utf16le = platform('utf-16le');

function toUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  }
  return new Uint8Array(view.buffer);
}

/**
 * Platforms read ASCII, ISO-8859-1 and -9 as Windows charsets, so for the ISO family they are asked
 * only from 0xA0 up. `upper` has those characters for a charset that some platforms lack.
 */
function singleByte(mib: number, name: string, upper?: string): Charset {
  const characters = once(() => {
    const own = name.startsWith('ISO') ? 0xa0 : 0x80;
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    // Unless it is streaming, Node reads windows-1252 as Latin-1.
    const rest = upper ?? new TextDecoder(name).decode(bytes.subarray(own), { stream: true });
    return String.fromCharCode(...bytes.subarray(0, own)) + rest;
  });
  const decode = (bytes: Uint8Array): string => {
    const table = characters();
    const units = new Uint8Array(bytes.length * 2);
    bytes.forEach((byte, index) => {
      const unit = table.charCodeAt(byte);
      units[index * 2] = unit;
      units[index * 2 + 1] = unit >> 8;
    });
    return utf16le.decode(units);
  };
  const isValid = (bytes: Uint8Array): boolean => !decode(bytes).includes(REPLACEMENT);
  return { mib, name, width: 1, decode, isValid, ...reversed(decode, false) };
}

function multiByte(mib: number, name: string): Charset {
  const decoder = platform(name);
  return { mib, name, width: 1, ...decoder, ...reversed(decoder.decode, true) };
}

function fixedOrder(mib: number, name: string, isLittleEndian: boolean): Charset {
  const encode = (text: string): Uint8Array => toUtf16(text, isLittleEndian);
  return { mib, name, width: 2, ...(isLittleEndian ? utf16le : utf16be), has: () => true, encode };
}

/** Big-endian, unless a string starts with a byte order mark. */
function markedOrder(mib: number, name: string, highest: number): Charset {
  const split = (bytes: Uint8Array): [typeof utf16be, Uint8Array] => {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return [utf16le, bytes.subarray(2)];
    return [utf16be, bytes[0] === 0xfe && bytes[1] === 0xff ? bytes.subarray(2) : bytes];
  };
  return {
    mib,
    name,
    width: 2,
    decode(bytes) {
      const [order, rest] = split(bytes);
      return order.decode(rest);
    },
    isValid(bytes) {
      const [order, rest] = split(bytes);
      return order.isValid(rest);
    },
    has: (codePoint) => codePoint <= highest,
    encode: (text) => toUtf16(/^[\uFEFF\uFFFE]/.test(text) ? `\uFEFF${text}` : text, false),
  };
}

const utf8Encoder = new TextEncoder();

export const UTF_8: Charset = {
  mib: 106,
  name: 'UTF-8',
  width: 1,
  ...platform('utf-8'),
  has: () => true,
  encode: (text) => utf8Encoder.encode(text),
};

const LATIN_10_UPPER =
  '\xA0ĄąŁ€„Š§š©Ș«Ź\xADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';

/** Charsets whose names end in consecutive numbers, as their MIB numbers are. */
function series(mib: number, prefix: string, first: number, last: number): Charset[] {
  return Array.from({ length: last - first + 1 }, (_, index) =>
    singleByte(mib + index, `${prefix}${first + index}`),
  );
}

function each(make: typeof multiByte, names: Record<number, string>): Charset[] {
  return Object.entries(names).map(([mib, name]) => make(Number(mib), name));
}

/** All that `TextDecoder` reads and that have a MIB number. */
export const CHARSETS: readonly Charset[] = [
  UTF_8,
  singleByte(3, 'US-ASCII', REPLACEMENT.repeat(0x80)),
  ...series(4, 'ISO-8859-', 1, 10),
  ...series(109, 'ISO-8859-', 13, 15),
  singleByte(112, 'ISO-8859-16', LATIN_10_UPPER),
  ...each(singleByte, { 81: 'ISO-8859-6-E', 82: 'ISO-8859-6-I' }),
  ...each(singleByte, { 84: 'ISO-8859-8-E', 85: 'ISO-8859-8-I' }),
  ...series(2250, 'windows-', 1250, 1258),
  ...each(singleByte, { 2109: 'windows-874', 2259: 'TIS-620' }),
  ...each(singleByte, { 2027: 'macintosh', 2084: 'KOI8-R', 2086: 'IBM866', 2088: 'KOI8-U' }),
  ...each(multiByte, { 17: 'Shift_JIS', 18: 'EUC-JP', 39: 'ISO-2022-JP', 2024: 'Windows-31J' }),
  ...each(multiByte, { 57: 'GB_2312-80', 113: 'GBK', 114: 'GB18030', 2025: 'GB2312' }),
  ...each(multiByte, { 2026: 'Big5', 2101: 'Big5-HKSCS', 36: 'KS_C_5601-1987', 38: 'EUC-KR' }),
  markedOrder(1000, 'UCS-2', 0xffff),
  fixedOrder(1013, 'UTF-16BE', false),
  fixedOrder(1014, 'UTF-16LE', true),
  markedOrder(1015, 'UTF-16', 0x10ffff),
];

const ALIASES = new Map([
  ['ascii', 3],
  ['latin1', 4],
  ['sjis', 17],
  ['iso10646ucs2', 1000],
]);

/** By MIB number, by name in any case and with any punctuation, or by a label of `TextDecoder`. */
export function findCharset(wanted: number | string): Charset | undefined {
  if (typeof wanted === 'number') return CHARSETS.find((charset) => charset.mib === wanted);
  const name = simplify(wanted);
  return named(name) ?? findCharset(ALIASES.get(name) ?? Number(name)) ?? labelled(wanted);
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

function named(name: string): Charset | undefined {
  return CHARSETS.find((charset) => simplify(charset.name) === name);
}

function labelled(label: string): Charset | undefined {
  try {
    const { encoding } = new TextDecoder(label);
    // The few that have no MIB number are written with 0, which names none.
    return named(simplify(encoding)) ?? singleByte(0, encoding);
  } catch {
    return undefined;
  }
}

/** The charset that a Content-Type names, if it is one that we have. */
export function charsetOfMime(contentType: string | undefined): Charset | undefined {
  const name = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType ?? '')?.[1];
  return name === undefined ? undefined : findCharset(name);
}
