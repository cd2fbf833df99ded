import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { findOnPath } from '../../.ci/programs.js';
import { asHar, asZPush, type Talk } from '../../src/capture/testing/conversation.ts';
import { inChromium, openFile } from '../browser.ts';
import { generateTalks, inPcap } from '../inputs/conversation.ts';
import { temporaryFile } from '../inputs/file.ts';
import { builtPath, bytes, capture } from '../library.ts';
import { interleaved, median } from '../measure.ts';
import { peakMemory } from '../memory.ts';
import { runProgram } from '../peers.ts';
import { grown, speedRatio, type Result } from '../results.ts';

const VISITS = 3;
const COMMAND = builtPath('lib/cli/main.js');

const asLog = (talks: Talk[]): string =>
  talks
    .flatMap(({ request, response }) => [request, response])
    .map((body) => `09:30:00 DEBUG sync\n09:30:00 DEBUG body=${bytes.toBase64(body)}\n`)
    .join('');

const CONTAINERS = { pcap: inPcap, HAR: asHar, 'Z-Push log': asZPush, 'any log': asLog };

function countLines(program: string, args: string[]): number {
  const options = { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' } as const;
  return execFileSync(program, args, options).split('\n').length - 1;
}

interface Visit {
  readonly opening: number;
  readonly longestTask: number;
  /** How many different figures the progress bar gave. */
  readonly steps: number;
}

/** Runs in the page, from before the file is chosen until its first failure is drawn. */
async function watchOpening(): Promise<Visit> {
  // The browser reports only tasks from 50 ms.
  const tasks = [50];
  const observer = new PerformanceObserver((list) => {
    tasks.push(...list.getEntries().map(({ duration }) => duration));
  });
  observer.observe({ type: 'longtask' });
  const figures = new Set<string>();
  const deadline = performance.now() + 60_000;
  while (!document.querySelector('[role="treeitem"][aria-selected="true"]')) {
    const figure = document.querySelector('.inspector [role="progressbar"]')?.ariaValueNow;
    if (figure) figures.add(figure);
    if ((await new Promise(requestAnimationFrame)) > deadline) throw new Error('Never shown.');
  }
  await new Promise(requestAnimationFrame);
  tasks.push(...observer.takeRecords().map(({ duration }) => duration));
  const opening = performance.measure('shown', 'openedAt').duration;
  return { opening, longestTask: Math.max(...tasks), steps: figures.size };
}

async function visit(page: Page, pcap: Uint8Array): Promise<Visit> {
  await page.goto('./');
  await page.getByRole('tab', { name: 'Inspect' }).click();
  await page.getByRole('textbox', { name: 'WBXML input' }).waitFor();
  await page.waitForLoadState('networkidle');
  const [measured] = await Promise.all([page.evaluate(watchOpening), openFile(page, pcap)]);
  return measured;
}

async function* inPage(pcap: Uint8Array): AsyncGenerator<Result> {
  const visits: Visit[] = [];
  while (visits.length < VISITS) visits.push(await inChromium((page) => visit(page, pcap)));
  const usual = (figure: keyof Visit): number => median(visits.map((each) => each[figure]));
  yield { what: 'the page, 50 MB pcap, to its first failure', value: usual('opening'), unit: 'ms' };
  yield {
    what: 'its longest main-thread task',
    value: usual('longestTask'),
    unit: 'ms',
    detail: '50 stands for any shorter one',
    target: { atMost: 100 },
  };
  yield {
    what: 'steps of progress shown',
    value: usual('steps'),
    unit: '',
    target: { atLeast: 3 },
  };
}

export async function* conversations(): AsyncGenerator<Result | string> {
  const sample = 1000;
  const exchanges = Math.round((50e6 * sample) / inPcap(generateTalks(sample)).length);
  const pcap = inPcap(generateTalks(exchanges));
  const file = temporaryFile(pcap);
  const ours = [COMMAND, 'messages', file];
  assert.equal(countLines(process.execPath, ours), 2 * exchanges);
  yield {
    what: 'draftwire messages, 50 MB pcap, peak memory',
    value: peakMemory(ours),
    unit: 'MB',
    detail: `resident, for the whole process; ${2 * exchanges} messages`,
    target: { atMost: 400 },
  };

  if (findOnPath('tshark')) {
    const theirs = ['-n', '-r', file, '-Y', 'wbxml'];
    assert.equal(countLines('tshark', theirs), 2 * exchanges);
    const { withValues, ...times } = await interleaved({
      ours: () => runProgram(process.execPath, ours),
      peer: () => runProgram('tshark', theirs),
      withValues: () => runProgram('tshark', [...theirs, '-O', 'wbxml']),
    });
    yield speedRatio('draftwire messages, 50 MB pcap, against tshark', times, 5);
    // Its plain list says nothing of what is in a body, where ours gives the outcome.
    yield speedRatio('the same, with tshark showing the values', { ...times, peer: withValues });
  } else {
    yield 'tshark is not installed';
  }

  yield* inPage(pcap);

  for (const [name, write] of Object.entries(CONTAINERS)) {
    const reading = (count: number): (() => void) => {
      const input = write(generateTalks(count / 2));
      return () => assert.equal(capture.readMessages(input).messages.length, count);
    };
    const times = await interleaved({ usual: reading(1000), tenfold: reading(10_000) });
    yield grown(`time for 10,000 messages to 1,000: ${name}`, times.usual, times.tenfold, 'ms');
  }
}
