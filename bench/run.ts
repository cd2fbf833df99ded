// `npm run bench` measures every row, and `npm run bench -- decode encode` only those named.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { describe, type Row } from './results.ts';

const ROWS = new Map<string, () => Promise<Row>>([
  ['compile', async () => (await import('./rows/oboxml.ts')).compile],
  ['recompile', async () => (await import('./rows/oboxml.ts')).recompile],
  ['decode', async () => (await import('./rows/wbxml.ts')).decode],
  ['large-capture', async () => (await import('./rows/wbxml.ts')).largeCapture],
  ['conversations', async () => (await import('./rows/conversations.ts')).conversations],
  ['encode', async () => (await import('./rows/wbxml.ts')).encode],
  ['importing', async () => (await import('./rows/importing.ts')).importing],
  ['links', async () => (await import('./rows/links.ts')).links],
  ['growth', async () => (await import('./rows/growth.ts')).growth],
  ['first-load', async () => (await import('./rows/first-load.ts')).firstLoad],
  ['typing', async () => (await import('./rows/typing.ts')).typing],
  ['inspector', async () => (await import('./rows/inspector.ts')).inspector],
]);

/** Each row has a process of its own, so that it inherits no heap and no optimised code. */
function startRows(names: string[]): void {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const name of names) {
    console.log(`\n${name}`);
    const { status } = spawnSync(process.execPath, [...process.execArgv, import.meta.filename], {
      stdio: 'inherit',
      env: { ...process.env, DRAFTWIRE_BENCH_ROW: name },
    });
    if (status !== 0) process.exitCode = 1;
  }
}

const names = process.argv.slice(2);
const ownRow = await ROWS.get(process.env.DRAFTWIRE_BENCH_ROW ?? '')?.();

if (ownRow) {
  for await (const result of ownRow()) {
    console.log(`  ${typeof result === 'string' ? `skipped: ${result}` : describe(result)}`);
  }
} else if (names.every((name) => ROWS.has(name))) {
  startRows(names.length > 0 ? names : [...ROWS.keys()]);
} else {
  console.error(`The rows are: ${[...ROWS.keys()].join(', ')}.`);
  process.exitCode = 2;
}
