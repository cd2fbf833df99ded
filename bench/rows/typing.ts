import type { Locator, Page } from '@playwright/test';
import { showBareEditor } from '../bare-editor.ts';
import { inChromium, openFile } from '../browser.ts';
import { generateModule, typingPlace } from '../inputs/module.ts';
import { median, percentile } from '../measure.ts';
import { rounded, sizeLabel, type Result } from '../results.ts';

const MARKER = 'Zebra';
const PHRASES = Array<string>(5).fill('stripesconfuseflies');
const KEY_GAP_MS = 100;
/** Long enough for whatever waits until typing stops, such as saving and encoding. */
const PAUSE_MS = 2_000;

interface Recording {
  /** For each key: from its event to the end of the first frame that shows it. */
  readonly delays: number[];
  /** The browser reports only tasks of more than 50 ms. */
  readonly longTasks: number[];
}

/** Runs in the page. */
function record(pane: Element, marker: string): Recording {
  const recording: Recording = { delays: [], longTasks: [] };
  new PerformanceObserver((list) => {
    recording.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  let typed = marker;
  let waiting: { text: string; since: number }[] = [];
  const onKey = ({ key, timeStamp }: KeyboardEvent): void => {
    typed += key;
    waiting.push({ text: typed, since: timeStamp });
  };
  addEventListener('keydown', onKey, { capture: true });

  new MutationObserver(() => {
    const shown = pane.textContent;
    const arrived = waiting.filter(({ text }) => shown.includes(text));
    waiting = waiting.slice(arrived.length);
    const afterFrame = (): void => {
      recording.delays.push(...arrived.map(({ since }) => performance.now() - since));
    };
    if (arrived.length > 0) requestAnimationFrame(() => setTimeout(afterFrame));
  }).observe(pane, { subtree: true, childList: true, characterData: true });
  return recording;
}

async function typeAndWatch(page: Page, pane: Locator): Promise<Recording> {
  await page.waitForTimeout(2 * PAUSE_MS);
  const recording = await pane.evaluateHandle(record, MARKER);
  for (const phrase of PHRASES) {
    await page.keyboard.type(phrase, { delay: KEY_GAP_MS });
    await page.waitForTimeout(PAUSE_MS);
  }
  const keys = PHRASES.join('').length;
  await page.waitForFunction(([{ delays }, all]) => delays.length === all, [
    recording,
    keys,
  ] as const);
  return recording.jsonValue();
}

async function inBareEditor(page: Page, source: string): Promise<Recording> {
  await page.goto('about:blank');
  await showBareEditor(page, source, source.indexOf(MARKER) + MARKER.length);
  return typeAndWatch(page, page.getByRole('textbox'));
}

async function inDraftwire(page: Page, source: string): Promise<Recording> {
  const editor = page.getByRole('textbox', { name: 'OboXML source' });
  const json = page.getByRole('region', { name: 'Draft JSON' });
  await page.goto('./');
  await json.getByText('ObojoboDraft').first().waitFor();
  await openFile(page, source);
  await json.getByText('Weather and water').waitFor();

  // The JSON follows the cursor, which brings the edited line on screen.
  await editor.press('ControlOrMeta+f');
  await page.keyboard.type(MARKER);
  for (const key of ['Enter', 'Escape', 'ArrowRight']) await page.keyboard.press(key);
  await json.getByText(MARKER).waitFor();
  await page.getByText(/^\d+ errors?$/).waitFor();
  return typeAndWatch(page, json);
}

function markedModule(size: number): string {
  const source = generateModule(size);
  const at = typingPlace(source);
  return `${source.slice(0, at)}${MARKER} ${source.slice(at)}`;
}

export async function* typing(): AsyncGenerator<Result> {
  for (const [size, atMost] of [[37e3, 50], [370e3, 100], [3.7e6]] as const) {
    const source = markedModule(size);
    const bare = median((await inChromium((page) => inBareEditor(page, source))).delays);
    const { delays, longTasks } = await inChromium((page) => inDraftwire(page, source));
    yield {
      what: `keystroke to JSON, ${sizeLabel(size)}, against a bare editor`,
      value: median(delays) / bare,
      unit: '×',
      detail: `medians of ${delays.length} keys: ${rounded(median(delays))} ms against ${rounded(bare)} ms`,
      target: { atMost: 3 },
    };
    yield {
      what: `keystroke to JSON on screen, ${sizeLabel(size)}, p95`,
      value: percentile(delays, 0.95),
      unit: 'ms',
      target: atMost && { atMost },
    };
    if (atMost) continue;
    yield {
      what: `main-thread tasks over 50 ms, ${sizeLabel(size)}`,
      value: longTasks.length,
      unit: '',
      detail: longTasks.length > 0 ? `the longest took ${Math.max(...longTasks)} ms` : undefined,
      target: { atMost: 0 },
    };
  }
}
