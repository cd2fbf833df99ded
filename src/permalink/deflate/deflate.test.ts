import { inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { deflateSync, inflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { DICTIONARY as dictionary } from '../dictionary/dictionary.ts';
import { writeBlock } from './block.ts';
import { deflate } from './deflate.ts';
import { huffmanLengths } from './huffman.ts';

function expectToInflateTo(deflated: Uint8Array, data: Uint8Array) {
  expect(inflateRawSync(deflated, { dictionary }).equals(data)).toBe(true);
  expect(Buffer.from(inflateSync(deflated, { dictionary })).equals(data)).toBe(true);
}

it('writes what zlib and fflate read back', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    fc.tuple(fc.nat(255), fc.nat(600)).map(([byte, count]) => Buffer.alloc(count, byte)),
    fc.tuple(fc.nat(dictionary.length), fc.nat(300)).map(([at, n]) => dictionary.slice(at, at + n)),
  );
  const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
    const data = Buffer.concat(pieces);
    expectToInflateTo(deflate(data, dictionary), data);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it.each([
  ['nothing', [], ''],
  ['no match', [97, 98], 'ab'],
  ['one match', [97, { length: 258, distance: 1 }], 'a'.repeat(259)],
])('writes a block of %s', (_, steps, text) => {
  expectToInflateTo(writeBlock(steps), Buffer.from(text));
});

it('is shorter than fflate on prose', () => {
  const data = Buffer.from(
    'A glacier forms where more snow falls in winter than melts in summer. Year after year the ' +
      'layers are pressed into ice, which begins to creep downhill under its own weight. On the ' +
      'way it plucks stones from the valley floor and drags them along, grinding the rock to flour.',
  );
  const greedy = deflateSync(data, { level: 9, dictionary });
  expect(deflate(data, dictionary).length).toBeLessThan(greedy.length);
});

it('keeps a code complete when it has to be flattened', () => {
  const counts = Array.from({ length: 19 }, (_, symbol) => 2 ** symbol);
  const lengths = huffmanLengths(counts, 7);
  expect(Math.max(...lengths)).toBe(7);
  expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
});
