import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../base/diagnostic.ts';
import type { Diagnostic } from '../base/diagnostic.ts';
import { fuzzOptions, mutatedBytes, mutatedText } from '../testing/fuzz.ts';
import {
  decode,
  decodeObject,
  encode,
  encodeObject,
  encodeXml,
  explainToken,
  readCodePages,
  toJson,
  toXml,
  toXmlWithRanges,
} from '../module-wbxml/index.ts';
import { decodeInChunks } from './testing/chunks.ts';
import { bytesOf, problemsOf, treeOf } from './testing/helpers.ts';
import { ODD_DOCUMENTS, XML_SAMPLES } from './testing/samples.ts';

const XML = Object.values(XML_SAMPLES);
const AWKWARD_NAMES = bytesOf(
  '03 01 6A 18 "xmlns:a" 00 "a:b" 00 "xml:c" 00 "xmlns" 00 C4 08 04 00 83 08 04 08 04 0C 04 12 01 84 0C 04 08 01 43 04 12 01 01',
);
const DOCUMENTS = [...XML.map((xml) => encodeXml(xml).bytes!), ...ODD_DOCUMENTS, AWKWARD_NAMES];

function expectPlaced(diagnostics: Diagnostic[], length: number) {
  const misplaced = diagnostics.filter(
    ({ from, to }) => !(from >= 0 && from <= to && to <= length),
  );
  expect(misplaced).toEqual([]);
}

test('any bytes give a lossless model, well-formed XML and an explanation of each token', () => {
  const property = fc.property(
    mutatedBytes(DOCUMENTS),
    fc.integer({ min: 1, max: 30 }),
    (bytes, size) => {
      const { document, diagnostics } = decode(bytes);
      expectPlaced(diagnostics, bytes.length);
      expect(hasError(diagnostics)).toBe(!document.isComplete);
      expect(Buffer.compare(encode(document), bytes)).toBe(0);

      const { xml, ranges } = toXmlWithRanges(document);
      expect(toXml(document)).toBe(xml);
      expect(treeOf(xml)).not.toEqual([]);
      expect(ranges.to.every((to, token) => ranges.from[token] <= to && to <= xml.length)).toBe(
        true,
      );
      expect(encodeXml(xml).diagnostics.filter(({ rule }) => rule === 'invalid-xml')).toEqual([]);
      expect(JSON.parse(toJson(document))).toBeTypeOf('object');
      const explanations = Array.from({ length: document.tokens.count }, (_, token) =>
        explainToken(document, token),
      );
      expect(explanations.filter((line) => line.includes('undefined'))).toEqual([]);

      const streamed = decodeInChunks(bytes, [size], {
        language: document.language.id,
        output: 'xml',
      });
      // To a stream, bytes after the root may be the next document, and it cannot go back to mend.
      const differs = ({ rule, message }: Diagnostic) =>
        rule === 'trailing-bytes' || message.includes('was probably changed');
      if (document.structure.root >= 0 && !diagnostics.some(differs)) {
        const sure = diagnostics.filter(({ rule }) => rule !== 'doubtful-byte');
        expect(problemsOf(streamed.diagnostics).sort()).toEqual(problemsOf(sure).sort());
      }
    },
  );
  fc.assert(property, fuzzOptions);
});

test('any text is refused with a place, or gives a document that decodes', () => {
  const fragments = [
    '<',
    '</',
    '&',
    '&#',
    '"',
    '<!--',
    '<![CDATA[',
    '<?wbxml-ext 4',
    '<!DOCTYPE a [',
    ' xmlns:a=""',
    ' xmlns=',
    'xml:',
    '$(',
    '<tag-00-3F/>',
  ];
  const property = fc.property(mutatedText(XML, fragments), (xml) => {
    const { bytes, diagnostics } = encodeXml(xml);
    expectPlaced(diagnostics, xml.length);
    expect(bytes === null).toBe(hasError(diagnostics));
    if (bytes) expect(hasError(decode(bytes).diagnostics)).toBe(false);
  });
  fc.assert(property, fuzzOptions);
});

test('any value is refused, or gives a document that decodes', () => {
  const key = fc.constantFrom(
    'a',
    'Sync',
    'si',
    'A:b',
    '@n',
    '?p',
    '#text',
    '?wbxml-opaque',
    '?wbxml-ext',
    '',
    '\0',
  );
  const object = fc.object({
    key,
    maxDepth: 3,
    withDate: true,
    withTypedArray: true,
    withSparseArray: true,
    withBigInt: true,
  });
  const property = fc.property(object, (given) => {
    const { bytes, diagnostics } = encodeObject(given);
    expect(bytes === null).toBe(hasError(diagnostics));
    if (bytes) {
      expect(
        problemsOf(decode(bytes).diagnostics).filter(
          (problem) => !/^(invalid-name|bad-text)/.test(problem),
        ),
      ).toEqual([]);
    }
  });
  fc.assert(property, fuzzOptions);
});

test('any text is refused as code pages, or works as them', () => {
  const samples = [
    '{"codepages": [{"5": "a", "a": 5}, {"0x06": "b"}], "namespaces": ["A", "B"]}',
    '[{"namespace": "A", "tags": {"a": 5}, "attributes": {"5": "n=x"}, "values": {"133": "y"}}]',
  ];
  const property = fc.property(
    mutatedText(samples, ['"', '{}', '[]', 'null', ',', '"5":']),
    (json) => {
      const { codepages, diagnostics } = readCodePages(json);
      expectPlaced(diagnostics, json.length);
      expect(codepages === null).toBe(hasError(diagnostics));
      const bytes = codepages && encodeObject({ a: { '@n': 'xy' } }, { codepages }).bytes;
      if (bytes) {
        expect(Object.values(decodeObject(bytes, { codepages }).object!)).toEqual([{ '@n': 'xy' }]);
      }
    },
  );
  fc.assert(property, fuzzOptions);
});
