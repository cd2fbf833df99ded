import {
  dropFile,
  editor,
  expect,
  moduleWith,
  openApp,
  openTab,
  region,
  setSource,
  sourceText,
  test,
} from './app.ts';
import { dump, input, PING } from './inspector.ts';

test('the editor takes whole texts, and keeps its place', async ({ page }) => {
  await openApp(page);

  await test.step('text that is filled in or inserted whole arrives exactly', async () => {
    const long = moduleWith('\t<p>Ebb  "and" flow</p> \n\n'.repeat(1500));
    for (const text of [long, '<Page id="a">', long, moduleWith('  <h1>Neap')]) {
      await editor(page).fill(text);
      expect(await sourceText(page)).toBe(text);
    }
    await editor(page).press('ControlOrMeta+a');
    await page.keyboard.insertText(long);
    expect(await sourceText(page)).toBe(long);
    await editor(page).fill('');
    expect(await sourceText(page)).toBe('');
  });

  await test.step('another module opens at its top', async () => {
    const long = (title: string) => moduleWith(`<h1>${title}</h1>\n${'<p>Ebb</p>\n'.repeat(300)}`);
    await setSource(page, long('First'));
    await dropFile(page, 'second.xml', long('Second'));
    await expect(editor(page).getByText('Second')).toBeInViewport();
  });

  await test.step('focus outlives a button that goes when it is pressed', async () => {
    await setSource(page, moduleWith('<p>Ebb & flow</p>'));
    await page.locator('.problem-fix').press('Enter');
    await expect(editor(page)).toBeFocused();

    await openTab(page, 'Inspect');
    await input(page).fill(PING);
    await page.getByRole('button', { name: 'Clear' }).press('Enter');
    await expect(input(page)).toBeFocused();
  });
});

test('the panes are laid out to fit', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page);

  await test.step('a small laptop has room for eight bytes in a row', async () => {
    await expect(dump(page).locator('.row-offset').nth(1)).toHaveText('0008');
  });

  await test.step('a damaged layout setting gives the usual layout', async () => {
    const { width } = await editor(page).boundingBox();
    await page.evaluate(() => {
      const layout = { 'author-0': 0, 'author-1': 0, 'author-2': 0 };
      localStorage.setItem('draftwire:setting:layout:author', JSON.stringify(layout));
    });
    await page.reload();
    await expect.poll(async () => (await editor(page).boundingBox()).width).toBeCloseTo(width, -2);
  });

  await test.step('panes collapse and resize by keyboard, and are remembered', async () => {
    await page.getByRole('button', { name: 'Collapse problems' }).press('Enter');
    await expect(page.getByText('No problems')).toBeHidden();
    await page.getByRole('button', { name: 'Expand problems' }).press('Enter');
    await expect(page.getByText('No problems')).toBeVisible();

    const width = async () => Math.round((await region(page, 'Draft JSON').boundingBox()).width);
    const before = await width();
    await page.getByRole('separator', { name: 'Resize results' }).press('ArrowLeft');
    await expect.poll(width).toBeGreaterThan(before);
    const after = await width();
    await page.reload();
    await expect.poll(width).toBe(after);
  });
});
