/** Time and memory grow with the square of the differences, so past this many the search ends. */
const MOST_DIFFERENCES = 2000;

/** A stretch of two lists. Its items are either equal pair by pair, or have nothing in common. */
export interface Run<Item> {
  readonly isSame: boolean;
  readonly before: readonly Item[];
  readonly after: readonly Item[];
}

/** Lines up two lists so that as many items as possible have the same key. */
export function align<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string | number,
): Run<Item>[] {
  const runs: Run<Item>[] = [];
  let [x, y] = [0, 0];
  function runTo(toX: number, toY: number, isSame: boolean): void {
    if (toX === x && toY === y) return;
    runs.push({ isSame, before: before.slice(x, toX), after: after.slice(y, toY) });
    [x, y] = [toX, toY];
  }
  for (const match of findMatches(before.map(keyOf), after.map(keyOf))) {
    runTo(match.x, match.y, false);
    runTo(match.x + match.length, match.y + match.length, true);
  }
  runTo(before.length, after.length, false);
  return runs;
}

/** `length` items are equal, from `x` in one list and `y` in the other. */
interface Match {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly previous?: Match;
}

const reach = (match: Match | undefined): number => (match ? match.x + match.length : -Infinity);

/** Myers's algorithm: for each number of differences, how far each diagonal `x - y` can get. */
function findMatches(a: readonly unknown[], b: readonly unknown[]): Match[] {
  let [endA, endB] = [a.length, b.length];
  while (endA > 0 && endB > 0 && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const ending = { x: endA, y: endB, length: a.length - endA };

  function slide(x: number, y: number, from?: Match): Match {
    let length = 0;
    while (x + length < endA && y + length < endB && a[x + length] === b[y + length]) length++;
    return { x, y, length, previous: from?.length ? from : from?.previous };
  }

  const start = slide(0, 0);
  const furthest = new Map([[0, start]]);
  const isDone = (): boolean => reach(furthest.get(endA - endB)) >= endA;
  for (let differences = 1; differences <= MOST_DIFFERENCES && !isDone(); differences++) {
    for (let diagonal = -differences; diagonal <= differences; diagonal += 2) {
      const [removing, adding] = [furthest.get(diagonal - 1), furthest.get(diagonal + 1)];
      const from = reach(adding) > reach(removing) ? adding : removing;
      const x = reach(from) + (from === removing ? 1 : 0);
      if (from && x <= endA && x - diagonal <= endB) {
        furthest.set(diagonal, slide(x, x - diagonal, from));
      }
    }
  }

  const matches: Match[] = [ending];
  const last = isDone() ? furthest.get(endA - endB) : start;
  for (let match = last; match; match = match.previous) matches.push(match);
  return matches.filter(({ length }) => length > 0).reverse();
}
