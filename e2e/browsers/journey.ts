// One walk through the whole product in Firefox and in WebKit: `npm run test:browsers`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findOnPath } from '../../.ci/programs.js';
import { FAILING_CONVERSATION } from '../../src/app/inspector/example-conversation.ts';
import { serveSite } from '../../src/cli/site-server.ts';
import { PATIENCE_MS, type Browser } from './browser.ts';
import { startFirefox } from './firefox.ts';
import { startWebKit } from './webkit.ts';

const BROWSERS = [
  { name: 'Firefox', needs: ['firefox-esr'], start: startFirefox },
  { name: 'WebKit', needs: ['WebKitWebDriver', 'xvfb-run'], start: startWebKit },
];

const LESSON = `# Tides

The range is $h_1 - h_0$ metres.

What pulls the sea?

- [(X)] The Moon
- [( )] The wind
`;

const labelled = (name: string) => `//*[@aria-label="${name}"]`;
const control = (name: string) =>
  `//*[self::button or self::label or @role="menuitem"][starts-with(normalize-space(), "${name}")]`;
const EDITOR = labelled('OboXML source');

/** Waits until an element is there and holds `text`, and gives all that it holds. */
async function sees(browser: Browser, path: string, text = '') {
  const read = () =>
    browser.run((xpath) => {
      const node = document.evaluate(xpath, document).iterateNext();
      return node && (node.value ?? node.textContent);
    }, path);
  await expect.poll(read, { timeout: PATIENCE_MS, message: path }).toContain(text);
  return read();
}

function drop(browser: Browser, name: string, content: string) {
  return browser.run(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.content], file.name));
      const event = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
      document.querySelector('main')!.dispatchEvent(event);
    },
    { name, content },
  );
}

/** Neither driver hands over downloads, so the file is caught on its way out of the page. */
async function download(browser: Browser, entry: string) {
  await browser.run(() => {
    HTMLAnchorElement.prototype.click = () => undefined;
    URL.createObjectURL = (blob) => {
      void blob.text().then((text) => (window.downloaded = text));
      return '';
    };
  });
  await browser.click(control('Download'));
  await browser.click(control(entry));
  const caught = () => browser.run(() => window.downloaded ?? null);
  await expect.poll(caught, { timeout: PATIENCE_MS }).not.toBeNull();
  return caught();
}

function onDisk(html: string) {
  const folder = mkdtempSync(join(tmpdir(), 'draftwire-journey-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'lesson.html'), html);
  return pathToFileURL(join(folder, 'lesson.html')).href;
}

test.for(BROWSERS)('the whole job in $name', async ({ needs, start }, { skip }) => {
  const programs = needs.map(findOnPath);
  skip(programs.includes(undefined), `needs ${needs.join(' and ')}`);
  const { server, address } = await serveSite('dist/site', 0);
  onTestFinished(() => void server.close());
  const browser = await start(programs[0]!);
  onTestFinished(() => browser.close());

  await browser.goto(address);
  await sees(browser, EDITOR, 'Welcome');
  await drop(browser, 'tides.md', LESSON);
  await sees(browser, EDITOR, '<latex>h_1 - h_0</latex>');

  await browser.click(`${EDITOR}//*[contains(text(), "The range is")]`);
  await browser.type('zzz');
  await browser.click(control('Draft JSON'));
  await sees(browser, labelled('Draft JSON'), 'zzz');
  await browser.click(control('Preview'));
  await sees(browser, `${labelled('Preview')}//*[@class="katex"]`, 'h');

  await browser.reload();
  await sees(browser, EDITOR, 'zzz');

  await browser.click(control('Share'));
  const link = await sees(browser, labelled('Permalink'), '#dw1.');
  await sees(browser, '//*[@role="dialog"]', 'Copied.');
  // Another origin has none of this one's saved modules.
  const elsewhere = await serveSite('dist/site', 0);
  onTestFinished(() => void elsewhere.server.close());
  await browser.goto(link.replace(address, elsewhere.address));
  await sees(browser, EDITOR, 'zzz');

  const page = await download(browser, 'A web page');

  await drop(browser, 'phone.har', FAILING_CONVERSATION);
  await sees(browser, labelled('Messages'), 'exchanges failed');
  await sees(browser, `${labelled('WBXML tree')}//*[@aria-selected="true"]`, 'key');

  await browser.goto(onDisk(page));
  await sees(browser, '//*[@class="katex"]', 'h');
  await browser.click(control('Try Question'));
  await browser.click(control('The Moon'));
  await browser.click(control('Check Your Answer'));
  await sees(browser, '//body', 'Correct');
});
