import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MB } from './limits.ts';
import { Zip } from './zip.ts';

const TEXT = strToU8('ebb and flow '.repeat(9));

test.each([0, 6] as const)('files packed at level %i are read by name', (level) => {
  const zip = new Zip(zipSync({ a: { 'é.txt': TEXT }, empty: new Uint8Array() }, { level }));
  expect(zip.names).toEqual(['a/é.txt', 'empty']);
  expect([zip.read('a/é.txt'), zip.read('empty'), zip.read('b')]).toEqual([
    TEXT,
    new Uint8Array(),
    undefined,
  ]);
});

test('a changed byte is noticed', () => {
  const bytes = zipSync({ a: TEXT }, { level: 0 });
  bytes[40] = 0;
  expect(() => new Zip(bytes).read('a')).toThrow('damaged');
});

test('all that is unpacked counts towards the limit', () => {
  const zip = new Zip(zipSync({ a: new Uint8Array(16 * MB) }, { level: 1 }));
  for (let times = 0; times < 16; times++) zip.read('a');
  expect(() => zip.read('a')).toThrow('256 MB');
});
