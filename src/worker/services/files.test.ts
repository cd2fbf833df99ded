import { expect, test } from 'vitest';
import { open, openDraft } from './files.ts';

const rule = { type: 'ObojoboDraft.Chunks.Break', content: {}, children: [] };

test('what a conversion loses is listed before its harmless notes', async () => {
  expect(await openDraft(JSON.stringify({ ...rule, unknown: 1 }))).toMatchObject({
    verdict: 'loss',
    notes: [expect.stringContaining('$.unknown'), expect.stringContaining('$.id')],
  });
});

test('a conversion is called harmless, unless the encoding was a guess', async () => {
  const json = JSON.stringify({ ...rule, content: { width: 'marée' } });
  expect(await open(Buffer.from(json), false)).toMatchObject({ verdict: 'harmless' });
  expect(await open(Buffer.from(json, 'latin1'), false)).toMatchObject({ verdict: undefined });
});

test('a .log file goes to Inspect as it is, however far down its first capture is', async () => {
  const log = Buffer.from(`${'INFO the service is up\n'.repeat(60_000)}DEBUG AwFqAAANRUgDOTAAAQE=`);
  expect(await open(log, false, 'sync.log')).toBeNull();
});
