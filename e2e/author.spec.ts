import {
  chooseFromMenu,
  dismissNotices,
  downloaded,
  editor,
  expect,
  moduleWith,
  openApp,
  openTab,
  region,
  setSource,
  test,
} from './app.ts';

test.beforeEach(({ page }) => openApp(page));

const button = (page, name) => page.getByRole('button', { name, exact: true });
const json = (page) => region(page, 'Draft JSON');

test('the JSON follows the text and the cursor', async ({ page }) => {
  await test.step('a first visit shows an example with its JSON, its bytes and its sizes', async () => {
    await expect(json(page)).toContainText('ObojoboDraft.Modules.Module');
    await expect(page.getByRole('tree', { name: 'WBXML tree' })).toContainText('Module');
    await expect(page.getByText(/KB as XML · .* as JSON · .* as WBXML/)).toBeVisible();
    await expect(region(page, 'Problems')).toContainText('No problems');
    expect(page.workers().length).toBeGreaterThan(0);
  });

  await test.step('a cursor at the end of a line belongs to what is on the line', async () => {
    await setSource(page, moduleWith('  <p>Neap</p>'));
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('End');
    await expect(json(page).locator('.json-current').nth(2)).toContainText('Chunks.Text');
  });

  await test.step('broken XML leaves the last JSON up, and a problem leads to its place', async () => {
    await setSource(page, moduleWith('<p>Ebb</p>'));
    await expect(json(page)).toContainText('"Ebb"');
    await setSource(page, moduleWith('<p>Ebb & flow</p>'));
    await expect(json(page)).toContainText('Stale');
    await expect(json(page)).toContainText('"Ebb"');

    await region(page, 'Problems').getByRole('button', { name: /^2:8/ }).click();
    await expect(editor(page)).toBeFocused();
    await page.keyboard.type('and');
    await expect(json(page)).toContainText('"Ebb and flow"');
    await expect(json(page)).not.toContainText('Stale');
  });

  await test.step('the cursor marks its JSON, and a click there goes to the source', async () => {
    await setSource(page, moduleWith('<p>Neap</p>\n<p>Spring</p>'));
    await editor(page).getByText('Spring').click();
    await expect(json(page).locator('.json-current', { hasText: '"Spring"' })).toBeInViewport();

    await editor(page).getByText('Neap').click();
    await expect(json(page).locator('.json-current', { hasText: '"Neap"' })).toBeInViewport();
    await editor(page).press('ControlOrMeta+Home');
    await json(page).getByRole('textbox').press('ControlOrMeta+f');
    await page.keyboard.type('Spring');
    await page.keyboard.press('Enter');
    await json(page).locator('.cm-line', { hasText: '"Spring"' }).click();
    await expect(page.locator('.cm-activeLine')).toContainText('<p>Spring</p>');
  });

  await test.step('the JSON of a large module is not drawn while it is hidden', async () => {
    await openTab(page, 'Preview');
    await setSource(page, moduleWith(`<p>Many breaks</p>${'<hr/>\n'.repeat(1000)}`));
    await expect(region(page, 'Preview')).toContainText('Many breaks');
    expect(await page.locator('.cm-line').count()).toBeLessThan(1000);
    await openTab(page, 'Draft JSON');
    await expect(json(page)).toContainText('ObojoboDraft.');
  });
});

test('the JSON leaves the page', async ({ page, context }) => {
  await test.step('it folds, and copies whole', async () => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await setSource(page, '<ObojoboDraftDoc><p>Slack water</p></ObojoboDraftDoc>');
    await expect(json(page)).toContainText('Slack water');
    await json(page).getByTitle('Fold line', { exact: true }).nth(1).click();
    await expect(json(page)).toContainText('"content": {…},');

    const advice = page.getByText('not for Obojobo');
    await page.getByRole('textbox', { name: 'Compiled module' }).press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+c');
    await expect(advice).toBeVisible();
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await expect(advice).toBeHidden();

    await page.getByRole('button', { name: 'Copy the JSON' }).click();
    await expect(advice).toBeVisible();
    const copied = JSON.parse(await page.evaluate(() => navigator.clipboard.readText()));
    expect(copied.content.textGroup[0].text.value).toBe('Slack water');
  });

  await test.step('that of an earlier text is handed out only on request', async () => {
    await dismissNotices(page);
    await setSource(page, moduleWith('<p>Earlier</p>'));
    await expect(region(page, 'Draft JSON')).toContainText('Earlier');
    await setSource(page, moduleWith('<p>Later'));
    await button(page, 'Copy the JSON').click();
    await expect(button(page, 'Copy the earlier version')).toBeVisible();
    await button(page, 'Save the JSON as a file').click();
    await expect(page.getByRole('alert')).toContainText('does not compile');
    await expect(page.locator('.status-bar')).not.toContainText(/as (JSON|WBXML)/);

    const file = await downloaded(page, () => button(page, 'Save the earlier version').click());
    expect(file.content.toString()).toContain('Earlier');
    await expect(page.getByText('not for Obojobo')).toBeVisible();

    await button(page, 'Copy the JSON').click();
    await expect(page.getByRole('alert')).toContainText('does not compile');
    await setSource(page, moduleWith('<p>Mended</p>'));
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  await test.step('downloads come with or without generated ids', async () => {
    await setSource(page, moduleWith('<!-- kept --><p id="mine">Ebb</p>'));
    const get = async (item) =>
      (await downloaded(page, () => chooseFromMenu(page, 'Download', item))).content.toString();

    expect(JSON.parse(await get(/^Draft JSON \.json/)).id).toBeNull();
    expect(JSON.parse(await get('Draft JSON with generated ids')).id).toMatch(/^[\da-f-]{36}$/);
    const xml = await get('OboXML with generated ids');
    expect(xml).toMatch(/<Page id="[\da-f-]{36}">\n<!-- kept --><p id="mine">/);

    await setSource(page, '<p>Ebb');
    await chooseFromMenu(page, 'Download', /^Draft JSON \.json/);
    await expect(page.getByRole('alert')).toContainText('has errors');
  });
});

for (const [fate, script] of [
  ['killed', 'close()'],
  ['hung', 'setTimeout(() => { for (;;); })'],
]) {
  test(`a ${fate} worker comes back with nothing lost`, async ({ page }) => {
    await expect(page.getByText(/as WBXML/)).toBeVisible();
    for (const worker of page.workers()) await worker.evaluate(script).catch(() => undefined);

    await setSource(page, moduleWith('<p>Still here</p><img src="tide.png"/>'));
    await expect(json(page)).toContainText('"Still here"', { timeout: 30_000 });
    await expect(region(page, 'Problems')).toContainText('missing-alt');
    await expect(page.getByRole('tree', { name: 'WBXML tree' })).toContainText('Still here');
  });
}
