import {
  chooseFromMenu,
  downloaded,
  dropFile,
  editor,
  expect,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  region,
  setSource,
  shownJson,
  sourceText,
  test,
} from './app.ts';

async function fromModuleMenu(page, item) {
  await moduleMenu(page).click();
  await page.getByRole('menuitem', { name: item }).click();
}

const expectSaved = (page) => expect(page.getByText('saved', { exact: true })).toBeVisible();

async function write(page, source) {
  await setSource(page, source);
  await expectSaved(page);
}

async function rename(page, name) {
  await fromModuleMenu(page, 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.keyboard.press('Enter');
}

test('text that does not compile survives a reload straight after a keystroke', async ({
  page,
}) => {
  await openApp(page);
  await setSource(page, '<p><b>x</p>');
  await page.keyboard.type('!');
  await page.reload();
  await expect(editor(page)).toHaveText('<p><b>x</p>!');
});

test('text survives a tab that is closed straight after a keystroke', async ({ page, context }) => {
  await openApp(page);
  await setSource(page, '<p>Last word</p>');
  await page.close();

  const next = await context.newPage();
  await openApp(next);
  await expect(editor(next)).toHaveText('<p>Last word</p>');
});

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

test('Ctrl+S keeps a version, which the history restores', async ({ page }) => {
  await openApp(page);
  await setSource(page, '<p>A good draft</p>');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByRole('status').filter({ hasText: 'Saved in this browser' })).toBeVisible();
  await write(page, '<p>A poor draft</p>');

  await fromModuleMenu(page, 'History');
  await expect(page.getByRole('dialog').locator('mark')).toHaveText('good');
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(editor(page)).toHaveText('<p>A good draft</p>');

  await fromModuleMenu(page, 'History');
  await expect(page.getByRole('dialog').locator('mark')).toHaveText('poor');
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

test.describe('two tabs on one document', () => {
  test("each follows the other's edits", async ({ page, context }) => {
    await openApp(page);
    await expectSaved(page);
    const other = await context.newPage();
    await openApp(other);

    await setSource(page, '<p>From the first</p>');
    await expect(editor(other)).toHaveText('<p>From the first</p>');
    await setSource(other, '<p>From the second</p>');
    await expect(editor(page)).toHaveText('<p>From the second</p>');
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

test.describe('opening a file', () => {
  const source = moduleWith('<p>Marée <b>haute</b></p>');
  test.beforeEach(({ page }) => openApp(page));

  test('UTF-16 with CRLF, chosen with Open', async ({ page }) => {
    const buffer = Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le');
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await (await chooser).setFiles({ name: 'tides.xml', mimeType: 'text/xml', buffer });
    await expect(moduleMenu(page)).toHaveText('tides');
    expect(await sourceText(page)).toBe(source);
  });

  for (const item of [/^Draft JSON \.json/, /^WBXML/]) {
    test(`a download of ${item.source} opens again, whatever it is called`, async ({ page }) => {
      await setSource(page, source);
      await expect(region(page, 'Draft JSON')).toContainText('Marée');
      const draft = await shownJson(page);
      const file = await downloaded(page, () => chooseFromMenu(page, 'Download', item));

      await dropFile(page, 'again.txt', file.content);
      await expect(moduleMenu(page)).toHaveText('again');
      await expect(editor(page)).toContainText('<p>Marée <b>haute</b></p>');
      expect(await shownJson(page)).toEqual(draft);
    });
  }

  test('other WBXML opens in Inspect', async ({ page }) => {
    await dropFile(page, 'ping.xml', Buffer.from('03016a00000d454803363000' + '0101', 'hex'));
    await expect(page.getByRole('tree', { name: 'WBXML tree' })).toContainText('HeartbeatInterval');
  });

  async function chooseFiles(page, files) {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open', exact: true }).click();
    await (await chooser).setFiles(files.map(([name, buffer]) => ({ name, mimeType: '', buffer })));
  }

  test('each of several files opens as it would alone, under a name that shows', async ({
    page,
  }) => {
    await chooseFiles(page, [
      ['ping.wbxml', Buffer.from('03016a00000d4548033630000101', 'hex')],
      ['Week 1.2', Buffer.from('<Page><p>Half a module</p></Page>')],
      [' .xml', Buffer.from(source)],
    ]);
    await expect(page.getByText('Added 2 modules to your list.')).toBeVisible();
    await expect(moduleMenu(page)).toHaveText('Tides');
    await fromModuleMenu(page, 'Week 1.2');
    await expect(editor(page)).toContainText('Half a module');
  });

  test('one that cannot be read is named', async ({ page }) => {
    await page.evaluate(() => {
      File.prototype.arrayBuffer = () => Promise.reject(new DOMException('', 'NotFoundError'));
    });
    await dropFile(page, 'Week 1', '');
    await expect(page.getByRole('alert')).toContainText('Week 1 could not be opened');
  });

  test('JSON that is no draft is refused with its place', async ({ page }) => {
    await dropFile(page, 'other.json', '{\n"type": 7 }');
    await expect(page.getByRole('alert')).toContainText('Line 2');
    await expect(moduleMenu(page)).toHaveText('Welcome');
  });
});

test.describe('pasted Draft JSON', () => {
  const rule = { id: null, type: 'ObojoboDraft.Chunks.Break', content: {}, children: [] };
  test.beforeEach(({ page }) => openApp(page));

  test('is not left selected, for the next key to wipe', async ({ page }) => {
    await setSource(page, JSON.stringify(rule));
    await expect(editor(page)).toContainText('<hr/>');
    await page.keyboard.type('!');
    await expect(editor(page)).toContainText('!');
    await expect(editor(page)).toContainText('<hr/>');
  });
});

test.describe('the notes on a conversion', () => {
  const rule = { type: 'ObojoboDraft.Chunks.Break', content: {}, children: [] };
  const harmless = JSON.stringify(rule);
  const lossy = JSON.stringify({ ...rule, ['long'.repeat(9)]: 1 });
  const notes = (page) => page.getByRole('status').filter({ has: page.getByRole('list') });
  test.beforeEach(({ page }) => openApp(page));

  test('speak of loss only if there is some', async ({ page }) => {
    await setSource(page, harmless);
    await expect(notes(page)).toContainText('Nothing that Obojobo uses was lost');
    await setSource(page, lossy);
    await expect(notes(page)).toContainText('cannot express');
  });

  test('are shown with their own module only', async ({ page }) => {
    await dropFile(page, 'first.json', lossy);
    await expect(notes(page)).toContainText('first.json');
    await dropFile(page, 'second.json', harmless);
    await expect(notes(page)).toHaveText([/second\.json/]);
    await fromModuleMenu(page, 'Welcome');
    await expect(notes(page)).toHaveCount(0);
    await fromModuleMenu(page, 'first');
    await expect(notes(page)).toHaveText([/first\.json/]);
    await openTab(page, 'Inspect');
    await expect(notes(page)).toHaveCount(0);
  });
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

test('a name given while storage fails is saved when it works again', async ({ page }) => {
  await openApp(page);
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

test('the list is whole again when storage that was blocked at the start works', async ({
  page,
}) => {
  await openApp(page);
  await rename(page, 'Tides');
  await expectSaved(page);
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('blocked');

  await page.evaluate(() => Reflect.deleteProperty(indexedDB, 'open'));
  await page.keyboard.press('ControlOrMeta+s');
  await moduleMenu(page).click();
  await expect(page.getByRole('menuitem', { name: 'Tides' })).toBeVisible();
});

test.describe('a module that another tab deletes', () => {
  let other;
  test.beforeEach(async ({ page, context }) => {
    await openApp(page);
    await write(page, '<p>Still wanted</p>');
    await rename(page, 'Tides');
    other = await context.newPage();
    await openApp(other);
    await expect(moduleMenu(other)).toHaveText('Tides');
    await fromModuleMenu(other, 'Delete');
    await expect(page.getByRole('alert')).toContainText('deleted in another tab');
    await expect(page.getByText('not saved', { exact: true })).toBeVisible();
  });

  for (const [way, keep] of [
    ['the alert', (page) => page.getByRole('button', { name: 'Keep it' }).click()],
    ['Ctrl+S', (page) => page.keyboard.press('ControlOrMeta+s')],
    ['Undo in that tab', () => other.getByRole('button', { name: 'Undo' }).click()],
  ] as const) {
    test(`is kept by ${way}`, async ({ page }) => {
      await keep(page);
      await expectSaved(page);
      await expect(page.getByRole('alert')).toHaveCount(0);
      await page.reload();
      await expect(editor(page)).toHaveText('<p>Still wanted</p>');
    });
  }

  test('gets its history back from Undo after an edit here', async ({ page }) => {
    await write(page, '<p>Still wanted, and more</p>');
    await other.getByRole('button', { name: 'Undo' }).click();
    await expect(editor(other)).toHaveText('<p>Still wanted, and more</p>');
    await fromModuleMenu(other, 'History');
    await expect(other.getByRole('option')).toHaveCount(2);
  });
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

test('Ctrl+S works on a keyboard without Latin letters', async ({ page }) => {
  await openApp(page);
  await editor(page).dispatchEvent('keydown', { key: 'ы', code: 'KeyS', ctrlKey: true });
  await expect(page.getByText('Saved in this browser')).toBeVisible();
});

test('a deletion can be undone with one key', async ({ page }) => {
  await openApp(page);
  await fromModuleMenu(page, 'Delete');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(moduleMenu(page)).toHaveText('Welcome');
  await expect(moduleMenu(page)).toBeFocused();
});
