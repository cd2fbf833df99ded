// Shorthand is used only where it gives the same JSON as the component, in Obojobo too.

import { LIMITS } from '../../base/limits.ts';
import { attribute } from '../format/spelling.ts';
import { writeAttributes } from './attributes.ts';
import type { Builder, Built } from './builder.ts';
import type { Content } from './content.ts';
import type { Field } from './field.ts';
import { type Item, writeInline, writeItem } from './items.ts';

/** The shorthand for a node that has no children, if there is one. */
export function writeShorthand(
  content: Content,
  builder: Builder,
  parentName?: string,
): Built | undefined {
  const { name, items, properties } = content;
  if (name === 'List') return writeList(content, builder);
  if (properties.size > 0) return undefined;

  switch (name) {
    case 'Text':
      return writeParagraph('p', content, builder);
    case 'Heading': {
      const level = content.attributes.get('headingLevel') ?? '';
      return /^[1-6]$/.test(level) ? writeParagraph(`h${level}`, content, builder) : undefined;
    }
    case 'Code':
      return writePre(content, builder);
    case 'Break':
      return items.length === 0 ? builder.container('hr', written(content)) : undefined;
    case 'Figure':
      // An <img> would turn its parent into a figure.
      return parentName === 'Figure' ? undefined : writeFigure(content, builder);
    case 'Table':
      return writeTable(content, builder);
    default:
      return undefined;
  }
}

function written({ attributes }: Content, except?: string): string[] {
  const kept = [...attributes].filter(([key]) => key !== except);
  return kept.map(([key, value]) => attribute(key, value));
}

/** The members of an item's `data` that say something. */
function settings(item: Item): Field[] {
  return item.data.members().filter((member) => !member.isEmpty);
}

/** On shorthand that holds text, `align` belongs to the items, unless it is empty. */
function canAlign({ attributes }: Content, itemAlign: Field): boolean {
  if (itemAlign.isEmpty) return !attributes.get('align');
  return typeof itemAlign.value === 'string' && itemAlign.value !== '' && !attributes.has('align');
}

function writeParagraph(name: string, content: Content, builder: Builder): Built | undefined {
  const [item, another] = content.items;
  if (!item || another || !canAlign(content, item.data.get('align'))) return undefined;
  if (settings(item).some((setting) => setting.key !== 'align')) return undefined;

  const own = written(content, name === 'p' ? undefined : 'headingLevel');
  const attributes = [...own, ...writeAttributes(item.data, builder.report)];
  return builder.text(name, attributes, writeInline(item, builder));
}

function writePre(content: Content, builder: Builder): Built | undefined {
  const { items } = content;
  const align = items[0]?.data.get('align');
  if (!align || !canAlign(content, align) || !items.every((item) => isLine(item, align))) {
    return undefined;
  }

  const tabs = items.reduce((sum, item) => sum + tabsOf(item), 0);
  const isPortable =
    items.every((item) => item.styles.length === 0) && items.some((item) => item.value.trim());
  // Only tabs give a numeric indent, so they call for <pre> even where Obojobo misreads it.
  if (tabs > LIMITS.xmlSize || (!isPortable && (tabs === 0 || builder.isFromObojobo))) {
    return undefined;
  }

  builder.spend(0, tabs);
  let levels = 0;
  const lines = items.map((item) => {
    const inline = writeInline(item, builder, true);
    levels = Math.max(levels, inline.levels);
    for (const member of item.data.members()) if (member.isEmpty) builder.report.leftOut(member);
    return '\t'.repeat(tabsOf(item)) + inline.markup;
  });
  const attributes = written(content);
  if (align.text !== undefined) attributes.push(attribute('align', align.text));
  return builder.text('pre', attributes, { markup: lines.join('\n'), levels });
}

function isLine(item: Item, align: Field): boolean {
  const isKnown = ({ key }: Field): boolean =>
    key === 'align' || (key === 'indent' && tabsOf(item) > 0);
  const ownAlign = item.data.get('align');
  return (
    !/^\t|\n/.test(item.value) &&
    item.styles.every((style) => style.start < style.end) &&
    settings(item).every(isKnown) &&
    (align.isEmpty ? ownAlign.isEmpty : ownAlign.value === align.value)
  );
}

function tabsOf(item: Item): number {
  const indent = item.data.get('indent').value;
  return typeof indent === 'number' && Number.isInteger(indent) && indent > 0 ? indent : 0;
}

function writeList(
  { attributes, items, properties }: Content,
  builder: Builder,
): Built | undefined {
  const styles = properties.get('listStyles');
  const type = styles?.get('type').value;
  const isPlain = attributes.size === 0 && properties.size === 1 && styles?.members().length === 1;
  if (!isPlain || items.length === 0 || (type !== 'ordered' && type !== 'unordered')) {
    return undefined;
  }

  const children = items.map((item) => writeItem('li', item, builder));
  return builder.container(type === 'ordered' ? 'ol' : 'ul', [], children);
}

function writeFigure({ attributes, items }: Content, builder: Builder): Built | undefined {
  const size = attributes.get('size');
  const [caption, another] = items;
  if (!size || attributes.has('src') || another) return undefined;

  const renamed = [...attributes].map(([key, value]) =>
    attribute(key === 'url' ? 'src' : key, value),
  );
  if (!caption) {
    const becomesCustom = Boolean(attributes.get('width') || attributes.get('height'));
    return becomesCustom && size !== 'custom' ? undefined : builder.container('img', renamed);
  }
  if (settings(caption).length > 0) return undefined;
  const children = [builder.container('img', renamed), writeItem('figcaption', caption, builder)];
  return builder.container('figure', [], children);
}

function writeTable({ attributes, items }: Content, builder: Builder): Built | undefined {
  const header = attributes.get('header');
  const columns = Number(attributes.get('numCols'));
  const isPlain = attributes.size === 3 && (header === 'true' || header === 'false');
  const isFull = Number(attributes.get('numRows')) * columns === items.length;
  if (!isPlain || !isFull || builder.report.hasError) return undefined;
  if (items.some((item) => settings(item).length > 0)) return undefined;

  const rows: Built[] = [];
  for (let start = 0; start < items.length; start += columns) {
    const name = start === 0 && header === 'true' ? 'th' : 'td';
    const cells = items.slice(start, start + columns).map((item) => writeItem(name, item, builder));
    rows.push(builder.container('tr', [], cells));
  }
  return builder.container('table', [], rows);
}
