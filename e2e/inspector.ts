// Shared by the browser tests of the Inspect workspace.
import type { Page } from '@playwright/test';
import { dismissNotices, expect, openTab, paste, region } from './app.ts';

export const PING = '03 01 6A 00 00 0D 45 48 03 39 30 00 01 01';

export const input = (page: Page) => page.getByRole('textbox', { name: 'WBXML input' });
export const tree = (page: Page) => page.getByRole('tree', { name: 'WBXML tree' });
export const row = (page: Page, name: string | RegExp) =>
  tree(page).getByRole('treeitem', { name });
export const selectedRow = (page: Page) => tree(page).getByRole('treeitem', { selected: true });
export const dump = (page: Page) => region(page, 'WBXML bytes');
export const byte = (page: Page, offset: number) =>
  dump(page).locator(`.byte-hex [data-offset="${offset}"]`);
export const xmlBox = (page: Page) => page.getByRole('textbox', { name: 'Document as XML' });
export const openView = (page: Page, name: string) =>
  page.getByRole('tab', { name, exact: true }).click();

/** Expects the bytes in the dump, or only those that are marked in some way. */
export async function expectBytes(page: Page, hex: string, mark?: 'token' | 'hover' | 'entry') {
  const cells = dump(page).locator(`.byte-hex [data-offset]${mark ? `[data-mark="${mark}"]` : ''}`);
  await expect(cells).toHaveText(hex.split(' '));
}

/** Leaves Inspect as it opens but for any code pages, and then pastes `text`. */
export async function nextCapture(page: Page, text?: string) {
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(dump(page)).toContainText('No bytes yet');
  await dismissNotices(page);
  await openView(page, 'Tree');
  await input(page).focus();
  if (text !== undefined) await paste(page, text);
}

export async function openInspect(page: Page, text?: string) {
  await page.goto('./');
  await openTab(page, 'Inspect');
  await input(page).focus();
  if (text !== undefined) await paste(page, text);
}
