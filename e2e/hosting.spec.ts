import { appendFile, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { serveSite } from '../src/cli/site-server.ts';
import {
  chooseFromMenu,
  editor,
  expect,
  moduleWith,
  openTab,
  region,
  setSource,
  share,
  test,
} from './app.ts';

test.use({ serviceWorkers: 'allow' });

/** Hosts a copy of the site below a sub-path, and visits it until the offline copy is complete. */
async function visitHostedCopy(page) {
  const root = test.info().outputPath('host');
  const folder = `${root}/tools/draftwire`;
  await cp('dist/site', folder, { recursive: true });
  await cp('dist/site/index.html', `${root}/index.html`);
  const { server, address } = await serveSite(root, 0);
  const url = `${address}tools/draftwire/`;
  await page.goto(url);
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null))
    .toBe(true);

  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { url, folder, stop };
}

test('from a sub-path, everything works offline after one visit', async ({ page }) => {
  const { url, stop } = await visitHostedCopy(page);
  stop();
  await page.reload();

  await chooseFromMenu(page, 'Examples', 'Tour');
  await expect(page.getByRole('button', { name: 'My modules: Tour' })).toBeVisible();
  await setSource(page, moduleWith('<MathEquation latex="x^2"/><img src="a.png"/>'));
  await expect(region(page, 'Problems')).toContainText('missing-alt');
  await openTab(page, 'Preview');
  await expect(region(page, 'Preview').locator('.katex')).toBeVisible();
  expect(await share(page)).toContain(`${url}#dw`);
  await page.keyboard.press('Escape');

  await openTab(page, 'Inspect');
  await page.getByRole('textbox', { name: 'WBXML input' }).fill('03 01 6A 00 00 0D 05');
  await expect(page.getByRole('tree', { name: 'WBXML tree' })).toContainText('Ping');
});

test('a new version waits until the user asks for it', async ({ page }) => {
  const { folder, stop } = await visitHostedCopy(page);
  await setSource(page, '<p>In the middle of this</p>');
  await appendFile(`${folder}/sw.js`, '\n// another release');
  await page.evaluate(async () => {
    document.body.dataset.visit = 'first';
    await (await navigator.serviceWorker.ready).update();
  });

  await expect(page.getByText('A new version of Draftwire is ready.')).toBeVisible();
  await expect(page.locator('body')).toHaveAttribute('data-visit', 'first');
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.locator('body')).not.toHaveAttribute('data-visit');
  await expect(editor(page)).toHaveText('<p>In the middle of this</p>');
  stop();
});

test('a tab that stays open goes on working when another takes an update', async ({
  page,
  context,
}) => {
  const { url, folder, stop } = await visitHostedCopy(page);
  const other = await context.newPage();
  await other.goto(url);
  // A new service worker takes over only once the old one has nothing to do.
  for (const tab of [page, other]) {
    await expect(tab.locator('.status-bar')).toContainText('0 errors');
    await tab.waitForLoadState('networkidle');
  }

  // The new release has none of the files that load on demand, and the host has dropped them.
  const worker = await readFile(`${folder}/sw.js`, 'utf8');
  await writeFile(`${folder}/sw.js`, worker.replaceAll(/\{url:"assets\/[^}]*\},?/g, ''));
  await rm(`${folder}/assets`, { recursive: true });
  await other.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
  await other.getByRole('button', { name: 'Reload' }).click();
  const precached = async () => {
    const name = (await caches.keys()).find((each) => each.includes('precache'));
    return (await (await caches.open(name)).keys()).some(({ url }) => url.includes('assets/'));
  };
  await expect.poll(() => page.evaluate(precached)).toBe(false);

  await setSource(page, moduleWith('<p>Still working</p>'));
  await page.getByRole('button', { name: 'Format' }).click();
  await expect(editor(page)).toContainText('  <Content>');
  await openTab(page, 'Preview');
  await expect(region(page, 'Preview')).toContainText('Still working');
  expect(await share(page)).toContain(`${url}#dw`);
  stop();
});

test('the page allows no inline or remote script', async ({ page, consoleProblems }) => {
  await page.goto('./');
  await page.evaluate(() => {
    const inline = document.createElement('script');
    inline.textContent = 'document.title = "ran"';
    document.head.append(inline);
  });
  await expect.poll(() => consoleProblems.splice(0).join()).toContain('Content Security Policy');
  await expect(page).not.toHaveTitle('ran');
  const policy = page.locator('meta[http-equiv="Content-Security-Policy"]');
  await expect(policy).toHaveAttribute('content', /script-src 'self';/);
});
