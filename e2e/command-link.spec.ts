import { execFileSync } from 'node:child_process';
import { editor, expect, moduleWith, region, test } from './app.ts';

test('the page opens a link made by the command', async ({ page, site }) => {
  const args = ['dist/lib/cli/main.js', 'link', '-', '--base', site];
  const input = moduleWith('<p>Made elsewhere</p>');
  await page.goto(execFileSync(process.execPath, args, { input, encoding: 'utf8' }).trim());
  await expect(editor(page)).toContainText('Made elsewhere');
  await expect(region(page, 'Draft JSON')).toContainText('ObojoboDraft.Pages.Page');
});
