import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { compile } from '../compile/index.ts';
import { format } from '../format/index.ts';
import { randomModule } from '../format/testing/random-module.ts';
import { decompile } from './index.ts';
import { normalise, withPortableFormulas } from './testing/normalise.ts';
import { randomDraft } from './testing/random-draft.ts';

test('a compiled draft comes back exactly, from XML that is formatted already', () => {
  const property = fc.property(randomModule, (source) => {
    const { draft } = compile(source);
    const { xml, diagnostics } = decompile(draft);
    expect(diagnostics).toEqual([]);
    expect(xml.isWellFormed()).toBe(true);
    expect(compile(xml).draft).toEqual(draft);
    expect(format(xml).xml).toBe(xml);
  });
  fc.assert(property, fuzzOptions);
});

test('a draft from the editor comes back meaning the same', () => {
  const property = fc.property(randomDraft(3), (draft) => {
    const { xml, diagnostics } = decompile(draft);
    expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
    // A key of Obojobo's own shows where the XML will go, and there portability comes first.
    const expected = 'index' in draft ? withPortableFormulas(draft) : draft;
    expect(normalise(compile(xml).draft)).toEqual(normalise(expected));
    if (diagnostics.length === 0) expect(compile(xml).draft).toEqual(draft);
  });
  fc.assert(property, fuzzOptions);
});
