import type { Edit } from './diagnostic.ts';

/** Comparing slices runs at the speed of memory, far faster than a loop over characters. */
const STEPS = [4096, 64, 1];

/** The smallest single edit that turns one text into another. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  const nextFromStart = (text: string, step: number): string => text.slice(head, head + step);
  const nextFromEnd = (text: string, step: number): string =>
    text.slice(text.length - tail - step, text.length - tail);
  const agree = (next: typeof nextFromStart, step: number): boolean =>
    head + tail + step <= shorter && next(before, step) === next(after, step);

  for (const step of STEPS) while (agree(nextFromStart, step)) head += step;
  for (const step of STEPS) while (agree(nextFromEnd, step)) tail += step;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
