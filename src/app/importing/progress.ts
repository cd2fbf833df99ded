import { dismissNotice, showStatus } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';

/** Quick work shows nothing. */
const DELAY_MS = 500;

/** Shows a notice, with how much is done, for as long as the worker is reading something. */
export async function withProgress<Result>(name: string, work: Promise<Result>): Promise<Result> {
  const key = `reading ${name}`;
  let isShown = false;
  let done = '';
  function show(): void {
    isShown = true;
    showStatus({ key, message: `Reading ${name}…${done}`, isSticky: true });
  }

  const timer = setTimeout(show, DELAY_MS);
  const stop = filesWorker.onProgress((fraction) => {
    done = fraction > 0 ? ` ${Math.round(fraction * 100)}%` : '';
    if (isShown) show();
  });
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    stop();
    dismissNotice(key);
  }
}
