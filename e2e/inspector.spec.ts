import { gzipSync } from 'node:zlib';
import {
  chooseFromMenu,
  downloaded,
  dropFile,
  expect,
  expectAccessibleInBothThemes,
  openTab,
  paste,
  region,
  test,
} from './app.ts';
import {
  byte,
  dump,
  expectBytes,
  input,
  nextCapture,
  openInspect,
  openView,
  PING,
  row,
  selectedRow,
  tree,
  xmlBox,
} from './inspector.ts';

const pingBytes = Buffer.from(PING.replaceAll(' ', ''), 'hex');

test('a paste is read in whatever form it has', async ({ page }) => {
  await test.step('a pasted dump gives its tree, with the form and the guessed language', async () => {
    const text = '00000000: 0301 6a00 000d 4548 0339 3000 0101       ..j...EH.90...';
    await openInspect(page, text);
    await expect(row(page, 'HeartbeatInterval')).toContainText('90');
    await expectBytes(page, PING);
    await expect(input(page)).toHaveValue(text);
    await expect(page.getByLabel('Read as').locator(':checked')).toContainText('xxd');
    await expect(page.getByLabel('Language').locator(':checked')).toHaveText(/Guessed.*ActiveSync/);

    await page.getByLabel('Language').selectOption('none');
    await expect(row(page, 'tag-0D-08')).toBeVisible();
    await page.getByLabel('Read as').selectOption('base64');
    await expect(region(page, 'Problems')).toContainText('":" is not a base64 character');
  });

  await test.step('envelopes are labelled, and a start offset skips any other', async () => {
    const body = gzipSync(pingBytes).toString('base64');
    await nextCapture(
      page,
      `HTTP/1.1 200 OK\nContent-Type: application/vnd.ms-sync.wbxml\n\n${body}`,
    );
    await expectBytes(page, PING);
    await expect(page.getByRole('button', { name: 'gzip' })).toBeVisible();
    await page.getByRole('button', { name: 'HTTP response' }).click();
    await expect(page.getByRole('dialog')).toContainText('application/vnd.ms-sync.wbxml');
    await page.keyboard.press('Escape');

    await input(page).fill(`FF FF FF ${PING}`);
    await expect(region(page, 'Problems')).toContainText('not WBXML');
    await page.getByLabel('Start offset').fill('3');
    await expectBytes(page, PING);
  });

  await test.step('a cut capture shows the tree so far, the byte and the cause', async () => {
    await nextCapture(page, '<Buffer 03 01 6a 00 45 5c 4f 4b 03 31 00 01 ... 12 more bytes>');
    await expect(row(page, 'SyncKey')).toContainText('1');
    await expect(row(page, 'Collections')).toContainText('not closed');
    await expect(region(page, 'Problems')).toContainText('12 more bytes');
    await expect(region(page, 'Problems')).toContainText('Sync > Collections > Collection');
    await expect(dump(page).locator('[data-fault]')).toHaveText('??');
  });

  await test.step('text that is not bytes is pointed at, and kept', async () => {
    await nextCapture(page, '03 01 6a\n00 4S 01');
    await region(page, 'Problems').getByRole('button', { name: 'input 2:5' }).click();
    await page.keyboard.type('5');
    await expect(input(page)).toHaveValue('03 01 6a\n00 45 01');
    await expect(row(page, 'Sync')).toBeVisible();
  });

  await test.step('a dump of many lines that is filled in arrives exactly', async () => {
    const dump = `03 01 6A 00 45\n${'4B 03 31 00 01\n'.repeat(4000)}01`;
    await nextCapture(page, PING);
    await input(page).fill(dump);
    await expect(row(page, 'SyncKey 1').first()).toBeVisible();
    expect(await input(page).inputValue()).toBe(dump);
  });

  await test.step('a file that replaces the input can be undone, and nothing is saved', async () => {
    await nextCapture(page, '03 01 6A 00 05');
    await dropFile(page, 'ping.wbxml', pingBytes);
    await expect(input(page)).toHaveValue(PING);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(input(page)).toHaveValue('03 01 6A 00 05');
    await page.reload();
    await openTab(page, 'Inspect');
    await expect(input(page)).toHaveValue('');
  });
});

test('a document is explored', async ({ page, context }) => {
  await test.step('one selection runs through the bytes, the tree, the XML and the tokens', async () => {
    await openInspect(page, PING);
    await byte(page, 7).click();
    await expect(selectedRow(page)).toContainText('HeartbeatInterval');
    await expect(region(page, 'Selection')).toContainText(
      '0x48: tag 0x08 HeartbeatInterval on page 13',
    );
    await page.keyboard.press('ArrowRight');
    await expectBytes(page, '03 39 30 00', 'token');
    await row(page, 'Header').hover();
    await expectBytes(page, '03 01 6A 00', 'hover');

    await openView(page, 'XML');
    await expect(xmlBox(page).locator('.xml-selection')).toHaveText('90');
    await xmlBox(page).getByText('Ping', { exact: true }).first().click();
    await expectBytes(page, '45', 'token');

    await openView(page, 'Tokens');
    await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText(
      'Ping',
    );
    await page.getByRole('listbox').press('ArrowUp');
    await expectBytes(page, '00 0D', 'token');

    await openView(page, 'Object');
    await expect(page.getByLabel('Document as an object')).toContainText(
      '"HeartbeatInterval": "90"',
    );
  });

  await test.step('a node is copied, and the whole is downloaded', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await nextCapture(page, PING);
    await row(page, 'HeartbeatInterval').click();
    await chooseFromMenu(page, 'Copy the node', 'As hex');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe('48 03 39 30 00 01');
    const file = await downloaded(page, () => chooseFromMenu(page, 'Download', 'As WBXML'));
    expect(file).toEqual({ name: 'capture.wbxml', content: pingBytes });
  });

  await test.step('the tree is walked, folded and searched by keyboard', async () => {
    await nextCapture(page);
    await chooseFromMenu(page, 'Examples', 'ActiveSync');
    await expect(row(page, 'Subject')).toBeVisible();
    for (const [key, name] of [
      ['End', 'ConversationId'],
      ['ArrowLeft', 'ApplicationData'],
    ]) {
      await tree(page).press(key);
      await expect(selectedRow(page)).toContainText(name);
    }
    await tree(page).press('ArrowLeft');
    await expect(row(page, 'Subject')).toBeHidden();

    await page.getByRole('searchbox').fill('FIELD TRIP');
    await expect(selectedRow(page)).toContainText('Subject');
    await page.getByRole('searchbox').fill('inbox');
    await expect(selectedRow(page)).toContainText('CollectionId');
    await page.getByRole('searchbox').press('Enter');
    await expect(page.getByText('2 of 2')).toBeVisible();

    await page.getByRole('searchbox').clear();
    await page.getByLabel('Go to offset').fill('0x7');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('list', { name: 'Path' }).getByRole('button')).toHaveText([
      'Sync',
      'Collections',
      'Collection',
      'SyncKey',
    ]);
  });

  await test.step('a reference leads to its entry, and opaque data to its document', async () => {
    await nextCapture(page);
    await chooseFromMenu(page, 'Examples', 'WML');
    await byte(page, 26).click();
    await expectBytes(page, '57 65 61 74 68 65 72 00', 'entry');
    await page.getByRole('button', { name: 'Go to the string-table entry' }).click();
    await expect(selectedRow(page)).toHaveText('5 Weather');

    await chooseFromMenu(page, 'Examples', 'SyncML');
    await row(page, 'a nested document').click();
    await expect(region(page, 'Selection')).toContainText('<Mod>Pocket 3</Mod>');
    await page.getByRole('button', { name: 'Open as a capture' }).click();
    await expect(row(page, 'Mod')).toContainText('Pocket 3');
  });

  await test.step("long attributes leave room for an element's text in the tree", async () => {
    await nextCapture(page);
    await chooseFromMenu(page, 'Examples', 'WAP push');
    await expect(tree(page).getByText('You have 2 new messages')).toBeInViewport({ ratio: 1 });
  });

  await test.step('the views come back when the worker is killed', async () => {
    await nextCapture(page, PING);
    await expectBytes(page, PING);
    for (const worker of page.workers()) {
      await worker.evaluate(() => void setTimeout(() => close()));
    }
    await byte(page, 7).click();
    await expect(selectedRow(page)).toContainText('HeartbeatInterval');
  });
});

test('own code pages are used', async ({ page, otherBrowser: other }) => {
  await test.step('own code pages are dropped, and a fault in them is placed', async () => {
    await openInspect(page, '03 01 6A 00 45 06 01');
    await dropFile(page, 'pages.json', '[{"0x05": "shelf", "0x06": "jar"}]');
    await expect(row(page, 'jar')).toBeVisible();
    await page.getByLabel('Code pages as JSON').fill('[{"0x05": "shelf",\n"999": "jar"}]');
    await expect(region(page, 'Problems')).toContainText(/pages 2:\d+.*Page 0, token 999/);
  });

  await test.step('a paste outside the box replaces the input, and a link keeps the code pages', async () => {
    await nextCapture(page);
    await dropFile(page, 'pages.json', '[{"0x06": "person"}]');
    await expect(page.getByLabel('Code pages as JSON')).toHaveValue(/person/);
    await tree(page).focus();
    await paste(page, '03 01 6A 00 06');
    await expect(input(page)).toHaveValue('03 01 6A 00 06');

    await page.getByRole('button', { name: 'Share' }).click();
    const link = page.getByRole('textbox', { name: 'Permalink' });
    await expect(link).toHaveValue(/#/);
    await other.goto(await link.inputValue());
    await expect(row(other, 'person')).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('they last from one paste to the next', async () => {
    await nextCapture(page, '03 01 6A 00 05');
    await dropFile(page, 'pages.json', '[{"0x05": "shelf", "0x06": "jar"}]');
    await expect(row(page, 'shelf')).toBeVisible();
    await page.getByLabel('Read as').selectOption('hex');
    await input(page).press('ControlOrMeta+a');
    await paste(page, '03 01 6A 00 06');
    await expect(row(page, 'jar')).toBeVisible();
  });
});

test('every view is accessible', async ({ page }) => {
  await openInspect(page);
  await expectAccessibleInBothThemes(page);
  await chooseFromMenu(page, 'Examples', 'WML');
  await byte(page, 26).click();
  for (const view of ['Tree', 'XML', 'Object', 'Tokens']) {
    await openView(page, view);
    await expectAccessibleInBothThemes(page);
  }
  await page.setViewportSize({ width: 390, height: 800 });
  await chooseFromMenu(page, 'Examples', 'SyncML');
  await openView(page, 'Tree');
  await row(page, 'a nested document').click();
  await expectAccessibleInBothThemes(page);
});
