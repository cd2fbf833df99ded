// Carrying pages over from one version of a document to the next.

import type { Settings } from './context.ts';
import type { PageSupplier } from './document.ts';
import { type CompiledPage, compilePage, type PlacedPage, placePage } from './page.ts';

const LONGEST_STRIDE = 1 << 16;

/** How far `agrees` holds, up to `most`. Whole strings compare far faster than their characters. */
function agreement(most: number, agrees: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stride = LONGEST_STRIDE; stride >= 1; stride >>= 1) {
    while (length + stride <= most && agrees(length, length + stride)) length += stride;
  }
  return length;
}

/** The pages of `before` that lie outside what has changed, placed as they stand in `after`. */
export function survivingPages(
  pages: readonly PlacedPage[],
  before: string,
  after: string,
): PlacedPage[] {
  const shorter = Math.min(before.length, after.length);
  const head = agreement(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = agreement(
    shorter - head,
    (from, to) =>
      before.slice(before.length - to, before.length - from) ===
      after.slice(after.length - to, after.length - from),
  );
  const growth = after.length - before.length;
  const survivors: PlacedPage[] = [];
  for (const page of pages) {
    if (page.to <= head) survivors.push(page);
    else if (page.from >= before.length - tail) {
      survivors.push(placePage(page, growth, page.compiled));
    }
  }
  return survivors;
}

/** A slice keeps its whole document alive, and each page may come from a different version. */
function detached(slice: string): string {
  return [slice.slice(0, 1), slice.slice(1)].join('');
}

/**
 * Supplies each page as it was compiled before, if its text is unchanged. A page that has lost its
 * place, as when two distant edits come together, is found among `earlier` by its text.
 */
export function pageSupplier(
  source: string,
  pages: readonly PlacedPage[],
  earlier: readonly CompiledPage[],
  settings: Settings,
): PageSupplier {
  const inPlace = new Set(pages.map(({ compiled }) => compiled));
  const displaced = new Map<string, CompiledPage[]>();
  for (const page of earlier.toReversed()) {
    if (inPlace.has(page)) continue;
    const twins = displaced.get(page.text) ?? [];
    twins.push(page);
    displaced.set(page.text, twins);
  }
  return ({ from, to, compiled }, isNested) => {
    if (compiled?.isNested === isNested) return compiled;
    const text = source.slice(from, to);
    const twin = displaced.size > 0 ? displaced.get(text)?.pop() : undefined;
    return twin?.isNested === isNested ? twin : compilePage(detached(text), isNested, settings);
  };
}
