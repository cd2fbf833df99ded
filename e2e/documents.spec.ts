import {
  chooseFromMenu,
  downloaded,
  dropFile,
  editor,
  expect,
  moduleMenu,
  moduleWith,
  openApp,
  setSource,
  test,
} from './app.ts';
import { fromModuleMenu, rename, storedTexts, write } from './documents-helpers.ts';

test('an example makes a new document and overwrites nothing', async ({ page }) => {
  await openApp(page);
  await setSource(page, '<p>My own work</p>');
  await chooseFromMenu(page, 'Examples', 'Minimal module');
  await expect(moduleMenu(page)).toHaveText('Minimal module');
  await fromModuleMenu(page, 'Welcome');
  await expect(editor(page)).toHaveText('<p>My own work</p>');
});

test('new, rename, duplicate, and delete with undo', async ({ page }) => {
  await openApp(page);
  await fromModuleMenu(page, 'New module');
  await write(page, '<p>Tide tables</p>');
  await rename(page, 'Tides <1>');
  await fromModuleMenu(page, 'Duplicate');
  await expect(moduleMenu(page)).toHaveText('Tides <1> copy');

  await fromModuleMenu(page, 'Delete');
  await expect(moduleMenu(page)).toHaveText('Tides <1>');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(moduleMenu(page)).toHaveText('Tides <1> copy');

  await page.reload();
  await expect(editor(page)).toHaveText('<p>Tide tables</p>');
  await fromModuleMenu(page, 'All modules');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(3);
});

test('a new module can be typed into at once', async ({ page }) => {
  await openApp(page);
  await fromModuleMenu(page, 'New module');
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('Tides');
  await expect(editor(page)).toContainText('<Module title="Tides">');
});

test("a new module goes by its Module's title until it is renamed", async ({ page, context }) => {
  await openApp(page);
  await fromModuleMenu(page, 'New module');
  await write(page, moduleWith('<p>Ebb</p>'));
  await expect(moduleMenu(page)).toHaveText('Tides');
  const file = await downloaded(page, () => chooseFromMenu(page, 'Download', /^OboXML \.xml/));
  expect(file.name).toBe('Tides.xml');

  const other = await context.newPage();
  await openApp(other);
  await write(other, moduleWith('<p>Ebb</p>').replace('Tides', 'Waves'));
  await expect(moduleMenu(page)).toHaveText('Waves');

  await rename(page, 'Week 1');
  await expect(moduleMenu(other)).toHaveText('Week 1');
  await write(page, moduleWith('<p>Flow</p>'));
  await expect(moduleMenu(page)).toHaveText('Week 1');
});

test('deleting the last module leaves a blank one, and each deletion has its Undo', async ({
  page,
}) => {
  await openApp(page);
  await fromModuleMenu(page, 'Delete');
  await expect(moduleMenu(page)).toHaveText('Untitled module');
  for (const text of ['first', 'second']) {
    await write(page, text);
    await fromModuleMenu(page, 'Delete');
    await expect(editor(page)).toContainText('Write here');
  }
  const undo = page.getByRole('button', { name: 'Undo' });
  await expect(undo).toHaveCount(3);
  await undo.nth(1).click();
  await expect(editor(page)).toHaveText('first');
  await expect(moduleMenu(page)).toHaveText('Untitled module 2');
});

test('a deletion can be undone with one key, and takes no later edit along', async ({ page }) => {
  await openApp(page);
  await fromModuleMenu(page, 'Delete');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(moduleMenu(page)).toHaveText('Welcome');
  await expect(moduleMenu(page)).toBeFocused();

  // While storage is busy with a deletion, what is typed goes to the module that stays.
  await page.evaluate(async () => {
    const request = indexedDB.open('draftwire');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const versions = request.result.transaction('versions', 'readwrite').objectStore('versions');
    const keepBusy = () => window.isFreed || (versions.count().onsuccess = keepBusy);
    keepBusy();
  });
  await fromModuleMenu(page, 'Delete');
  await expect(moduleMenu(page)).toHaveText('Untitled module');
  await setSource(page, '<p>Kept</p>');
  await page.evaluate(() => (window.isFreed = true));
  await expect.poll(() => storedTexts(page)).toEqual({ 'Untitled module': '<p>Kept</p>' });
});

test('an export opens in another browser', async ({ page, browser, baseURL }) => {
  await openApp(page);
  await write(page, '<p>Exported</p>');
  await fromModuleMenu(page, 'All modules');
  const exportAll = page.getByRole('button', { name: 'Export all' });
  const backup = await downloaded(page, () => exportAll.click());

  const other = await browser.newPage({ baseURL });
  await openApp(other);
  await dropFile(other, backup.name, backup.content);
  await expect(other.getByText('Imported 1 module.')).toBeVisible();
  await fromModuleMenu(other, 'Welcome 2');
  await expect(editor(other)).toHaveText('<p>Exported</p>');
  await fromModuleMenu(other, 'History');
  await expect(other.getByRole('dialog')).toContainText('<ObojoboDraftDoc>');
  await other.close();
});

test('an import gives each module a name of its own, and a second adds nothing', async ({
  page,
}) => {
  const documents = ['Welcome', 'Welcome 2'].map((name, index) => ({
    name,
    source: `<p>${name}</p>`,
    updatedAt: 1000 + index,
    history: [],
  }));
  const backup = JSON.stringify({ draftwire: 'backup', format: 1, documents });
  await openApp(page);
  await dropFile(page, 'backup.json', backup);
  await expect(page.getByText('Imported 2 modules.')).toBeVisible();
  await dropFile(page, 'backup.json', backup);
  await expect(page.getByText('Imported 0 modules. Already here: 2.')).toBeVisible();

  await moduleMenu(page).click();
  const names = await page.getByRole('menuitem', { name: 'Welcome' }).allTextContents();
  expect(new Set(names).size).toBe(3);
});

test('on a phone, notices leave a dialog usable, and long names can be read', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await openApp(page);
  await rename(page, 'The tides of the North Atlantic, part 2');
  for (const name of ['a.json', 'b.json', 'c.json']) await dropFile(page, name, '{"type":7}');
  await expect(page.getByRole('alert')).toHaveCount(3);

  await fromModuleMenu(page, 'All modules');
  const name = page.getByRole('dialog').getByText('part 2');
  expect(await name.evaluate((text) => text.scrollWidth <= text.clientWidth)).toBe(true);
  await downloaded(page, () => page.getByRole('button', { name: 'Export all' }).click());
});

test('a menu opens above the notices', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await openApp(page);
  for (const name of ['a.json', 'b.json']) await dropFile(page, name, '{"type":7}');
  await expect(page.getByRole('alert')).toHaveCount(2);
  await fromModuleMenu(page, 'All modules');
  await expect(page.getByRole('dialog')).toBeVisible();
});
