// XML that is written in Inspect is never lost unasked, and old bytes never pass for new.
import type { Page } from '@playwright/test';
import { randomBytes } from 'node:crypto';
import { createLink } from '../src/permalink/index.ts';
import { chooseFromMenu, downloaded, dropFile, expect, paste, region, share, test } from './app.ts';
import {
  byte,
  expectBytes,
  input,
  nextCapture,
  openInspect,
  openView,
  PING,
  row,
  xmlBox,
} from './inspector.ts';

const REQUEST = '<Provision xmlns="Provision">\n<Status>1</Status>\n</Provision>';
const REQUEST_BYTES = '03 01 6A 00 00 0E 45 4B 03 31 00 01 01';

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

async function pasteOverXml(page: Page, xml: string) {
  await openView(page, 'XML');
  await expect(xmlBox(page)).toContainText('Ping');
  await page.evaluate((text) => navigator.clipboard.writeText(text), xml);
  await xmlBox(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
}

test('XML is encoded as it is written', async ({ page, context }) => {
  await test.step('editing the XML gives new bytes, and leaves the input alone', async () => {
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

  await test.step('a request is written from nothing', async () => {
    await nextCapture(page);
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

  await test.step('a request that is typed key by key comes out as it was typed', async () => {
    await nextCapture(page);
    await openView(page, 'XML');
    const request = '<Ping xmlns="Ping"><HeartbeatInterval>90</HeartbeatInterval></Ping>';
    await xmlBox(page).pressSequentially(request);
    await expect(xmlBox(page)).toHaveText(request);
    await expectBytes(page, PING);
  });

  await test.step('XML whose bytes do not tell their language keeps it', async () => {
    await nextCapture(page);
    await openView(page, 'XML');
    await xmlBox(page).focus();
    await paste(page, '<CHARACTERISTIC-LIST/>');
    await expectBytes(page, '03 01 6A 00 05');
    await openView(page, 'Tree');

    const link = await share(page);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Use as input' }).click();
    await expect(page.getByLabel('Language')).toHaveValue('ota');

    const other = await context.newPage();
    await other.goto(link);
    await expect(row(other, 'CHARACTERISTIC-LIST')).toBeVisible();
  });
});

test('an edit is neither lost nor passed over', async ({ page, site }) => {
  await test.step("a request pasted over a link's XML is encoded, and a reload asks first", async () => {
    await page.goto(createLink({ kind: 'capture', input: PING }, site).link!);
    await pasteOverXml(page, REQUEST);
    await expectBytes(page, REQUEST_BYTES);
    await expect(input(page)).toHaveValue(PING);
    expect(page.url()).not.toContain('#');

    const question = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await question).type()).toBe('beforeunload');
    await (await question).dismiss();
    const file = await downloaded(page, () => chooseFromMenu(page, 'Download', 'As hex'));
    expect(file.content.toString()).toBe(REQUEST_BYTES);
  });

  await test.step('while the XML is broken, nothing hands out the old bytes unasked', async () => {
    await xmlBox(page).press('ControlOrMeta+End');
    await page.keyboard.type('<');

    const saved = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
    expect(saved.content.toString()).toBe(`${REQUEST}<`);
    await chooseFromMenu(page, 'Copy the document', 'As hex');
    await expect(page.getByRole('alert')).toContainText('The XML has an error');
    await chooseFromMenu(page, 'Download', 'As hex');
    const offer = page.getByRole('button', { name: 'Download the last good version' });
    expect((await downloaded(page, () => offer.click())).content.toString()).toBe(REQUEST_BYTES);

    await page.getByRole('button', { name: 'Share' }).click();
    await expect(page.getByRole('dialog')).toContainText('The XML has an error');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(REQUEST);
    await page.getByRole('button', { name: 'Share the last good version' }).click();
    await expect(page.getByRole('dialog')).toContainText('Copied.');
  });
});

test('what cannot be read as it is has a way on', async ({ page }) => {
  await test.step('a missing header, another charset, and XML in the box', async () => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await openInspect(page, PING);
    const language = page.getByLabel('Language');
    await expect(language.locator(':checked')).toContainText('Guessed');
    const spareWidth = await language.evaluate((select: HTMLSelectElement) => {
      const pen = document.createElement('canvas').getContext('2d')!;
      pen.font = getComputedStyle(select).font;
      return select.clientWidth - pen.measureText(select.selectedOptions[0].text).width;
    });
    expect(spareWidth).toBeGreaterThan(20);

    await input(page).fill(PING.slice(12));
    await page.getByRole('button', { name: /Read it in .*ActiveSync/ }).click();
    await expect(row(page, 'HeartbeatInterval')).toContainText('90');

    await input(page).clear();
    await input(page).fill('03 05 6A 00 45 03 63 61 66 E9 00 01');
    await page.getByLabel('Charset').selectOption('ISO-8859-1');
    await expect(row(page, 'café')).toBeVisible();
    await expect(region(page, 'Problems')).toContainText('No problems');

    await input(page).clear();
    await input(page).fill(REQUEST);
    await page.getByRole('button', { name: 'Encode it' }).click();
    await expectBytes(page, REQUEST_BYTES);
  });

  await test.step('own code pages encode an opened XML file, and come with the shared file', async () => {
    const pages = '[{"0x05": "shelf", "0x06": "jar"}]';
    await nextCapture(page);
    await dropFile(page, 'pages.json', pages);
    await expect(page.getByLabel('Code pages as JSON')).toBeVisible();
    await dropFile(page, 'shelf.xml', '<shelf><jar/></shelf>');
    await expectBytes(page, '03 01 6A 00 45 06 01');

    await dropFile(page, 'full.xml', `<shelf>${randomBytes(3000).toString('base64')}</shelf>`);
    await expect(row(page, 'jar')).toBeHidden();
    await share(page);
    await page.getByRole('radio', { name: 'The original' }).check();
    await expect(page.getByRole('dialog')).toContainText('does not hold your code pages');
    const offer = page.getByRole('button', { name: 'Download the code pages' });
    expect((await downloaded(page, () => offer.click())).content.toString()).toBe(pages);
  });
});
