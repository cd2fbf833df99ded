import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../../base/diagnostic.ts';
import { fuzzOptions, mutatedBytes, mutatedText } from '../../testing/fuzz.ts';
import { FORM_TITLES, readBytes } from './index.ts';
import { INDICATION, PING, PING_TEXTS, fromHex, join } from './testing/samples.ts';

function expectAnswer(input: string | Uint8Array, form?: string) {
  const { bytes, diagnostics, text } = readBytes(input, { form });
  if (!bytes) expect(hasError(diagnostics)).toBe(true);
  for (const { from, to } of diagnostics) {
    expect(0 <= from && from <= to && to <= (text ?? input).length).toBe(true);
  }
}

test('damaged text gives bytes or an error', () => {
  const samples = PING_TEXTS.map(([, , text]) => text);
  const texts = mutatedText(samples, [
    '\n*\n',
    '...',
    '0x',
    '\\',
    '%',
    '"',
    '=',
    '\n',
    '/*',
    'HTTP/1.1 200 OK\n',
  ]);
  const forms = fc.oneof(fc.constant(undefined), fc.constantFrom(...Object.keys(FORM_TITLES)));
  fc.assert(fc.property(texts, forms, expectAnswer), fuzzOptions);
});

test('damaged envelopes give bytes or an error', () => {
  const samples = [
    join(gzipSync(PING)),
    join('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\ne\r\n', PING, '\r\n0\r\n\r\n'),
    join(
      'POST / HTTP/1.1\r\nContent-Encoding: deflate\r\nContent-Length: 14\r\n\r\n',
      fromHex('789c63'),
      PING,
    ),
    join(fromHex('0B 05040B8423F0 0003070201 01 06 04 03 AE 81 EA'), INDICATION),
    join(fromHex('4500 002a 00000000 4011 0000 c0000201 c0000202 23f0 0b84 0016 0000'), PING),
  ];
  fc.assert(
    fc.property(mutatedBytes(samples), (bytes) => expectAnswer(bytes)),
    fuzzOptions,
  );
});

test('long repetitions give an answer', () => {
  const units = [
    '0',
    '0 ',
    ' ',
    '\n',
    '[',
    '[1',
    '"',
    '/*',
    '\\',
    '%',
    'a',
    'a ',
    'A\n',
    '0000: ',
    '0000 00\n',
    '*\n',
    '1,',
    'g:\n',
    '|000| 00 00 00 ',
    '\x1b[0m',
    '<< "[0x0]',
    '00 <',
  ];
  for (const unit of units) {
    for (const start of ['', 'x ', '03 01 6a ', 'HTTP/1.1 200 OK\n']) {
      expectAnswer(`${start}${unit.repeat(100_000 / unit.length)}!`);
    }
  }
}, 60_000);
