import { createLink } from '../src/permalink/index.ts';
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
import { expectSaved, fromModuleMenu } from './documents-helpers.ts';

test('a link or a file that opens while a save is pending loses nothing', async ({
  page,
  site,
}) => {
  await openApp(page);
  await setSource(page, 'first');
  const source = moduleWith('<p>Linked</p>');
  await page.goto(createLink({ kind: 'module', source, name: 'Linked' }, site).link!);
  await expect(editor(page)).toContainText('Linked');
  await page.goBack();
  await page.goForward();
  await setSource(page, 'second');
  await dropFile(page, 'dropped.xml', moduleWith('<p>Dropped</p>'));
  await expect(editor(page)).toContainText('Dropped');

  await page.reload();
  await fromModuleMenu(page, 'Welcome');
  await expect(editor(page)).toHaveText('first');
  await fromModuleMenu(page, 'Linked');
  await expect(editor(page)).toHaveText('second');
});

test('a 3.7 MB module survives a reload straight after a keystroke', async ({ page }) => {
  const source = moduleWith(`<p>${'Ebb and flow. '.repeat(26)}</p>\n`.repeat(10_000));
  await openApp(page);
  await setSource(page, source);
  await expectSaved(page);
  await page.keyboard.type('!');
  await page.reload();
  await expect(editor(page)).toContainText('Ebb');
  expect((await sourceText(page)) === `${source}!`).toBe(true);
});
