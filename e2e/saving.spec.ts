import {
  dismissNotices,
  downloaded,
  editor,
  expect,
  moduleMenu,
  openApp,
  region,
  setSource,
  test,
} from './app.ts';
import { expectSaved, fromModuleMenu, holdUpStorage, rename, write } from './documents-helpers.ts';

test('text survives straight after a keystroke', async ({ page, context }) => {
  await openApp(page);

  await test.step('a reload, although it does not compile', async () => {
    await setSource(page, '<p><b>x</p>');
    await page.keyboard.type('!');
    await page.reload();
    await expect(editor(page)).toHaveText('<p><b>x</p>!');
  });

  await test.step('a tab that is closed', async () => {
    await setSource(page, '<p>Last word</p>');
    await page.close();

    const next = await context.newPage();
    await openApp(next);
    await expect(editor(next)).toHaveText('<p>Last word</p>');
  });
});

test('Ctrl+S saves', async ({ page }) => {
  await openApp(page);

  await test.step('on a keyboard without Latin letters', async () => {
    await editor(page).dispatchEvent('keydown', { key: 'ы', code: 'KeyS', ctrlKey: true });
    await expect(page.getByText('Saved in this browser')).toBeVisible();
    await dismissNotices(page);
  });

  await test.step('it keeps a version, which the history restores', async () => {
    await setSource(page, '<p>A good draft</p>');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(
      page.getByRole('status').filter({ hasText: 'Saved in this browser' }),
    ).toBeVisible();
    await write(page, '<p>A poor draft</p>');

    await fromModuleMenu(page, 'History');
    await expect(page.getByRole('dialog').locator('mark')).toHaveText('good');
    await page.getByRole('button', { name: 'Restore' }).click();
    await expect(editor(page)).toHaveText('<p>A good draft</p>');

    await fromModuleMenu(page, 'History');
    await expect(page.getByRole('dialog').locator('mark')).toHaveText('poor');
    await page.keyboard.press('Escape');
  });

  await test.step('a key that is typed meanwhile does not make it a failure', async () => {
    await dismissNotices(page);
    const freeStorage = await holdUpStorage(page);
    await setSource(page, '<p>Typed on</p>');
    await page.keyboard.press('ControlOrMeta+s');
    await page.keyboard.type('!');
    await freeStorage();
    await expect(page.getByText('Saved in this browser')).toBeVisible();
  });
});

test.describe('two tabs on one document', () => {
  test('they share the text, but not Undo', async ({ page, context }) => {
    await openApp(page);
    const other = await context.newPage();

    await test.step('Undo takes back only what was typed in its own tab', async () => {
      await write(page, '<p>middle</p>');
      await page.reload();
      await editor(page).press('1');
      await expectSaved(page);
      await openApp(other);
      await editor(other).press('End');
      await other.keyboard.type('2');
      await expect(editor(page)).toHaveText('1<p>middle</p>2');

      await editor(page).press('ControlOrMeta+z');
      await editor(page).press('ControlOrMeta+z');
      await expect(editor(other)).toHaveText('<p>middle</p>2');
    });

    await test.step("each follows the other's edits", async () => {
      await setSource(page, '<p>From the first</p>');
      await expect(editor(other)).toHaveText('<p>From the first</p>');
      await setSource(other, '<p>From the second</p>');
      await expect(editor(page)).toHaveText('<p>From the second</p>');
    });
  });

  test('edits that cross are both kept, with an alert', async ({ page, context }) => {
    await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
    await openApp(page);
    await expectSaved(page);
    const other = await context.newPage();
    await openApp(other);

    await write(page, '<p>From the first</p>');
    await write(other, '<p>From the second</p>');
    await expect(other.getByRole('alert')).toContainText('Both versions are kept');

    await Promise.all([page.reload(), other.reload()]);
    await expect(editor(page)).toHaveText('<p>From the first</p>');
    await expect(editor(other)).toHaveText('<p>From the second</p>');
  });
});

test('a module that another tab deletes can be kept', async ({ page, context }) => {
  await openApp(page);
  await write(page, '<p>Wanted</p>');
  await rename(page, 'Tides');
  const other = await context.newPage();
  await openApp(other);
  const undoThere = () => other.getByRole('button', { name: 'Undo' }).click();

  async function deleteThere() {
    await fromModuleMenu(other, 'Tides');
    await expect(moduleMenu(other)).toHaveText('Tides');
    await fromModuleMenu(other, 'Delete');
    await expect(other.getByText('Deleted “Tides”')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('deleted in another tab');
    await expect(page.getByText('not saved', { exact: true })).toBeVisible();
  }

  await test.step('after an edit here, Undo there brings back its history', async () => {
    await deleteThere();
    await write(page, '<p>Wanted, and more</p>');
    await undoThere();
    await expect(editor(other)).toHaveText('<p>Wanted, and more</p>');
    await fromModuleMenu(other, 'History');
    await expect(other.getByRole('option')).toHaveCount(2);
    await other.keyboard.press('Escape');
  });

  for (const [way, keep] of [
    ['the alert', () => page.getByRole('button', { name: 'Keep it' }).click()],
    ['Ctrl+S', () => page.keyboard.press('ControlOrMeta+s')],
    ['Undo there', undoThere],
  ] as const) {
    await test.step(`by ${way}`, async () => {
      await deleteThere();
      await keep();
      await expectSaved(page);
      await expect(page.getByRole('alert')).toHaveCount(0);
      await page.reload();
      await expect(editor(page)).toHaveText('<p>Wanted, and more</p>');
    });
  }

  await test.step('by a paste, which the keys straight after it do not overtake', async () => {
    await deleteThere();
    await setSource(page, 'still');
    await page.keyboard.type(' wanted');
    await page.reload();
    await expect(editor(page)).toHaveText('still wanted');
  });
});

test.describe('failing storage', () => {
  function blockStorage() {
    for (const name of ['indexedDB', 'localStorage']) {
      const get = () => {
        throw new DOMException('denied', 'SecurityError');
      };
      Object.defineProperty(window, name, { get });
    }
  }
  function fillStorage() {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('no room', 'QuotaExceededError');
    };
  }

  for (const [cause, breakStorage] of [
    ['blocked', blockStorage],
    ['full', fillStorage],
  ] as const) {
    test(`when it is ${cause}, work goes on and can be downloaded`, async ({ page }) => {
      await page.addInitScript(breakStorage);
      await openApp(page);
      await setSource(page, '<p>Not lost</p>');
      await expect(page.getByRole('alert')).toContainText(cause);
      await expect(region(page, 'Draft JSON')).toContainText('Not lost');

      const offer = page.getByRole('alert').getByRole('button', { name: 'Download a copy' });
      const file = await downloaded(page, () => offer.click());
      expect(file.content.toString()).toBe('<p>Not lost</p>');

      await fromModuleMenu(page, 'New module');
      await fromModuleMenu(page, 'Welcome');
      await expect(editor(page)).toHaveText('<p>Not lost</p>');
    });
  }
});

test('storage that works again catches up', async ({ page }) => {
  await openApp(page);

  await test.step('a name that was given meanwhile is saved', async () => {
    await expectSaved(page);
    await page.evaluate(() => {
      const { put } = Object.getOwnPropertyDescriptors(IDBObjectStore.prototype);
      window.mendStorage = () => Object.defineProperty(IDBObjectStore.prototype, 'put', put);
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('no room', 'QuotaExceededError');
      };
    });
    await setSource(page, '<p>Not lost</p>');
    await rename(page, 'Tides');
    await expect(page.getByRole('alert')).toContainText('full');

    await page.evaluate(() => window.mendStorage());
    await page.keyboard.press('ControlOrMeta+s');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.reload();
    await expect(editor(page)).toHaveText('<p>Not lost</p>');
    await expect(moduleMenu(page)).toHaveText('Tides');
  });

  await test.step('the list is whole again, if storage was blocked at the start', async () => {
    await page.addInitScript(() => {
      indexedDB.open = () => {
        throw new DOMException('denied', 'SecurityError');
      };
    });
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('blocked');
    await fromModuleMenu(page, 'All modules');
    await downloaded(page, () => page.getByRole('button', { name: 'Export all' }).click());
    await expect(page.getByText('the export has only the 1 module in this tab')).toBeVisible();

    await page.evaluate(() => Reflect.deleteProperty(indexedDB, 'open'));
    await page.keyboard.press('ControlOrMeta+s');
    await moduleMenu(page).click();
    await expect(page.getByRole('menuitem', { name: 'Tides' })).toBeVisible();
  });
});

test('damaged records do not stop the app, and are kept', async ({ page }) => {
  await openApp(page);
  await expectSaved(page);
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('draftwire'));
    const store = database.transaction('documents', 'readwrite').objectStore('documents');
    const [id] = await done(store.getAllKeys());
    await done(store.put({ id, source: ['what is left'] }));
    for (const key of ['journal:a:b', 'setting:layout:author']) {
      localStorage.setItem(`draftwire:${key}`, '{"cut');
    }
  });

  await page.reload();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expect(region(page, 'Draft JSON')).toContainText('ObojoboDraft');
  await fromModuleMenu(page, 'All modules');
  const save = page.getByRole('button', { name: 'Download the damaged record' });
  expect((await downloaded(page, () => save.click())).content.toString()).toContain('what is left');
});
