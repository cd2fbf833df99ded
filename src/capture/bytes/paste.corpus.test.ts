import { describe, expect, test } from 'vitest';
import { corpusBytes, corpusFiles, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { readBytes } from './index.ts';

const variants: Record<string, (text: string) => string | Uint8Array> = {
  'as it is': (text) => text,
  'as a file': (text) => new TextEncoder().encode(text),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  indented: (text) => `\n${text.replace(/^(?=.)/gm, '    ')}`,
  'as UTF-16': (text) => new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le')),
};

describe.skipIf(!hasCorpus)('the paste corpus', () => {
  test.each(corpusFiles('paste', '.txt'))('%s', (path) => {
    for (const [name, vary] of Object.entries(variants)) {
      const { bytes, diagnostics } = readBytes(vary(corpusText(path)));
      expect(diagnostics, name).toEqual([]);
      expect(bytes, name).toEqual(corpusBytes('paste/expected.wbxml'));
    }
  });

  test('no WBXML document is taken for text or an envelope, as a file, hex or base64', () => {
    const languages = corpusText('wbxml/manifest.tsv').matchAll(/^(\w+)\//gm);
    const folders = new Set(Array.from(languages, (match) => `wbxml/${match[1]}`));
    const paths = [...folders].flatMap((folder) => corpusFiles(folder, '.wbxml'));
    expect(paths.length).toBeGreaterThan(0);
    for (const path of paths) {
      const bytes = corpusBytes(path);
      const logged = (encoding) => `03-01 03:04:05 body: ${Buffer.from(bytes).toString(encoding)}`;
      for (const input of [bytes, logged('hex'), logged('base64')]) {
        expect(Buffer.from(readBytes(input).bytes ?? []).equals(bytes), path).toBe(true);
      }
    }
  });
});
