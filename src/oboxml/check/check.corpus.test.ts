import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../base/diagnostic.ts';
import { corpusFiles, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { compile } from '../compile/index.ts';
import { makePortable } from './index.ts';
import { faultyFixes } from './testing/fixes.ts';

const filesIn = (...folders) =>
  folders.flatMap((folder) => corpusFiles(`oboxml/${folder}`, '.xml'));

describe.skipIf(!hasCorpus)('the OboXML corpus', () => {
  test.each(filesIn('public', 'corrections', 'invalid'))('every fix in %s is sound', (path) => {
    expect(faultyFixes(corpusText(path))).toEqual([]);
  });

  test.each(filesIn('public', 'corrections'))('%s is made portable', (path) => {
    const source = corpusText(path);
    const { draft, diagnostics } = compile(applyEdits(source, makePortable(source)));
    expect(draft).not.toBeNull();
    expect(diagnostics.filter(({ portability, fix }) => portability && fix)).toEqual([]);
  });
});
