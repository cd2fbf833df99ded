import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, toXml } from '../../../module-wbxml/index.ts';
import { fuzzOptions, mutatedBytes } from '../../../testing/fuzz.ts';
import { INDICATION, PING, fromHex } from '../../bytes/testing/samples.ts';
import { encodeEdit } from './encode-edit.ts';

const DECK = fromHex('03 0A 6A 03 676F00 7F E7 55 8300 01 60 036100 26 8300 01 01 01');
const NESTED = fromHex('02 A401 6A 00 6D 4F C3 08 02A4036A00 4A 11 01 01 01');

test('an edit that says nothing new changes no byte, or a problem says so', () => {
  const property = fc.property(mutatedBytes([DECK, PING, INDICATION, NESTED]), (bytes) => {
    fc.pre(bytes.length > 0);
    const { document } = decode(bytes);
    const { decoded, diagnostics } = encodeEdit(`${toXml(document)}\n`, document, {});
    const isTold = !decoded || diagnostics.some(({ rule }) => rule === 'written-afresh');
    if (!isTold) expect(decoded.document.bytes).toEqual(bytes);
  });
  fc.assert(property, fuzzOptions);
});
