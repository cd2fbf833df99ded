// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { typeset } from '../../../oboxml/typeset.ts';
import { typesetter } from './typesetter.ts';

const workers = [];

/** Never answers for the formula "stuck". */
class FakeWorker extends EventTarget {
  terminate = vi.fn();
  asked = [];

  constructor() {
    super();
    workers.push(this);
    this.reply('ready');
  }

  postMessage(formula) {
    this.asked.push(formula.latex);
    if (formula.latex !== 'stuck') this.reply(typeset(formula));
  }

  reply(data) {
    queueMicrotask(() => this.dispatchEvent(new MessageEvent('message', { data })));
  }
}

test('a formula that never finishes is given up, and a new worker does the rest once each', async () => {
  vi.stubGlobal('Worker', FakeWorker);
  await import('./styles.ts');
  vi.useFakeTimers();
  const results = [];
  const request = (latex) =>
    typesetter.request({ latex, isDisplay: false }, (result) => results.push(result));

  const [, cancel] = ['stuck', 'unwanted', 'x', 'x'].map(request);
  cancel();
  await vi.waitUntil(() => results.length === 3, { interval: 100, timeout: 60_000 });

  const drawn = { html: expect.stringContaining('katex') };
  expect(results).toEqual([{ error: expect.stringContaining('too long') }, drawn, drawn]);
  expect(workers.map(({ asked }) => asked)).toEqual([['stuck'], ['x']]);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('the time limit of a worker that has failed does not fall on a later formula', async () => {
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers();
  const done = vi.fn();
  const request = () => typesetter.request({ latex: 'stuck', isDisplay: true }, done);

  request();
  await vi.advanceTimersByTimeAsync(3000);
  workers.at(-1).dispatchEvent(new Event('error'));
  request();
  await vi.advanceTimersByTimeAsync(3000);
  expect(workers.at(-1).asked).toEqual(['stuck']);
  expect(done).not.toHaveBeenCalled();
});

test.each([
  String.raw`\href{https://example.org}{x}`,
  String.raw`\includegraphics{https://example.org}`,
  String.raw`\htmlStyle{position:fixed}{x}`,
  String.raw`\rule{999em}{999em}`,
])('%s has no effect beyond the formula', (latex) => {
  expect(typeset({ latex, isDisplay: true }).html).not.toMatch(/<a |<img|fixed|999em/);
});
