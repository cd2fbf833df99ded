import {
  chooseFromMenu,
  dismissNotices,
  editor,
  expect,
  expectAccessible,
  expectAccessibleInBothThemes,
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

test('the page passes axe in both themes', async ({ page, site }) => {
  await openApp(page);

  await test.step('Author, with and without problems', async () => {
    await expect(page.getByText(/as WBXML/)).toBeVisible();
    await expectAccessibleInBothThemes(page);
    await setSource(page, moduleWith('<p>Ebb</p>'));
    await expect(page.getByText(/\d bytes as WBXML/)).toBeVisible();
    await setSource(page, moduleWith('<p>Ebb & flow</p>'));
    await expect(region(page, 'Draft JSON')).toContainText('Stale');
    await chooseFromMenu(page, 'Download', /^Draft JSON \.json/);
    await expect(page.getByRole('alert')).toBeVisible();
    await expectAccessibleInBothThemes(page);
  });

  await test.step('the menus and dialogs', async () => {
    await dismissNotices(page);
    await setSource(page, moduleWith('<p>Ebb</p>'));
    await page.keyboard.press('ControlOrMeta+s');
    await share(page);
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('Escape');

    await moduleMenu(page).click();
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('Escape');

    for (const item of ['History', 'All modules']) {
      await moduleMenu(page).click();
      await page.getByRole('menuitem', { name: item }).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessibleInBothThemes(page);
      await page.keyboard.press('Escape');
      await expect(moduleMenu(page)).toBeFocused();
    }
  });

  await test.step('the full-window lesson', async () => {
    await openShared(page, site, example('lesson'), 'lesson');
    await expectAccessibleInBothThemes(page);
  });
});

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
