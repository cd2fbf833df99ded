import { isRecord, type DraftNode, type StyleRange, type TextItem } from '../draft.ts';
import { sizeOf } from './attributes.ts';
import { attributeNumber, clamp } from './values.ts';

/** A list gets an entry for each level that is skipped, so an indent must have an end. */
const DEEPEST_INDENT = 20;
const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;

export const EMPTY_ITEM: TextItem = { text: { value: '', styleList: [] }, data: null };

/** The items of a `textGroup`. An attribute of that name, which is mere text, has none. */
export function textItems(textGroup: unknown): TextItem[] {
  return Array.isArray(textGroup) ? textGroup.filter(isTextItem) : [];
}

function isTextItem(value: unknown): value is TextItem {
  return isRecord(value) && isRecord(value.text);
}

/** The paragraphs, lines or list items of a block. A Table's are in its grid. */
export function itemsOf(node: DraftNode): TextItem[] {
  return textItems(node.content.textGroup);
}

/** All that a Heading, a caption or a button shows. Undefined if it is empty. */
export function firstItemOf(node: DraftNode): TextItem | undefined {
  const [item] = itemsOf(node);
  return item?.text.value ? item : undefined;
}

export function headingLevelOf(heading: DraftNode): number {
  return clamp(Math.floor(sizeOf(heading, 'headingLevel')), 1, 6);
}

export interface ItemLayout {
  readonly align: (typeof ALIGNMENTS)[number] | undefined;
  /** In a List, the item's level. */
  readonly indent: number;
  readonly isHanging: boolean;
}

export function layoutOf({ data }: TextItem): ItemLayout {
  return {
    align: ALIGNMENTS.find((align) => align === data?.align),
    indent: clamp(Math.floor(attributeNumber(data?.indent) ?? 0), 0, DEEPEST_INDENT),
    isHanging: data?.hangingIndent === 'true',
  };
}

/** Plain text, or a style around further runs. */
export type Run = string | { readonly range: StyleRange; readonly runs: readonly Run[] };

/** Turns an item's ranges, which the compiler lists outer before inner, back into a tree. */
export function styledRuns({ value, styleList }: TextItem['text']): Run[] {
  const ranges = styleList.filter((range) => range.start < range.end);
  let next = 0;

  function read(start: number, end: number): Run[] {
    const runs: Run[] = [];
    let position = start;
    for (let range = ranges[next]; range && range.start < end; range = ranges[next]) {
      next++;
      if (range.start > position) runs.push(value.slice(position, range.start));
      const from = Math.max(position, range.start);
      position = Math.max(from, Math.min(range.end, end));
      runs.push({ range, runs: read(from, position) });
    }
    if (position < end) runs.push(value.slice(position, end));
    return runs;
  }

  return read(0, value.length);
}

/** An attribute of an inline tag, such as a link's `href`. */
export function styleAttribute({ data }: StyleRange, name: string): string | undefined {
  return typeof data === 'object' ? data[name] : undefined;
}
