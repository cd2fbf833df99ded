import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../base/diagnostic.ts';
import { compile } from '../oboxml/compile/index.ts';
import { format } from '../oboxml/format/index.ts';
import { randomModule } from '../oboxml/format/testing/random-module.ts';
import { fuzzOptions, mutatedBytes, mutatedText } from '../testing/fuzz.ts';
import { decode, encodeModule, toXml } from './index.ts';

const sources = fc
  .sample(randomModule, { seed: 1, numRuns: 80 })
  .filter(({ length }) => length < 400);

test('a damaged module is refused, or comes back with the same result', () => {
  const fragments = [' ', '\n', '<b/>', '<hr/>', '<units/>', '<!--x-->', '<![CDATA[ ]]>', '&#32;'];
  const property = fc.property(mutatedText(sources, fragments), (source) => {
    const { bytes, diagnostics } = encodeModule(source);
    expect(hasError(diagnostics)).toBe(bytes === null);
    if (bytes === null) return;
    expect(compile(toXml(decode(bytes).document)).draft).toEqual(compile(source).draft);
  });
  fc.assert(property, fuzzOptions);
});

test('damaged bytes give well-formed OboXML', () => {
  const samples = sources.map((source) => encodeModule(source).bytes);
  const property = fc.property(mutatedBytes(samples), (bytes) => {
    const xml = toXml(decode(bytes, { language: 'oboxml' }).document);
    expect(format(xml).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
  fc.assert(property, fuzzOptions);
});
