import type { Page } from '@playwright/test';
import {
  button as actionButton,
  moduleOf,
  multipleChoice,
  on,
  pageOf,
} from '../src/player/testing/markup.ts';
import { dropFile, editor, expect, expectAccessible, openTab, region, setSource } from './app.ts';
import { COURSE, failAndRetake, recordedScore } from './lesson-helpers.ts';
import {
  button,
  example,
  lesson,
  openFullWindow,
  openShared,
  press,
  preview,
  test,
} from './preview-helpers.ts';

const RIGHT_CHOICES = /heated suddenly|getting closer|A house|metal roof|30 minutes/;
const RIGHT_NUMBERS = {
  'comes 6 seconds': '4/2',
  'strikes 5 km': '1.5e1',
  'in 4 seconds': '1,372',
};

async function answerRightly(page: Page, count: number) {
  for (let number = 1; number <= count; number++) {
    const question = lesson(page).getByRole('group', { name: `Question ${number}` });
    await question.getByRole('button', { name: 'Start Question' }).click();
    const prompt = await question.innerText();
    const typed = Object.entries(RIGHT_NUMBERS).find(([words]) => prompt.includes(words));
    if (typed) await question.getByRole('textbox').fill(typed[1]);
    for (const choice of await question.getByLabel(RIGHT_CHOICES).all()) await choice.check();
  }
}

test('a lesson goes from its first page through a failed and a passed attempt', async ({
  page,
  site,
  outsideRequests,
}) => {
  await openFullWindow(page, site, example('lesson'));
  await expect(editor(page)).toBeHidden();
  await press(page, 'Try Question');
  await page.getByLabel('Light travels far faster').check();
  await press(page, 'Check Your Answer');
  await expect(lesson(page)).toContainText('Nearly a million times as fast.');

  await press(page, /^Next/);
  await expect(page.getByRole('math', { name: 'd equals v times t' })).toBeVisible();
  await press(page, /^Next/, 'On to the quiz', 'Start the quiz');
  await expect(button(page, /^Back/)).toBeDisabled();
  await answerRightly(page, 2);
  await press(page, 'Submit');
  await expect(page.getByRole('dialog')).toContainText('2 questions blank');
  await expectAccessible(page);
  await press(page, 'Submit Attempt');
  await expect(page.getByRole('dialog')).toContainText('50%Not passed');
  await press(page, 'OK');
  const recorded = page.getByRole('group', { name: 'Recorded score' });
  await expect(recorded).toContainText('Did Not Pass');
  await expect(lesson(page)).toContainText('Attempts left: 2.');
  await expectAccessible(page);

  await press(page, 'Try the quiz again');
  await answerRightly(page, 4);
  await press(page, 'Submit', 'Submit Attempt', 'OK');
  await expect(recorded).toContainText('100%');
  await expect(page.getByRole('heading', { name: 'Full marks' })).toBeVisible();
  await expect(button(page, /^Back/)).toBeEnabled();
  expect(outsideRequests).toEqual([]);

  await press(page, 'Leave full window');
  await expect(editor(page)).toBeVisible();
  await expect(recorded).toContainText('100%');
});

const filler = Array.from({ length: 30 }, (_, index) => `<p>Line ${index}</p>\n`).join('');

const manyPages = Array.from(
  { length: 12 },
  (_, index) => `<Page title="Chapter ${index}"><p>Text ${index}</p></Page>`,
).join('');

test('the preview keeps its state through edits', async ({ page, site }) => {
  await test.step('typing keeps the page, the scroll position and the answer', async () => {
    const question = multipleChoice('Which tide?', ['right', 'wrong']);
    await openShared(
      page,
      site,
      moduleOf(`<Page><p>First</p></Page><Page>\n${filler}${question}</Page>`),
    );
    await press(page, /^Next/, 'Try Question');
    await page.getByRole('radio', { name: 'wrong' }).check();
    await expect(page.getByRole('radio', { name: 'wrong' })).toBeFocused();
    await press(page, 'Check Your Answer');

    await lesson(page).getByText('Which tide?').click();
    await expect(page.locator('.cm-activeLine', { hasText: 'Which tide?' })).toBeVisible();
    const scrollTop = () => lesson(page).evaluate((element) => element.scrollTop);
    const before = await scrollTop();
    expect(before).toBeGreaterThan(500);

    await editor(page).focus();
    await page.keyboard.press('End');
    for (const _ of '</p>') await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(' Think.');
    await expect(lesson(page)).toContainText('Which tide? Think.');
    await expect(page.getByRole('radio', { name: 'wrong' })).toBeChecked();
    await expect(editor(page)).toBeFocused();
    expect(await scrollTop()).toBe(before);

    await openTab(page, 'Draft JSON');
    await openTab(page, 'Preview');
    await expect(lesson(page)).toContainText('Incorrect');
    expect(await scrollTop()).toBe(before);
  });

  await test.step('the menu keeps the current page in sight when pages are added before it', async () => {
    const last = '<Page id="last" title="Last"><p>The end</p></Page>';
    await openShared(page, site, moduleOf(last));
    await setSource(page, moduleOf(manyPages + last));
    await expect(button(page, 'Chapter 0')).toBeAttached();
    await expect(lesson(page)).toContainText('The end');
    await expect(button(page, 'Last')).toBeInViewport();
  });

  await test.step('a score comes back when its Assessment is cut and the cut is undone', async () => {
    await openShared(page, site, COURSE);
    await failAndRetake(page);
    await setSource(page, COURSE.replace(/<Assessment[^]*<\/Assessment>/, ''));
    await expect(button(page, 'Quiz')).toHaveCount(0);
    await expect(button(page, 'Ebb')).toBeEnabled();
    await page.keyboard.press('ControlOrMeta+z');
    await press(page, 'Quiz');
    await expect(page.getByRole('radio', { name: 'right' })).toBeChecked();
    await press(page, 'Submit', 'Submit Attempt', 'OK');
    await expect(recordedScore(page)).toContainText('50%1 attempt left');
  });
});

test('the preview follows the cursor', async ({ page, site }) => {
  await test.step('to its page and block', async () => {
    await openShared(page, site, moduleOf(`<Page><p>First</p></Page><Page>\n${filler}</Page>`));
    await editor(page)
      .getByText('Line 20')
      .click({ position: { x: 50, y: 8 } });
    await expect(lesson(page).getByText('Line 20')).toBeInViewport();
    await expect(editor(page)).toBeFocused();
  });

  await test.step('another module opens at its start, wherever the cursor was', async () => {
    await dropFile(page, 'other.xml', `<?xml version="1.0"?>\n${moduleOf(manyPages)}`);
    await expect(lesson(page)).toContainText('Text 0');
  });

  await test.step('it catches up with a cursor that moved while it was hidden', async () => {
    await openShared(page, site, moduleOf(`${manyPages}<Page title="Last">\n${filler}</Page>`));
    await openTab(page, 'Draft JSON');
    await editor(page)
      .getByText('Line 20')
      .click({ position: { x: 50, y: 8 } });
    await expect(region(page, 'Draft JSON').getByText('Line 20')).toBeInViewport();

    await openTab(page, 'Preview');
    await expect(lesson(page).getByText('Line 20')).toBeInViewport();
    await expect(button(page, 'Last')).toBeInViewport();
  });
});

test('a question and a dialog work by keyboard, and actions scroll', async ({ page, site }) => {
  const question = multipleChoice(
    'Which?',
    ['right', 'wrong'],
    'correctLabels="Yes"',
    'shuffle="false"',
  );
  const buttons =
    actionButton('Tell', 'viewer:alert message="Hello"') +
    actionButton('Down', 'focus:component id="end" fade="true"');
  const end = `<p id="end">The end</p>${actionButton('Up', 'viewer:scrollToTop')}`;
  await openShared(page, site, pageOf(question + buttons + filler + end), 'lesson');
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };

  await button(page, 'Try Question').focus();
  await keys('Enter', 'Tab', 'Space', 'Tab', 'Enter');
  await expect(lesson(page)).toContainText('Yes');
  await keys('Tab', 'Tab', 'Enter');
  await expect(button(page, 'OK')).toBeFocused();
  await keys('Escape');
  await expect(button(page, 'Tell')).toBeFocused();

  await keys('Tab', 'Enter');
  await expect(lesson(page).getByText('The end')).toBeInViewport();
  await expect(page.locator('[data-component="Question"]')).toHaveCSS('opacity', '0.25');
  await keys('Tab', 'Enter');
  await expect(lesson(page).getByText('Which?')).toBeInViewport();
  await expect(page.locator('[data-component="Question"]')).toHaveCSS('opacity', '1');
});

test('what is faulty or too large spares the rest', async ({ page, site }) => {
  await test.step('faulty blocks, endless macros and trigger loops', async () => {
    const loop = (id: string) => on({ onMount: [`nav:goto id="${id}"`] });
    const faults = String.raw`<MathEquation latex="\frac{"/>
    <MathEquation latex="\def\a#1{\a{#1#1}}\a x"/><MathEquation latex="x^2" alt="x squared"/>
    <Table numRows="1000000000" numCols="1000000000"><textGroup><t>Cell</t></textGroup></Table>
    ${'<Excerpt>'.repeat(240)}<p>Deep</p>${'</Excerpt>'.repeat(240)}`;
    const pages = `<Page>${faults}</Page><Page id="a">${loop('b')}</Page><Page id="b">${loop('a')}</Page>`;
    await openShared(page, site, moduleOf(pages));
    await expect(page.getByRole('math', { name: 'x squared' })).toBeVisible();
    await expect(lesson(page).locator('.lesson-latex-faulty')).toHaveCount(2);
    await expect(lesson(page)).toContainText('Deep');
    const equation = lesson(page).locator('[data-component="MathEquation"]').first();
    await expect(equation.getByRole('img', { name: 'error' })).toBeVisible();
    await press(page, 'Page 2');
    await expect(page.getByRole('dialog')).toContainText('run in a loop');
    await press(page, 'Reset');
    await expect(lesson(page)).toContainText('Cell');
  });

  await test.step('HTML that would make a million elements is not drawn; harmless CSS and wide tables are', async () => {
    const unclosed = Array.from({ length: 400 }, (_, index) => `<b title=${index}>`).join('');
    const styles =
      'border:1px solid red;background:#eee;font:italic 1em serif;list-style:none;outline:0;white-space:pre;border-spacing:2px;orphans:2;cursor:help;transform:rotate(2deg)';
    const blocks = [
      `<p>${unclosed}${'<p>x'.repeat(2_000)}`,
      `<p id='a' style='${styles}'><a href='https://example.org' target='_top'>Boxed</a></p>`,
      String.raw`<p class='latex'>\vec v</p>`,
    ];
    const markup = blocks.map((html) => `<HTML html="${html.replaceAll('<', '&lt;')}"/>`).join('');
    const table = `<table><tr>${'<td>1234567.89</td>'.repeat(14)}</tr></table>`;
    await openShared(page, site, pageOf(markup + table));
    await expect(lesson(page)).toContainText('leaves too many tags open');
    await expect(lesson(page).locator('p', { hasText: 'Boxed' })).toHaveCSS(
      'border-top-color',
      'rgb(255, 0, 0)',
    );
    await expect(lesson(page)).not.toContainText('Left out');
    await expect(lesson(page).locator('.katex svg')).toBeVisible();
    const linesOfNumber = await lesson(page)
      .getByText('1234567.89')
      .first()
      .evaluate((line) => line.clientHeight / parseFloat(getComputedStyle(line).lineHeight));
    expect(linesOfNumber).toBeCloseTo(1, 0);
  });
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
] as const) {
  test(`every component is accessible and fits: ${colorScheme}, ${width} pixels`, async ({
    page,
    site,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await openFullWindow(page, site, example('tour'));
    await press(page, 'Answer key');
    for (let isLast = false; !isLast;) {
      await expect(preview(page).locator('.lesson-latex')).toHaveCount(0);
      await expectAccessible(page);
      expect(await lesson(page).evaluate((view) => view.scrollWidth - view.clientWidth)).toBe(0);
      isLast = await button(page, /^Next/).isDisabled();
      await press(page, isLast ? 'Score simulator' : /^Next/);
    }
    await expectAccessible(page);
  });
}
