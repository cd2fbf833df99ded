// @vitest-environment jsdom
import { describe, test } from 'vitest';
import { corpusFiles, corpusText, hasCorpus } from '../testing/corpus.ts';
import { show, visitEverything } from '../app/preview/testing/render.tsx';

const files = ['public', 'corrections', 'behaviour'].flatMap((folder) =>
  corpusFiles(`oboxml/${folder}`, '.xml'),
);

describe.skipIf(!hasCorpus)('draws without an exception', () => {
  test.each(files)('%s', (file) => visitEverything(show(corpusText(file))));
});
