import {
  chooseFromMenu,
  editor,
  expect,
  expectAccessible,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  region,
  setSource,
  share,
  test,
} from './app.ts';
import { example, openShared } from './preview-helpers.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });
    test.beforeEach(({ page }) => openApp(page));

    test('Author passes axe, with and without problems', async ({ page }) => {
      await expect(page.getByText(/as WBXML/)).toBeVisible();
      await expectAccessible(page);
      await setSource(page, moduleWith('<p>Ebb & flow</p>'));
      await expect(region(page, 'Draft JSON')).toContainText('Stale');
      await chooseFromMenu(page, 'Download', /^Draft JSON \.json/);
      await expect(page.getByRole('alert')).toBeVisible();
      await expectAccessible(page);
    });

    test('the full-window lesson passes axe', async ({ page, site }) => {
      await openShared(page, site, example('lesson'), 'lesson');
      await expectAccessible(page);
    });

    test('the menus and dialogs pass axe', async ({ page }) => {
      await page.keyboard.press('ControlOrMeta+s');
      await share(page);
      await expectAccessible(page);
      await page.keyboard.press('Escape');

      await moduleMenu(page).click();
      await expectAccessible(page);
      await page.keyboard.press('Escape');

      for (const item of ['History', 'All modules']) {
        await moduleMenu(page).click();
        await page.getByRole('menuitem', { name: item }).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press('Escape');
        await expect(moduleMenu(page)).toBeFocused();
      }
    });
  });
}

test('on a phone the panes are tabs, and nothing sticks out', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openApp(page);
  await setSource(page, moduleWith('<p>Ebb</p><img src="a.png"/>'));
  await expect(page.getByRole('button', { name: 'Share' })).toBeInViewport({ ratio: 1 });

  for (const name of ['Draft JSON', 'Preview', 'Outline', 'Bytes', 'Problems']) {
    await openTab(page, name);
    await expect(page.getByRole('tab', { name })).toBeInViewport({ ratio: 0.99 });
    await expectAccessible(page);
  }
  await region(page, 'Problems').getByRole('button', { name: 'missing-alt' }).click();
  await expect(editor(page)).toBeFocused();
});

test('panes collapse and resize by keyboard, and are remembered', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Collapse problems' }).press('Enter');
  await expect(page.getByText('No problems')).toBeHidden();
  await page.getByRole('button', { name: 'Expand problems' }).press('Enter');
  await expect(page.getByText('No problems')).toBeVisible();

  const width = async () => Math.round((await region(page, 'Draft JSON').boundingBox()).width);
  const before = await width();
  await page.getByRole('separator', { name: 'Resize results' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
  const after = await width();
  await page.reload();
  await expect.poll(width).toBe(after);
});
