import type { Range } from '../../base/diagnostic.ts';
import { firstIndexWhere } from '../../base/search.ts';
import { type Container, type DraftPath, isContainer, isRecord } from '../draft.ts';

const SHORT_LIST = 16;

/** The deepest mapped value on a path, and what is left of the path below it. */
export interface Found {
  readonly value: unknown;
  readonly range: Range;
  readonly path: DraftPath;
}

/** Where in the source the objects and arrays of a draft, and their scalar keys, come from. */
export class Origins {
  readonly #values = new Map<unknown, Range>();
  readonly #keys = new Map<unknown, Map<string, Range>>();

  mark(value: object, range: Range): void {
    this.#values.set(value, range);
  }

  markKey(holder: object, key: string, { from, to }: Range): void {
    const keys = this.#keys.get(holder) ?? new Map<string, Range>();
    this.#keys.set(holder, keys.set(key, { from, to }));
  }

  /** Follows a path down from `top` as far as it is mapped, or until `isLast` accepts a value. */
  follow(top: unknown, path: DraftPath, isLast: (value: unknown) => boolean): Found | null {
    let found = this.#found(top, this.#values.get(top), []);
    let holder = top;
    for (const [index, key] of path.entries()) {
      if (isLast(holder) || !isContainer(holder) || !Object.hasOwn(holder, key)) break;
      const value = holder[key];
      found = this.#found(value, this.#rangeOf(holder, key), path.slice(0, index + 1)) ?? found;
      holder = value;
    }
    return found;
  }

  /** The value with the smallest range around `offset`, not looking inside those that `isLast`. */
  innermost(top: unknown, offset: number, isLast: (value: unknown) => boolean): Found | null {
    let best: Found | null = null;
    const path: (string | number)[] = [];
    const visit = (value: unknown, range: Range | undefined): void => {
      if (range && range.from <= offset && offset < range.to) {
        if (!best || size(range) < size(best.range)) best = { value, range, path: [...path] };
      } else if (range && isRecord(value) && Array.isArray(value.children)) {
        // All of a node lies in its range. An item's `align` may lie outside the item's.
        return;
      }
      if (!isContainer(value) || isLast(value)) return;
      const keys = Array.isArray(value) ? this.#indexesNear(value, offset) : Object.keys(value);
      for (const key of keys) {
        path.push(key);
        visit(value[key], this.#rangeOf(value, key));
        path.pop();
      }
    };
    visit(top, this.#values.get(top));
    return best;
  }

  /** The indexes worth visiting. A long list is in document order, so it can be searched. */
  #indexesNear(list: readonly unknown[], offset: number): Iterable<number> {
    if (list.length <= SHORT_LIST) return list.keys();
    // The cells that pad a table's rows have no place.
    const placedAt = (index: number): number => {
      while (index > 0 && !this.#values.has(list[index])) index--;
      return index;
    };
    const isPast = (index: number): boolean =>
      (this.#values.get(list[placedAt(index)])?.from ?? 0) > offset;
    return [placedAt(Math.max(firstIndexWhere(list.length, isPast) - 1, 0))];
  }

  #rangeOf(holder: Container, key: string | number): Range | undefined {
    return this.#values.get(holder[key]) ?? this.#keys.get(holder)?.get(String(key));
  }

  #found(value: unknown, range: Range | undefined, path: DraftPath): Found | null {
    return range ? { value, range, path } : null;
  }
}

function size({ from, to }: Range): number {
  return to - from;
}
