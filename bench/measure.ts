const MIN_ROUNDS = 5;
const MAX_ROUNDS = 200;
const WARM_UP_MS = 500;
const BUDGET_MS = 3_000;
/** Past this, even the least number of rounds is not waited for. */
const PATIENCE_MS = 45_000;

export type Work = () => unknown;

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

async function timed(work: Work): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds of each work. They take turns, so a busy moment slows them all alike. */
export async function interleaved<Name extends string>(
  works: Record<Name, Work>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Work>(works).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (const { work } of entries) {
    for (let spent = 0; spent < WARM_UP_MS;) spent += await timed(work);
  }

  const start = performance.now();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (performance.now() - start > (round < MIN_ROUNDS ? PATIENCE_MS : BUDGET_MS)) break;
    // Each takes its turn at going first, and at collecting the garbage of the one before.
    for (const { work, times } of round % 2 ? entries.toReversed() : entries) {
      times.push(await timed(work));
    }
  }
  const medians = entries.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
