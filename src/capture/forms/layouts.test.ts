import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { readBytes, toBase64, toCArray, toHex } from '../bytes/index.ts';
import { PING, join } from '../bytes/testing/samples.ts';

/** Noise, long runs for `*` rows, and text that looks like hex or like a dump's own frame. */
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 40 }),
  fc.tuple(fc.nat(255), fc.nat(90)).map(([byte, count]) => new Uint8Array(count).fill(byte)),
  fc.string({ unit: fc.constantFrom(...'0123abcdef  |<>*-'.split('')) }).map((text) => join(text)),
);
const document = fc.array(piece, { maxLength: 6 }).map((pieces) => join(PING, ...pieces));

const layout = fc.record({
  offsetDigits: fc.integer({ min: 4, max: 8 }),
  offsetRadix: fc.constantFrom(16, 8, 10),
  afterOffset: fc.constantFrom(': ', ' ', '  ', '   '),
  groupSize: fc.constantFrom(1, 2, 4),
  groups: fc.integer({ min: 4, max: 24 }),
  swapped: fc.boolean(),
  frame: fc.constantFrom(undefined, ['', ''], ['|', '|'], ['>', '<']),
  squeeze: fc.boolean(),
  upperCase: fc.boolean(),
  indentation: fc.constantFrom('', '  ', '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
});

function writeDump(bytes: Uint8Array, style) {
  const width = style.groups * style.groupSize;
  const offset = (value: number) =>
    value.toString(style.offsetRadix).padStart(style.offsetDigits, '0');
  const padsWords = style.swapped && !style.frame;
  const lines: string[] = [];
  let previous = '';
  for (let from = 0; from < bytes.length; from += width) {
    const row = Buffer.from(bytes.subarray(from, from + width));
    const isRepeat = style.squeeze && row.toString('hex') === previous;
    previous = row.toString('hex');
    if (isRepeat) {
      if (lines.at(-1) !== '*') lines.push('*');
      continue;
    }
    const groups: string[] = [];
    for (let at = 0; at < row.length; at += style.groupSize) {
      const group = Buffer.from(row.subarray(at, at + style.groupSize));
      const digits = (style.swapped ? group.reverse() : group).toString('hex');
      groups.push(padsWords ? digits.padStart(style.groupSize * 2, '0') : digits);
    }
    const data = groups.join(' ').padEnd(width * 2 + style.groups);
    const column = style.frame?.join(row.toString('latin1').replace(/[^ -~]/g, '.')) ?? '';
    lines.push(
      `${offset(from)}${style.afterOffset}${style.upperCase ? data.toUpperCase() : data} ${column}`,
    );
  }
  if (style.squeeze || padsWords) lines.push(offset(bytes.length));
  return lines.map((line) => style.indentation + line + style.lineEnd).join('');
}

function expectBytes(text: string, bytes: Uint8Array) {
  const result = readBytes(text);
  expect(result.diagnostics, text).toEqual([]);
  expect(toHex(result.bytes!), text).toBe(toHex(bytes));
}

test('dumps of random bytes in random layouts are read back', () => {
  const property = fc.property(document, layout, (bytes, style) =>
    expectBytes(writeDump(bytes, style), bytes),
  );
  fc.assert(property, fuzzOptions);
});

test('every other form of random bytes is read back', () => {
  const escape = (bytes: Uint8Array, plain: RegExp, prefix: string) =>
    Array.from(bytes, (byte) => {
      const character = String.fromCharCode(byte);
      return plain.test(character) ? character : prefix + byte.toString(16).padStart(2, '0');
    }).join('');
  const writers = [
    toHex,
    toBase64,
    toCArray,
    (bytes) => `12:00:01 [7] body: ${toBase64(bytes).replace(/.{76}/g, '$&\n')}\n12:00:02 [7] sent`,
    (bytes) => Array.from(bytes, (byte: number) => byte.toString(16)).join(' '),
    (bytes) => `[${new Int8Array(bytes).join(', ')}]`,
    (bytes) => `b'${escape(bytes, /[ -&(-[\]-~]/, '\\x')}'`,
    (bytes) => escape(bytes, /[ -[\]-~]/, '\\x'),
    (bytes) => escape(bytes, /[\w.~*'()!-]/, '%'),
  ];
  const property = fc.property(document, (bytes) => {
    for (const write of writers) expectBytes(write(bytes), bytes);
  });
  fc.assert(property, fuzzOptions);
});
