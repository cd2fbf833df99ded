import type { Reply } from './protocol.ts';

const INTERVAL_MS = 100;

let lastReport = 0;

/**
 * Tells the page, from a service, how much of a long task is done, from 0 to 1. That also shows the
 * worker to be alive. Outside a worker, as in a test, it does nothing.
 */
export function reportProgress(fraction: number): void {
  if (!('WorkerGlobalScope' in globalThis) || performance.now() - lastReport < INTERVAL_MS) return;
  lastReport = performance.now();
  postMessage({ kind: 'progress', fraction } satisfies Reply);
}
