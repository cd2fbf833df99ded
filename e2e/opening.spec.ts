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
import { fromModuleMenu } from './documents-helpers.ts';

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
