import type { DraftNode, TextItem } from '../draft.ts';
import { itemsOf, layoutOf } from './text.ts';
import { attributeNumber, attributeText, fieldsOf } from './values.ts';

const BULLETS = ['disc', 'circle', 'square'];
export const NUMERALS = ['decimal', 'lower-alpha', 'lower-roman', 'upper-alpha', 'upper-roman'];
const MARKERS = new Set([...BULLETS, ...NUMERALS, 'decimal-leading-zero']);

export interface ListTree {
  readonly isOrdered: boolean;
  readonly start: number;
  /** A value of CSS's `list-style-type`. */
  readonly marker: string | undefined;
  readonly entries: ListEntry[];
}

export interface ListEntry {
  /** Undefined where the entry only fills a level that the author skipped. */
  readonly item?: TextItem;
  readonly index?: number;
  sublist?: ListTree;
}

/** Nests a List's items, or the given ones of them, by their indents. */
export function listTree(list: DraftNode, items: readonly TextItem[] = itemsOf(list)): ListTree {
  const top = emptyLevel(list, 0);
  items.forEach((item, index) => {
    let { entries } = top;
    for (let level = 1, { indent } = layoutOf(item); level <= indent; level++) {
      const parent = entries.at(-1) ?? {};
      if (entries.length === 0) entries.push(parent);
      parent.sublist ??= emptyLevel(list, level);
      entries = parent.sublist.entries;
    }
    entries.push({ item, index });
  });
  return top;
}

function emptyLevel(list: DraftNode, level: number): ListTree {
  const styles = fieldsOf(list.content.listStyles);
  const own = fieldsOf(fieldsOf(styles.indents)[level]);

  const hasOwnType = own.type === 'ordered' || own.type === 'unordered';
  const isOrdered = (hasOwnType ? own.type : styles.type) === 'ordered';
  const defaults = isOrdered ? NUMERALS : BULLETS;
  const marker = attributeText(own.bulletStyle);
  return {
    isOrdered,
    start: Math.trunc(attributeNumber(own.start) ?? 1),
    marker: MARKERS.has(marker) ? marker : defaults[level % defaults.length],
    entries: [],
  };
}
