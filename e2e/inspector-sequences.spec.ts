// What one capture may leave behind for the next, and what it may not.
import type { Page } from '@playwright/test';
import { chooseFromMenu, expect, paste, test } from './app.ts';
import {
  expectBytes,
  input,
  nextCapture,
  openInspect,
  PING,
  row,
  selectedRow,
  tree,
} from './inspector.ts';

const PING_AS_BASE64 = 'AwFqAAANRUgDOTAAAQE=';

async function pasteOverAll(page: Page, text: string) {
  await input(page).press('ControlOrMeta+a');
  await paste(page, text);
}

const WAYS_TO_REPLACE = {
  'a paste over everything': pasteOverAll,
  async 'a paste outside the box'(page: Page, text: string) {
    await tree(page).focus();
    await paste(page, text);
  },
  async 'emptying the box'(page: Page, text: string) {
    await input(page).clear();
    await paste(page, text);
  },
  async Clear(page: Page, text: string) {
    await page.getByRole('button', { name: 'Clear' }).click();
    await input(page).fill(text);
  },
};

test('choices belong to one capture', async ({ page }) => {
  await test.step('they hold for a first paste and for edits, and Undo brings them back', async () => {
    await openInspect(page);
    await page.getByLabel('Start offset').fill('1');
    await tree(page).focus();
    await paste(page, 'FF 03 01 6A 00');
    await input(page).press('ControlOrMeta+End');
    await paste(page, ' 05');
    await expectBytes(page, '03 01 6A 00 05');

    await pasteOverAll(page, PING);
    await expectBytes(page, PING);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expectBytes(page, '03 01 6A 00 05');
  });

  await test.step('another start offset drops the selection and the offset gone to', async () => {
    await nextCapture(page, `03 01 6A 00 05 ${PING}`);
    await page.getByLabel('Go to offset').fill('4');
    await page.keyboard.press('Enter');
    await expect(selectedRow(page)).toContainText('Sync');
    await page.getByLabel('Start offset').fill('5');
    await expectBytes(page, PING);
    await expect(page.getByLabel('Go to offset')).toHaveValue('');
    await expect(selectedRow(page)).toHaveCount(0);
  });

  for (const [way, replace] of Object.entries(WAYS_TO_REPLACE)) {
    await test.step(`${way} forgets how the last capture was read`, async () => {
      await nextCapture(page, `FF FF ${PING}`);
      await page.getByLabel('Start offset').fill('2');
      await page.getByLabel('Read as').selectOption('hex');
      await page.getByLabel('Language').selectOption('none');
      await expect(row(page, 'tag-0D-08')).toBeVisible();
      await replace(page, PING_AS_BASE64);
      await expect(row(page, 'HeartbeatInterval')).toBeVisible();

      await chooseFromMenu(page, 'Examples', 'People');
      await expect(row(page, 'people').first()).toBeVisible();
      await replace(page, PING);
      await expect(row(page, 'HeartbeatInterval')).toBeVisible();
    });
  }
});
