// What the tests of the editor share.
import type { Page } from '@playwright/test';
import { editor, expect, setSource } from './app.ts';

/** The editor's text. It must be short enough to be drawn whole. */
export async function sourceOf(page: Page) {
  if (await editor(page).locator('.cm-placeholder').count()) return '';
  const lines = await editor(page)
    .locator('.cm-line')
    .evaluateAll((all) => all.map((line) => line.textContent));
  return lines.join('\n');
}

export const expectSource = (page: Page, text: string) =>
  expect.poll(() => sourceOf(page)).toBe(text);

/** Replaces the text by one in which ‸ marks the cursor, or two of them a selection. */
export async function startWith(page: Page, marked: string) {
  const [before, ...rest] = marked.split('‸');
  await setSource(page, marked.replaceAll('‸', ''));
  for (const _ of rest.join('')) await page.keyboard.press('ArrowLeft');
  for (const _ of rest.length > 1 ? rest[0] : '') await page.keyboard.press('Shift+ArrowRight');
  await expectSource(page, before + rest.join(''));
}

export const suggestion = (page: Page, name: string | RegExp) =>
  page.getByRole('listbox', { name: 'Completions' }).getByRole('option', { name });

/** Takes the highlighted suggestion, which must be this one. */
export async function accept(page: Page, name: string | RegExp, key = 'Enter') {
  await expect(suggestion(page, name).first()).toHaveAttribute('aria-selected', 'true');
  // The list ignores keys for a moment after it opens, so that fast typing cannot pick by accident.
  await page.waitForTimeout(100);
  await page.keyboard.press(key);
}

/** Types over the fields of a snippet in turn. Null keeps what a field has. */
export async function fillFields(page: Page, ...values: (string | null)[]) {
  for (const value of values) {
    if (value !== null) await page.keyboard.type(value);
    await page.keyboard.press('Tab');
  }
}
