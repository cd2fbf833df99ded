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

/** Platforms read ASCII, ISO-8859-1 and -9 as Windows charsets, so they give only 0xA0 and up. */
function singleByte(mib: number, name: string): Charset {
  const characters = once(() => {
    const upper = platform(name);
    return Array.from({ length: 256 }, (_, byte) => {
      if (byte >= 0x80 && name === 'US-ASCII') return REPLACEMENT;
      return byte < 0xa0 ? String.fromCharCode(byte) : upper.decode(Uint8Array.of(byte));
    }).join('');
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

function doubleByte(mib: number, name: string): Charset {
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

export const CHARSETS: readonly Charset[] = [
  UTF_8,
  singleByte(3, 'US-ASCII'),
  ...Array.from({ length: 10 }, (_, index) => singleByte(4 + index, `ISO-8859-${index + 1}`)),
  doubleByte(17, 'Shift_JIS'),
  doubleByte(2026, 'Big5'),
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

/** By MIB number, or by name in any case and with any punctuation. */
export function findCharset(wanted: number | string): Charset | undefined {
  const simplify = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (typeof wanted === 'number') return CHARSETS.find((charset) => charset.mib === wanted);
  const name = simplify(wanted);
  const named = CHARSETS.find((charset) => simplify(charset.name) === name);
  return named ?? findCharset(ALIASES.get(name) ?? Number(name));
}
