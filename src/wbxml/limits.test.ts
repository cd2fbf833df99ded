import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import type { Diagnostic } from '../base/diagnostic.ts';
import { LIMITS } from '../base/limits.ts';
import {
  WbxmlDecoderStream,
  decode,
  decodeObject,
  encode,
  encodeObject,
  encodeXml,
  toJson,
  toObject,
  toXml,
} from '../module-wbxml/index.ts';
import { decodeInChunks } from './testing/chunks.ts';
import { OWN_LIMITS } from './limits.ts';
import { Decoder } from '../module-wbxml/node.ts';
import { bytesOf } from './testing/helpers.ts';

const repeat = (notation: string, times: number) => {
  const bytes = bytesOf(notation);
  return Buffer.alloc(bytes.length * times, bytes);
};
const nested = (depth: number) =>
  Buffer.concat([bytesOf('H'), repeat('45', depth), repeat('01', depth)]);

function expectLimit({ diagnostics }: { diagnostics: Diagnostic[] }, named: string) {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([
    { rule: 'limit-exceeded', message: expect.stringContaining(named) },
  ]);
}

test('1,000 levels work everywhere, and one more nowhere', () => {
  const bytes = nested(LIMITS.wbxmlDepth);
  const { document } = decode(bytes);
  expect(encodeXml(toXml(document)).bytes).toHaveLength(bytes.length - 1);
  const object = JSON.parse(toJson(document));
  expect(encodeObject(object).bytes).toEqual(new Uint8Array(bytes));

  expectLimit(decode(nested(LIMITS.wbxmlDepth + 1)), '1,000 levels');
  expectLimit(encodeObject({ Sync: object }), '1,000 levels');
  expectLimit(encodeXml('<a>'.repeat(100_000)), '1,000 levels');
});

test('more than 64 MB is refused, and still written back', () => {
  const bytes = new Uint8Array(LIMITS.wbxmlSize + 1);
  const result = decode(bytes);
  expectLimit(result, '64 MB');
  expect(encode(result.document).length).toBe(bytes.length);

  bytes.set(bytesOf('H 45 C3 8F FF FF FF 7F'));
  expectLimit(decodeInChunks(bytes, [1 << 20], { output: 'events' }), '64 MB');
  expectLimit(encodeObject({ a: Array(100).fill(bytes.subarray(0, 1 << 20)) }), '64 MB');
});

test.each([
  ['strings', '03 01', '45', '83 00'],
  ['literal tags', '03 01', '45', '04 00'],
  ['WML variables', '03 0A', '7F', '80 00'],
])('a table that %s expand past 256 MB is refused', (_name, header, root, reference) => {
  const table = Buffer.concat([bytesOf('C0 80 00'), repeat('61', 1 << 20)]);
  const bytes = Buffer.concat([
    bytesOf(`${header} 6A`),
    table,
    bytesOf(root),
    repeat(reference, 100_000),
    bytesOf('01'),
  ]);
  expectLimit(decode(bytes), '256 MB');
  expectLimit(decodeObject(bytes), '256 MB');
});

test('text past the limit is refused before any of it is written out', () => {
  const table = Buffer.concat([bytesOf('03 05 6A A0 00'), repeat('61', 4096)]);
  const withReferences = (count: number) =>
    Buffer.concat([table, bytesOf('45'), repeat('83 00', count), bytesOf('01')]);
  const bytes = withReferences(130_000);
  const result = decode(bytes);
  expectLimit(result, '256 MB');
  expect(toXml(result.document).length + toJson(result.document).length).toBeLessThan(1000);
  expect(Buffer.compare(encode(result.document), bytes)).toBe(0);

  for (const size of [100, 1 << 20]) {
    const streamed = decodeInChunks(bytes, [size], { output: 'xml' });
    expectLimit(streamed, '256 MB');
    expect(streamed.items.join('').length).toBeLessThan(2_000_000);
  }
  // What a stream held back comes in full once the document has ended below the limit.
  const { items } = decodeInChunks(withReferences(1000), [100], { output: 'xml' });
  expect(items.join('')).toContain(`<si>${'a'.repeat(4096 * 1000)}</si>`);
});

test('nested documents share that limit', () => {
  const inner = Buffer.concat([
    bytesOf('03 01 6A 81 80 00'),
    repeat('61', 1 << 14),
    bytesOf('4A'),
    repeat('83 00', 8188),
    bytesOf('01'),
  ]);
  const data = Buffer.concat([bytesOf('4F C3 82 80 00'), inner, bytesOf('01')]);
  const bytes = Buffer.concat([bytesOf('03 A4 01 6A 00 6D'), data, data, data, bytesOf('01')]);
  expectLimit(decode(bytes), '256 MB');
});

/** `body` can refer to a table of one string, of 1 MB of the byte `fill`. */
const withLargeTable = (fill: string, ...body: Uint8Array[]) =>
  Buffer.concat([bytesOf('03 05 6A C0 80 00'), repeat(fill, 1 << 20), ...body]);

test('indentation stays in proportion to the bytes, however deep the tree', () => {
  const bytes = Buffer.concat([
    bytesOf('H'),
    repeat('45', 990),
    repeat('0B', 20_000),
    repeat('01', 990),
  ]);
  const { document } = decode(bytes);
  const json = toJson(document);
  expect(json.length).toBeLessThan(10 * bytes.length);
  expect(JSON.stringify(JSON.parse(json))).toBe(JSON.stringify(toObject(document)));
  expect(toXml(document).length).toBeLessThan(100 * bytes.length);
});

test('a document too large for an object gives the error instead, by every way to one', () => {
  const bytes = withLargeTable('61', bytesOf('45'), repeat('83 00', 200), bytesOf('01'));
  const { document } = decode(bytes);
  const diagnostics: Diagnostic[] = [];
  const object = toObject(document, { onLimit: (error) => diagnostics.push(error) });
  expectLimit({ diagnostics }, '384 MB');
  expect(object).toEqual({ '?limit-exceeded': diagnostics[0]!.message });
  expect(JSON.parse(toJson(document))).toEqual(object);
  expect(decodeObject(bytes)).toEqual({ object: null, diagnostics });
  expectLimit(decodeInChunks(bytes, [1 << 20], {}), '384 MB');
});

test('an attribute that references expand past 64 MB is refused, and two halves are not', () => {
  const half = repeat('83 00', 40);
  const [start, next, end] = ['86 0B', '12', '01'].map((notation) => bytesOf(notation));
  expectLimit(decode(withLargeTable('61', start!, half, half, end!)), 'attribute or instruction');
  expect(decode(withLargeTable('61', start!, half, next!, half, end!)).diagnostics).toEqual([]);
});

describe('with smaller limits', () => {
  const usual = { ...OWN_LIMITS };
  beforeEach(
    () => void Object.assign(OWN_LIMITS, { output: 100_000, module: 1_000, unread: 1_000 }),
  );
  afterEach(() => void Object.assign(OWN_LIMITS, usual));
  const wide = Buffer.concat([bytesOf('H 45 5C'), repeat('0B', 200_000), bytesOf('01 01')]);

  test('XML ends early, well-formed, and says so', () => {
    const diagnostics: Diagnostic[] = [];
    const xml = toXml(decode(wide).document, { onLimit: (error) => diagnostics.push(error) });
    expectLimit({ diagnostics }, 'of XML or JSON');
    expect(xml).toMatch(/<\/Collections>\n<\/Sync>\n<!-- The rest is left out\. .* -->\n$/);
    expectLimit(decodeInChunks(wide, [1 << 20], { output: 'xml' }), 'of XML or JSON');
  });

  test('so does a module', () => {
    const diagnostics: Diagnostic[] = [];
    const { document } = decode(wide, { language: 'oboxml' });
    const xml = toXml(document, { onLimit: (error) => diagnostics.push(error) });
    expectLimit({ diagnostics }, 'This module');
    expect(xml).toContain('<!-- The rest is left out');
  });

  test('JSON gives only the error', () => {
    expect(JSON.parse(toJson(decode(wide).document))).toEqual({
      '?limit-exceeded': expect.stringContaining('of XML or JSON'),
    });
  });

  test('a stream stops when too much is unread', async () => {
    const failure = { diagnostic: { rule: 'limit-exceeded' } };
    const decoder = new Decoder({ output: 'events' }).end(wide);
    await expect(decoder.toArray()).rejects.toMatchObject(failure);
    const events = new Blob([wide])
      .stream()
      .pipeThrough(new WbxmlDecoderStream({ output: 'events' }));
    await expect(events.pipeTo(new WritableStream())).rejects.toMatchObject(failure);
  });
});

test('XML past its limits is refused before a tree is built', () => {
  expectLimit(encodeXml(`<a>${'x'.repeat(LIMITS.xmlSize)}</a>`), '16 MB');
  expectLimit(encodeXml(`<a>${'<b/>'.repeat(1_000_000)}</a>`), '400,000 elements');
  expectLimit(encodeXml(`<a>${'<?p?>'.repeat(1_000_000)}</a>`), '800,000 attributes');
});

test('a flood of warnings is cut, and does not hide the error', () => {
  const { diagnostics } = decode(Buffer.concat([bytesOf('H 45'), repeat('3F', 50_000)]));
  expect(diagnostics).toHaveLength(LIMITS.diagnostics + 1);
  expect(diagnostics.slice(-2).map(({ rule }) => rule)).toEqual(['truncated', 'too-many-problems']);

  const flood = Array.from({ length: 2000 }, (_, index) => `<Add xmlns="urn:${index}"/>`).join('');
  expect(encodeXml(`<Sync>${flood}<Unknown/></Sync>`).bytes).toBeNull();
});

test('ten thousand attributes, distinct or all the same', () => {
  const xml = `<a ${Array.from({ length: 10_000 }, (_, index) => `n${index}="${index}"`).join(' ')}/>`;
  expect(toXml(decode(encodeXml(xml).bytes!).document)).toContain(xml);
  const repeated = Buffer.concat([bytesOf('03 05 6A 00 85'), repeat('12', 10_000), bytesOf('01')]);
  expect(toXml(decode(repeated).document)).toContain('class-9999="" class-10000=""/>');
});

test('a million attributes are refused', () => {
  expectLimit(
    decode(Buffer.concat([bytesOf('03 05 6A 00 85'), repeat('12', 1_000_000)])),
    '800,000 attributes',
  );
});

test.each([
  ['<!--', '-->', ''],
  ['<![CDATA[', ']]>', 'ж<'],
  ['<?p ', '?>', 'ж<'],
])('%s of 10 MB on one line is read', (open, close, start) => {
  const { bytes } = encodeXml(`<a>${open}ж<${'x'.repeat(10_000_000)}${close}</a>`);
  const text = Buffer.from(bytes!).toString();
  expect(text.includes(`${start}xxx`)).toBe(start !== '');
  expect(text.length > 10_000_000).toBe(start !== '');
});
