import { describe, expect, test } from 'vitest';
import { corpusFiles, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { compile } from '../compile/index.ts';
import { format } from './index.ts';

const files = ['public', 'corrections', 'invalid'].flatMap((folder) =>
  corpusFiles(`oboxml/${folder}`, '.xml'),
);

describe.skipIf(!hasCorpus)('format keeps the result of', () => {
  test.each(files)('%s', (file) => {
    const source = corpusText(file);
    const { draft } = compile(source);
    const { xml } = format(source);
    if (xml === null) return expect(draft).toBeNull();
    expect(compile(xml).draft).toEqual(draft);
    expect(format(xml).xml).toBe(xml);
  });
});
