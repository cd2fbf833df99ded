import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { corpusBytes, corpusText, hasCorpus } from '../testing/corpus.ts';
import { encodeXml } from '../module-wbxml/index.ts';
import { treeOf } from './testing/helpers.ts';
import { XML_SAMPLES } from './testing/samples.ts';

const isInstalled = !spawnSync('wbxml2xml', ['-h']).error;
if (!isInstalled) console.warn('Skipped the tests against wbxml2xml: install libwbxml2-utils.');

/** It guesses no language and lacks the number of CSP 1.2, so it is told those. */
function readWithLibwbxml(bytes: Uint8Array, language: string) {
  const forced = ['activesync', 'ota', 'csp12'].includes(language)
    ? ['-l', language.toUpperCase()]
    : [];
  const args = [...forced, '-m', '0', '-k', '-o', '-', '-'];
  const { stdout, stderr } = spawnSync('wbxml2xml', args, { input: bytes, encoding: 'utf8' });
  expect(stderr).toContain('succeeded');
  return stdout;
}

describe.skipIf(!isInstalled)('wbxml2xml reads what we write', () => {
  const { wml13, none: _needsALanguage, ...samples } = XML_SAMPLES;

  test.each(Object.entries(samples))('%s', (language, xml) => {
    expect(treeOf(readWithLibwbxml(encodeXml(xml).bytes!, language))).toEqual(treeOf(xml));
  });

  test('WML, where it leaves a dollar single', () => {
    expect(treeOf(readWithLibwbxml(encodeXml(wml13).bytes!, 'wml13'))).toEqual(
      treeOf(wml13.replace('$$', '$')),
    );
  });

  test.each(['1.1', '1.2', '1.3'] as const)('literals and a table in version %s', (version) => {
    const xml = '<si><extra note="same text">same text</extra><item>same text</item></si>';
    expect(treeOf(readWithLibwbxml(encodeXml(xml, { version }).bytes!, 'si10'))).toEqual(
      treeOf(xml),
    );
  });

  test.skipIf(!hasCorpus)('the corpus, as it reads the bytes that came with it', () => {
    for (const row of corpusText('wbxml/manifest.tsv').trim().split('\n').slice(1)) {
      const [path, language] = row.split('\t');
      const ours = encodeXml(corpusText(`wbxml/${path}.xml`)).bytes!;
      const expected = treeOf(readWithLibwbxml(corpusBytes(`wbxml/${path}.wbxml`), language));
      expect(treeOf(readWithLibwbxml(ours, language)), path).toEqual(expected);
    }
  });
});
