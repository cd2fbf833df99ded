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
  sourceText,
  test,
} from './app.ts';

const SOURCE = moduleWith('<p>Ebb 潮 🌊</p>  <!-- as typed -->');
const PING = '03 01 6A 00 00 0D 45 48 03 36 30 30 00 01 01';

test.beforeEach(({ page }) => openApp(page));

async function inAnotherBrowser(browser, link, look) {
  const page = await browser.newPage();
  await page.goto(link);
  await look(page);
  await page.close();
}

async function expectModuleToTravel(page, browser, source) {
  await setSource(page, source);
  await inAnotherBrowser(browser, await share(page), async (other) => {
    expect(await sourceText(other)).toBe(source);
    await expect(region(other, 'Draft JSON')).toContainText('ObojoboDraft.Modules.Module');
  });
}

async function expectCaptureToTravel(page, browser, hex, element) {
  const tree = (of) => of.getByRole('tree', { name: 'WBXML tree' });
  await openTab(page, 'Inspect');
  await page.getByRole('textbox', { name: 'WBXML input' }).focus();
  await paste(page, hex);
  await expect(tree(page)).toContainText(element);
  await inAnotherBrowser(browser, await share(page), (other) =>
    expect(tree(other)).toContainText(element),
  );
}

test('a module opens in another browser', ({ page, browser }) =>
  expectModuleToTravel(page, browser, SOURCE));

test('a capture opens in another browser', ({ page, browser }) =>
  expectCaptureToTravel(page, browser, PING, 'HeartbeatInterval'));

test.describe('from the corpus', () => {
  test.skip(!hasCorpus, 'needs the corpus');

  test("Obojobo's sample", ({ page, browser }) =>
    expectModuleToTravel(page, browser, corpusText('oboxml/public/example-test-object.xml')));

  test('a real ActiveSync capture', async ({ page, browser }) => {
    const path = corpusFiles('wbxml/activesync', '.wbxml').find((file) => file.includes('capture'));
    const [, root] = /<(\w+)/.exec(corpusText(path.replace(/wbxml$/, 'xml')));
    await expectCaptureToTravel(
      page,
      browser,
      Buffer.from(corpusBytes(path)).toString('hex'),
      root,
    );
  });
});

test('Share copies the link, and typing never touches the address', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await setSource(page, SOURCE);
  const link = await share(page);
  await expect(page.getByRole('dialog')).toContainText(`Copied. ${link.length} characters`);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(page.url()).not.toContain('#');
});

test('a local link says so, and can point to a hosted address', async ({ page }) => {
  await share(page);
  await expect(page.getByRole('dialog')).toContainText('opens only where Draftwire runs');
  await page.getByRole('textbox', { name: 'Hosted address' }).fill('https://example.org/tools/');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Permalink' })).toHaveValue(
    /^https:\/\/example\.org\/tools\/#dw/,
  );
  await expect(page.getByRole('dialog')).not.toContainText('opens only');
});

test('a long link comes with a warning and the file', async ({ page }) => {
  const source = moduleWith(`<p>${randomBytes(3000).toString('base64')}</p>`);
  await setSource(page, source);
  await share(page);
  await expect(page.getByRole('dialog')).toContainText('Some chat tools will cut');
  const offer = page.getByRole('button', { name: 'Download the file' });
  expect((await downloaded(page, () => offer.click())).content.toString()).toBe(source);
});

test('a link can open straight into the lesson', async ({ page, browser }) => {
  await setSource(page, SOURCE);
  const first = await share(page);
  await page.getByRole('combobox', { name: 'Opens as' }).selectOption('lesson');
  const permalink = page.getByRole('textbox', { name: 'Permalink' });
  await expect(permalink).not.toHaveValue(first);

  await inAnotherBrowser(browser, await permalink.inputValue(), async (other) => {
    await expect(region(other, 'Preview')).toContainText('Ebb 潮');
    await expect(editor(other)).toBeHidden();
  });
});

test('in a running tab, a mangled link makes one new document', async ({ page }) => {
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

const flipOne = (link) => link.slice(0, -12) + (link.at(-12) === 'A' ? 'B' : 'A') + link.slice(-11);

for (const [fault, spoil] of [
  ['cut', (link) => link.slice(0, -20)],
  ['damaged', flipOne],
  ['newer', (link) => link.replace('#dw1', '#dw9')],
] as const) {
  test(`a ${fault} link gives an alert and leaves the work as it was`, async ({ page }) => {
    const link = await share(page);
    await page.keyboard.press('Escape');
    await setSource(page, '<p>My own work</p>');

    await page.goto('about:blank');
    await page.goto(spoil(link));
    await expect(page.getByRole('alert')).toContainText(fault);
    await expect(editor(page)).toHaveText('<p>My own work</p>');
  });
}

test("Back after a link returns to the user's module, and Forward to the link's", async ({
  page,
  site,
}) => {
  await setSource(page, '<p>My own work</p>');
  await page.goto(createLink({ kind: 'module', source: SOURCE, view: 'lesson' }, site).link!);
  await expect(region(page, 'Preview')).toContainText('Ebb');

  await page.goBack();
  await expect(editor(page)).toHaveText('<p>My own work</p>');
  await expect(editor(page)).toBeVisible();
  await page.goForward();
  await expect(region(page, 'Preview')).toContainText('Ebb');
  await expect(editor(page)).toBeHidden();
});

test('a reload of a lesson shows the lesson, and not its source', async ({ page, site }) => {
  await page.goto('about:blank');
  await page.goto(createLink({ kind: 'module', source: SOURCE, view: 'lesson' }, site).link!);
  await expect(region(page, 'Preview')).toContainText('Ebb');
  await page.reload();
  await expect(region(page, 'Preview')).toContainText('Ebb');
  await expect(editor(page)).toBeHidden();
});

test("a capture's link survives a reload until the user goes back to Author", async ({
  page,
  site,
}) => {
  const tree = page.getByRole('tree', { name: 'WBXML tree' });
  await page.goto(createLink({ kind: 'capture', input: PING }, site).link!);
  await expect(tree).toContainText('HeartbeatInterval');
  await page.reload();
  await expect(tree).toContainText('HeartbeatInterval');

  await openTab(page, 'Author');
  await page.reload();
  await expect(editor(page)).toBeVisible();
});

test('focus goes from Share to the link, and back', async ({ page }) => {
  await share(page);
  await expect(page.getByRole('textbox', { name: 'Permalink' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();
});
