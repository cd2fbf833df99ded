// A new document would be read twice: once to find its pages, and once more to compile each. So its
// pages are guessed from their tags and compiled first, and the search then passes over them. A
// wrong guess costs only time: it is not well-formed, or the search meets no tag where it begins.

import { LIMITS } from '../../base/limits.ts';
import { detached } from '../detached.ts';
import type { Settings } from './context.ts';
import { compilePage, type PlacedPage, placePage } from './page.ts';

/** A comment, or a tag that bounds a page or says that it is nested. */
const TAG = /<!--[^]*?(?:-->|$)|<(\/?)(Page|Question|scoreAction)(?:\s[^<>]*)?>/g;
/** A longer text may have too many elements, and must then be refused before any work is done. */
const LONGEST = LIMITS.xmlElements * '<b/>'.length;

export function readAhead(source: string, settings: Settings): PlacedPage[] {
  if (source.length > LONGEST) return [];
  const pages: PlacedPage[] = [];
  let isNested = false;
  let depth = 0;
  let from = 0;
  let implied = 0;
  for (const { 0: tag, 1: slash, 2: name, index } of source.matchAll(TAG)) {
    if (name === 'scoreAction') isNested = !slash;
    if (!name || name === 'scoreAction' || tag.endsWith('/>')) continue;
    if (depth === 0) from = index;
    depth += slash ? -1 : 1;
    if (depth > 0) continue;

    const text = detached(source.slice(from, index + tag.length));
    const compiled = compilePage(text, isNested, settings);
    implied += compiled.implied;
    if (!compiled.extent || implied > LIMITS.xmlElements) break;
    pages.push(placePage(compiled.extent, from, compiled));
  }
  return pages;
}
