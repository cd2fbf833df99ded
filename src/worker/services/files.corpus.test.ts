import { expect, test } from 'vitest';
import { corpusBytes, corpusText, hasCorpus } from '../../testing/corpus.ts';
import { open } from './files.ts';

test.skipIf(!hasCorpus)('every capture of the corpus opens as one, from both tabs', async () => {
  for (const name of Object.keys(JSON.parse(corpusText('captures/expected.json')))) {
    for (const isInspecting of [false, true]) {
      const opened = await open(corpusBytes(`captures/${name}`), isInspecting, name);
      expect(opened?.kind ?? 'capture', name).toBe('capture');
    }
  }
});
