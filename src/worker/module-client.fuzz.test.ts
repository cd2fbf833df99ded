import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { applyEdits } from '../base/diagnostic.ts';
import { scaledFuzzOptions } from '../testing/fuzz.ts';
import { ModuleClient } from './module-client.ts';

async function freshService() {
  vi.resetModules();
  vi.doMock('../oboxml/open-module.ts', () => ({
    OpenModule: class {
      source = '';
      sizes() {
        return this.source;
      }
    },
  }));
  return import('./services/module.ts');
}

test('an answer is about the text of its question, whenever the worker restarts', async () => {
  const step = fc.constantFrom('edit', 'edit', 'ask', 'ask', 'restart', 'open', 'wait');
  const property = fc.asyncProperty(fc.array(step, { size: 'medium' }), async (steps) => {
    let service = Promise.resolve(await freshService());
    const worker = { call: (_, __, ...args) => service.then(({ ask }) => ask(...args)) };
    const client = new ModuleClient(worker);
    let text = { documentId: 'first', source: '' };
    client.update(text, null);
    const answers: [Promise<unknown>, string][] = [];

    for (const [index, kind] of steps.entries()) {
      const edits = [{ from: 0, to: 0, insert: `${index},` }];
      if (kind === 'edit') {
        client.update((text = { ...text, source: applyEdits(text.source, edits) }), edits);
      }
      if (kind === 'open') client.update((text = { documentId: `${index}`, source: '!' }), null);
      if (kind === 'ask') answers.push([client.ask('sizes'), text.source]);
      if (kind === 'restart') service = service.then(freshService);
      if (kind === 'wait') await Promise.all(answers.map(([answer]) => answer));
    }
    for (const [answer, source] of answers) expect(await answer).toBe(source);
  });
  await fc.assert(property, scaledFuzzOptions(0.1));
});
