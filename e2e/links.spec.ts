import { randomBytes } from 'node:crypto';
import { createLink } from '../src/permalink/index.ts';
import { corpusBytes, corpusFiles, corpusText, hasCorpus } from '../src/testing/corpus.ts';
import {
  downloaded,
  editor,
  expect,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  paste,
  region,
  setSource,
  share,
  shownJson,
  sourceText,
  test,
} from './app.ts';

const SOURCE = moduleWith('<p>Ebb 潮 🌊</p>  <!-- as typed -->');
const PING = '03 01 6A 00 00 0D 45 48 03 36 30 30 00 01 01';

const tree = (page) => page.getByRole('tree', { name: 'WBXML tree' });

test.beforeEach(({ page }) => openApp(page));

async function expectModuleToTravel(page, other, source) {
  await setSource(page, source);
  await other.goto(await share(page));
  await page.keyboard.press('Escape');
  expect(await sourceText(other)).toBe(source);
  await expect(region(other, 'Draft JSON')).toContainText('ObojoboDraft.Modules.Module');
}

async function expectCaptureToTravel(page, other, hex, element) {
  await openTab(page, 'Inspect');
  await page.getByRole('textbox', { name: 'WBXML input' }).focus();
  await paste(page, hex);
  await expect(tree(page)).toContainText(element);
  await other.goto(await share(page));
  await expect(other.getByRole('tab', { name: 'Inspect', selected: true })).toBeVisible();
  await expect(tree(other)).toContainText(element);
}

test("Obojobo's sample and a real capture open in another browser", async ({
  page,
  otherBrowser,
}) => {
  test.skip(!hasCorpus, 'needs the corpus');
  const sample = 'oboxml/public/example-test-object';
  await expectModuleToTravel(page, otherBrowser, corpusText(`${sample}.xml`));
  expect(await shownJson(page)).toEqual(JSON.parse(corpusText(`${sample}.json`)));

  const path = corpusFiles('wbxml/activesync', '.wbxml').find((file) => file.includes('capture'));
  const [, root] = /<(\w+)/.exec(corpusText(path.replace(/wbxml$/, 'xml')));
  const hex = Buffer.from(corpusBytes(path)).toString('hex');
  await expectCaptureToTravel(page, otherBrowser, hex, root);
});

test('a link opens in another browser', async ({ page, otherBrowser: other }) => {
  await test.step('a module', async () => {
    await expectModuleToTravel(page, other, SOURCE);
  });

  await test.step('a lesson, which shows no source, even after a reload', async () => {
    const first = await share(page);
    await page.getByRole('combobox', { name: 'Opens as' }).selectOption('lesson');
    const permalink = page.getByRole('textbox', { name: 'Permalink' });
    await expect(permalink).not.toHaveValue(first);
    const link = await permalink.inputValue();
    await page.keyboard.press('Escape');

    for (const visit of [() => other.goto(link), () => other.reload()]) {
      await visit();
      await expect(region(other, 'Preview')).toContainText('Ebb 潮');
      await expect(editor(other)).toBeHidden();
    }
  });

  await test.step('a capture, which survives a reload until the user goes back to Author', async () => {
    await expectCaptureToTravel(page, other, PING, 'HeartbeatInterval');
    await other.reload();
    await expect(tree(other)).toContainText('HeartbeatInterval');

    await openTab(other, 'Author');
    await other.reload();
    await expect(editor(other)).toBeVisible();
  });
});

test('Share hands out a link, and says where it may fail', async ({ page, context }) => {
  await test.step('focus goes from Share to the link, and back', async () => {
    await share(page);
    await expect(page.getByRole('textbox', { name: 'Permalink' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();
  });

  await test.step('Share copies the link, and typing never touches the address', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await setSource(page, SOURCE);
    const link = await share(page);
    await expect(page.getByRole('dialog')).toContainText(`Copied. ${link.length} characters`);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
    expect(page.url()).not.toContain('#');
    await page.keyboard.press('Escape');
  });

  await test.step('a long link comes with a warning and the file', async () => {
    const source = moduleWith(`<p>${randomBytes(3000).toString('base64')}</p>`);
    await setSource(page, source);
    await share(page);
    await expect(page.getByRole('dialog')).toContainText('Some chat tools will cut');
    const offer = page.getByRole('button', { name: 'Download the file' });
    expect((await downloaded(page, () => offer.click())).content.toString()).toBe(source);
    await page.keyboard.press('Escape');
  });

  await test.step('a local link says so, and can point to a hosted address', async () => {
    await setSource(page, SOURCE);
    await share(page);
    await expect(page.getByRole('dialog')).toContainText('opens only where Draftwire runs');
    await page.getByRole('textbox', { name: 'Hosted address' }).fill('https://example.org/tools/');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('textbox', { name: 'Permalink' })).toHaveValue(
      /^https:\/\/example\.org\/tools\/#dw/,
    );
    await expect(page.getByRole('dialog')).not.toContainText('opens only');
  });
});

test('a link opens in a running tab', async ({ page, site }) => {
  await test.step('a mangled link makes one new document', async () => {
    await setSource(page, SOURCE);
    const link = await share(page);
    await page.keyboard.press('Escape');
    await setSource(page, '<p>My own work</p>');

    await page.goto(`${link.replace('#dw', '#%64w')}).`);
    await expect(editor(page)).toContainText('Ebb');
    await page.reload();
    await moduleMenu(page).click();
    await expect(page.getByRole('menuitem', { name: /Tides|Untitled/ })).toHaveText([
      'Tides',
      'Untitled module',
    ]);
    await page.getByRole('menuitem', { name: 'Untitled module' }).click();
    await expect(editor(page)).toHaveText('<p>My own work</p>');
  });

  await test.step("Back after a link returns to the user's module, and Forward to the link's", async () => {
    await page.goto(createLink({ kind: 'module', source: SOURCE, view: 'lesson' }, site).link!);
    await expect(region(page, 'Preview')).toContainText('Ebb');

    await page.goBack();
    await expect(editor(page)).toHaveText('<p>My own work</p>');
    await expect(editor(page)).toBeVisible();
    await page.goForward();
    await expect(region(page, 'Preview')).toContainText('Ebb');
    await expect(editor(page)).toBeHidden();
  });
});

const flipOne = (link) => link.slice(0, -12) + (link.at(-12) === 'A' ? 'B' : 'A') + link.slice(-11);

test('a bad link gives an alert and leaves the work as it was', async ({ page }) => {
  const good = await share(page);
  await page.keyboard.press('Escape');
  await setSource(page, '<p>My own work</p>');

  for (const [fault, link] of [
    ['cut', good.slice(0, -20)],
    ['damaged', flipOne(good)],
    ['newer', good.replace('#dw1', '#dw9')],
  ]) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(fault);
    await expect(editor(page)).toHaveText('<p>My own work</p>');
  }
});
