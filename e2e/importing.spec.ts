import type { Page } from '@playwright/test';
import {
  canvasExport,
  item,
  paragraph,
  picture,
  run,
  styled,
  wordDocument,
} from '../src/convert/import/testing/files.ts';
import {
  dropFile,
  editor,
  expect,
  expectAccessible,
  moduleMenu,
  moduleWith,
  openApp,
  openTab,
  setSource,
  sourceText,
} from './app.ts';
import { fromModuleMenu } from './documents-helpers.ts';
import { button, lesson, press, preview, test } from './preview-helpers.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ page }) => openApp(page));

const notice = (page: Page, text: string) => page.getByRole('status').filter({ hasText: text });

async function copy(page: Page, flavours: Record<string, string>) {
  await page.evaluate(async (given) => {
    const blobs = Object.entries(given).map(([type, text]) => [type, new Blob([text], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }, flavours);
}

/** A module of one page, with the cursor on an empty line in it. */
async function startOnPage(page: Page) {
  await setSource(page, moduleWith('<h1>Tides</h1>\n'));
  await page.keyboard.press('ArrowUp');
}

const QUIZ = '1. What pulls the tides?\na. Wind\n*b. The Moon\n\n2. Describe a neap tide.\n';
const CANVAS = canvasExport('Coasts', [
  ['What builds a spit?', 'Longshore drift', 'Frost'],
  ['Describe a stack.'],
  ['What cuts a notch?', 'Waves', 'Roots'],
]);

test('a paste is converted', async ({ page }) => {
  await test.step('rich text and a typed quiz are converted at the cursor, and can be taken back', async () => {
    await startOnPage(page);
    const before = await sourceText(page);
    await copy(page, {
      'text/plain': 'Spring tides & neaps\nHigh\nLow',
      'text/html': '<p><b>Spring</b> tides &amp; neaps</p><ul><li>High</li><li>Low</li></ul>',
    });
    await editor(page).press('ControlOrMeta+v');
    await expect(editor(page)).toContainText('<p><b>Spring</b> tides &amp; neaps</p>');
    await expect(editor(page)).toContainText('<li>Low</li>');
    await expect(notice(page, 'Converted formatted text')).toBeVisible();
    await expectAccessible(page);
    await editor(page).press('ControlOrMeta+z');
    expect(await sourceText(page)).toBe(before);

    await editor(page).press('ControlOrMeta+v');
    await page.getByRole('button', { name: 'Paste as plain text' }).click();
    const plain = before.replace('\n\n', '\nSpring tides & neaps\nHigh\nLow\n');
    expect(await sourceText(page)).toBe(plain);
    await editor(page).press('ControlOrMeta+z');
    await editor(page).press('ControlOrMeta+Shift+v');
    expect(await sourceText(page)).toBe(plain);
    await editor(page).press('ControlOrMeta+z');

    await copy(page, { 'text/plain': QUIZ });
    await editor(page).press('ControlOrMeta+v');
    await expect(notice(page, '1 of 2 questions imported')).toContainText('Describe a neap tide.');
    await openTab(page, 'Preview');
    await press(page, 'Try Question');
    await expect(preview(page).getByRole('radio', { name: 'The Moon' })).toBeVisible();
  });

  await test.step('a large pasted picture becomes a Figure that fits, ready for its description', async () => {
    await openTab(page, 'Draft JSON');
    await startOnPage(page);
    await page.evaluate(async () => {
      const canvas = new OffscreenCanvas(900, 600);
      const context = canvas.getContext('2d')!;
      const noise = context.createImageData(900, 600);
      noise.data.forEach(
        (_value, at) => (noise.data[at] = at % 4 === 3 ? 255 : Math.random() * 256),
      );
      context.putImageData(noise, 0, 0);
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': canvas.convertToBlob() })]);
    });
    await editor(page).press('ControlOrMeta+v');
    await expect(notice(page, 'made smaller to fit')).toBeVisible();
    await page.keyboard.type('Static');
    await expect(editor(page)).toContainText(/base64,[\d.]+ KB"\s*alt="Static"/);
    await expectAccessible(page);
    await openTab(page, 'Preview');
    const address = await lesson(page).getByRole('img', { name: 'Static' }).getAttribute('src');
    expect(Buffer.from(address!.split(',')[1]!, 'base64').length).toBeLessThanOrEqual(200 * 1024);
  });
});

test('a Word lesson and a Canvas quiz are dropped, the quiz is taken, and joins the lesson', async ({
  page,
}) => {
  const half =
    '<m:oMath><m:f><m:num><m:r><m:t>1</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f></m:oMath>';
  const body = [
    styled('Titel', 'The shore'),
    styled('Kop1', 'Waves'),
    paragraph(run('A wave breaks at ') + half + run(' its length.')),
    item(3, 0, 'Swash'),
    paragraph(picture('A breaker')),
    styled('Kop1', 'Cliffs'),
  ];
  await dropFile(page, 'week 3.docx', wordDocument(body.join('')));
  await expect(moduleMenu(page)).toHaveText('The shore');
  await expect(notice(page, '2 pages imported from week 3.docx')).toBeVisible();
  await expect(editor(page)).toContainText('<latex>\\frac{1}{2}</latex>');

  // Straight after the drop, a pasted quiz follows the lesson.
  await copy(page, { 'text/plain': QUIZ });
  await page.keyboard.press('ControlOrMeta+v');
  await expect(notice(page, 'Converted typed questions')).toBeVisible();
  expect(await sourceText(page)).toMatch(/Cliffs[^]*<\/Content>\s*<Assessment[^]*Moon/);
  await editor(page).press('ControlOrMeta+z');

  await dropFile(page, 'export.zip', CANVAS);
  await expect(notice(page, '2 of 3 questions imported')).toContainText(
    'Question 2, "Describe a stack."',
  );
  await notice(page, '2 of 3').getByRole('button', { name: 'Dismiss' }).click();
  await openTab(page, 'Preview');
  await press(page, /^Next/, 'Start the quiz');
  for (const name of ['Longshore drift', 'Waves']) {
    await button(page, 'Start Question').first().click();
    await preview(page).getByRole('radio', { name }).check();
  }
  await press(page, 'Submit', 'Submit Attempt');
  await expect(preview(page)).toContainText('100');

  await fromModuleMenu(page, 'The shore');
  await fromModuleMenu(page, 'Add questions…');
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Coasts' }).click();
  await expect(notice(page, '2 questions added')).toBeVisible();
  await fromModuleMenu(page, 'Add questions…');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'From a file…' }).click();
  await (
    await chooser
  ).setFiles({ name: 'more.txt', mimeType: 'text/plain', buffer: Buffer.from(QUIZ) });
  await expect(notice(page, '1 of 2 questions added from more.txt')).toBeVisible();
  expect(await sourceText(page)).toMatch(
    /Cliffs[^]*<QuestionBank>[^]*spit[^]*notch[^]*Moon[^]*<\/QuestionBank>/,
  );
  await expect(page.getByText('0 errors')).toBeVisible();

  await dropFile(page, 'notes.pdf', '%PDF-1.7\n');
  await expect(page.getByRole('alert')).toContainText('This is a PDF.');
});
