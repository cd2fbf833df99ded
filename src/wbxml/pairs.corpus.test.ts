import { describe, expect, test } from 'vitest';
import { corpusBytes, corpusText, hasCorpus } from '../testing/corpus.ts';
import {
  decode,
  decodeObject,
  encode,
  encodeObject,
  encodeXml,
  toXml,
} from '../module-wbxml/index.ts';
import { bytesOf, problemsOf, treeOf } from './testing/helpers.ts';

const rows = hasCorpus ? corpusText('wbxml/manifest.tsv').trim().split('\n').slice(1) : [];
const pairs = rows.map((row) => {
  const [path, language, isDeclared] = row.split('\t');
  const origin = isDeclared === 'yes' ? 'declared' : 'guessed';
  return {
    path,
    language,
    origin,
    bytes: corpusBytes(`wbxml/${path}.wbxml`),
    xml: corpusText(`wbxml/${path}.xml`),
  };
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  test('has its pairs', () => expect(pairs.length).toBeGreaterThanOrEqual(197));

  test.each(pairs)('$path decodes, and its model encodes', ({ language, origin, bytes, xml }) => {
    const { document, diagnostics } = decode(bytes);
    expect(problemsOf(diagnostics)).toEqual([]);
    expect([document.language.id, document.languageOrigin]).toEqual([language, origin]);
    expect(treeOf(toXml(document))).toEqual(treeOf(xml));
    expect(encode(document)).toEqual(bytes);
  });

  test.each(pairs)('$path encodes from its XML and from ours', ({ language, bytes, xml }) => {
    for (const source of [xml, toXml(decode(bytes).document)]) {
      const encoded = encodeXml(source);
      expect(problemsOf(encoded.diagnostics)).toEqual([]);
      const { document, diagnostics } = decode(encoded.bytes!);
      expect(problemsOf(diagnostics)).toEqual([]);
      expect(document.language.id).toBe(language);
      expect(treeOf(toXml(document))).toEqual(treeOf(xml));
    }
  });

  test('encodes to no more than 41,300 bytes in all', () => {
    const total = pairs.reduce((sum, { xml }) => sum + encodeXml(xml).bytes!.length, 0);
    expect(total).toBeLessThanOrEqual(41_300);
  });

  test.each(['calendar-item-with-null-body', 'folder-sync-init-request', 'sync-add'])(
    'the object %s encodes and decodes',
    (name) => {
      const read = (file: string) => JSON.parse(corpusText(`wbxml/objects/${file}.json`));
      const bytes = bytesOf(corpusText(`wbxml/objects/${name}.hex`));
      expect(encodeObject(read(`${name}-with-namespace`), read('codepages')).bytes).toEqual(bytes);
      expect(decodeObject(bytes, read('codepages')).object).toEqual(read(name));
    },
  );
});
