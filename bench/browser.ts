import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../.ci/programs.js';
import { serveSite } from '../src/cli/site-server.ts';
import { temporaryFile } from './inputs/file.ts';
import { builtPath } from './library.ts';

/** Measures on a first visit to the built site, in a browser of its own. `measure` opens "./". */
export async function inChromium<Value>(measure: (page: Page) => Promise<Value>): Promise<Value> {
  const { server, address } = await serveSite(builtPath('site'), 0);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const viewport = { width: 1440, height: 900 };
    const page = await browser.newPage({ baseURL: address, viewport, serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await page.addInitScript('globalThis.__name = (target) => target');
    return await measure(page);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Opens a file as a user does. The page's `openedAt` mark is the moment that it was chosen. */
export async function openFile(page: Page, content: string | Uint8Array): Promise<void> {
  const path = temporaryFile(content);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open', exact: true }).click(),
  ]);
  await chooser.element().evaluate((input) => {
    input.addEventListener('input', () => performance.mark('openedAt'));
  });
  await chooser.setFiles(path);
}
