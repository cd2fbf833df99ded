import { createLink } from '../src/permalink/index.ts';
import { pageOf } from '../src/player/testing/markup.ts';
import {
  downloaded,
  editor,
  expect,
  expectAccessible,
  moduleMenu,
  openApp,
  setSource,
  share,
} from './app.ts';
import { COURSE, failAndRetake, pressIn, recordedScore, resumeAndPass } from './lesson-helpers.ts';
import { lesson, openShared, test } from './preview-helpers.ts';

test('a learner on a phone takes a lesson across reloads, starts over, and edits a copy', async ({
  page,
  site,
  context,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openShared(page, site, COURSE, 'lesson');
  const link = page.url();
  await expect(page).toHaveTitle('Tides');
  await expect(page.getByRole('math')).toHaveCount(2);
  await expect(page.getByRole('button', { name: /Answer key|simulator|Reset|Share/ })).toHaveCount(
    0,
  );

  await pressIn(page, 'Try Question');
  const pick = page.getByRole('radio', { name: 'wrong in practice' });
  await pick.check();
  await page
    .getByRole('button', { name: 'Check Your Answer' })
    .dblclick({ position: { x: 20, y: 20 } });
  await expect(lesson(page)).toContainText('Incorrect');
  await expect(pick).toBeChecked();
  await expectAccessible(page);
  for (const control of await page.locator('button, label').all()) {
    expect((await control.boundingBox())!.height).toBeGreaterThanOrEqual(44);
  }

  const otherTab = await context.newPage();
  await otherTab.goto(link);
  await expect(otherTab.getByRole('radio', { name: 'wrong in practice' })).toBeChecked();
  await failAndRetake(page);
  await page.reload();
  await resumeAndPass(page);
  await expect(recordedScore(otherTab)).toContainText('100%');
  await otherTab.close();
  expect(page.url()).toBe(
    createLink({ kind: 'module', source: COURSE, view: 'lesson' }, site).link,
  );

  await pressIn(page, 'Start over', 'Cancel');
  await expect(recordedScore(page)).toBeVisible();
  await pressIn(page, 'Start over', 'Erase My Progress');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Try Question' })).toBeVisible();

  await openApp(page);
  await moduleMenu(page).click();
  await expect(page.getByRole('menuitem', { name: /All modules/ })).toBeVisible();
  await expect(page.getByRole('menu')).not.toContainText('Tides');
  await page.goto(link);
  await pressIn(page, 'Edit a copy');
  await expect(editor(page)).toContainText('Ebb');
  expect(page.url()).toBe(site);
  await page.goBack();
  await expect(page.getByRole('button', { name: 'Start over' })).toBeVisible();
});

test('Share offers the web page, and warns of a lesson that does not compile, whose link leads on', async ({
  page,
}) => {
  await openApp(page);
  await setSource(page, COURSE);
  await share(page);
  const { name } = await downloaded(page, () => pressIn(page, 'Get the web page'));
  expect(name).toMatch(/\.html$/);
  await page.keyboard.press('Escape');

  await setSource(page, pageOf('<p>Ebb & flow</p>'));
  const first = await share(page);
  await page.getByRole('combobox', { name: 'Opens as' }).selectOption('lesson');
  await expect(page.getByRole('alert')).toContainText('does not compile');
  const permalink = page.getByRole('textbox', { name: 'Permalink' });
  await expect(permalink).not.toHaveValue(first);

  await page.goto(await permalink.inputValue());
  await page.reload();
  await expect(page.getByRole('main')).toContainText(/cannot be shown.*Line 1/);
  await expectAccessible(page);
  await pressIn(page, 'Edit a copy');
  await expect(editor(page)).toContainText('Ebb & flow');
});
