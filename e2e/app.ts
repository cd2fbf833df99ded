// What every browser test starts from: the built site on a free port, and a console that must
// stay clean. Import `test` and `expect` from here. Starting the page takes longer than most
// checks do, so those of one subject are steps of one test.
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { serveSite } from '../src/cli/site-server.ts';

export { expect };

interface Fixtures {
  consoleProblems: string[];
  otherBrowser: Page;
}

export const test = base.extend<Fixtures, { site: string }>({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const { server, address } = await serveSite('dist/site', 0);
      await provide(address);
      server.close();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ site }, provide) => provide(site),

  /** A blank page that shares no storage with `page`. */
  otherBrowser: async ({ browser, baseURL }, provide) => {
    const page = await browser.newPage({ baseURL });
    await provide(page);
    await page.close();
  },

  /** A test that expects a message takes it out of this list. */
  consoleProblems: [
    async ({ context }, provide) => {
      const problems: string[] = [];
      context.on('weberror', (failure) => problems.push(String(failure.error())));
      context.on('console', (message) => {
        const isProblem = ['error', 'warning'].includes(message.type());
        const isFromTestRunner = message.text().includes('blocked by Playwright');
        if (isProblem && !isFromTestRunner) problems.push(message.text());
      });
      await provide(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export const editor = (page: Page) => page.getByRole('textbox', { name: 'OboXML source' });
export const region = (page: Page, name: string) => page.getByRole('region', { name });
export const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

/** Opens the app and waits for its first document. */
export async function openApp(page: Page) {
  await page.goto('./');
  await expect(editor(page)).toContainText('<');
  // Completion and the editor's commands load just after it.
  await expect(editor(page)).toHaveAttribute('aria-autocomplete', 'list');
}

/** Pastes into whatever has focus. */
export async function paste(page: Page, text: string) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    const isUnhandled = document.activeElement!.dispatchEvent(event);
    if (isUnhandled) document.execCommand('insertText', false, pasted);
  }, text);
}

/** Replaces the module's text, as selecting all and pasting does. */
export async function setSource(page: Page, source: string) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  if (source === '') await page.keyboard.press('Delete');
  else await paste(page, source);
}

export async function chooseFromMenu(page: Page, menu: string, item: string | RegExp) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** The file that `action` downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}

/** Drops a file on the page. */
export async function dropFile(page: Page, name: string, content: string | Uint8Array) {
  const base64 = Buffer.from(content).toString('base64');
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const bytes = Uint8Array.from(atob(file.base64), (unit) => unit.charCodeAt(0));
      const transfer = new DataTransfer();
      transfer.items.add(new File([bytes], file.name));
      return transfer;
    },
    { name, base64 },
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

async function expectNoViolations(page: Page, rules?: string[]) {
  // Unless told otherwise, each scan loads axe anew and opens another page to sum up in.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? '// loaded' : undefined;
  const scan = new AxeBuilder({ page, axeSource }).setLegacyMode();
  const { violations } = await scan
    .options({ runOnly: rules, resultTypes: ['violations'] })
    .analyze();
  const found = violations.map(({ id, nodes }) => ({ id, at: nodes.map((node) => node.html) }));
  expect(found).toEqual([]);
}

export const expectAccessible = (page: Page) => expectNoViolations(page);

/** The themes differ in their colours alone, so the dark one needs only the rules about those. */
export async function expectAccessibleInBothThemes(page: Page) {
  await expectNoViolations(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectNoViolations(page, ['color-contrast', 'link-in-text-block']);
  await page.emulateMedia({ colorScheme: 'light' });
}

export async function dismissNotices(page: Page) {
  const dismiss = page.getByRole('button', { name: 'Dismiss' });
  // A notice may also go by itself.
  await dismiss.evaluateAll((buttons: HTMLElement[]) => buttons.forEach((each) => each.click()));
}

export const moduleMenu = (page: Page) => page.getByRole('button', { name: 'My modules' });

/** The whole text, which the editor draws only in part. */
export async function sourceText(page: Page) {
  const file = await downloaded(page, () => chooseFromMenu(page, 'Download', /^OboXML \.xml/));
  return file.content.toString();
}

/** The whole of what the Draft JSON pane holds. */
export async function shownJson(page: Page) {
  const save = page.getByRole('button', { name: 'Save the JSON as a file' });
  const file = await downloaded(page, () => save.click());
  return JSON.parse(file.content.toString());
}

/** Presses Share, and gives the link. */
export async function share(page: Page) {
  await page.getByRole('button', { name: 'Share' }).click();
  return page.getByRole('textbox', { name: 'Permalink' }).inputValue();
}

/** A module of one page, which raises no warning. */
export function moduleWith(body: string) {
  const page = `<Page>\n${body}\n</Page>`;
  return `<ObojoboDraftDoc><Module title="Tides"><Content>${page}</Content></Module></ObojoboDraftDoc>`;
}
