// Keeps the problems in step with the editor, and says so when they are not known.
import { MB } from '../../base/limits.ts';
import { coalesce } from '../../worker/coalesce.ts';
import { reportFailure } from '../store/notices.ts';
import { usePreview } from '../store/preview.ts';
import { useResults } from '../store/results.ts';
import { useSource } from '../store/source.ts';
import { askChecker, askModule } from '../store/worker.ts';

/** For this long the last count may stand for the next, so that the bar is calm while one types. */
const GRACE_MS = 1000;

/** The checks wait for the JSON to be drawn, and in a large module for a gap between keys. */
const PAUSE_MS = 30;
const PAUSE_MS_PER_MEGABYTE = 50;

let pause: ReturnType<typeof setTimeout> | undefined;
let grace: ReturnType<typeof setTimeout> | undefined;

/** The text has changed, so what is known of its problems is about to be out of date. */
export function expectChecks(): void {
  clearTimeout(pause);
  grace ??= setTimeout(() => useResults.setState({ checks: 'running' }), GRACE_MS);
}

const runChecks = coalesce(async () => {
  const { text } = useSource.getState();
  const isCurrent = (): boolean => useSource.getState().text === text;

  const checked = await askChecker('problems').catch(() => null);
  if (!isCurrent()) return;
  const diagnostics = checked ?? (await askModule('compileProblems').catch(() => []));
  if (!isCurrent()) return;

  clearTimeout(grace);
  grace = undefined;
  useResults.setState({ diagnostics, checkedText: text, checks: checked ? 'done' : 'failed' });
  if (!checked || !usePreview.getState().isShown) return;

  const problems = await askChecker('problemsByPath');
  if (problems && isCurrent()) usePreview.setState({ problems });
}, reportFailure);

export function checkSoon(): void {
  const { length } = useSource.getState().text;
  pause = setTimeout(runChecks, PAUSE_MS + (PAUSE_MS_PER_MEGABYTE * length) / MB);
}

export function checkAgain(): void {
  useResults.setState({ checks: 'running' });
  runChecks();
}
