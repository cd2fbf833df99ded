import { describe, expect, test } from 'vitest';
import { compile } from '../oboxml/compile/index.ts';
import { format } from '../oboxml/format/index.ts';
import { corpusFiles, corpusText, hasCorpus } from '../testing/corpus.ts';
import { decode, encodeXml, toXml } from './index.ts';

const files = ['public', 'corrections', 'invalid'].flatMap((folder) =>
  corpusFiles(`oboxml/${folder}`, '.xml'),
);

describe.skipIf(!hasCorpus)('the trip through WBXML keeps', () => {
  test.each(files)('%s', (file) => {
    const source = corpusText(file);
    const { bytes } = encodeXml(source, { language: 'oboxml' });
    expect(bytes === null).toBe(format(source).xml === null);
    if (bytes === null) return;

    const { document, diagnostics } = decode(bytes);
    expect(diagnostics).toEqual([]);
    expect(compile(toXml(document)).draft).toEqual(compile(source).draft);
    expect(encodeXml(toXml(document), { language: 'oboxml' }).bytes).toEqual(bytes);
  });
});
