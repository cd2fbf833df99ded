import { editor, expect, openApp, setSource, test } from './app.ts';
import { row, selectedRow } from './inspector.ts';

const MODULE = `<ObojoboDraftDoc><Module title="Tides"><Content><Page>
<h1>Spring</h1>
<p>Neap</p>
</Page></Content></Module></ObojoboDraftDoc>`;

test('the open module is encoded live, with one selection with the editor', async ({ page }) => {
  await openApp(page);
  await setSource(page, MODULE);
  await expect(row(page, 'Module title="Tides"')).toBeVisible();
  await expect(page.getByText(/\d+ bytes as WBXML/)).toBeVisible();

  await editor(page).getByText('Neap').click();
  await expect(selectedRow(page)).toContainText('Neap');
  await row(page, 'Spring').click();
  await editor(page).focus();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toContain('<h1>');

  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('<');
  await expect(page.getByText('Out of date until')).toBeVisible();
  await expect(row(page, 'Spring')).toBeVisible();

  // Bytes that are asked for in the pause after a key are those of the text with that key.
  await page.keyboard.press('Backspace');
  await expect(page.getByText('Out of date until')).toBeHidden();
  await page
    .getByRole('button', { name: 'Examine these bytes' })
    .evaluate((examine: HTMLElement) => {
      addEventListener('keyup', () => examine.click(), { once: true });
    });
  await page.keyboard.press('x');
  await expect(page.getByRole('alert')).toContainText('no bytes for it as it stands');
  await page.keyboard.press('Backspace');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
