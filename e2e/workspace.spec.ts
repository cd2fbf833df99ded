import {
  dropFile,
  editor,
  expect,
  moduleWith,
  openApp,
  setSource,
  sourceText,
  test,
} from './app.ts';
import { expectBytes, input, openInspect, openView, PING, row, xmlBox } from './inspector.ts';

test('text that is filled in or inserted whole arrives exactly', async ({ page }) => {
  const long = moduleWith('\t<p>Ebb  "and" flow</p> \n\n'.repeat(1500));
  await openApp(page);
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

test('a damaged layout setting gives the usual layout', async ({ page }) => {
  await openApp(page);
  const { width } = await editor(page).boundingBox();
  await page.evaluate(() => {
    const layout = { 'author-0': 0, 'author-1': 0, 'author-2': 0 };
    localStorage.setItem('draftwire:setting:layout:author', JSON.stringify(layout));
  });
  await page.reload();
  await expect.poll(async () => (await editor(page).boundingBox()).width).toBeCloseTo(width, -2);
});

test('another module opens at its top', async ({ page }) => {
  const long = (title: string) => moduleWith(`<h1>${title}</h1>\n${'<p>Ebb</p>\n'.repeat(300)}`);
  await openApp(page);
  await setSource(page, long('First'));
  await dropFile(page, 'second.xml', long('Second'));
  await expect(editor(page).getByText('Second')).toBeInViewport();
});

test('a dump of many lines that is filled in arrives exactly', async ({ page }) => {
  const dump = `03 01 6A 00 45\n${'4B 03 31 00 01\n'.repeat(4000)}01`;
  await openInspect(page, PING);
  await input(page).fill(dump);
  await expect(row(page, 'SyncKey 1').first()).toBeVisible();
  expect(await input(page).inputValue()).toBe(dump);
});

test('a request that is typed key by key comes out as it was typed', async ({ page }) => {
  await openInspect(page);
  await openView(page, 'XML');
  const request = '<Ping xmlns="Ping"><HeartbeatInterval>90</HeartbeatInterval></Ping>';
  await xmlBox(page).pressSequentially(request);
  await expect(xmlBox(page)).toHaveText(request);
  await expectBytes(page, PING);
});

test('focus outlives a button that goes when it is pressed', async ({ page }) => {
  await openApp(page);
  await setSource(page, moduleWith('<p>Ebb & flow</p>'));
  await page.locator('.problem-fix').press('Enter');
  await expect(editor(page)).toBeFocused();

  await openInspect(page, PING);
  await page.getByRole('button', { name: 'Clear' }).press('Enter');
  await expect(input(page)).toBeFocused();
});
