import type { Page } from '@playwright/test';
import { inChromium, openFile } from '../browser.ts';
import { generateSync } from '../inputs/sync.ts';
import { median } from '../measure.ts';
import type { Result } from '../results.ts';

const VISITS = 3;

/** Runs in the page: the milliseconds from a mark until every selector matches, once one frame is drawn. */
async function untilShown({
  mark,
  selectors,
}: {
  mark: string;
  selectors: string[];
}): Promise<number> {
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  const deadline = performance.now() + 60_000;
  while (!selectors.every((selector) => document.querySelector(selector))) {
    if ((await nextFrame()) > deadline) throw new Error(`Never shown: ${selectors.join(', ')}`);
  }
  await nextFrame();
  return performance.measure('shown', mark).duration;
}

async function openAndScroll(page: Page, bytes: Uint8Array): Promise<[number, number]> {
  await page.goto('./');
  await page.getByRole('tab', { name: 'Inspect' }).click();
  await page.getByRole('textbox', { name: 'WBXML input' }).waitFor();
  await page.waitForLoadState('networkidle');

  const byte = (offset: number): string => `.inspector [data-offset="${offset}"]`;
  const selectors = [byte(0), '.inspector [role="treeitem"]'];
  const [opening] = await Promise.all([
    page.evaluate(untilShown, { mark: 'openedAt', selectors }),
    openFile(page, bytes),
  ]);

  const dump = page.getByRole('group', { name: 'Hex dump' });
  const [scrolling] = await Promise.all([
    page.evaluate(untilShown, { mark: 'scrolledAt', selectors: [byte(bytes.length - 1)] }),
    dump.evaluate((element) => {
      performance.mark('scrolledAt');
      element.scrollTop = element.scrollHeight;
    }),
  ]);
  return [opening, scrolling];
}

export async function* inspector(): AsyncGenerator<Result> {
  const { bytes } = generateSync(10e6);
  const visits: [number, number][] = [];
  while (visits.length < VISITS) {
    visits.push(await inChromium((page) => openAndScroll(page, bytes)));
  }

  yield {
    what: 'a 10 MB capture, from Open to bytes and tree',
    value: median(visits.map(([opening]) => opening)),
    unit: 'ms',
    target: { atMost: 1000 },
  };
  const value = median(visits.map(([, scrolling]) => scrolling));
  yield { what: 'from there, scrolled to its last byte', value, unit: 'ms' };
}
