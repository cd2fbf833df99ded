import { isRecord, type TextItem } from '../../oboxml/draft.ts';
import { attributeNumber, attributeText } from '../../oboxml/scoring/parsed.ts';
import { indentOf } from './text.ts';

const BULLETS = ['disc', 'circle', 'square'];
const NUMERALS = ['decimal', 'lower-alpha', 'lower-roman', 'upper-alpha', 'upper-roman'];
const MARKERS = new Set([...BULLETS, ...NUMERALS, 'decimal-leading-zero']);

export interface ListEntry {
  /** Undefined where the entry only fills a level that the author skipped. */
  readonly item?: TextItem;
  readonly index?: number;
  readonly sublist: ListEntry[];
}

/** Nests a flat run of items by their indents. */
export function nestItems(items: readonly TextItem[]): ListEntry[] {
  const top: ListEntry[] = [];
  items.forEach((item, index) => {
    let list = top;
    for (let level = indentOf(item); level > 0; level--) {
      const parent = list.at(-1) ?? { sublist: [] };
      if (list.length === 0) list.push(parent);
      list = parent.sublist;
    }
    list.push({ item, index, sublist: [] });
  });
  return top;
}

interface LevelStyle {
  readonly isOrdered: boolean;
  readonly start: number;
  readonly marker: string | undefined;
}

export function levelStyle(listStyles: unknown, level: number): LevelStyle {
  const styles = isRecord(listStyles) ? listStyles : {};
  const entry = isRecord(styles.indents) ? styles.indents[level] : undefined;
  const own = isRecord(entry) ? entry : {};

  const hasOwnType = own.type === 'ordered' || own.type === 'unordered';
  const isOrdered = (hasOwnType ? own.type : styles.type) === 'ordered';
  const defaults = isOrdered ? NUMERALS : BULLETS;
  const marker = attributeText(own.bulletStyle);
  return {
    isOrdered,
    start: Math.trunc(attributeNumber(own.start) ?? 1),
    marker: MARKERS.has(marker) ? marker : defaults[level % defaults.length],
  };
}
