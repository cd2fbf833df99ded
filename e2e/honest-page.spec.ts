// The page loses no work, passes nothing stale for current, and has no dead end.
import { createLink } from '../src/permalink/index.ts';
import {
  chooseFromMenu,
  dropFile,
  editor,
  expect,
  expectAccessible,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  region,
  setSource,
  sourceText,
  test,
} from './app.ts';
import { fromModuleMenu, rename, storedTexts, write } from './documents-helpers.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const statusBar = (page) => page.locator('.status-bar');

async function listedNames(page) {
  await fromModuleMenu(page, 'All modules');
  const names = page.getByRole('dialog').locator('button.document-name');
  await names.first().waitFor();
  const texts = await names.allTextContents();
  await page.keyboard.press('Escape');
  return texts.toSorted();
}

test('on a phone, a fix and a restore made out of sight are saved', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openApp(page);
  const broken = moduleWith('<p>Tides & Moons & more</p>');
  await write(page, broken);
  await page.keyboard.press('ControlOrMeta+s');
  await openTab(page, 'Problems');
  await expect(statusBar(page)).toContainText('2 errors');
  await page.locator('.problem-fix').first().dblclick({ delay: 150 });
  await expect(statusBar(page)).toContainText('1 error');
  await page.reload();
  expect(await sourceText(page)).toBe(broken.replace('&', '&amp;'));

  await openTab(page, 'Draft JSON');
  await fromModuleMenu(page, 'History');
  await button(page, 'Restore').click();
  await expect(statusBar(page)).toContainText('2 errors');
  await page.reload();
  expect(await sourceText(page)).toBe(broken);
});

test('a double click deletes one module, which comes back with its history', async ({ page }) => {
  await openApp(page);
  for (const name of ['Ebb', 'Flow']) {
    await dropFile(page, `${name}.xml`, `<p>${name}</p>`);
    await expect(moduleMenu(page)).toHaveText(name);
  }
  await write(page, '<p>Rewritten</p>');
  await fromModuleMenu(page, 'All modules');
  await button(page, 'Delete Flow').dblclick({ delay: 200 });
  const deleted = region(page, 'Recently deleted');
  await expect(deleted.getByRole('listitem')).toHaveText([/Flow/]);
  await expect(button(page, 'Restore Flow')).toBeFocused();
  await expectAccessible(page);

  await page.reload();
  await fromModuleMenu(page, 'All modules');
  await button(page, 'Delete Welcome').click();
  await button(page, 'Remove Welcome for good').click();
  await button(page, 'Delete for good').click();
  await button(page, 'Restore Flow').click();
  await expect(deleted).toHaveCount(0);
  await button(page, 'Flow').click();
  await expect(editor(page)).toHaveText('<p>Rewritten</p>');
  await fromModuleMenu(page, 'History');
  await expect(page.getByRole('dialog')).toContainText('<p>Flow</p>');
  expect(Object.keys(await storedTexts(page)).toSorted()).toEqual(['Ebb', 'Flow']);
});

test('full storage still lets a module be deleted, and says what that means', async ({ page }) => {
  await openApp(page);
  await write(page, '<p>Large</p>');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('no room', 'QuotaExceededError');
    };
  });
  await fromModuleMenu(page, 'Delete');
  await expect(page.getByText('it goes for good with this tab')).toBeVisible();
  expect(await storedTexts(page)).toEqual({});
  await button(page, 'Undo').click();
  await expect(editor(page)).toHaveText('<p>Large</p>');
});

test('checks that stop their worker are not zero errors, and are given up', async ({ page }) => {
  // Every worker dies when it is asked for the problems of a text with this word.
  await page.addInitScript(() => {
    const { postMessage } = Object.getOwnPropertyDescriptors(Worker.prototype);
    window.deaths = 0;
    Worker.prototype.postMessage = function (message) {
      const isFatal = document.querySelector('.cm-content')?.textContent.includes('Poison');
      const isCheck = message.args?.[1] === 'problems';
      if (!isFatal || !isCheck) return postMessage.value.call(this, message);
      window.deaths++;
      setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
    };
  });
  await openApp(page);
  await expect(statusBar(page)).toContainText('0 errors');
  await setSource(page, moduleWith('<p>Poison</p>'));
  await expect(statusBar(page)).toContainText('not checked');
  await expect(region(page, 'Problems')).toContainText('did not finish');
  await expect(region(page, 'Problems')).not.toContainText('No problems');
  await expect(region(page, 'Draft JSON')).toContainText('Poison');
  await expectAccessible(page);

  const deaths = await page.evaluate(() => window.deaths);
  await page.waitForTimeout(1500);
  expect(await page.evaluate(() => window.deaths)).toBe(deaths);
  await button(page, 'Check again').click();
  await expect.poll(() => page.evaluate(() => window.deaths)).toBeGreaterThan(deaths);

  await setSource(page, moduleWith('<p>Cured</p>'));
  await expect(statusBar(page)).toContainText('0 errors');
  await expect(region(page, 'Problems')).toContainText('No problems');
});

test('each module has a name of its own, and nothing is added twice', async ({ page, site }) => {
  await openApp(page);
  await setSource(page, '');
  await write(page, moduleWith('<p>Mine</p>'));
  await expect(moduleMenu(page)).toHaveText('Tides');
  await fromModuleMenu(page, 'New module');
  await write(page, moduleWith('<p>Another</p>'));
  await expect(moduleMenu(page)).toHaveText('Tides 2');

  await rename(page, 'Tides');
  await expect(page.getByRole('alert')).toContainText('Another module has this name');
  await page.keyboard.press('Escape');

  const source = moduleWith('<p>Linked</p>').replaceAll('\n', '\r\n');
  const { link } = createLink({ kind: 'module', source, name: 'Linked' }, site);
  for (const _ of ['once', 'again']) {
    await chooseFromMenu(page, 'Examples', 'Minimal module');
    await expect(moduleMenu(page)).toHaveText('Minimal module');
    await dropFile(page, 'Week 1.xml', '<p>A file</p>');
    await expect(moduleMenu(page)).toHaveText('Week 1');
    await page.goto(link);
    await expect(moduleMenu(page)).toHaveText('Linked');
  }
  await page.reload();
  const names = ['Linked', 'Minimal module', 'Tides', 'Tides 2', 'Week 1'];
  expect(await listedNames(page)).toEqual(names);
});
