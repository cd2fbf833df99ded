import type { Page } from '@playwright/test';
import {
  chooseFromMenu,
  editor,
  expect,
  expectAccessibleInBothThemes,
  openApp,
  openTab,
  region,
  setSource,
  test,
} from './app.ts';
import { accept, expectSource, fillFields, sourceOf, startWith, suggestion } from './editing.ts';

const LINKED =
  '<Module title="M" start="‸b"><Content><Page id="a"/><Page id="b" title="Bees"/></Content></Module>';

const outline = (page: Page) => page.getByRole('tree', { name: 'Outline' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function insert(page: Page, name: string) {
  await chooseFromMenu(page, 'Insert', name);
  await expect(editor(page).locator('.cm-snippetField').first()).toBeVisible();
}

async function hoverOver(page: Page, text: string) {
  await editor(page).getByText(text, { exact: true }).first().hover();
}

test.beforeEach(({ page }) => openApp(page));

test('a working quiz is built from nothing with completion, snippets and fixes', async ({
  page,
}) => {
  await startWith(page, '');
  await page.keyboard.type('<');
  await accept(page, 'New module');
  await fillFields(page, 'Tides', 'Welcome');
  await page.keyboard.type('Sun & Moon');
  await expect(region(page, 'Problems')).toContainText('bare-ampersand');
  await page.keyboard.press('Control+.');
  await expect(editor(page)).toContainText('Sun &amp; Moon');

  await insert(page, 'Assessment');
  await fillFields(page, 'Final', '2', null, 'What pulls the sea?', 'The Moon', 'The wind');
  await page.keyboard.type('Wind makes waves.');
  await insert(page, 'Numeric question');
  await fillFields(page, 'High tides in a day?', '2', 'tides');

  await outline(page).getByRole('treeitem', { name: 'Welcome' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('<Act');
  await accept(page, 'ActionButton');
  await fillFields(page, 'Skip ahead');
  await accept(page, 'onClick');
  await page.keyboard.press('Tab');
  await accept(page, 'nav:goto');
  await expect(suggestion(page, /./)).toHaveText([/^page/, /^quiz/]);
  await suggestion(page, 'quiz').click();
  await expect(editor(page)).toContainText('<value id="quiz"/>');
  await expect(region(page, 'Problems')).toContainText('No problems');

  await openTab(page, 'Preview');
  const preview = region(page, 'Preview');
  await preview.getByRole('button', { name: 'Skip ahead' }).click();
  await preview.getByRole('button', { name: 'Start the quiz' }).click();
  const covers = preview.getByRole('button', { name: 'Start Question' });
  await covers.first().click();
  await covers.first().click();
  await preview.getByRole('radio', { name: 'The Moon' }).check();
  await preview.getByRole('textbox').fill('2');
  await preview.getByRole('button', { name: 'Submit' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Submit' }).click();
  await expect(preview).toContainText('Well done.');
});

test('the editor rewrites the text', async ({ page }) => {
  await test.step('a snippet is one undo step, and keeps selected text', async () => {
    await startWith(page, '<Page><p>‸a‸</p></Page>');
    await insert(page, 'Equation');
    expect(await sourceOf(page)).toMatch(/^<Page><p>a<\/p>\n {2}<MathEquation .*\/>\n<\/Page>$/);
    await page.keyboard.press('Control+z');
    await expectSource(page, '<Page><p>a</p></Page>');
  });

  await test.step('Format keeps the cursor and is one undo step', async () => {
    await startWith(page, '<Page><p>a‸b</p><hr/></Page>');
    await button(page, 'Format').click();
    await expectSource(page, '<Page>\n  <p>ab</p>\n  <hr/>\n</Page>\n');
    await page.keyboard.type('!');
    await expect(editor(page)).toContainText('a!b');
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Control+z');
    await expectSource(page, '<Page><p>ab</p><hr/></Page>');
  });

  await test.step('Format says what stops it', async () => {
    await startWith(page, '<p>a & b</p>');
    await button(page, 'Format').click();
    await expect(page.getByText('Mend this error before formatting')).toBeVisible();
  });

  await test.step('Make portable rewrites everything as one undo step', async () => {
    const text = '<ObojoboDraftDoc><p><b>a</b> <i>b</i><![CDATA[<]]></p></ObojoboDraftDoc>';
    await startWith(page, text);
    await button(page, 'Make portable').click();
    await expectSource(page, '<ObojoboDraftDoc><p><b>a </b><i>b</i>&lt;</p></ObojoboDraftDoc>');
    await expect(page.getByText('Obojobo reads this text as Draftwire does')).toBeVisible();
    await page.keyboard.press('Control+z');
    await expectSource(page, text);
  });

  await test.step('tags match and fold, and text is replaced', async () => {
    await startWith(page, '<Pa‸ge>\n<p>cat cat</p>\n</Page>');
    await expect(editor(page).locator('.cm-matchingBracket')).toHaveText(['Page', 'Page']);
    await page.keyboard.press('Control+Shift+BracketLeft');
    await expectSource(page, '<Page>…</Page>');
    await page.keyboard.press('Control+Shift+BracketRight');
    await page.keyboard.press('Control+f');
    await page.keyboard.type('cat');
    await page.getByRole('textbox', { name: 'Replace' }).pressSequentially('dog');
    await button(page, 'replace all').click();
    await expectSource(page, '<Page>\n<p>dog dog</p>\n</Page>');
  });
});

test('the editor explains', async ({ page }) => {
  await test.step('a problem is explained and fixed with the mouse', async () => {
    await startWith(page, '<Page><Iframe src="a"/></Page>');
    await page.locator('.cm-lint-marker-error').hover();
    await page.locator('.cm-tooltip').getByRole('button', { name: 'IFrame' }).click();
    await expectSource(page, '<Page><IFrame src="a"/></Page>');
    await expect(page.locator('.cm-lint-marker-error')).toHaveCount(0);
  });

  await test.step('problems are visited and fixed with the keyboard', async () => {
    await startWith(page, '‸<Page>\n<p>a < b</p></Page>');
    await expect(page.locator('.cm-lintRange-error')).toHaveText('<');
    await page.keyboard.press('F8');
    await expect(page.locator('.cm-tooltip')).toContainText('&lt;');
    await page.keyboard.press('Control+.');
    await expectSource(page, '<Page>\n<p>a &lt; b</p></Page>');
  });

  await test.step('help shows on hover and from the keyboard, in half-typed text', async () => {
    await startWith(page, '<QuestionBank ch‸oose="1">\n<Que');
    await page.keyboard.press('Control+Shift+H');
    await expect(page.locator('.editor-help')).toContainText('How many of its children');
    await page.keyboard.press('End');
    await hoverOver(page, 'QuestionBank');
    await expect(page.locator('.editor-help')).toContainText('A pool from which');
  });
});

test('ids and the outline lead through a module', async ({ page }) => {
  await test.step('a reference leads to its id, and any id can be picked from a list', async () => {
    await startWith(page, LINKED);
    await page.keyboard.press('Control+Shift+O');
    await expect(outline(page).getByRole('treeitem', { selected: true })).toHaveText('Bees');
    await page.keyboard.press('Control+Shift+O');
    await page.getByRole('combobox', { name: 'Id or title' }).fill('a');
    await page.keyboard.press('Enter');
    await expect(editor(page)).toBeFocused();
    await page.keyboard.type('z');
    await expect(editor(page)).toContainText('<Page id="z"/>');
    await editor(page)
      .getByText('"b"')
      .first()
      .click({ modifiers: ['Control'] });
    await expect(outline(page).getByRole('treeitem', { selected: true })).toHaveText('Bees');
  });

  await test.step('an id is renamed with its references, but not to one that is taken', async () => {
    await startWith(page, LINKED);
    await page.keyboard.press('F2');
    const field = page.getByRole('textbox', { name: 'New id' });
    await field.fill('a');
    await field.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('That id is taken');
    await field.fill('bees');
    await field.press('Enter');
    await expectSource(page, LINKED.replace('‸', '').replaceAll('"b"', '"bees"'));
    await expect(editor(page)).toBeFocused();
  });

  await test.step('the outline follows the cursor through thousands of pages', async () => {
    const pages = Array.from({ length: 3000 }, (_, index) => `<Page title="P${index + 1}"/>\n`);
    await setSource(page, `<Content>\n${pages.join('')}</Content>`);
    const selected = outline(page).getByRole('treeitem', { selected: true });
    await page.keyboard.press('ArrowUp');
    await expect(selected).toHaveText('P3000');
    await expect(selected).toBeInViewport();
    expect(await outline(page).getByRole('treeitem').count()).toBeLessThan(100);

    await outline(page).press('Home');
    await outline(page).press('ArrowDown');
    await expect(selected).toHaveText('P2');
    await outline(page).press('Enter');
    await expect(editor(page)).toBeFocused();
    await expect(editor(page).locator('.cm-activeLine')).toHaveText('<Page title="P2"/>');
  });
});

test('the editor’s pop-ups are accessible', async ({ page }) => {
  await startWith(page, '<Page id="a">‸</Page>');
  // The example's bytes would stay up while the text is broken, and they are slow to scan.
  await expect(page.getByText(/\d bytes as WBXML/)).toBeVisible();
  await page.keyboard.type('<');
  await expect(page.locator('.editor-help')).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await page.keyboard.press('Escape');
  for (const key of ['F1', 'Control+Shift+O']) {
    await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessibleInBothThemes(page);
    await page.keyboard.press('Escape');
    await expect(editor(page)).toBeFocused();
  }
});
