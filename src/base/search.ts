/**
 * A binary search: the first index below `count` that passes `test`, or `count` if none does. The
 * test must fail for the first indexes and hold for the rest.
 */
export function firstIndexWhere(count: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The place of the last number that is at most `value` in a sorted list, or -1. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  return firstIndexWhere(sorted.length, (index) => (sorted[index] ?? 0) > value) - 1;
}
