import { isRecord, type StyleRange, type TextItem } from '../../oboxml/draft.ts';
import { attributeNumber } from '../../oboxml/scoring/parsed.ts';

const MAX_INDENT = 20;
const MAX_CHARACTERS = 50_000;
const MAX_STYLES = 2_000;

export const EMPTY_ITEM: TextItem = { text: { value: '', styleList: [] }, data: null };

/** The items of a `textGroup`. An attribute of that name, which is mere text, has none. */
export function textItems(textGroup: unknown): TextItem[] {
  return Array.isArray(textGroup) ? textGroup.filter(isTextItem) : [];
}

function isTextItem(value: unknown): value is TextItem {
  return isRecord(value) && isRecord(value.text);
}

export function indentOf(item: TextItem): number {
  const indent = Math.floor(attributeNumber(item.data?.indent) ?? 0);
  return Math.min(MAX_INDENT, Math.max(0, indent));
}

export interface StyledSpan {
  readonly range: StyleRange;
  readonly content: (string | StyledSpan)[];
}

/** Turns an item's ranges, which the compiler lists outer before inner, back into a tree. */
export function nestStyles(item: TextItem): { content: StyledSpan['content']; isCut: boolean } {
  const { value, styleList } = item.text;
  const length = Math.min(value.length, styleList[MAX_STYLES]?.start ?? Infinity, MAX_CHARACTERS);
  const ranges = styleList.slice(0, MAX_STYLES).filter((range) => range.start < range.end);
  let next = 0;

  function read(start: number, end: number): StyledSpan['content'] {
    const content: StyledSpan['content'] = [];
    let position = start;
    for (let range = ranges[next]; range && range.start < end; range = ranges[next]) {
      next++;
      if (range.start > position) content.push(value.slice(position, range.start));
      const from = Math.max(position, range.start);
      position = Math.max(from, Math.min(range.end, end));
      content.push({ range, content: read(from, position) });
    }
    if (position < end) content.push(value.slice(position, end));
    return content;
  }

  return { content: read(0, length), isCut: length < value.length };
}

export type Variables = ReadonlyMap<string, string>;

/** Fills in `{{assessment:…}}`. A name that is not among the variables stays as it was typed. */
export function fillVariables(text: string, variables: Variables | undefined): string {
  if (!variables) return text;
  return text.replaceAll(
    /\{\{assessment:(\w+)\}\}/g,
    (typed, name: string) => variables.get(name) ?? typed,
  );
}
