// Which earlier texts of a document are worth keeping.
import { editBetween } from '../../../base/text-difference.ts';

const INTERVAL_MS = 2 * 60_000;
/** Removing this many characters at once may be an accident. */
const LARGE_REMOVAL = 200;

const MOST_VERSIONS = 100;
const FEWEST_VERSIONS = 5;
const CHARACTERS_PER_DOCUMENT = 20_000_000;

/** Whether a text should enter the history as a new one replaces it. */
export function isWorthKeeping(before: string, after: string, sinceLastVersion: number): boolean {
  if (before === after || before.trim() === '') return false;
  if (sinceLastVersion >= INTERVAL_MS) return true;
  const { from, to } = editBetween(before, after);
  return to - from >= Math.min(LARGE_REMOVAL, before.length / 2);
}

/**
 * The versions to give up, by their times in rising order. Those go first that leave the smallest
 * gap for their age, so the history stays dense for today and still reaches back to the start.
 */
export function surplusVersions(times: readonly number[], length: number, now: number): number[] {
  const affordable = Math.floor(CHARACTERS_PER_DOCUMENT / Math.max(length, 1));
  const allowed = Math.max(FEWEST_VERSIONS, Math.min(MOST_VERSIONS, affordable));
  const kept = [...times];
  const surplus: number[] = [];

  while (kept.length > allowed) {
    const losses = kept.map((time, index) => {
      const gap = (kept[index + 1] ?? Infinity) - (kept[index - 1] ?? -Infinity);
      return gap / Math.max(now - time, 1);
    });
    surplus.push(...kept.splice(losses.indexOf(Math.min(...losses)), 1));
  }
  return surplus;
}
