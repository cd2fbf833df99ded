import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaledFuzzOptions } from '../testing/fuzz.ts';
import { isXmlText } from '../xml/characters.ts';
import { escapeAttribute, escapeText } from '../xml/escape.ts';
import { fromBase64, toBase64 } from '../base/base64.ts';
import { CHARSETS, UTF_8 } from './charsets.ts';
import {
  decode,
  decodeObject,
  encode,
  encodeObject,
  encodeXml,
  toXml,
} from '../module-wbxml/index.ts';
import { decodeInChunks } from './testing/chunks.ts';
import { problemsOf, treeOf } from './testing/helpers.ts';
import { ODD_DOCUMENTS, XML_SAMPLES } from './testing/samples.ts';
import { isCleanText } from './text.ts';

const RUNS = scaledFuzzOptions(0.3);

const word = fc.constantFrom(
  'http://www.',
  '.com/',
  'GSM-SMS',
  'shared text',
  ' ',
  '\r\n',
  '<&">',
  'é',
);
const text = fc
  .array(fc.oneof(word, fc.string({ unit: 'binary', maxLength: 4 }).filter(isXmlText)), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));
const elementName = fc.constantFrom(
  'info',
  'item',
  'parm',
  'Meta',
  'Anchor',
  'Code',
  'Session',
  'other',
  '__proto__',
);
const attributeName = fc.constantFrom('href', 'name', 'value', 'type', 'created', 'constructor');

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      elementName,
      fc.dictionary(attributeName, text, { maxKeys: 3 }),
      fc.array(
        fc.oneof(
          { maxDepth: 4 },
          text.map(escapeText),
          tie('element'),
          fc.constant('<?note a b?>'),
        ),
        { maxLength: 4 },
      ),
    )
    .map(([name, attributes, content]) => {
      const written = Object.entries(attributes).map(
        ([key, value]) => ` ${key}="${escapeAttribute(value)}"`,
      );
      return `<${name}${written.join('')}>${content.join('')}</${name}>`;
    }),
}));

const options = fc.record({
  language: fc.constantFrom('si10', 'prov10', 'syncml12', 'csp11', 'none'),
  version: fc.constantFrom('1.1', '1.2', '1.3'),
  charset: fc.constantFrom(...CHARSETS.map(({ mib }) => mib)),
});
const documents = fc.tuple(element, options).map(([xml, chosen]) => encodeXml(xml, chosen).bytes!);
const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });

test('a random tree comes back as the same XML and the same bytes', () => {
  const property = fc.property(element, options, (xml, chosen) => {
    const bytes = encodeXml(xml, chosen).bytes!;
    const { document, diagnostics } = decode(bytes);
    expect(problemsOf(diagnostics)).toEqual([]);
    expect(treeOf(toXml(document))).toEqual(treeOf(xml));
    expect(encode(document)).toEqual(bytes);
    expect(bytes.length).toBeLessThanOrEqual(
      encodeXml(xml, { ...chosen, stringTable: false }).bytes!.length,
    );
  });
  fc.assert(property, RUNS);
});

test('a random object comes back equal', () => {
  const codepages = [
    { 5: 'a', 6: 'b' },
    { 5: 'c', 1: 'literal' },
  ];
  const leaf = fc.oneof(fc.string({ unit: 'binary' }), fc.constant(null), fc.uint8Array());
  const { object } = fc.letrec<{ object: object; value: unknown }>((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie('object')),
    object: fc.dictionary(
      fc.constantFrom('a', 'b', 'c', 'literal'),
      fc.oneof(tie('value'), fc.array(tie('value'), { minLength: 2, maxLength: 3 })),
      { maxKeys: 3, noNullPrototype: true },
    ),
  }));
  const property = fc.property(object, sizes, (given, cuts) => {
    const bytes = encodeObject(given, { codepages }).bytes!;
    expect(decodeObject(bytes, { codepages }).object).toEqual(given);
    expect(decodeInChunks(bytes, cuts, { codepages })).toEqual({ items: [given], diagnostics: [] });
  });
  fc.assert(property, RUNS);
});

const SAMPLES = [
  ...Object.values(XML_SAMPLES).map((xml) => encodeXml(xml).bytes!),
  ...ODD_DOCUMENTS,
];

test('chunks cut anywhere give what the whole gives', () => {
  const property = fc.property(
    fc.oneof(documents, fc.constantFrom(...SAMPLES)),
    sizes,
    (bytes, cuts) => {
      const { document } = decode(bytes);
      const language = document.language.id;
      expect(`${decodeInChunks(bytes, cuts, { language, output: 'xml' }).items.join('')}\n`).toBe(
        toXml(document, { indent: false }),
      );
      expect(decodeInChunks(bytes, cuts, {}).items[0] ?? null).toEqual(decodeObject(bytes).object);
      expect(decodeInChunks(bytes, cuts, { output: 'events' })).toEqual(
        decodeInChunks(bytes, [bytes.length], { output: 'events' }),
      );
    },
  );
  fc.assert(property, RUNS);
});

test('every prefix of a document is an error at its end, and well-formed XML', () => {
  for (const whole of [...SAMPLES, ...fc.sample(documents, { ...RUNS, numRuns: 8 })]) {
    const { tokens, structure } = decode(whole).document;
    for (let length = 0; length < tokens.from(structure.end[structure.root]); length++) {
      const bytes = whole.slice(0, length);
      const { document, diagnostics } = decode(bytes);
      const truncated = [{ rule: 'truncated', from: length }];
      const isError = ({ severity }: { severity: string }) => severity === 'error';
      expect(diagnostics.filter(isError)).toMatchObject(truncated);
      expect(
        decodeInChunks(bytes, [7], { output: 'xml' }).diagnostics.filter(isError),
      ).toMatchObject(truncated);
      expect(encode(document)).toEqual(bytes);
      expect(treeOf(toXml(document))).not.toEqual([]);
    }
  }
});

test("base64 and the check of UTF-8 agree with the platform's", () => {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0x41, 0x80, 0x8f, 0x9f, 0xa0, 0xbe, 0xbf, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4),
  );
  const property = fc.property(fc.array(byte, { maxLength: 4 }), (numbers) => {
    const bytes = Uint8Array.from(numbers);
    expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString('base64'));
    expect(fromBase64(toBase64(bytes))).toEqual(bytes);
    expect(isCleanText(bytes, 0, bytes.length, UTF_8)).toBe(
      UTF_8.isValid(bytes) && isXmlText(UTF_8.decode(bytes)),
    );
  });
  fc.assert(property, scaledFuzzOptions(7.5));
});
