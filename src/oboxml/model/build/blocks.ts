import type { DraftNode, TextItem } from '../../draft.ts';
import { NUMERALS } from '../lists.ts';
import { clamp } from '../values.ts';
import { isReadAsValue, node, words } from './node.ts';
import { cleanText, type Inline, textItem } from './text.ts';

export type Align = 'left' | 'center' | 'right' | 'justify';

export function paragraph(content: Inline, align?: Align): DraftNode {
  return node('Text', { textGroup: [textItem(content, align ? { align } : null)] });
}

/** The visual editor cannot open a container that holds nothing. */
export function atLeastOneBlock(blocks: readonly DraftNode[]): readonly DraftNode[] {
  return blocks.length > 0 ? blocks : [paragraph('')];
}

export function heading(level: number, content: Inline): DraftNode {
  const headingLevel = clamp(level, 1, 6);
  return node('Heading', { textGroup: [textItem(content)], headingLevel });
}

export function rule(): DraftNode {
  return node('Break');
}

/** A block of code. Blank lines at its ends, and white space at the ends of lines, are dropped. */
export function code(text: string): DraftNode {
  const lines = cleanText(text).trimEnd().split('\n');
  const first = lines.findIndex((line) => line.trim() !== '');
  return node('Code', { textGroup: lines.slice(first).map(codeLine) });
}

function codeLine(line: string): TextItem {
  const trimmed = line.trimEnd();
  const indent = Math.max(0, trimmed.search(/[^\t]/));
  return textItem(trimmed.slice(indent), indent > 0 ? { indent } : null);
}

export interface ListItem {
  readonly content: Inline;
  /** The depth, from 0. */
  readonly level?: number;
  /** A List has one kind of marker and one first number for each level: those of its first item. */
  readonly isOrdered?: boolean;
  readonly start?: number;
  /** Such as `lower-alpha`, for an ordered item. */
  readonly bulletStyle?: string;
}

export function list(items: readonly ListItem[]): DraftNode {
  const firsts = new Map(items.toReversed().map((item) => [item.level ?? 0, item]));
  const typeOf = (item?: ListItem): string => (item?.isOrdered ? 'ordered' : 'unordered');
  const type = typeOf(firsts.get(0) ?? items[0]);

  const indents: Record<number, object> = {};
  for (const [level, item] of firsts) {
    const { isOrdered, start = 1, bulletStyle } = item;
    const isUsual = !bulletStyle || bulletStyle === NUMERALS[level % NUMERALS.length];
    const own = {
      ...(isOrdered && start !== 1 && { start: String(start) }),
      ...(!isUsual && { bulletStyle }),
    };
    if (typeOf(item) !== type || Object.keys(own).length > 0) {
      indents[level] = { type: typeOf(item), ...own };
    }
  }
  const textGroup = items.map(({ content, level = 0 }) =>
    textItem(content, level > 0 ? { indent: String(level) } : null),
  );
  return node('List', {
    listStyles: Object.keys(indents).length > 0 ? { type, indents } : { type },
    textGroup: textGroup.length > 0 ? textGroup : [textItem('')],
  });
}

/** Short rows are filled up with empty cells. */
export function table(rows: readonly (readonly Inline[])[], hasHeader: boolean): DraftNode {
  const numRows = Math.max(1, rows.length);
  const numCols = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const textGroup = Array.from({ length: numRows * numCols }, (_cell, index) =>
    textItem(rows[Math.floor(index / numCols)]?.[index % numCols] ?? ''),
  );
  return node('Table', { header: hasHeader, textGroup: { textGroup, numRows, numCols } });
}

export interface Image {
  readonly url: string;
  readonly alt?: string;
  readonly caption?: Inline;
  /** In pixels. Without either, the image has its natural size. */
  readonly width?: number;
  readonly height?: number;
}

export function figure({ url, alt = '', caption = '', width, height }: Image): DraftNode {
  const item = textItem(caption);
  const textGroup = item.text.value ? [item] : undefined;
  return node('Figure', { url, alt: words(alt), size: 'custom', width, height, textGroup });
}

export function equation(latex: string, alt?: string): DraftNode {
  const source = cleanText(latex).trim();
  return node('MathEquation', {
    latex: isReadAsValue(source) ? `{${source}}` : source,
    alt: words(alt),
  });
}

export function html(markup: string): DraftNode {
  return node('HTML', { html: words(markup) });
}

export function youTube(videoId: string, startTime?: number, endTime?: number): DraftNode {
  return node('YouTube', { videoId, startTime, endTime });
}

export function frame(src: string, title?: string): DraftNode {
  return node('IFrame', { src: words(src), title: words(title) });
}

/** A quotation, or with a `bodyStyle` such as `callout-hint` a callout. */
export function excerpt(
  blocks: readonly DraftNode[],
  { citation = '', bodyStyle }: { citation?: string; bodyStyle?: string } = {},
): DraftNode {
  return node('Excerpt', { citation: words(citation), bodyStyle }, atLeastOneBlock(blocks));
}

export function button(
  label: string,
  action: { type: string; value?: Record<string, string> },
): DraftNode {
  const triggers = [{ type: 'onClick', actions: [action] }];
  return node('ActionButton', { label: words(label), triggers });
}
