// KaTeX runs in a worker of its own, because a few macros can keep it busy for minutes.
import { formulaKey } from '../../../oboxml/packed-lesson.ts';
import type { Formula, Typeset } from '../../../oboxml/typeset.ts';
import type { Typesetter } from '../../../player/host.ts';

const TIME_LIMIT_MS = 4_000;
const MAX_REMEMBERED = 2_000;

interface Job {
  readonly formula: Formula;
  readonly done: (result: Typeset) => void;
}

const results = new Map<string, Typeset>();
const waiting = new Set<Job>();
let worker: Worker | undefined;
let isIdle = false;
let current: { job: Job; timer: number } | undefined;

export const typesetter: Typesetter = { known: knownResult, request: requestTypeset };

function knownResult(formula: Formula): Typeset | undefined {
  return results.get(formulaKey(formula));
}

function requestTypeset(formula: Formula, done: Job['done']): () => void {
  let isWanted = true;
  const job: Job = { formula, done: (result) => isWanted && done(result) };
  waiting.add(job);
  advance();
  return () => {
    isWanted = false;
    waiting.delete(job);
  };
}

function advance(): void {
  for (const job of waiting) {
    const known = knownResult(job.formula);
    if (!known && !isIdle) {
      worker ??= start();
      return;
    }
    waiting.delete(job);
    if (known) {
      job.done(known);
    } else {
      isIdle = false;
      current = { job, timer: window.setTimeout(giveUp, TIME_LIMIT_MS) };
      worker?.postMessage(job.formula);
    }
  }
}

function start(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  // Without its styles a formula is a jumble, so the source stays up until they are here too.
  const styles = import('./styles.ts');
  started.addEventListener('message', ({ data }: MessageEvent<Typeset | 'ready'>) => {
    if (data !== 'ready') finish(data);
    void styles.then(resume, abandon);
  });
  started.addEventListener('error', abandon);
  return started;
}

function resume(): void {
  isIdle = worker !== undefined;
  advance();
}

function finish(result: Typeset): void {
  if (!current) return;
  const { job, timer } = current;
  current = undefined;
  clearTimeout(timer);
  if (results.size >= MAX_REMEMBERED) results.clear();
  results.set(formulaKey(job.formula), result);
  job.done(result);
}

function stop(): void {
  worker?.terminate();
  worker = undefined;
  isIdle = false;
}

function giveUp(): void {
  stop();
  finish({ error: 'This formula takes too long to typeset. Look for a macro that calls itself.' });
  advance();
}

/** KaTeX did not load. Those who wait keep showing their source, and the next request tries again. */
function abandon(): void {
  stop();
  clearTimeout(current?.timer);
  current = undefined;
  waiting.clear();
}
