import { execFileSync, spawnSync } from 'node:child_process';
import {
  chooseFromMenu,
  downloaded,
  editor,
  expect,
  expectAccessible,
  moduleWith,
  openApp,
  setSource,
  test,
} from './app.ts';

const hasPdfReader = !spawnSync('pdftotext', ['-v']).error;

/** The text of each sheet, as a program that we did not write reads it from the PDF. */
async function printedSheets(page) {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await page.pdf() });
  return text.toString().split('\f').slice(0, -1);
}

function question(number: number) {
  const choices = ['Flood', 'Ebb', 'Neap', 'Spring'].map(
    (word, index) =>
      `<MCChoice score="${index ? 0 : 100}"><MCAnswer><p>${word} ${number}.</p></MCAnswer></MCChoice>`,
  );
  const solution = `<solution><Page><p>Because of moon ${number}.</p></Page></solution>`;
  return `<Question><p>Which is tide ${number}? <latex>h^2</latex></p><MCAssessment>${choices.join('')}</MCAssessment>${solution}</Question>`;
}

test.beforeEach(({ page }) => openApp(page));

test('For Obojobo gives ids and the steps, and every refusal leads to its error', async ({
  page,
}) => {
  const get = async (item) =>
    (await downloaded(page, () => chooseFromMenu(page, 'Download', item))).content.toString();
  const alert = page.getByRole('alert');

  await setSource(page, moduleWith(question(1)));
  expect(await get('For Obojobo')).not.toContain('"id":null');
  await expect(page.getByText('choose New, then Upload')).toBeVisible();
  await expect(alert).toHaveCount(0);
  await get(/^Draft JSON \.json/);
  await expect(page.getByText('not for Obojobo')).toBeVisible();

  await setSource(page, moduleWith('<YouTube/>'));
  await get('For Obojobo');
  await expect(alert).toContainText('has errors that learners will meet');

  await setSource(page, moduleWith('<p>Sun & moon</p>'));
  await chooseFromMenu(page, 'Download', 'Print');
  await alert.getByRole('button', { name: 'Go to the error' }).click();
  await expect(editor(page)).toBeFocused();
  await expect(editor(page).locator('.cm-activeLine')).toContainText('Sun & moon');
});

test('thirty questions are printed whole, with a key that matches', async ({ page }) => {
  test.skip(!hasPdfReader, 'pdftotext is not installed');
  const numbers = Array.from({ length: 30 }, (_, index) => index + 1);
  const scrolled = `<div style='height:1em;overflow:auto'>${'Line<br>'.repeat(9)}Last line</div>`;
  const box = `<HTML html="${scrolled.replaceAll('<', '&lt;')}"/>`;
  const numbered = String.raw`<MathEquation latex="\begin{align}a\\ \vec b\end{align}"/>`;
  await setSource(page, moduleWith(box + numbered + numbers.map(question).join('\n')));
  expect((await printedSheets(page)).join()).toContain('choose Download, then Print');

  await page.evaluate(() => (window.print = () => document.body.classList.add('printed')));
  await page.keyboard.press('ControlOrMeta+p');
  const dialog = page.getByRole('dialog', { name: 'Print this module' });
  await dialog.getByLabel('Variant').fill('4');
  await expectAccessible(page);
  async function print() {
    await dialog.getByRole('button', { name: 'Print', exact: true }).click();
    await page.waitForFunction(() => document.body.classList.replace('printed', 'idle'));
    return printedSheets(page);
  }
  const copy = await print();
  await dialog.getByLabel('Answer key').check();
  const key = await print();

  expect(copy.join()).not.toMatch(/Because|Download/);
  expect(copy.join()).toMatch(/Last line[^]*\(1\)[^]*\(2\)/);
  await expect(page.locator('.printout .katex svg')).toHaveCSS('max-width', 'none');
  for (const number of numbers) {
    const sheet = copy.find((text) => text.includes(`Which is tide ${number}?`));
    for (const word of ['Ebb', 'Neap', 'Spring']) expect(sheet).toContain(`${word} ${number}.`);
    const [, letter] = new RegExp(`([A-D])\\. +Flood ${number}\\.`).exec(sheet);
    expect(key.join()).toMatch(
      new RegExp(`Answer: ${letter}\\s+Solution\\s+Because of moon ${number}\\.`),
    );
  }
  await page.keyboard.press('Escape');
  await expect(page.locator('.printout-host')).toHaveCount(0);
});
