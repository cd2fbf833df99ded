import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasError } from '../../../base/diagnostic.ts';
import { FRAGMENTS, MODULE } from '../../../oboxml/compile/testing/documents.ts';
import { fuzzOptions, mutatedText } from '../../../testing/fuzz.ts';
import { write } from './index.ts';

test('a damaged module gives a printout or an error, never an exception', async () => {
  const property = fc.asyncProperty(mutatedText([MODULE], FRAGMENTS), async (source) => {
    const { content, diagnostics } = await write(source, { isKey: true });
    expect(hasError(diagnostics)).toBe(content === null);
  });
  await fc.assert(property, fuzzOptions);
});
