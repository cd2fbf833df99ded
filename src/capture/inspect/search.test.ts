import { expect, test } from 'vitest';
import { encodeXml } from '../../module-wbxml/index.ts';
import { INDICATION, fromHex } from '../bytes/testing/samples.ts';
import { CONVERSATION, inspect } from './testing/inspect.ts';

/** `<wml><card id="go"><p>a<br/>go</p></card></wml>`, with "go" in the string table. */
const DECK = fromHex('03 0A 6A 03 676F00 7F E7 55 8300 01 60 036100 26 8300 01 01 01');

const find = (input: Uint8Array, query: string) => inspect({ input }).capture.find(query, 0, false);
const encoded = (xml: string) => encodeXml(xml).bytes!;

test('search finds names, text and bytes, in both directions', () => {
  const { capture: document } = inspect({ input: DECK });
  expect(document.find('CARD', 0, false)).toMatchObject({ total: 1, offset: 8 });
  expect(document.find('go', 5, false)).toMatchObject({ total: 3, position: 2, offset: 10 });
  expect(document.find('go', 4, true)).toMatchObject({ position: 3, offset: 18 });
  expect(document.find('0x83 00', 19, false)).toMatchObject({ total: 2, offset: 10 });
  expect(document.find('absent', 0, false)).toMatchObject({ total: 0, offset: undefined });
});

test.each([
  ['a value of several tokens', INDICATION, 'http://a.example'],
  ['an attribute as the tree writes it', INDICATION, 'href="http://a.example" Hi'],
  ['a name with its value', encoded('<Sync><Status>3</Status></Sync>'), 'status 3'],
  ['a meaning', encoded('<Sync><Status>3</Status></Sync>'), 'sync key'],
  ['a line end as the tree writes it', encoded('<p>one\ntwo</p>'), 'one\\ntwo'],
  ['what a pattern would take for syntax', encoded('<p>a (b) [c]*</p>'), '(b) [c]*'],
  [
    'a name in a nested document',
    fromHex('02A4016A00 6D 4F C308 02A4036A00 4A 11 01 01 01'),
    'Man',
  ],
])('search finds %s', (_, input, query) => {
  expect(find(input, query).total).toBe(1);
});

test('text on either side of an element is not one text', () => {
  expect(find(DECK, 'ago').total).toBe(0);
  expect(find(DECK, 'br go').total).toBe(0);
});

test('every match in a long value is found, at its byte and with the text around it', () => {
  const input = encoded(`<p>${'x'.repeat(30_000)} boots and more Boots</p>`);
  const { capture } = inspect({ input });
  const second = capture.matchAt('boots', 2);
  expect(second).toMatchObject({ total: 2, offset: Buffer.from(input).indexOf('Boots') });
  expect(second.excerpt).toEqual([expect.stringMatching(/^…x+ boots and more $/), 'Boots', '']);
});

test('search runs on through all messages and their headers, and wraps around', () => {
  const { capture } = inspect({ input: CONVERSATION, message: 3 });
  expect(capture.find('SyncKey', 0, false)).toMatchObject({ total: 3, position: 3, message: 3 });
  expect(capture.matchAt('SyncKey', 4)).toMatchObject({ position: 1, message: 1 });
  expect(capture.find('449', 0, false)).toMatchObject({ message: 6, offset: undefined });
});

test('search reads a message as it has been edited', () => {
  const { capture, request } = inspect({ input: CONVERSATION, message: 1 });
  expect(capture.find('edited', 0, false).total).toBe(0);
  capture.show({ ...request, editedXml: '<Sync><SyncKey>edited</SyncKey></Sync>' });
  expect(capture.find('edited', 0, false).total).toBe(1);
});
