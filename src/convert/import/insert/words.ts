// Imported blocks as the markup that goes inside a paragraph, or inside a list.
import type { Edit } from '../../../base/diagnostic.ts';
import type { SourceElement } from '../../../oboxml/assist/element.ts';
import { componentName } from '../../../oboxml/component-types.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { itemsOf } from '../../../oboxml/model/text.ts';
import { type ImportState, isMark } from '../state.ts';
import { fragmentOf, marginAt } from './place.ts';

export interface Line {
  readonly markup: string;
  /** Its level, if it was the item of a list. */
  readonly indent: number;
}

/** Each line of blocks that are only text. The last has the comments on what was lost. */
export function markupLines(blocks: readonly DraftNode[], state: ImportState): Line[] | undefined {
  const shown = blocks.filter((block) => !isMark(block));
  // A heading alone is only words. Above others, it begins a section.
  const kinds = shown.length === 1 ? ['Text', 'List', 'Heading'] : ['Text', 'List'];
  if (!shown.every(({ type }) => kinds.includes(componentName(type) ?? ''))) return undefined;
  const items = shown.flatMap(itemsOf);
  return items.map((item, index) => {
    const paragraph = { ...build.paragraph(''), content: { textGroup: [{ ...item, data: null }] } };
    const marks = index === items.length - 1 ? blocks.filter(isMark) : [];
    const { xml } = fragmentOf([paragraph, ...marks], state);
    const markup = xml
      .replace(/^<p\/?>/, '')
      .replace(/<\/p>\s*/, '')
      .replaceAll('\n', '');
    return { markup, indent: Number(item.data?.indent) || 0 };
  });
}

const isList = (element: SourceElement | null): boolean =>
  /^[ou]l$/.test(element?.shape.name ?? '');

export function isInList({ lineage }: SourceElement): boolean {
  return lineage.some(isList);
}

/** The lines as items at the cursor: after the item that it is in, or in place of an empty one. */
export function asItems(here: SourceElement, cursor: number, lines: readonly Line[]): Edit {
  const { source } = here;
  const item = here.lineage.find(({ parent }) => isList(parent));
  const margin = marginAt(source, item?.from ?? cursor);
  const insert = lines
    .map(({ markup, indent }) => `<li${indent > 0 ? ` indent="${indent}"` : ''}>${markup}</li>`)
    .join(`\n${margin}`);
  if (!item) return { from: cursor, to: cursor, insert };
  const isEmpty = source.slice(item.content.from, item.content.to).trim() === '';
  return isEmpty
    ? { from: item.from, to: item.to, insert }
    : { from: item.to, to: item.to, insert: `\n${margin}${insert}` };
}
