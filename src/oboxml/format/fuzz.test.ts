import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../../base/diagnostic.ts';
import { fuzzOptions, mutatedText } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { format } from './index.ts';
import { randomModule } from './testing/random-module.ts';

const samples = fc
  .sample(randomModule, { seed: 1, numRuns: 60 })
  .filter(({ length }) => length < 400);
const fragments = [
  ' ',
  '\n',
  '<b/>',
  '<hr/>',
  '<units/>',
  '<!--x-->',
  '<![CDATA[ ]]>',
  '&#32;',
  'x',
];

test('format never throws on a damaged module, or changes its result', () => {
  const property = fc.property(mutatedText(samples, fragments), (source) => {
    const { xml, diagnostics } = format(source);
    expect(hasError(diagnostics)).toBe(xml === null);
    if (xml === null) return;
    expect(compile(xml).draft).toEqual(compile(source).draft);
    expect(format(xml).xml).toBe(xml);
  });
  fc.assert(property, fuzzOptions);
});
