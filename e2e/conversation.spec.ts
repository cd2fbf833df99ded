import type { Page } from '@playwright/test';
import { FAILING_CONVERSATION } from '../src/app/inspector/example-conversation.ts';
import { readLink } from '../src/permalink/index.ts';
import { corpusBytes, hasCorpus } from '../src/testing/corpus.ts';
import {
  chooseFromMenu,
  dropFile,
  expect,
  expectAccessible,
  openApp,
  openTab,
  paste,
  region,
  share,
  test,
} from './app.ts';
import { byte, openInspect, openView, row, selectedRow, xmlBox } from './inspector.ts';

const list = (page: Page) => region(page, 'Messages').getByRole('listbox');
const message = (page: Page, number: number) =>
  list(page).getByRole('option', { name: new RegExp(`^${number} `) });
const selected = (page: Page) => list(page).getByRole('option', { selected: true });
const permalink = (page: Page) => page.getByRole('textbox', { name: 'Permalink' });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function openExample(page: Page) {
  await openInspect(page);
  await chooseFromMenu(page, 'Examples', 'A phone that stopped');
  await expect(selected(page)).toContainText('Status 3');
}

const CAPTURES = [
  { name: 'phone.har', content: () => FAILING_CONVERSATION, summary: '3 of 5 exchanges failed' },
  {
    name: 'session30.pcapng',
    content: () => corpusBytes('captures/session30.pcapng'),
    summary: '8 of 30 exchanges failed',
  },
];

for (const { name, content, summary } of CAPTURES) {
  test(`from ${name} to its first failure, a comparison and a redacted link`, async ({
    page,
    context,
    browser,
  }) => {
    test.skip(name.startsWith('session') && !hasCorpus, 'needs the corpus');
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await openApp(page);
    await dropFile(page, name, content());
    await expect(region(page, 'Messages').getByText(summary)).toBeVisible();
    await expect(selected(page).getByRole('img', { name: 'failed' })).toBeInViewport();
    const outcome = await selected(page).locator('.message-outcome .row-text').innerText();
    const reason = /: ([^,]+)/.exec(outcome)![1].trim();
    await expect(selectedRow(page).getByText(reason)).toBeInViewport();
    await expect(region(page, 'Selection').getByText(reason)).toBeInViewport();
    await expect(region(page, 'Problems').getByText(reason).first()).toBeInViewport();

    await openView(page, 'Compare');
    const differences = page.getByRole('list', { name: 'Differences' });
    await expect(
      differences.getByRole('button', { name: /changed .*\/SyncKey/ }).first(),
    ).toBeVisible();

    const link = await share(page);
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('Private data found');
    await dialog.getByText('Look at the redacted copy').click();
    await expect(dialog.getByRole('group', { name: 'The redacted copy' })).toContainText(
      '<Status>',
    );
    await expectAccessible(page);
    expect(await clipboard(page)).toBe(link);
    expect(readLink(link).state.input).not.toMatch(/Basic (?!redacted)|User=/);

    await dialog.getByRole('radio', { name: 'The original' }).check();
    await expect(dialog).toContainText('Not copied yet');
    expect(await clipboard(page)).toBe(link);
    await dialog.getByRole('button', { name: 'Copy' }).click();
    await expect(dialog).toContainText('Copied.');
    expect(await clipboard(page)).toBe(await permalink(page).inputValue());

    const other = await browser.newPage();
    await other.goto(link);
    await expect(region(other, 'Messages')).toContainText(summary);
    await expect(selected(other)).toContainText(outcome);
    await other.close();
  });
}

test('the list is walked, filtered and searched, and a link keeps the place', async ({
  page,
  context,
}) => {
  await openExample(page);
  await expect(region(page, 'Messages')).toContainText('no Provision follows');
  await list(page).press('End');
  await expect(page.getByRole('group', { name: 'Message without a body' })).toContainText('449');
  await expectAccessible(page);
  await list(page).press('ArrowUp');
  await expect(region(page, 'Selection')).toContainText('POCKET17');

  await page.getByRole('button', { name: 'Failures only' }).click();
  await expect(list(page).getByRole('option')).toHaveCount(6);

  // The match is in a message that the filter hides.
  await page.getByRole('searchbox').fill('dentist');
  await expect(selected(page)).toHaveText(/^4 /);
  await expect(selectedRow(page).locator('mark')).toHaveText('Dentist');
  await openTab(page, 'Author');
  await openTab(page, 'Inspect');
  await expect(page.getByRole('searchbox')).toHaveValue('dentist');
  await row(page, 'Timezone').click();
  await expect(region(page, 'Selection')).toContainText('Europe/Berlin');

  const other = await context.newPage();
  await other.goto(await share(page));
  await expect(selected(other)).toHaveText(/^4 /);
  await page.getByRole('radio', { name: 'The selected exchange' }).check();
  await expect(permalink(page)).toHaveValue(/#dw/);
  await other.goto(await permalink(page).inputValue());
  await expect(list(other).getByRole('option')).toHaveCount(2);
  await expect(selected(other)).toHaveText(/^2 /);
});

test('each message keeps its edit, and is compared with a pasted one', async ({ page }) => {
  await openExample(page);
  await message(page, 9).click();
  await openView(page, 'XML');
  await expect(xmlBox(page)).toContainText('480');
  await byte(page, 9).click();
  await xmlBox(page).locator('.xml-selection').dblclick();
  await page.keyboard.type('60');
  await message(page, 1).click();
  await expect(xmlBox(page)).toContainText('FolderSync');
  await expect(message(page, 9)).toContainText('edited');
  await message(page, 9).click();
  await expect(xmlBox(page)).toContainText('>60<');

  await openView(page, 'Compare');
  await page.getByRole('button', { name: 'a pasted one' }).click();
  await page.getByRole('textbox', { name: 'Message to compare with' }).focus();
  await paste(page, 'AwFqAAANRUgDNDgwAAEB');
  await expect(page.getByRole('list', { name: 'Differences' })).toHaveText(
    'changed /Ping/HeartbeatInterval 480 → 60',
  );
  await expectAccessible(page);
});

test('a phone opens on the list, and a tap leads to the reason', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await openExample(page);
  await expect(selected(page)).toBeInViewport({ ratio: 0.9 });
  await expect(region(page, 'Selection').getByText(/Status 3: /)).toBeInViewport();
  await expectAccessible(page);
  await message(page, 3).click();
  await page.getByRole('button', { name: 'Next message' }).click();
  await expect(page.getByText('Sync response (4 of 10)')).toBeVisible();
  await row(page, 'Timezone').click();
  await page.getByRole('button', { name: 'Read in full' }).click();
  await expect(page.getByRole('dialog')).toContainText(/^The whole value[\w+/]{230}==/);

  await page.keyboard.press('Escape');
  await dropFile(page, 'tls.bin', Buffer.from('160301000401000000', 'hex'));
  await expect(page.getByText('No message could be read')).toBeInViewport();
});
