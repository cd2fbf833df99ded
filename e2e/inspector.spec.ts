import { gzipSync } from 'node:zlib';
import {
  chooseFromMenu,
  downloaded,
  dropFile,
  expect,
  expectAccessible,
  openTab,
  paste,
  region,
  test,
} from './app.ts';
import {
  PING,
  byte,
  dump,
  expectBytes,
  input,
  openInspect,
  openView,
  row,
  selectedRow,
  tree,
  xmlBox,
} from './inspector.ts';

const pingBytes = Buffer.from(PING.replaceAll(' ', ''), 'hex');

test('a pasted dump gives its tree, with the form and the guessed language', async ({ page }) => {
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

test('envelopes are labelled, and a start offset skips any other', async ({ page }) => {
  const body = gzipSync(pingBytes).toString('base64');
  await openInspect(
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

test('one selection runs through the bytes, the tree, the XML and the tokens', async ({ page }) => {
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
  await expect(page.getByLabel('Document as an object')).toContainText('"HeartbeatInterval": "90"');
});

test('the tree is walked, folded and searched by keyboard', async ({ page }) => {
  await openInspect(page);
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

  await page.getByLabel('Go to offset').fill('0x7');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Path' }).getByRole('button')).toHaveText([
    'Sync',
    'Collections',
    'Collection',
    'SyncKey',
  ]);
});

test('a reference leads to its entry, and opaque data to its document', async ({ page }) => {
  await openInspect(page);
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

test('editing the XML gives new bytes, and leaves the input alone', async ({ page }) => {
  await openInspect(page, PING);
  await openView(page, 'XML');
  await byte(page, 9).click();
  await xmlBox(page).locator('.xml-selection').dblclick();
  await page.keyboard.type('480');
  const edited = '03 01 6A 00 00 0D 45 48 03 34 38 30 00 01 01';
  await expectBytes(page, edited);
  await expect(input(page)).toHaveValue(PING);

  await page.keyboard.type('<');
  await expect(region(page, 'Problems')).toContainText('XML 3:');
  await expectBytes(page, edited);
  await page.getByRole('button', { name: 'Discard edits' }).click();
  await expectBytes(page, PING);
  await expect(xmlBox(page)).toContainText('>90<');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(xmlBox(page)).toContainText('>480<<');
});

test('a request is written from nothing', async ({ page }) => {
  await openInspect(page);
  await openView(page, 'XML');
  await xmlBox(page).focus();
  await paste(page, '<Provision xmlns="Provision"><Status>1</Status></Provision>');
  const bytes = '03 01 6A 00 00 0E 45 4B 03 31 00 01 01';
  await expectBytes(page, bytes);
  await byte(page, 7).click();
  await expect(xmlBox(page).locator('.xml-selection')).toHaveText('<Status>');
  await page.getByRole('button', { name: 'Use as input' }).click();
  await expect(input(page)).toHaveValue(bytes);
});

test('a cut capture shows the tree so far, the byte and the cause', async ({ page }) => {
  await openInspect(page, '<Buffer 03 01 6a 00 45 5c 4f 4b 03 31 00 01 ... 12 more bytes>');
  await expect(row(page, 'SyncKey')).toContainText('1');
  await expect(row(page, 'Collections')).toContainText('not closed');
  await expect(region(page, 'Problems')).toContainText('12 more bytes');
  await expect(region(page, 'Problems')).toContainText('Sync > Collections > Collection');
  await expect(dump(page).locator('[data-fault]')).toHaveText('??');
});

test('text that is not bytes is pointed at, and kept', async ({ page }) => {
  await openInspect(page, '03 01 6a\n00 4S 01');
  await region(page, 'Problems').getByRole('button', { name: 'input 2:5' }).click();
  await page.keyboard.type('5');
  await expect(input(page)).toHaveValue('03 01 6a\n00 45 01');
  await expect(row(page, 'Sync')).toBeVisible();
});

test('own code pages are dropped, and a fault in them is placed', async ({ page }) => {
  await openInspect(page, '03 01 6A 00 45 06 01');
  await dropFile(page, 'pages.json', '[{"0x05": "shelf", "0x06": "jar"}]');
  await expect(row(page, 'jar')).toBeVisible();
  await page.getByLabel('Code pages as JSON').fill('[{"0x05": "shelf",\n"999": "jar"}]');
  await expect(region(page, 'Problems')).toContainText(/pages 2:\d+.*Page 0, token 999/);
});

test('a file that replaces the input can be undone, and nothing is saved', async ({ page }) => {
  await openInspect(page, '03 01 6A 00 05');
  await dropFile(page, 'ping.wbxml', pingBytes);
  await expect(input(page)).toHaveValue(PING);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(input(page)).toHaveValue('03 01 6A 00 05');
  await page.reload();
  await openTab(page, 'Inspect');
  await expect(input(page)).toHaveValue('');
});

test('a paste outside the box replaces the input, and a link keeps the code pages', async ({
  page,
  browser,
}) => {
  await openInspect(page);
  await dropFile(page, 'pages.json', '[{"0x06": "person"}]');
  await expect(page.getByLabel('Code pages as JSON')).toBeVisible();
  await tree(page).focus();
  await paste(page, '03 01 6A 00 06');
  await expect(input(page)).toHaveValue('03 01 6A 00 06');

  await page.getByRole('button', { name: 'Share' }).click();
  const link = page.getByRole('textbox', { name: 'Permalink' });
  await expect(link).toHaveValue(/#/);
  const other = await browser.newPage();
  await other.goto(await link.inputValue());
  await expect(row(other, 'person')).toBeVisible();
  await other.close();
});

test('a node is copied, and the whole is downloaded', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openInspect(page, PING);
  await row(page, 'HeartbeatInterval').click();
  await chooseFromMenu(page, 'Copy the node', 'As hex');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('48 03 39 30 00 01');
  const file = await downloaded(page, () => chooseFromMenu(page, 'Download', 'As WBXML'));
  expect(file).toEqual({ name: 'capture.wbxml', content: pingBytes });
});

test('the views come back when the worker is killed', async ({ page }) => {
  await openInspect(page, PING);
  await expectBytes(page, PING);
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(() => close()));
  await byte(page, 7).click();
  await expect(selectedRow(page)).toContainText('HeartbeatInterval');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every view is accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openInspect(page);
    await expectAccessible(page);
    await chooseFromMenu(page, 'Examples', 'WML');
    await byte(page, 26).click();
    for (const view of ['Tree', 'XML', 'Object', 'Tokens']) {
      await openView(page, view);
      await expectAccessible(page);
    }
    await page.setViewportSize({ width: 390, height: 800 });
    await chooseFromMenu(page, 'Examples', 'SyncML');
    await openView(page, 'Tree');
    await row(page, 'a nested document').click();
    await expectAccessible(page);
  });
}

test("long attributes leave room for an element's text in the tree", async ({ page }) => {
  await openInspect(page);
  await chooseFromMenu(page, 'Examples', 'WAP push');
  await expect(tree(page).getByText('You have 2 new messages')).toBeInViewport({ ratio: 1 });
});
