import { WorkerClient } from '../../worker/client.ts';

/** The worker behind the editor. Slow work gets a client of its own, so as not to delay typing. */
export const authorWorker = new WorkerClient();
