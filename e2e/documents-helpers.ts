import { expect, moduleMenu, setSource } from './app.ts';

export async function fromModuleMenu(page, item) {
  await moduleMenu(page).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export const expectSaved = (page) => expect(page.getByText('saved', { exact: true })).toBeVisible();

export async function write(page, source) {
  await setSource(page, source);
  await expectSaved(page);
}

export async function rename(page, name) {
  await fromModuleMenu(page, 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.keyboard.press('Enter');
}

/** Makes every save wait, until the returned function is called. */
export async function holdUpStorage(page) {
  await page.evaluate(async () => {
    const request = indexedDB.open('draftwire');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const versions = request.result.transaction('versions', 'readwrite').objectStore('versions');
    const keepBusy = () => window.isFreed || (versions.count().onsuccess = keepBusy);
    keepBusy();
  });
  return () => page.evaluate(() => (window.isFreed = true));
}

/** The text of each stored module, by its stored name. */
export function storedTexts(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('draftwire'));
    const records = await done(database.transaction('documents').objectStore('documents').getAll());
    database.close();
    return Object.fromEntries(records.map(({ name, source }) => [name, source]));
  });
}
