// What makes writing flow: fields, styles, ids and fixes, at a desk and on a phone.
import {
  chooseFromMenu,
  editor,
  expect,
  expectAccessible,
  moduleWith,
  openApp,
  region,
  setSource,
  test,
} from './app.ts';
import { accept, expectSource, sourceOf, startWith, suggestion } from './editing.ts';

const selected = (page) => page.evaluate(() => String(getSelection()));

test.beforeEach(({ page }) => openApp(page));

test('prose is written and styled', async ({ page }) => {
  await test.step('a tag and a link inside a field leave the snippet open', async () => {
    await startWith(page, '<Page>‸</Page>');
    // The second click falls on the editor, where it must not select a word for the keys to replace.
    await page.getByRole('button', { name: 'Insert' }).click();
    await page.getByRole('menuitem', { name: 'Multiple-choice question' }).dblclick({ delay: 150 });
    await expect.poll(() => selected(page)).toBe('Your question');
    await page.keyboard.type('Is it <b');
    await accept(page, /^b$/);
    await page.keyboard.type('high');
    await page.keyboard.press('Tab');
    await page.keyboard.type('? See ');
    await page.keyboard.press('Control+k');
    await page.keyboard.type('https://a.example');
    await page.keyboard.press('Tab');
    await expect.poll(() => selected(page)).toBe('https://a.example');
    await page.keyboard.type('the table');
    await page.keyboard.press('Tab');
    await page.keyboard.type('.');
    await page.keyboard.press('Tab');
    await expect.poll(() => selected(page)).toBe('The right answer');
    expect(await sourceOf(page)).toContain(
      '<p>Is it <b>high</b>? See <a href="https://a.example">the table</a>.</p>',
    );
  });

  await test.step('bold comes off the chosen words only', async () => {
    for (const [start, result] of [
      ['<p><b>one ‸two‸ three</b></p>', '<p><b>one </b>two<b> three</b></p>'],
      ['<p><b>o‸ne two</b></p>', '<p>one<b> two</b></p>'],
      ['<p><b><i>one ‸two‸</i></b></p>', '<p><b><i>one </i></b><i>two</i></p>'],
      ['<p><b>a <latex>‸x‸+y</latex> c</b></p>', '<p><b>a </b><latex>x+y</latex><b> c</b></p>'],
    ]) {
      await startWith(page, start);
      await page.keyboard.press('Control+b');
      await expectSource(page, result);
    }
  });

  await test.step('spell check is on for prose, and off for markup, code and formulas', async () => {
    await startWith(
      page,
      '<Page id="a" title="Teh sea"><p>Hihg <latex>xy</latex></p><pre>fn</pre></Page>‸',
    );
    const checkedText = () =>
      editor(page).evaluate((root) => {
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        let text = '';
        while (walker.nextNode()) {
          if (walker.currentNode.parentElement!.spellcheck) text += walker.currentNode.nodeValue;
        }
        return text;
      });
    await expect.poll(checkedText).toBe('"Teh sea"Hihg ');
  });
});

test('a problem leads to its cure', async ({ page }) => {
  await test.step('a missing target offers the ids, and the outline leads to renaming one', async () => {
    const pages = '<Page id="moon" title="Moon"><p>One</p></Page><Page id="sun"><p>Two</p></Page>';
    await setSource(
      page,
      `<ObojoboDraftDoc><Module title="T" start="nowhere"><Content>${pages}</Content></Module></ObojoboDraftDoc>`,
    );
    await region(page, 'Problems')
      .getByRole('button', { name: /missing-target/ })
      .click();
    await page.keyboard.press('Control+Space');
    await expect(suggestion(page, /./)).toHaveText([/^moon/, /^sun/]);
    await accept(page, /^moon/);
    await expect(editor(page)).toContainText('start="moon"');

    await page.getByRole('treeitem', { name: 'Moon', exact: true }).click();
    await page.keyboard.press('F2');
    await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('moon');
    await page.keyboard.press('Escape');
    await expect(editor(page)).toBeFocused();
  });

  await test.step('the fix for a tag left open comes into sight', async () => {
    await setSource(page, moduleWith(`<p>Never closed.\n${'<h2>Next</h2>\n'.repeat(300)}`));
    const problems = region(page, 'Problems');
    await problems.getByRole('button', { name: /^2:1/ }).click();
    await expect(editor(page).getByText('Never closed.')).toBeInViewport();
    await page.keyboard.press('ControlOrMeta+End');
    await expect(editor(page).getByText('Never closed.')).not.toBeInViewport();
    await problems.getByRole('button', { name: 'Close <p>', exact: true }).click();
    await expect(
      editor(page).locator('.cm-line', { hasText: '<p>Never closed.</p>' }),
    ).toBeInViewport();
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('the tools fit, a button goes to the next field, and help leaves the list free', async ({
    page,
  }) => {
    await startWith(page, '<Page>‸</Page>');
    for (const name of ['Insert', 'Make portable']) {
      await expect(page.getByRole('button', { name })).toBeInViewport({ ratio: 1 });
    }
    await chooseFromMenu(page, 'Insert', 'List');
    const next = page.getByRole('button', { name: 'Next field' });
    await expect(next).toBeVisible();
    await page.keyboard.type('Ebb');
    await next.tap();
    await expect.poll(() => selected(page)).toBe('Your second item');
    await expect(editor(page)).toBeFocused();

    await page.keyboard.type('Flood <');
    const help = page.locator('.cm-completionInfo');
    await expect(help).toBeInViewport({ ratio: 1 });
    const list = (await page.getByRole('listbox', { name: 'Completions' }).boundingBox())!;
    expect((await help.boundingBox())!.y).toBeGreaterThanOrEqual(list.y + list.height);
    await expectAccessible(page);

    await page.keyboard.press('Backspace');
    await next.tap();
    await expect(next).toBeHidden();
  });
});
