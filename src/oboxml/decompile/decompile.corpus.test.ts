import { describe, expect, test } from 'vitest';
import { corpusFiles, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { compile } from '../compile/index.ts';
import { decompileJson } from './index.ts';
import { normalise } from './testing/normalise.ts';

const EXACT_DRAFTS = /\/(action-button|break|heading|iframe|page|youtube)\.json$/;
const needsCorrection = (xml) => compile(xml).diagnostics.some(({ portability }) => portability);

describe.skipIf(!hasCorpus)('Draft JSON to OboXML and back', () => {
  const compiled = ['public', 'corrections'].flatMap((folder) =>
    corpusFiles(`oboxml/${folder}`, '.json'),
  );

  test.each(compiled)('%s is exact, and as portable as its source', (file) => {
    const { xml, diagnostics } = decompileJson(corpusText(file));
    expect(diagnostics).toEqual([]);
    expect(compile(xml).draft).toEqual(JSON.parse(corpusText(file)));
    expect(needsCorrection(xml) && !needsCorrection(corpusText(file.replace(/json$/, 'xml')))).toBe(
      false,
    );
  });

  test.each(corpusFiles('oboxml/drafts', '.json'))('%s means the same', (file) => {
    const original = JSON.parse(corpusText(file));
    const { xml, diagnostics } = decompileJson(corpusText(file));
    const { draft } = compile(xml);
    expect(normalise(draft)).toEqual(normalise(original));
    expect(diagnostics.length === 0).toBe(EXACT_DRAFTS.test(file));
    if (diagnostics.length === 0) expect(draft).toEqual(original);
  });

  test.each(corpusFiles('oboxml/behaviour', '.json'))('%s can go back to Obojobo', (file) => {
    const { xml, diagnostics } = decompileJson(corpusText(file));
    expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(needsCorrection(xml)).toBe(false);
    expect(xml).not.toMatch(/rubric=|<objectives/);
    expect(normalise(compile(xml).draft)).toEqual(normalise(JSON.parse(corpusText(file))));
  });
});
