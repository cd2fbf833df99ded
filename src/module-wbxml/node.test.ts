import { once } from 'node:events';
import { Readable, Transform } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { Decoder, Encoder, WbxmlError } from './node.ts';
import { bodyOf, bytesOf, hexOf } from '../wbxml/testing/helpers.ts';

const PAGES = { codepages: [{ 5: 'a', 6: 'b' }] };
const OBJECT = { a: { b: 'x' } };
const BYTES = bytesOf('H 45 46 03 "x" 00 01 01');
const ticks = () => new Promise((resolve) => setImmediate(resolve));

test('the people example goes through valid WBXML', () => {
  const codepages = Object.freeze([
    Object.freeze({ 0x01: 'person' }),
    Object.freeze({ 0x01: 'name', 0x02: 'place' }),
  ]);
  const people = { person: [{ name: 'Andrew' }, { name: 'Jenni', place: 'San Francisco' }] };
  const encoder = new Encoder({ codepages, namespaces: ['people'] });
  encoder.write(people);
  const bytes = encoder.read();
  const decoder = new Decoder({ codepages });
  decoder.write(bytes);

  expect(decoder.read()).toEqual(people);
  expect(hexOf(bytes)).toBe(
    hexOf(
      bytesOf(`03 01 6A 27 "wbxml-wrapper" 00 "people" 00 "person" 00 "name" 00 "place" 00 43 04 00 01
      44 0E 44 15 44 1C 03 "Andrew" 00 01 01 44 15 44 1C 03 "Jenni" 00 01 44 21 03 "San Francisco" 00 01 01 01`),
    ),
  );
  expect(bodyOf(bytes)).toMatch(/^<\?wbxml-wrapper\?><people><person><name>Andrew</);
});

test('both work with and without new', () => {
  for (const stream of [Encoder(PAGES), new Encoder(PAGES)]) expect(stream).toBeInstanceOf(Encoder);
  for (const stream of [Decoder(PAGES), new Decoder(), Encoder()]) {
    expect(stream).toBeInstanceOf(Transform);
  }
});

test('an Encoder pipes any number of documents into a Decoder', async () => {
  const objects = Array.from({ length: 50 }, (_, index) => ({ a: String(index) }));
  expect(await Readable.from(objects).pipe(Encoder(PAGES)).pipe(Decoder(PAGES)).toArray()).toEqual(
    objects,
  );
});

describe('the Encoder', () => {
  test('gives each document at once, and only once', () => {
    const encoder = Encoder(PAGES);
    expect(encoder.read()).toBeNull();
    for (let index = 0; index < 40; index++) encoder.write({ a: String(index) });
    for (let index = 0; index < 40; index++) {
      expect(encoder.read()).toEqual(Buffer.from(bytesOf(`H 45 03 "${index}" 00 01`)));
    }
    expect(encoder.read()).toBeNull();
  });

  test('emits raw before data', async () => {
    const seen: unknown[] = [];
    const encoder = Encoder(PAGES)
      .on('raw', (bytes) => seen.push(bytes))
      .on('data', (bytes) => seen.push(bytes));
    await once(encoder.end(OBJECT), 'end');
    expect(seen).toStrictEqual([BYTES, Buffer.from(BYTES)]);
  });

  test('takes XML as strings, or as bytes cut inside a character', async () => {
    const xml = Buffer.from('<a><b>é</b></a>');
    for (const chunks of [
      ['<a><', 'b>é</b', '></a>'],
      [xml.subarray(0, 7), xml.subarray(7)],
    ]) {
      const [bytes] = await Readable.from(chunks).pipe(Encoder(PAGES)).toArray();
      expect(hexOf(bytes)).toBe(hexOf(bytesOf('H 45 46 03 "é" 00 01 01')));
    }
  });

  test.each([
    [{ a: { c: 1 } }, /"c" is on no page/],
    ['<a>\n <c/></a>', /^At line 2, column 2: "c" is on no page/],
    ['<a>', /still open/],
  ])('emits an error for %j', async (input, says) => {
    const [error] = await once(Encoder(PAGES).end(input), 'error');
    expect(error).toBeInstanceOf(WbxmlError);
    expect(error.message).toMatch(says);
  });
});

describe('the Decoder', () => {
  test('yields the object as soon as the root closes', () => {
    const raw = vi.fn();
    const decoder = Decoder(PAGES).on('raw', raw);
    decoder.write(Buffer.alloc(0));
    for (const byte of BYTES) {
      expect(decoder.read()).toBeNull();
      decoder.write(Buffer.of(byte));
    }
    expect(decoder.read()).toEqual(OBJECT);
    expect(raw.mock.calls).toEqual([...BYTES].map((byte) => [Buffer.of(byte)]));
  });

  test('takes arrays of numbers and encoded strings', () => {
    const decoder = Decoder(PAGES);
    decoder.write([...BYTES.subarray(0, 5)]);
    decoder.write(Buffer.from(BYTES.subarray(5)).toString('hex'), 'hex');
    expect(decoder.read()).toEqual(OBJECT);
  });

  test('gives XML as the bytes arrive', () => {
    const decoder = Decoder({ ...PAGES, output: 'xml' });
    decoder.write(BYTES.subarray(0, 9));
    expect(decoder.read()).toMatch(/<a><b>x$/);
    decoder.write(BYTES.subarray(9));
    expect(decoder.read()).toBe('</b></a>');
  });

  test('gives events', async () => {
    const bytes = bytesOf(
      '03 01 6A 02 "n" 00 43 04 00 01 C5 04 00 03 "1" 00 01 03 "x" 00 C3 01 FF 06 01',
    );
    expect(
      await Decoder({ ...PAGES, namespaces: ['A'], output: 'events' })
        .end(bytes)
        .toArray(),
    ).toEqual([
      { type: 'instruction', target: 'n', data: '' },
      { type: 'start', name: 'a', namespace: 'A', attributes: { n: '1' } },
      { type: 'text', text: 'x' },
      { type: 'opaque', bytes: Uint8Array.of(0xff) },
      { type: 'start', name: 'b', namespace: 'A', attributes: {} },
      { type: 'end', name: 'b' },
      { type: 'end', name: 'a' },
    ]);
  });

  test('warns of bytes after the root', async () => {
    const warning = vi.fn();
    const decoder = Decoder(PAGES).on('warning', warning);
    decoder.write(BYTES);
    expect(await decoder.end(bytesOf('FF FF FF FF')).toArray()).toEqual([OBJECT]);
    expect(warning.mock.calls).toMatchObject([[{ rule: 'trailing-bytes', from: 11, to: 15 }]]);
  });

  test.each([
    ['H 45 46 03 "x"', /^At byte 8: The input ends inside a string\. Open elements: a > b\./],
    ['H 45 07 01', /^At byte 5: Unknown tag 0x07/],
    ['"<a/>"', /^At byte 0: This is not WBXML/],
    ['', /^At byte 0: The input ends/],
  ])('emits an error for %s', async (bytes, says) => {
    const [error] = await once(Decoder(PAGES).end(bytesOf(bytes)), 'error');
    expect(error.message).toMatch(says);
  });
});

describe('a callback', () => {
  test.each([
    [Encoder, {}, OBJECT, Buffer.from(BYTES)],
    [Decoder, {}, BYTES, OBJECT],
    [Decoder, {}, Buffer.concat([BYTES, BYTES]), [OBJECT, OBJECT]],
    [Decoder, { output: 'xml' }, BYTES, expect.stringMatching(/<a><b>x<\/b><\/a>$/)],
  ])(
    'gets the result once, after the end, and nothing is queued: %#',
    async (Codec, options, input, result) => {
      const callback = vi.fn();
      const stream = Codec({ ...PAGES, ...options }, callback);
      stream.write(input);
      await ticks();
      expect([stream.read(), callback.mock.calls]).toEqual([null, []]);
      await once(stream.end(), 'close');
      expect(callback.mock.calls).toEqual([[null, result]]);
    },
  );

  test.each([
    [Encoder, PAGES, { c: 1 }],
    [Encoder, { codepages: 5 as never }, OBJECT],
    [Decoder, PAGES, BYTES.subarray(0, 6)],
    [Decoder, { output: 'yaml' as never }, BYTES],
    [Decoder, PAGES, OBJECT],
  ])('gets the error once, and nothing is thrown: %#', async (Codec, options, input) => {
    const callback = vi.fn();
    const stream = Codec(options, callback);
    stream.write(input);
    stream.end();
    await ticks();
    expect(callback.mock.calls).toEqual([[expect.any(WbxmlError)]]);
  });
});

test('null stands for no options', () => {
  const encoder = Encoder(null as never);
  const decoder = new Decoder(null as never);
  encoder.write({ Ping: null });
  decoder.write(encoder.read());
  expect(decoder.read()).toEqual({ Ping: null });
});
