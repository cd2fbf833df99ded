import { openTag, spellText, toReference } from '../format/spelling.ts';
import { writeAttributes } from './attributes.ts';
import type { Builder, Built, Inline } from './builder.ts';
import type { Field } from './field.ts';
import type { Style } from './nest-styles.ts';
import type { Report } from './report.ts';
import { readStyles } from './styles.ts';

/** A text item whose styles nest. How its `data` is written depends on the element. */
export interface Item {
  readonly value: string;
  readonly styles: readonly Style[];
  readonly data: Field;
}

export function readItems(group: Field, builder: Builder): Item[] {
  const { report } = builder;
  // An empty <textGroup> would come back with an item in it.
  if (group.isEmpty) report.note('empty-changed', group);
  const entries = group.isEmpty ? [] : report.list(group, 'text items');
  return entries.map((entry) => readItem(entry, builder)).filter((item) => item !== undefined);
}

function readItem(item: Field, builder: Builder): Item | undefined {
  const { report } = builder;
  const text = item.get('text');
  if (!report.isObject(item, 'a text item: an object with "text" and "data"')) return undefined;
  if (!report.isObject(text, 'an object with "value" and "styleList"')) return undefined;
  report.otherKeys(item, ['text', 'data']);
  report.otherKeys(text, ['value', 'styleList']);

  const data = item.get('data');
  if (data.isEmpty) {
    if (data.value !== null) report.note('empty-changed', data);
  } else if (!report.isObject(data, 'an object, or null')) {
    return undefined;
  }

  const value = readValue(text.get('value'), report);
  return { value, styles: readStyles(text.get('styleList'), value.length, builder), data };
}

function readValue(field: Field, report: Report): string {
  if (field.isMissing) report.note('empty-changed', field);
  else if (field.text === undefined) report.expected(field, 'text');
  else if (typeof field.value !== 'string') report.note('type-changed', field);
  return field.text ?? '';
}

/** An item as one element, with its `data` as the attributes. */
export function writeItem(name: string, item: Item, builder: Builder): Built {
  return builder.text(name, writeAttributes(item.data, builder.report), writeInline(item, builder));
}

export function writeTextGroup(items: readonly Item[], builder: Builder): Built {
  const children = items.map((item) => writeItem('t', item, builder));
  return builder.container('textGroup', [], children.length > 0 ? children : [emptyItem(builder)]);
}

function emptyItem(builder: Builder): Built {
  return builder.text('t', [], { markup: '', levels: 0 });
}

/** Text with its styles as tags. Only `<pre>` keeps a run of white space without being told to. */
export function writeInline(
  { value, styles }: Pick<Item, 'value' | 'styles'>,
  builder: Builder,
  keepsBlanks = false,
): Inline {
  const firstWord = value.search(/[^ \t\n]/);
  const afterLastWord = value.trimEnd().length;
  const open: Style[] = [];
  let markup = '';
  let position = 0;
  let levels = 0;

  function add(piece: string, elements = 0): void {
    builder.spend(elements, piece.length);
    markup += piece;
  }

  function textUpTo(end: number): void {
    if (end === position) return;
    const isBetweenWords = firstWord >= 0 && firstWord < position && end < afterLastWord;
    add(escapeRun(value.slice(position, end), keepsBlanks || isBetweenWords));
    position = end;
  }

  function closeUpTo(offset: number): void {
    for (let top = open.at(-1); top && top.end <= offset; top = open.at(-1)) {
      textUpTo(top.end);
      add(`</${top.name}>`);
      open.pop();
    }
    textUpTo(offset);
  }

  for (const style of styles) {
    closeUpTo(style.start);
    const isEmpty = style.start === style.end;
    add(openTag(style.name, style.attributes) + (isEmpty ? '/>' : '>'), 1);
    levels = Math.max(levels, open.length + 1);
    if (!isEmpty) open.push(style);
  }
  closeUpTo(value.length);
  return { markup, levels };
}

/** A run of only spaces and tabs is dropped, unless it `isKept` or has a reference in it. */
function escapeRun(run: string, isKept: boolean): string {
  if (!isKept && /^[ \t]+$/.test(run)) return toReference(run.charAt(0)) + run.slice(1);
  return spellText(run).replaceAll('\n', '&#10;');
}
