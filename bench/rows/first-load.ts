import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inChromium } from '../browser.ts';
import { builtPath } from '../library.ts';
import type { Result } from '../results.ts';

/** The checks and the editor's help load by themselves, soon after the first result. */
const SETTLING_MS = 3_000;

function gzipped(what: string, scripts: readonly string[]): Result {
  const sizes = scripts.map(
    (name) => gzipSync(readFileSync(builtPath(`site/assets/${name}`))).length,
  );
  const value = sizes.reduce((sum, size) => sum + size, 0) / 1e3;
  return { what, value, unit: 'KB', detail: `gzipped, in ${scripts.length} files` };
}

/** The scripts that this thread has loaded so far. It runs in the page, or in a worker. */
function loadedFiles(): string[] {
  const resources = performance.getEntriesByType('resource').map(({ name }) => name);
  return [location.href, ...resources].filter((address) => address.endsWith('.js'));
}

export async function* firstLoad(): AsyncGenerator<Result> {
  const { forEditor, forPage, forWorkers } = await inChromium(async (page) => {
    await page.goto('./', { waitUntil: 'commit' });
    const early = await page.waitForFunction(() => {
      const editor = document.querySelector('[aria-label="OboXML source"]');
      if (!editor?.textContent.includes('<')) return null;
      return performance.getEntriesByType('resource').map(({ name }) => name);
    });
    await page.getByRole('group', { name: 'Hex dump' }).waitFor();
    await page.waitForTimeout(SETTLING_MS);

    const workers = page.workers();
    const isWorker = (address: string): boolean => workers.some((one) => one.url() === address);
    const namesOf = (addresses: string[]): string[] => [
      ...new Set(addresses.filter((one) => one.endsWith('.js')).map((one) => basename(one))),
    ];
    const onMainThread = (all: string[]): string[] => namesOf(all.filter((one) => !isWorker(one)));
    const inWorkers = await Promise.all(workers.map((worker) => worker.evaluate(loadedFiles)));
    return {
      forEditor: onMainThread((await early.jsonValue()) ?? []),
      forPage: onMainThread(await page.evaluate(loadedFiles)),
      forWorkers: namesOf(inWorkers.flat()),
    };
  });

  yield {
    ...gzipped('main-thread script before the editor works', forEditor),
    target: { atMost: 250 },
  };
  yield gzipped('main-thread script once every pane is live', forPage);
  yield gzipped('worker script, the checks included', forWorkers);
  const all = readdirSync(builtPath('site/assets')).filter((name) => name.endsWith('.js'));
  const onDemand = all.filter((name) => !forPage.includes(name) && !forWorkers.includes(name));
  yield gzipped('script that loads on demand', onDemand);
}
