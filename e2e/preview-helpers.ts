import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createLink } from '../src/permalink/index.ts';
import { expect, region, test as base } from './app.ts';

/** Every request to another origin is answered here and listed, so that none leaves the machine. */
export const test = base.extend<{ outsideRequests: string[] }>({
  outsideRequests: [
    async ({ context, site }, provide) => {
      const requests: string[] = [];
      await context.route(
        (url) => url.origin !== new URL(site).origin,
        (route) => {
          requests.push(route.request().url());
          const body = `<script>try { top.hasRun = true } catch {}</script>Elsewhere`;
          return route.fulfill({ contentType: 'text/html', body });
        },
      );
      await provide(requests);
    },
    { auto: true },
  ],
});

export const example = (name: string) =>
  readFileSync(`src/app/documents/examples/${name}.xml`, 'utf8');

export const preview = (page: Page) => region(page, 'Preview');
export const lesson = (page: Page) => preview(page).getByRole('document', { name: 'Lesson' });

export const button = (page: Page, name: string | RegExp) =>
  preview(page).getByRole('button', { name, exact: true });

export async function press(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) await button(page, name).click();
}

export async function openShared(page: Page, site: string, source: string, view = 'preview') {
  await page.goto(createLink({ kind: 'module', source, view }, site).link!);
  // Until the link has left the address bar, the preview may be that of another module.
  if (view !== 'lesson') await expect(page).toHaveURL(site);
  await expect(button(page, view === 'lesson' ? 'Start over' : 'Reset')).toBeVisible();
}

export async function openFullWindow(page: Page, site: string, source: string) {
  await openShared(page, site, source);
  await press(page, 'Full window');
}
