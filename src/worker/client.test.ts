import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkerClient } from './client.ts';
import { coalesce } from './coalesce.ts';

/** A client whose workers behave as listed, in the order in which they are started. */
function clientWith(...behaviours) {
  const workers = [];
  const client = new WorkerClient(() => {
    const behaviour = behaviours[workers.length];
    const send = (data) => queueMicrotask(() => worker.onmessage?.({ data }));
    const worker = {
      terminate: vi.fn(),
      postMessage({ kind, id, args }) {
        if (behaviour === 'hangs') return;
        if (behaviour === 'dies') return queueMicrotask(() => worker.onerror?.());
        if (kind === 'ping') return send({ kind: 'alive' });
        if (behaviour === 'throws') return send({ kind: 'failure', id, message: 'no good' });
        const delay = behaviour === 'waits' ? 60_000 : 0;
        setTimeout(() => send({ kind: 'result', id, value: args }), delay);
      },
    };
    workers.push(worker);
    send({ kind: 'alive' });
    return worker;
  });
  return { client, workers };
}

async function outcome(promise, afterMs = 120_000) {
  let result = 'pending';
  promise.then(
    (value) => (result = value),
    (error) => (result = error.message),
  );
  await vi.advanceTimersByTimeAsync(afterMs);
  return result;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each(['hangs', 'dies'])('a worker that %s is replaced, and the call answered', async (how) => {
  const { client, workers } = clientWith(how, 'answers');
  const onRestart = vi.fn();
  client.onRestart(onRestart);
  expect(await outcome(client.call('links', 'readLink', 'x'))).toEqual(['x']);
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(onRestart).toHaveBeenCalledOnce();
});

test('a call that stops two workers is given up, and the next one works', async () => {
  const { client } = clientWith('hangs', 'hangs', 'answers');
  expect(await outcome(client.call('links', 'readLink', 'x'))).toMatch(/stopped twice/);
  expect(await outcome(client.call('links', 'readLink', 'y'))).toEqual(['y']);
});

test('a listener that stops each new worker in its turn is not called for ever', async () => {
  const { client, workers } = clientWith(...Array(50).fill('answers'));
  async function stopWorker() {
    await client.call('links', 'readLink', 'harmless');
    workers.at(-1).postMessage = () => {};
    await client.call('links', 'readLink', 'fatal, given the state that the first call left');
  }
  client.onRestart(() => void stopWorker());
  await outcome(stopWorker());
  expect(workers).toHaveLength(4);
});

test('a worker that only waits, as for a download, is left alone', async () => {
  const { client, workers } = clientWith('waits');
  expect(await outcome(client.call('links', 'readLink', 'x'))).toEqual(['x']);
  expect(workers).toHaveLength(1);
});

test('a large input earns more patience', async () => {
  const { client, workers } = clientWith('hangs', 'answers');
  await outcome(client.call('links', 'readLink', 'x'.repeat(10_000_000)), 20_000);
  expect(workers).toHaveLength(1);
});

test('a worker that reports progress is heard, and left alone though it answers no ping', async () => {
  const { client, workers } = clientWith('hangs');
  const onProgress = vi.fn();
  client.onProgress(onProgress);
  const call = client.call('links', 'readLink', 'x');
  setInterval(() => workers[0].onmessage({ data: { kind: 'progress', fraction: 0.5 } }), 2000);
  expect(await outcome(call)).toBe('pending');
  expect(onProgress).toHaveBeenCalledWith(0.5);
});

test('an exception in the worker rejects the call', async () => {
  const { client } = clientWith('throws');
  expect(await outcome(client.call('links', 'readLink', 'x'))).toBe('no good');
});

test('requests during a run merge into one, and the run learns that it is stale', async () => {
  const staleness = [];
  const request = coalesce(async (isStale) => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    staleness.push(isStale());
  }, vi.fn());
  request();
  request();
  request();
  await vi.runAllTimersAsync();
  expect(staleness).toEqual([true, false]);
});
