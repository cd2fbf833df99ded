// Carrying pages over from one version of a document to the next.

import { editBetween } from '../../base/text-difference.ts';
import { detached } from '../detached.ts';
import type { Settings } from './context.ts';
import type { PageSupplier } from './document.ts';
import { type CompiledPage, compilePage, type PlacedPage, placePage } from './page.ts';

/** The pages of `before` that lie outside what has changed, placed as they stand in `after`. */
export function survivingPages(
  pages: readonly PlacedPage[],
  before: string,
  after: string,
): PlacedPage[] {
  const changed = editBetween(before, after);
  const growth = after.length - before.length;
  const survivors: PlacedPage[] = [];
  for (const page of pages) {
    if (page.to <= changed.from) survivors.push(page);
    else if (page.from >= changed.to) survivors.push(placePage(page, growth, page.compiled));
  }
  return survivors;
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
