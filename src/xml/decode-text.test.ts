import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = '<p>café “€”</p>';
const utf8 = (text) => [...Buffer.from(text)];
const utf16 = (text) => [...Buffer.from(text, 'utf16le')];
const utf16be = (text) => [...Buffer.from(text, 'utf16le').swap16()];
const declaring = (label) => `<?xml version="1.0" encoding="${label}"?>`;
const WESTERN = [...utf8('<p>caf'), 0xe9, 0x20, 0x93, 0x80, 0x94, ...utf8('</p>')];

test.each([
  ['nothing', [], ''],
  ['UTF-8', utf8(TEXT), TEXT],
  ['UTF-8 with a mark', utf8(`\uFEFF${TEXT}`), TEXT],
  ['UTF-16 with a mark', utf16(`\uFEFF${TEXT}`), TEXT],
  ['big-endian UTF-16 with a mark', utf16be(`\uFEFF${TEXT}`), TEXT],
  ['UTF-16 without a mark', utf16(TEXT), TEXT],
  ['big-endian UTF-16 without a mark', utf16be(TEXT), TEXT],
  ['UTF-16 that claims UTF-8', utf16(declaring('utf-8') + TEXT), declaring('utf-8') + TEXT],
  ['declared Latin-1', [...utf8(declaring('latin1')), ...WESTERN], declaring('latin1') + TEXT],
  ['declared Shift JIS', [...utf8(declaring('sjis')), 0x82, 0xa0], `${declaring('sjis')}あ`],
  ['ASCII that claims UTF-16', utf8(declaring('UTF-16')), declaring('UTF-16')],
])('reads %s', (_name, bytes, text) => {
  expect(decodeText(Uint8Array.from(bytes))).toEqual({ text, diagnostics: [] });
});

test.each([
  [
    'UTF-8 that claims Latin-1',
    utf8(declaring('latin1') + TEXT),
    declaring('latin1') + TEXT,
    'latin1',
  ],
  ['undeclared Windows-1252', WESTERN, TEXT, 'é'],
])('guesses, with a warning, at %s', (_name, bytes, text, marked) => {
  const result = decodeText(Uint8Array.from(bytes));
  expect(result).toMatchObject({ text, diagnostics: [{ rule: 'guessed-encoding' }] });
  expect(text.slice(result.diagnostics[0].from, result.diagnostics[0].to)).toBe(marked);
});

test.each([
  ['damaged UTF-8', [...utf8('é'), 0xff, 0x41], 2],
  ['cut UTF-16', [...utf16('<p'), 0x3e], 4],
  ['UTF-32', [0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0], 0],
  ['an unknown encoding', [...utf8(declaring('klingon')), 0xe9], 30],
  ['binary data', [0x03, 0x01, 0x6a, 0x00, 0xc3, 0x08], 5],
])('refuses %s', (_name, bytes, from) => {
  const diagnostics = [{ rule: 'bad-encoding', severity: 'error', from }];
  expect(decodeText(Uint8Array.from(bytes))).toMatchObject({ text: null, diagnostics });
});

test('one Windows-1252 byte in a UTF-8 file is an error with its line and column', () => {
  const bytes = Uint8Array.from([...utf8('<p>é\nIt'), 0x92, ...utf8('s</p>')]);
  expect(decodeText(bytes).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('line 2, column 3') },
  ]);
});
