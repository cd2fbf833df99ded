import { expect, test } from 'vitest';
import { sniff } from './sniff.ts';

test.each([
  ['<ObojoboDraftDoc/>', 'xml'],
  ['\uFEFF\r\n  <?xml version="1.0"?>', 'xml'],
  ['{ "id": null }', 'json'],
  ['[\n  { "5": "person" }\n]', 'json'],
  ['<Buffer 03 01 6a 00>', 'capture'],
  ['<<3,1,106,0>>', 'capture'],
  ['{ 0x03, 0x01 }', 'capture'],
  ['[3, 1, 106, 0]', 'capture'],
  ['03 01 6A 00', 'capture'],
  ['{"type":"Buffer","data":[3,1]}', 'capture'],
  ['{"0":3,"1":1}', 'capture'],
  ['<14>Jan 1 10:00:00 mail AwFqAEUB', 'capture'],
  ['{"body":"AwFqAEUB"}\n{"body":null}', 'capture'],
  ['', 'capture'],
])('%j is %s, in UTF-8 and in UTF-16', (text, kind) => {
  expect(sniff(Buffer.from(text))).toBe(kind);
  expect(sniff(Buffer.from(text, 'utf16le'))).toBe(kind);
});

test('binary WBXML is a capture', () => {
  expect(sniff(Uint8Array.of(3, 1, 0x6a, 0, 0x3c))).toBe('capture');
});

test.each([
  ['a WAP push', '3c0601ae02056a'],
  ['a big-endian pcap in nanoseconds', 'a1b23c4d00020004'],
  ['a pcapng with a first block of 60 bytes', '0a0d0d0a3c0000004d3c2b1a'],
])('%s is a capture, although its first letter is "<"', (_name, hex) => {
  expect(sniff(Buffer.from(hex, 'hex'))).toBe('capture');
});
