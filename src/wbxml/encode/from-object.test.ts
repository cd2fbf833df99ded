import { describe, expect, test } from 'vitest';
import {
  decode,
  decodeObject,
  encodeObject,
  encodeXml,
  toObject,
} from '../../module-wbxml/index.ts';
import type { EncodeOptions } from '../../module-wbxml/index.ts';
import { bytesOf, hexOf, problemsOf } from '../testing/helpers.ts';
import { XML_SAMPLES } from '../testing/samples.ts';

const PAGES = {
  codepages: [{ 5: 'a', 6: 'b' }, { 5: 'c', 6: 'b' }, { 5: 'd' }],
  namespaces: ['A', 'C'],
};
const bytes = Uint8Array.of(0x68, 0x69);

type Case = [
  name: string,
  object: object,
  bytes: string,
  decoded?: object,
  options?: EncodeOptions,
];

const CASES: Case[] = [
  ['strings', { a: { b: ['', ' é\x01'] } }, 'H 45 46 03 00 01 46 03 " é" 01 00 01 01'],
  [
    'numbers and booleans',
    { a: { b: [1.5, false] } },
    'H 45 46 03 "1.5" 00 01 46 03 "false" 00 01 01',
    { a: { b: ['1.5', 'false'] } },
  ],
  [
    'null and undefined',
    { a: { b: [null, undefined] } },
    'H 45 06 06 01',
    { a: { b: [null, null] } },
  ],
  ['an empty object', { a: {} }, 'H 45 01'],
  [
    'arrays of none and of one',
    { a: { b: [], c: [null] } },
    'H 45 00 01 05 01',
    { a: { c: null } },
  ],
  [
    'repeats in order',
    { a: { b: ['1', '2', '3', '4'] } },
    'H 45 46 03 "1" 00 01 46 03 "2" 00 01 46 03 "3" 00 01 46 03 "4" 00 01 01',
  ],
  ['bytes', { a: { b: [bytes, new Uint8Array()] } }, 'H 45 46 C3 02 "hi" 01 46 C3 00 01 01'],
  ['a zero in a string', { a: 'x\0y' }, 'H 45 03 "x" 00 02 00 03 "y" 00 01'],
  [
    "the parent's page, not the sibling's",
    { a: { c: { b: null }, b: null } },
    'H 45 00 01 45 06 01 00 00 06 01',
  ],
  ['a prefix', { 'C:b': null }, 'H 00 01 06', { b: null }],
  ['an unknown prefix', { 'Z:b': null }, 'H 06', { b: null }],
  [
    'attributes and text',
    { a: { '@n': '1', '#text': 'x' } },
    '03 01 6A 02 "n" 00 C5 04 00 03 "1" 00 01 03 "x" 00 01',
  ],
  ['attributes alone', { a: { '@n': '' } }, '03 01 6A 02 "n" 00 85 04 00 01'],
  ['text and bytes together', { a: { '#text': ['x', bytes] } }, 'H 45 03 "x" 00 C3 02 "hi" 01'],
  [
    'instructions',
    { '?p': 'x', a: { '?p': ['', ''] } },
    '03 01 6A 02 "p" 00 43 04 00 03 "x" 00 01 45 43 04 00 01 43 04 00 01 01',
  ],
  [
    'two roots',
    { a: null, b: null },
    '03 01 6A 10 "wbxml-wrapper" 00 "A" 00 43 04 00 01 44 0E 05 06 01',
  ],
  [
    'no root, and no namespace',
    {},
    '03 01 6A 13 "wbxml-wrapper" 00 "root" 00 43 04 00 01 44 0E 01',
    {},
    { namespaces: [] },
  ],
  [
    'skipping',
    { x: 1, a: { y: { b: 1 }, b: null } },
    'H 45 06 01',
    { a: { b: null } },
    { ignoreUnknown: true },
  ],
  ['a charset', { a: 'é' }, '03 01 04 00 45 03 E9 00 01', undefined, { charset: 4 }],
  [
    'a string table, by choice',
    { a: { b: ['abc', 'abc'] } },
    '03 01 6A 04 "abc" 00 45 46 83 00 01 46 83 00 01 01',
    undefined,
    { stringTable: true },
  ],
  [
    'attribute tokens',
    { a: { '@to': 'http://x.example' } },
    'H 85 05 03 "x" 00 85 01',
    undefined,
    {
      codepages: [
        { tags: { a: 5 }, attributes: { 5: 'to=http://' }, values: { '0x85': '.example' } },
      ],
    },
  ],
];

test.each(CASES.map((row) => ({ name: row[0], row })))(
  '$name',
  ({ row: [, object, expected, decoded = object, options] }) => {
    const encoded = encodeObject(object, { ...PAGES, ...options });
    expect(encoded.diagnostics).toEqual([]);
    expect(hexOf(encoded.bytes)).toBe(hexOf(bytesOf(expected)));
    expect(decodeObject(encoded.bytes!, { ...PAGES, ...options })).toEqual({
      object: decoded,
      diagnostics: [],
    });
  },
);

test('prefixes come back wherever the page has a namespace', () => {
  const object = { 'A:a': { 'C:b': null, d: null } };
  expect(
    decodeObject(encodeObject(object, PAGES).bytes!, { ...PAGES, prefixed: true }).object,
  ).toEqual(object);
});

test('a prefix whose page lacks the name is a warning', () => {
  expect(problemsOf(encodeObject({ 'C:a': null }, PAGES).diagnostics)).toEqual([
    'wrong-namespace@0',
  ]);
});

test('__proto__ and constructor are names like any other', () => {
  const object = JSON.parse(
    '{"__proto__": {"constructor": ["1", "2"], "__proto__": [{"toString": null}, "x"]}}',
  );
  const codepages = JSON.parse('[{"__proto__": 5, "constructor": 6, "7": "toString"}]');
  for (const options of [{}, { codepages }]) {
    const decoded = decodeObject(encodeObject(object, options).bytes!, options).object;
    expect(JSON.stringify(decoded)).toBe(JSON.stringify(object));
    expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
  }
});

test.each(Object.entries(XML_SAMPLES))(
  'the built-in language %s goes through an object',
  (language, xml) => {
    const object = toObject(decode(encodeXml(xml).bytes!).document, { prefixed: true });
    const decoded = decodeObject(encodeObject(object).bytes!, { prefixed: true });
    expect(decoded.object).toEqual(object);
    expect(decode(encodeObject(object).bytes!).document.language.id).toBe(language);
  },
);

describe('errors', () => {
  const cyclic: Record<string, unknown> = {};
  cyclic.a = cyclic;
  const loop: unknown[] = [];
  loop.push(loop);

  const REFUSED: [unknown, RegExp][] = [
    [{ a: { b: [null, { e: 1 }] } }, /^At a\.b\[1\]\.e: "e" is on no page/],
    [{ a: new Date() }, /type Date/],
    [{ a: new Map() }, /type Map/],
    [{ a: () => {} }, /type Function/],
    [{ a: { '@n': {} } }, /^At a\.@n: .*type Object/],
    [{ a: '\uD800' }, /surrogate/],
    [{ a: loop }, /type Array/],
    [cyclic, /1,000 levels.*contain itself/],
    [[], /Only an object/],
  ];

  // By index, since the runner would try to print the circular ones.
  test.each(REFUSED.map(([, says], index) => [says, index] as const))('%s', (says, index) => {
    const [object] = REFUSED[index];
    const { bytes, diagnostics } = encodeObject(object as object, PAGES);
    expect(bytes).toBeNull();
    expect(diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringMatching(says) },
    ]);
  });

  test('ActiveSync has no room for a wrapper', () => {
    expect(encodeObject({ Sync: null, Ping: null }).diagnostics[0].message).toMatch(
      /exactly one root/,
    );
  });

  test('an unknown token gives no object', () => {
    const { object, diagnostics } = decodeObject(bytesOf('H 45 3F 01'), PAGES);
    expect(object).toBeNull();
    expect(diagnostics).toMatchObject([{ rule: 'unknown-token', severity: 'error', from: 5 }]);
  });
});
