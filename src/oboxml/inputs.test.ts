import { expect, test } from 'vitest';
import { check, checkCompilation, compile, decompileJson, format, makePortable } from './index.ts';

const SOURCE = '<Page><img src="https://example.org/é.png"/></Page>';
const JSON_TEXT = JSON.stringify(compile(SOURCE).draft);

test('a copy of a compilation is checked like the original', () => {
  const compilation = compile(SOURCE);
  expect(checkCompilation({ ...compilation })).toEqual(check(SOURCE));
  expect(check(SOURCE).map(({ rule }) => rule)).toContain('missing-alt');
  expect(() => checkCompilation(structuredClone(compilation))).toThrow(/sourceMap/);
});

test.each([
  ['a Buffer', (text) => Buffer.from(text)],
  ['an ArrayBuffer', (text) => new TextEncoder().encode(text).buffer],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('%s is read as its text', (_, bytesOf) => {
  expect(compile(bytesOf(SOURCE)).draft).toEqual(compile(SOURCE).draft);
  for (const read of [check, format, makePortable]) {
    expect(read(bytesOf(SOURCE))).toEqual(read(SOURCE));
  }
  expect(decompileJson(bytesOf(JSON_TEXT))).toEqual(decompileJson(JSON_TEXT));
});

test('a guessed encoding and unreadable bytes are reported', () => {
  const rules = (diagnostics) => diagnostics.map(({ rule }) => rule);
  expect(rules(check(Buffer.from(SOURCE, 'latin1')))).toContain('guessed-encoding');
  for (const read of [compile, format, decompileJson]) {
    expect(rules(read(Uint8Array.of(0xc3, 0xa9, 0xff)).diagnostics)).toEqual(['bad-encoding']);
  }
});
