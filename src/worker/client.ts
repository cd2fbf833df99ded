import { MB } from '../base/limits.ts';
import type { ArgumentsOf, Call, Reply, ResultOf, Service, ServiceName } from './protocol.ts';

const PING_INTERVAL_MS = 1000;

// Patience is counted in unanswered pings, not by the clock, so that a laptop waking from sleep
// does not take its worker for dead.
const PINGS_TO_START = 60;
const PINGS_TO_ANSWER = 4;
const PINGS_PER_MEGABYTE = 3;
/** More for a task that reports its progress: a small zip can hold a long document. */
const PINGS_BETWEEN_REPORTS = 30;

/** A call is sent again after a restart, but not for ever: it may be what stops the worker. */
const MAX_TRIES = 2;

interface Pending {
  readonly call: Call;
  tries: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

function startWorker(): Worker {
  return new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
}

/** The rough size of a call's arguments, which bounds how long honest work on them can take. */
function weigh(value: unknown, depth = 5): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length;
  if (typeof value !== 'object' || value === null || depth === 0) return 0;
  return Object.values(value).reduce<number>((sum, item) => sum + weigh(item, depth - 1), 0);
}

/** One worker, started by the first call and replaced whenever it dies or hangs. */
export class WorkerClient {
  readonly #start: () => Worker;
  readonly #pending = new Map<number, Pending>();
  readonly #restartListeners = new Set<() => void>();
  readonly #progressListeners = new Set<(fraction: number) => void>();
  #worker: Worker | null = null;
  #hasStarted = false;
  #watchdog: ReturnType<typeof setInterval> | undefined;
  #unansweredPings = 0;
  #restartsWithoutRest = 0;
  #largestInput = 0;
  #nextId = 0;

  constructor(start: () => Worker = startWorker) {
    this.#start = start;
  }

  /** Runs a function of a file in `services/`. Rejects if it throws, or stops the worker twice. */
  call<Name extends ServiceName, Method extends keyof Service<Name> & string>(
    service: Name,
    method: Method,
    ...args: ArgumentsOf<Service<Name>[Method]>
  ): Promise<ResultOf<Service<Name>[Method]>> {
    this.#largestInput = Math.max(this.#largestInput, weigh(args));
    const call: Call = { kind: 'call', id: this.#nextId++, service, method, args };
    return new Promise((resolve, reject) => this.#send({ call, tries: 0, resolve, reject }));
  }

  /** Calls `listener` after each restart, when the services have lost their state. */
  onRestart(listener: () => void): () => void {
    this.#restartListeners.add(listener);
    return () => this.#restartListeners.delete(listener);
  }

  /** Calls `listener` with whatever a service tells `reportProgress`. */
  onProgress(listener: (fraction: number) => void): () => void {
    this.#progressListeners.add(listener);
    return () => this.#progressListeners.delete(listener);
  }

  #send(pending: Pending): void {
    this.#worker ??= this.#connect();
    this.#worker.postMessage(pending.call);
    pending.tries++;
    this.#pending.set(pending.call.id, pending);
    this.#watchdog ??= setInterval(() => this.#ping(), PING_INTERVAL_MS);
  }

  #connect(): Worker {
    const worker = this.#start();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = () => this.#restart();
    return worker;
  }

  #receive(reply: Reply): void {
    this.#hasStarted = true;
    this.#unansweredPings = 0;
    if (reply.kind === 'alive') return;
    if (reply.kind === 'progress') {
      this.#unansweredPings = -PINGS_BETWEEN_REPORTS;
      for (const listener of this.#progressListeners) listener(reply.fraction);
      return;
    }

    const pending = this.#pending.get(reply.id);
    this.#pending.delete(reply.id);
    if (reply.kind === 'result') pending?.resolve(reply.value);
    else pending?.reject(new Error(reply.message));
  }

  #ping(): void {
    if (this.#pending.size === 0) {
      clearInterval(this.#watchdog);
      this.#watchdog = undefined;
      this.#restartsWithoutRest = 0;
      return;
    }
    const forWork = PINGS_TO_ANSWER + (PINGS_PER_MEGABYTE * this.#largestInput) / MB;
    const patience = this.#hasStarted ? forWork : PINGS_TO_START;
    if (++this.#unansweredPings > patience) this.#restart();
    else this.#worker?.postMessage({ kind: 'ping' });
  }

  #restart(): void {
    const hadStarted = this.#hasStarted;
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.onerror = null;
      this.#worker.terminate();
    }
    this.#worker = null;
    this.#hasStarted = false;
    this.#unansweredPings = 0;

    const interrupted = [...this.#pending.values()];
    this.#pending.clear();
    const retried = interrupted.filter((pending) => pending.tries < MAX_TRIES);
    for (const pending of interrupted) {
      if (pending.tries < MAX_TRIES) this.#send(pending);
      else pending.reject(new Error('The background worker stopped twice on this input.'));
    }

    // Listeners answer by calling again, which must not feed a worker that always fails.
    const isFailing = ++this.#restartsWithoutRest > MAX_TRIES;
    if (!hadStarted || isFailing || retried.length < interrupted.length) return;
    for (const listener of this.#restartListeners) listener();
  }
}
