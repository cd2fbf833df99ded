import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INDICATION, PING, fromHex } from '../bytes/testing/samples.ts';
import { fuzzOptions, mutatedBytes } from '../../testing/fuzz.ts';
import { decode, encodeXml } from '../../module-wbxml/index.ts';
import { OpenDocument } from './open-document.ts';

/** `<wml><card id="go"><p>a<br/>go</p></card></wml>`, with "go" in the string table. */
const DECK = fromHex('03 0A 6A 03 676F00 7F E7 55 8300 01 60 036100 26 8300 01 01 01');
const CUT = fromHex('03 01 6A 00 45 5C 4F 4B 03 31 00 01 52 03 61 62');
/** SyncML whose `Data` holds a DevInf document. */
const NESTED = fromHex('02 A401 6A 00 6D 4F C3 08 02A4036A00 4A 11 01 01 01');

const open = (bytes: Uint8Array) => new OpenDocument(decode(bytes).document);

function outline(document: OpenDocument) {
  return document.treeRows(0, 100).map(({ depth, name, attributes, value, note }) => {
    const pairs = attributes.map((attribute) => `${attribute.name}=${attribute.value}`);
    return (
      ' '.repeat(depth) + [name, ...pairs, value, note && `(${note})`].filter(Boolean).join(' ')
    );
  });
}

describe('the tree', () => {
  test('shows attributes, and gives text a row only among elements', () => {
    expect(outline(open(DECK))).toEqual([
      'Header (WBXML 1.3 · public id 0x0A · UTF-8)',
      'String table (3 bytes)',
      'wml',
      ' card id=go',
      '  p',
      '   a',
      '   br',
      '   go',
    ]);
  });

  test('of a cut document marks what is open and what is not read', () => {
    const document = open(CUT);
    expect(outline(document).slice(3)).toEqual([
      '  Collection (not closed)',
      '   SyncKey 1',
      '   CollectionId (not closed)',
      'Not decoded (3 bytes)',
    ]);
    expect(document.summarise().fault).toBe(13);
    expect(open(CUT.subarray(0, 12)).summarise().fault).toBe(12);
  });

  test('folds, and unfolds for a selection', () => {
    const document = open(DECK);
    expect(document.fold('all', true)).toBe(4);
    expect(document.select(17, false).selection?.treeRow).toBe(3);
    expect(document.select(17, true)).toMatchObject({ selection: { treeRow: 6 }, treeRows: 8 });
    expect(document.parentOffset(6)).toBe(13);
    expect(document.fold('all', false)).toBe(9);
  });
});

describe('a selection', () => {
  const select = (bytes: Uint8Array, offset: number) => open(bytes).select(offset, true).selection!;

  test('of a tag has its bits, its path and its whole element', () => {
    const { bits, path, node } = select(DECK, 8);
    expect(bits.map(({ pattern }) => pattern)).toEqual(['1... ....', '.1.. ....', '..10 0111']);
    expect(path.map(({ name }) => name)).toEqual(['wml', 'card']);
    expect(node).toEqual({ from: 8, to: 22 });
  });

  test('of a page switch is on the row of the tag after it', () => {
    expect(select(PING, 5).path).toEqual([{ name: 'Ping', offset: 6 }]);
  });

  test('of a reference leads to its entry', () => {
    expect(select(DECK, 11).entry).toEqual({ from: 4, to: 7 });
  });

  test('has the whole of a value, however it is pieced together', () => {
    const { attributes, content } = select(INDICATION, INDICATION.indexOf(0xc6));
    expect(attributes).toEqual([{ name: 'href', value: 'http://a.example' }]);
    expect(content?.text).toBe('Hi');
    expect(select(DECK, 18).content).toMatchObject({ text: 'go', hex: '83 00' });

    const long = open(encodeXml(`<p>${'tide '.repeat(10_000)}end</p>`).bytes!);
    expect(long.select(8, true).selection?.content?.text).toMatch(/30,003 more characters$/);
    expect(long.wholeValue(8)).toMatch(/tide end$/);
  });

  test('and its row say what a value means where it stands', () => {
    const meaningIn = (xml: string) => open(encodeXml(xml).bytes!).treeRows(0, 9).at(-1)!.meaning;
    expect(meaningIn('<Sync><Status>3</Status></Sync>')?.kind).toBe('error');
    expect(meaningIn('<MoveItems><Response><Status>3</Status></Response></MoveItems>')?.kind).toBe(
      'ok',
    );
    expect(select(fromHex('03016A00 45 4E 033300 01 01'), 7).meaning?.meaning).toContain('key');
  });

  test('of opaque data shows the document in it', () => {
    const nested = select(NESTED, 8).content?.nested;
    expect(nested).toMatchObject({ from: 9, to: 17, xml: expect.stringContaining('<Man/>') });
  });
});

test('a node is written in each format', () => {
  const document = open(PING);
  expect(document.write('hex', 9)).toBe('48 03 39 30 00 01');
  expect(document.write('base64', 9)).toBe('SAM5MAAB');
  expect(document.write('xml', 9)).toBe('<HeartbeatInterval xmlns="Ping">90</HeartbeatInterval>');
  expect(JSON.parse(document.write('json'))).toEqual({ Ping: { HeartbeatInterval: '90' } });
});

test('bytes and XML lead to each other', () => {
  const document = open(DECK);
  const { text } = document.shownText('xml');
  const textOf = (offset: number) => text.slice(...Object.values(document.textRange(offset)!));
  expect([8, 10, 15, 20].map(textOf)).toEqual(['<card id="go">', 'id="go"', 'a', '</p>']);
  expect(document.tokenInText(text.indexOf('<br'))).toEqual({ from: 17, to: 18 });
  expect(document.tokenInText(text.indexOf('go</p>'))).toEqual({ from: 18, to: 20 });
});

test('every byte of a damaged document can be drawn, selected and copied', () => {
  const property = fc.property(mutatedBytes([DECK, PING, INDICATION, NESTED]), (bytes) => {
    const document = open(bytes);
    const { size, tokenRows } = document.summarise();
    const rows = document.treeRows(0, document.fold('all', false));
    expect(document.byteRows(0, 1, size)[0].map(({ value }) => value)).toEqual([...bytes]);
    expect(document.tokenRows(0, tokenRows)).toHaveLength(tokenRows);
    rows.forEach((row, index) =>
      expect(document.select(row.from, false).selection?.treeRow).toBe(index),
    );
    for (let offset = 0; offset < size; offset++) {
      expect(rows[document.select(offset, true).selection!.treeRow]).toBeDefined();
      expect(document.write('hex', offset)).not.toBe('');
    }
  });
  fc.assert(property, fuzzOptions);
});
