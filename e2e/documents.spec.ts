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
import { fromModuleMenu, holdUpStorage, rename, storedTexts, write } from './documents-helpers.ts';

test('a new module overwrites nothing', async ({ page }) => {
  await openApp(page);

  await test.step('an example is a module of its own', async () => {
    await setSource(page, '<p>My own work</p>');
    await chooseFromMenu(page, 'Examples', 'Minimal module');
    await expect(moduleMenu(page)).toHaveText('Minimal module');
    await fromModuleMenu(page, 'Welcome');
    await expect(editor(page)).toHaveText('<p>My own work</p>');
  });

  await test.step('a blank one can be typed into at once', async () => {
    await fromModuleMenu(page, 'New module');
    await expect(editor(page)).toBeFocused();
    await page.keyboard.type('Tides');
    await expect(editor(page)).toContainText('<Module title="Tides">');
  });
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

test('deleting the last module leaves a blank one', async ({ page }) => {
  await openApp(page);

  await test.step('one key undoes it', async () => {
    await fromModuleMenu(page, 'Delete');
    await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(moduleMenu(page)).toHaveText('Welcome');
    await expect(moduleMenu(page)).toBeFocused();
  });

  await test.step('what is typed while storage is busy with it goes to the module that stays', async () => {
    const freeStorage = await holdUpStorage(page);
    await fromModuleMenu(page, 'Delete');
    await expect(moduleMenu(page)).toHaveText('Untitled module');
    await setSource(page, '<p>Kept</p>');
    await freeStorage();
    await expect.poll(() => storedTexts(page)).toEqual({ 'Untitled module': '<p>Kept</p>' });
  });

  await test.step('each deletion has its Undo', async () => {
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
});

test('all modules are exported and imported', async ({ page, otherBrowser: other }) => {
  await openApp(page);

  await test.step('an export opens in another browser', async () => {
    await write(page, '<p>Exported</p>');
    await fromModuleMenu(page, 'All modules');
    const exportAll = page.getByRole('button', { name: 'Export all' });
    const backup = await downloaded(page, () => exportAll.click());

    await openApp(other);
    await dropFile(other, backup.name, backup.content);
    await expect(other.getByText('Imported 1 module.')).toBeVisible();
    await fromModuleMenu(other, 'Welcome 2');
    await expect(editor(other)).toHaveText('<p>Exported</p>');
    await fromModuleMenu(other, 'History');
    await expect(other.getByRole('dialog')).toContainText('<ObojoboDraftDoc>');
  });

  await test.step('an import gives each module a name of its own, and a second adds nothing', async () => {
    const documents = ['Welcome', 'Welcome 2'].map((name, index) => ({
      name,
      source: `<p>${name}</p>`,
      updatedAt: 1000 + index,
      history: [],
    }));
    const backup = JSON.stringify({ draftwire: 'backup', format: 1, documents });
    await dropFile(page, 'backup.json', backup);
    await expect(page.getByText('Imported 2 modules.')).toBeVisible();
    await dropFile(page, 'backup.json', backup);
    await expect(page.getByText('Imported 0 modules. Already here: 2.')).toBeVisible();

    await moduleMenu(page).click();
    const names = await page.getByRole('menuitem', { name: 'Welcome' }).allTextContents();
    expect(new Set(names).size).toBe(3);
  });
});

test('on a phone, notices cover nothing that is needed', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await openApp(page);

  await test.step('a menu opens above the notices', async () => {
    for (const name of ['a.json', 'b.json']) await dropFile(page, name, '{"type":7}');
    await expect(page.getByRole('alert')).toHaveCount(2);
    await fromModuleMenu(page, 'All modules');
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('a dialog stays usable, and long names can be read', async () => {
    await page.setViewportSize({ width: 390, height: 600 });
    await rename(page, 'The tides of the North Atlantic, part 2');
    await dropFile(page, 'c.json', '{"type":7}');
    await expect(page.getByRole('alert')).toHaveCount(3);

    await fromModuleMenu(page, 'All modules');
    const name = page.getByRole('dialog').getByText('part 2');
    expect(await name.evaluate((text) => text.scrollWidth <= text.clientWidth)).toBe(true);
    await downloaded(page, () => page.getByRole('button', { name: 'Export all' }).click());
  });
});
