import { describe, expect, test } from 'vitest';
import { corpusFiles, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { LineIndex } from '../../xml/position.ts';
import { compile } from './index.ts';

const CORRECTED_PUBLIC_FILES = [
  'node-figure',
  'node-list',
  'docs-author-first-assessment-9',
  'docs-author-how-to-lock-navigation-1',
].map((name) => `oboxml/public/${name}.xml`);

describe.skipIf(!hasCorpus)('the OboXML corpus', () => {
  const corrections = corpusFiles('oboxml/corrections', '.xml');

  test.each([...corpusFiles('oboxml/public', '.xml'), ...corrections])('%s compiles', (path) => {
    const { draft, diagnostics } = compile(corpusText(path));
    expect(draft).toStrictEqual(JSON.parse(corpusText(path.replace(/xml$/, 'json'))));
    const isCorrected = corrections.includes(path) || CORRECTED_PUBLIC_FILES.includes(path);
    expect(diagnostics.some(({ portability }) => portability)).toBe(isCorrected);
  });

  test.each(corpusFiles('oboxml/invalid', '.xml'))('%s fails on its line', (path) => {
    const rows = corpusText('oboxml/invalid/expected.tsv').split('\n');
    const [, line] = rows.map((row) => row.split('\t')).find(([name]) => path.endsWith(`/${name}`));
    const source = corpusText(path);
    const { draft, diagnostics } = compile(source);
    const first = diagnostics.find(({ severity }) => severity === 'error');
    expect(draft).toBeNull();
    expect(new LineIndex(source).positionAt(first.from).line).toBe(Number(line));
  });
});
