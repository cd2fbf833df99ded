/**
 * A copy of a slice. The slice itself keeps the whole text alive, so what outlives many versions of
 * a document would hold on to them all.
 */
export function detached(slice: string): string {
  return [slice.slice(0, 1), slice.slice(1)].join('');
}
