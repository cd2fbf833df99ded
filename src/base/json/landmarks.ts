import type { Range } from '../diagnostic.ts';

type JsonPath = readonly (string | number)[];

/** A tree of the paths whose places in a JSON text are wanted, so that one scan finds them all. */
export interface Landmark {
  range?: Range;
  readonly inner: Map<string | number, Landmark>;
}

export function landmarksFor(paths: readonly JsonPath[]): Landmark {
  const top: Landmark = { inner: new Map() };
  for (const path of paths) {
    let landmark = top;
    for (const key of path) {
      const inner = landmark.inner.get(key) ?? { inner: new Map() };
      landmark.inner.set(key, inner);
      landmark = inner;
    }
  }
  return top;
}

/** The place of a value or, if it is absent, of the nearest one that should have held it. */
export function rangeAt(top: Landmark, path: JsonPath): Range {
  let landmark = top;
  for (const key of path) {
    const inner = landmark.inner.get(key);
    if (!inner?.range) break;
    landmark = inner;
  }
  return landmark.range ?? { from: 0, to: 0 };
}
