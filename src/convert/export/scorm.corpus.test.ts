import { spawnSync } from 'node:child_process';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../testing/corpus.ts';
import { write } from '../convert.ts';

const hasXmllint = !spawnSync('xmllint', ['--version']).error;
if (!hasXmllint) console.warn('xmllint is not installed, so the SCORM manifest is not validated.');

describe.skipIf(!hasCorpus || !hasXmllint)(
  'the manifest is valid by the schemas of SCORM 1.2',
  () => {
    test.each([
      ['a plain name', 'Tides'],
      ['markup', '</title> & "]]>" 潮'],
      ['a long name', '🌊 '.repeat(400)],
      ['characters that XML cannot hold', 'a\u0001\ud800\uffff\nb'],
    ])('with %s', async (_kind, name) => {
      const { content } = await write('<p>a</p>', 'scorm', { name });
      const schema = ['--nonet', '--noout', '--schema', corpusPath('scorm/package.xsd'), '-'];
      const { status, stderr } = spawnSync('xmllint', schema, {
        input: unzipSync(content)['imsmanifest.xml'],
      });
      expect(status, String(stderr)).toBe(0);
    });
  },
);
