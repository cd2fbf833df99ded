import {
  chooseFromMenu,
  dismissNotices,
  downloaded,
  dropFile,
  editor,
  expect,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  paste,
  region,
  setSource,
  shownJson,
  sourceText,
  test,
} from './app.ts';
import { fromModuleMenu } from './documents-helpers.ts';
import { PING, input, tree } from './inspector.ts';

const SOURCE = moduleWith('<p>Marée <b>haute</b></p>');

async function chooseFiles(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await (await chooser).setFiles(files.map(([name, buffer]) => ({ name, mimeType: '', buffer })));
}

test.beforeEach(({ page }) => openApp(page));

test('a file opens as what it holds', async ({ page }) => {
  await test.step('JSON that is no draft is refused with its place', async () => {
    await dropFile(page, 'other.json', '{\n"type": 7 }');
    await expect(page.getByRole('alert')).toContainText('Line 2');
    await expect(moduleMenu(page)).toHaveText('Welcome');
    await dismissNotices(page);
  });

  await test.step('UTF-16 with CRLF, chosen with Open', async () => {
    const buffer = Buffer.from(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`, 'utf16le');
    await chooseFiles(page, [['tides.xml', buffer]]);
    await expect(moduleMenu(page)).toHaveText('tides');
    expect(await sourceText(page)).toBe(SOURCE);
  });

  for (const [name, item] of [
    ['json', /^Draft JSON \.json/],
    ['wbxml', /^WBXML/],
  ] as const) {
    await test.step(`a download as ${name} opens again, whatever it is called`, async () => {
      await setSource(page, SOURCE);
      await expect(region(page, 'Draft JSON')).toContainText('Marée');
      const draft = await shownJson(page);
      const file = await downloaded(page, () => chooseFromMenu(page, 'Download', item));

      await dropFile(page, `${name}.txt`, file.content);
      await expect(moduleMenu(page)).toHaveText(name);
      await expect(editor(page)).toContainText('<p>Marée <b>haute</b></p>');
      expect(await shownJson(page)).toEqual(draft);
    });
  }

  await test.step('each of several files opens as it would alone, under a name that shows', async () => {
    await chooseFiles(page, [
      ['ping.wbxml', Buffer.from('03016a00000d4548033630000101', 'hex')],
      ['Week 1.2', Buffer.from('<Page><p>Half a module</p></Page>')],
      [' .xml', Buffer.from(SOURCE)],
    ]);
    await expect(page.getByText('Added 2 modules to your list.')).toBeVisible();
    await expect(moduleMenu(page)).toHaveText('Tides');
    await fromModuleMenu(page, 'Week 1.2');
    await expect(editor(page)).toContainText('Half a module');
  });

  await test.step('other WBXML opens in Inspect', async () => {
    await dropFile(page, 'ping.xml', Buffer.from(PING.replaceAll(' ', ''), 'hex'));
    await expect(input(page)).toHaveValue(PING);
    await expect(tree(page)).toContainText('HeartbeatInterval');
  });

  await test.step('one that cannot be read is named', async () => {
    await page.evaluate(() => {
      File.prototype.arrayBuffer = () => Promise.reject(new DOMException('', 'NotFoundError'));
    });
    await dropFile(page, 'Week 1', '');
    await expect(page.getByRole('alert')).toContainText('Week 1 could not be opened');
  });
});

test('Draft JSON is converted', async ({ page }) => {
  const rule = { type: 'ObojoboDraft.Chunks.Break', content: {}, children: [] };
  const harmless = JSON.stringify(rule);
  const lossy = JSON.stringify({ ...rule, ['long'.repeat(9)]: 1 });
  const notes = page.getByRole('status').filter({ has: page.getByRole('list') });

  await test.step('its notes are shown with their own module only', async () => {
    await dropFile(page, 'first.json', lossy);
    await expect(notes).toContainText('first.json');
    await dropFile(page, 'second.json', harmless);
    await expect(notes).toHaveText([/second\.json/]);
    await fromModuleMenu(page, 'Welcome');
    await expect(notes).toHaveCount(0);
    await fromModuleMenu(page, 'first');
    await expect(notes).toHaveText([/first\.json/]);
    await openTab(page, 'Inspect');
    await expect(notes).toHaveCount(0);
    await openTab(page, 'Author');
  });

  await test.step('they speak of loss only if there is some', async () => {
    await setSource(page, harmless);
    await expect(notes).toContainText('Nothing that Obojobo uses was lost');
    await setSource(page, lossy);
    await expect(notes).toContainText('cannot express');
  });

  await test.step('pasted, it becomes OboXML, and other JSON is refused but kept', async () => {
    const text = { value: 'Flood & ebb', styleList: [] };
    const content = { textGroup: [{ text, data: null }] };
    const draft = JSON.stringify({
      id: null,
      type: 'ObojoboDraft.Chunks.Text',
      content,
      children: [],
    });

    await editor(page).click();
    await paste(page, draft);
    await expect(page.getByRole('button', { name: 'My modules: Pasted module' })).toBeVisible();
    expect(await sourceText(page)).toContain('<p>Flood &amp; ebb</p>');

    await setSource(page, '{"tide": 1}');
    await expect(page.getByRole('alert')).toContainText('not a draft');
    await expect(editor(page)).toHaveText('{"tide": 1}');

    await setSource(page, draft);
    await expect(editor(page)).toContainText('<p>Flood &amp; ebb</p>');
  });

  await test.step('it is not left selected, for the next key to wipe', async () => {
    await setSource(page, JSON.stringify({ id: null, ...rule }));
    await expect(editor(page)).toContainText('<hr/>');
    await page.keyboard.type('!');
    await expect(editor(page)).toContainText('!');
    await expect(editor(page)).toContainText('<hr/>');
  });
});
