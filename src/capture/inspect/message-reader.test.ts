import { expect, test } from 'vitest';
import { toHex } from '../bytes/index.ts';
import { PING, join } from '../bytes/testing/samples.ts';
import type { CaptureRequest } from './models.ts';
import { inspect as read } from './testing/inspect.ts';

const hexOf = (request: Partial<CaptureRequest>) => read(request).document.write('hex');
const places = (request: Partial<CaptureRequest>) =>
  read(request).summary.problems.map(({ place, rule }) => `${place} ${rule}`);

test('no input is no problem', () => {
  expect(read({ input: ' \n' }).summary).toMatchObject({
    size: 0,
    treeRows: 0,
    problems: [],
    fault: undefined,
  });
});

test.each([
  ['Guessed: Exchange', toHex(PING)],
  ['Declared: Service Indication', '02 05 6A 00 05'],
  [
    'By Content-Type: Exchange',
    `HTTP/1.1 200 OK\nContent-Type: application/vnd.ms-sync.wbxml\n\n${toHex(PING)}`,
  ],
])('the language is "%s"', (language, input) => {
  expect(read({ input }).summary.language).toContain(language);
});

test('problems are placed in the text that they belong to', () => {
  expect(places({ input: '03 01 6a\r\n00 zz' })).toEqual(['input 2:4 not-bytes']);
  expect(places({ input: '02 05 6A 00 45' })).toEqual(['byte 5 truncated']);
  expect(places({ codepages: '[\n{"999": "a"}]' })).toEqual([expect.stringMatching(/^pages 2:/)]);
  expect(places({ editedXml: '<a>\n<b></a>' })).toEqual([expect.stringMatching(/^XML 2:/)]);
});

test('a file is shown as its text, or as hex if it is binary', () => {
  expect(read({ input: join('\ufeff03 01') }).summary.fileText).toBe('03 01');
  expect(read({ input: PING }).summary.fileText).toBe(toHex(PING));
  expect(read({ input: new Uint8Array(100_000) }).summary.fileText).toBeUndefined();
});

test('an edit keeps the version, charset and language, until the root changes', () => {
  const input = '01 04 04 00 3F';
  expect(hexOf({ input, editedXml: '<wml>é</wml>' })).toBe('01 04 04 00 7F 03 E9 00 01');
  expect(hexOf({ input, editedXml: '<si/>' })).toBe('03 05 6A 00 05');
});

test('an edit is encoded with own code pages', () => {
  expect(hexOf({ codepages: '[{"0x07": "jar"}]', editedXml: '<jar/>' })).toBe('03 01 6A 00 07');
});

test('XML with an error leaves the last good bytes up', () => {
  expect(hexOf({ editedXml: '<Ping', encoded: { bytes: PING } })).toBe(toHex(PING));
  expect(hexOf({ editedXml: '<Ping', input: PING })).toBe(toHex(PING));
});

test('XML with an error leaves the language as it was', () => {
  const input = 'HTTP/1.1 200 OK\nContent-Type: application/vnd.wap.sic\n\n03 01 6A 00 05';
  expect(read({ input, editedXml: '<si' }).document.write('xml')).toContain('<si/>');

  const { encoded } = read({ editedXml: '<CHARACTERISTIC-LIST/>' }).summary;
  expect(read({ editedXml: '<', encoded }).document.write('xml')).toContain('<CHARACTERISTIC-LIST');
});

test('an edit names its language only if its bytes do not tell it', () => {
  expect(read({ editedXml: '<CHARACTERISTIC-LIST/>' }).summary.encoded?.language).toBe('ota');
  expect(read({ editedXml: '<Ping/>' }).summary.encoded?.language).toBeUndefined();
  expect(places({ editedXml: '<Ping/>' })).toEqual([]);
});

test('edited XML and its bytes lead to each other, whatever its layout', () => {
  const editedXml = '<!-- <a> --><Ping><Folders></Folders> <Status >1</Status></Ping>';
  const { document } = read({ editedXml });
  const status = document.tokenInText(editedXml.indexOf('Status'))!;
  const text = document.tokenInText(editedXml.indexOf('1'))!;
  expect([status, text].map((range) => toHex(document.bytes(range)))).toEqual(['47', '03 31 00']);
  const { from, to } = document.textRange(status.from)!;
  expect(editedXml.slice(from, to)).toBe('<Status >');
});
