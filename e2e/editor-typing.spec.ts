import { editor, expect, openApp, setSource, test } from './app.ts';
import { accept, expectSource, startWith, suggestion } from './editing.ts';

const NESTED = `<?xml version="1.0"?>
<ObojoboDraftDoc>
  <Page title='It is "so"' id="a">
    <!-- <p> is a paragraph -->
    <p>It's <b>bold</b> and 2 > 1, "really"</p>

    <HTML html="<div class='a'>1 < 2</div>"/>
    <pre>
if (a) {
   b = "c";
}
</pre>
    <QuestionBank>
      <QuestionBank>
      </QuestionBank>
    </QuestionBank>
  </Page>
</ObojoboDraftDoc>`;

test.beforeEach(({ page }) => openApp(page));

const DOCUMENTS = {
  'on one line':
    '<ObojoboDraftDoc><Page><h1>Hi</h1><hr/><p>a <i>b</i></p></Page></ObojoboDraftDoc>',
  'indented by two': NESTED,
  'indented by four': '<Page>\n    <ul>\n        <li>a</li>\n    </ul>\n</Page>',
  'with a mistake in it': '<Page><p><b>x</p></Page>',
};

test('a document comes out as it was written', async ({ page }) => {
  for (const [name, text] of Object.entries(DOCUMENTS)) {
    await test.step(`typed key by key, ${name}`, async () => {
      await startWith(page, '');
      await page.keyboard.type(text);
      await expectSource(page, text);
    });
  }

  await test.step('pasted text is left as it is', async () => {
    await startWith(page, NESTED);
    await expectSource(page, NESTED);
  });
});

const KEYS: [what: string, start: string, keys: string[], result: string][] = [
  [
    'tags and quotes close',
    '',
    ['<Page id="a">', 'Enter', '<p>b'],
    '<Page id="a">\n  <p>b</p>\n</Page>',
  ],
  ['Backspace removes an empty pair of quotes', '', ['<hr id="', 'Backspace'], '<hr id='],
  ['a tag before a word stays open', '<p>‸word</p>', ['<b>'], '<p><b>word</p>'],
  [
    'Enter adds no spaces to text',
    '<Page>\n  <p>a‸</p></Page>',
    ['Enter', 'b'],
    '<Page>\n  <p>a\nb</p></Page>',
  ],
  ['bold goes around a selection', '<p>a ‸b‸</p>', ['Control+b'], '<p>a <b>b</b></p>'],
  ['bold comes off again', '<p>a ‸b‸</p>', ['Control+b', 'Control+b'], '<p>a b</p>'],
  ['italic starts and ends', '<p>‸</p>', ['Control+i', 'a', 'Control+i', 'b'], '<p><i>a</i>b</p>'],
  ['a link asks for its address', '<p>‸a‸</p>', ['Control+k', 'x'], '<p><a href="x">a</a></p>'],
  ['LaTeX goes around a selection', '<p>‸x^2‸</p>', ['Control+e'], '<p><latex>x^2</latex></p>'],
  [
    'a style never crosses a tag',
    '<ul><li>a‸b</li> <li>c&amp;‸d</li></ul>',
    ['Control+b'],
    '<ul><li>a<b>b</b></li> <li><b>c&amp;</b>d</li></ul>',
  ],
  ['a style stays out of tags', '<p id="‸a‸">b</p>', ['Control+b'], '<p id="a">b</p>'],
];

test('keys do what the place calls for', async ({ page }) => {
  for (const [what, start, keys, result] of KEYS) {
    await test.step(what, async () => {
      await startWith(page, start);
      for (const key of keys) {
        const isNamed = /^(Enter|Backspace|Control\+.)$/.test(key);
        await (isNamed ? page.keyboard.press(key) : page.keyboard.type(key));
      }
      await expectSource(page, result);
    });
  }

  await test.step('Tab leaves the editor', async () => {
    await startWith(page, '<Page/>');
    await page.keyboard.press('Tab');
    await expect(editor(page)).not.toBeFocused();
  });
});

test('tags are completed and closed', async ({ page }) => {
  await test.step('completion leads from an element to its attribute and value', async () => {
    await startWith(page, '<Page>‸</Page>');
    await page.keyboard.type('<Brea');
    await accept(page, 'Break');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(' w');
    await accept(page, 'width', 'Tab');
    await expect(suggestion(page, /./)).toHaveText(['normaldefault', 'large']);
    await suggestion(page, 'large').click();
    await expectSource(page, '<Page><Break width="large"/></Page>');
  });

  await test.step('a completed end tag replaces the one that was added', async () => {
    await startWith(page, '');
    await page.keyboard.type('<Page></');
    await accept(page, 'Page');
    await expectSource(page, '<Page></Page>');
  });

  await test.step('tags close at both ends of a large module', async () => {
    const pages = `<Page><p>${'word '.repeat(40)}</p></Page>\n`.repeat(1500);
    await setSource(page, `<Content>\n${pages}</Content>`);
    for (const [jump, step] of [
      ['Control+Home', 'ArrowDown'],
      ['Control+End', 'Home'],
    ]) {
      await page.keyboard.press(jump);
      // A name stands in an element of its own once its line has been parsed.
      await expect(editor(page).getByText('Content', { exact: true })).toBeInViewport();
      await page.keyboard.press(step);
      await page.keyboard.type('<hr>');
      await expect(editor(page).locator('.cm-activeLine')).toContainText('<hr></hr>');
    }
  });
});
