import { expect, test } from 'vitest';
import { toHex } from '../../bytes/index.ts';
import { fromHex } from '../../bytes/testing/samples.ts';
import { inspect } from '../testing/inspect.ts';

function edit(hex: string, from: string | RegExp, to: string) {
  const input = fromHex(hex);
  const xml = inspect({ input }).document.write('xml');
  const editedXml = xml.replace(from, to);
  expect(editedXml).not.toBe(xml);
  const { document, summary } = inspect({ input, editedXml });
  const notes = summary.problems.filter(({ source }) => source === 'xml').map(({ rule }) => rule);
  return { hex: document.write('hex'), notes };
}

// In each capture, the bytes in brackets change as the bar shows, and no others.
test.each([
  [
    'a declared public id',
    '03 00 00 6A 1F 2D2F2F41495253594E432F2F4454442041697253796E632F2F454E00 000000 45 4B 03 [31|32] 00 01 01',
    '>1<',
    '>2<',
  ],
  ['an older version', '01 01 6A 00 45 4B 03 [31|32] 00 01 01', '>1<', '>2<'],
  [
    'a Latin-1 byte elsewhere',
    '03 01 6A 00 45 4B 03 [31|32] 00 01 52 03 E9 00 01 01',
    '>1<',
    '>2<',
  ],
  [
    'a control character elsewhere',
    '03 01 6A 00 45 4B 03 [31|32] 00 01 52 03 01 00 01 01',
    '>1<',
    '>2<',
  ],
  [
    'the tail of a cut capture',
    '03 01 6A 00 45 5C 4F 4B 03 [31|32] 00 01 52 03 61 62',
    '>1<',
    '>2<',
  ],
  ['bytes after the document', '03 01 6A 00 45 4B 03 [31|32] 00 01 01 0D 0A', '>1<', '>2<'],
  ['a needless page switch', '03 01 6A 00 0000 45 0000 4B 03 [31|32] 00 01 01', '>1<', '>2<'],
  [
    'empty elements with an END',
    '03 01 6A 00 45 53 01 52 0300 01 4B 03 [31|32] 00 01 01',
    '>1<',
    '>2<',
  ],
  [
    'white space between elements',
    '03 01 6A 00 45 032000 4B 03 [31|32] 00 01 032000 01',
    '>1<',
    '>2<',
  ],
  [
    'an entity and a split string',
    '03 01 6A 00 45 52 036100 0262 01 4B 03 [31|32] 00 01 01',
    '>1<',
    '>2<',
  ],
  ['text that is opaque', '03 01 6A 00 45 4B C3 [01 31|02 3232] 01 01', '>1<', '>22<'],
  ['the other attributes', '03 0A 6A 03 676F00 7F A7 55 8300 36 03 [61|62] 00 01 01', '"a"', '"b"'],
  [
    'a nested document',
    '02 A401 6A 00 6D 4F C3 10 01A4036A00 4A 51 0241 01 55 03 [31|32] 00 01 01 01 01',
    '>1<',
    '>2<',
  ],
  [
    'the page, around a new element',
    '03 01 6A 00 45 [|0002 14 0000] 0B 01',
    '<SyncKey',
    '<Subject xmlns="Email"/>$&',
  ],
  ['the page, after a removed one', '03 01 6A 00 45 0002 [14|] 15 01', /<Subject.*/, ''],
  [
    'the table, with a new name',
    '03 01 6A [02 6100|04 6100 6200] 44 00 04 00 [|04 02] 01',
    '<a/>',
    '<a/><b/>',
  ],
])('an edit keeps %s', (_, marked, from, to) => {
  const version = (side: string) => marked.replaceAll(/\[(.*?)\|(.*?)\]/g, side);
  expect(edit(version('$1'), from, to)).toEqual({ hex: toHex(fromHex(version('$2'))), notes: [] });
});

test.each([
  ['written-afresh', '03 01 6A 00 45 4B 03 31 00 01 52 03 61 62', /<!--.*-->/, ''],
  ['written-afresh', '03 01 6A 00 45 4B 03 31 00 01 52 03 61 62', '</Sync>', '<Status/></Sync>'],
  ['written-afresh', '03 01 6A 00 45 01', /<Sync[^]*/, '<Ping/>'],
  ['bytes-replaced', '03 01 6A 00 45 4B 03 31 E9 00 01 01', '>1', '>2'],
  ['left-in-table', '03 05 6A 03 676F00 45 8300 01', '>go<', '>stop<'],
])('what else changes is told as %s', (rule, hex, from, to) => {
  expect(edit(hex, from, to).notes).toEqual([rule]);
});
