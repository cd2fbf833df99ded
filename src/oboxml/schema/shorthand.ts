import type { ComponentName } from '../component-types.ts';
import { BLOCK_DEFINITIONS } from './blocks.ts';
import { ITEM_ATTRIBUTES, NODE_ATTRIBUTES } from './common.ts';
import { COMPONENTS } from './components.ts';
import {
  type AttributeTable,
  type Definition,
  element,
  elements,
  integer,
  oneOf,
  optional,
  required,
} from './define.ts';
import type { ElementSchema, Part } from './types.ts';

function attributesOf(name: ComponentName): AttributeTable {
  return Object.fromEntries(COMPONENTS[name].attributes);
}

function shorthand(name: string, component: ComponentName, definition: Definition): ElementSchema {
  return { ...element(name, 'shorthand', definition), component };
}

/** For shorthand on which Obojobo drops every attribute, so that none should be suggested. */
function silenced(table: AttributeTable): AttributeTable {
  const entries = Object.entries(table);
  return Object.fromEntries(
    entries.map(([name, { type, help }]) => [name, { type, help, silent: true }]),
  );
}

const { align } = ITEM_ATTRIBUTES;
const { url, size, ...figureAttributes } = BLOCK_DEFINITIONS.Figure.attributes;

const IMAGE_ATTRIBUTES: AttributeTable = {
  src: url,
  ...NODE_ATTRIBUTES,
  ...figureAttributes,
  size: { ...size, default: 'custom' },
  ...silenced({ url }),
};

const LIST_ITEMS: Part[] = [
  { key: 'li', repeats: true },
  { key: 't', repeats: true, silent: true },
];

const ROWS: Part = { key: 'tr', repeats: true };
const SECTIONS = ['thead', 'tbody', 'tfoot'];
const SECTION_PARTS = SECTIONS.map((key): Part => ({ key, repeats: true, silent: true }));

export const SHORTHAND: ElementSchema[] = [
  shorthand('p', 'Text', {
    help: 'A paragraph. Line breaks inside it are shown as you type them.',
    attributes: { ...attributesOf('Text'), align },
    text: 'styled',
  }),
  ...[1, 2, 3, 4, 5, 6].map((level) =>
    shorthand(`h${level}`, 'Heading', {
      help: `A heading of level ${level}.`,
      attributes: { ...silenced(attributesOf('Heading')), ...NODE_ATTRIBUTES, align },
      text: 'styled',
    }),
  ),
  shorthand('ul', 'List', {
    help: 'A list with bullets.',
    attributes: silenced(attributesOf('List')),
    parts: LIST_ITEMS,
  }),
  shorthand('ol', 'List', {
    help: 'A numbered list.',
    attributes: silenced({
      ...attributesOf('List'),
      start: optional(integer(-Infinity), 'The first number.'),
    }),
    parts: LIST_ITEMS,
  }),
  shorthand('pre', 'Code', {
    help: 'Code, line by line as you type it. A tab at the start of a line indents it.',
    attributes: { ...attributesOf('Code'), align },
    text: 'styled',
  }),
  shorthand('hr', 'Break', {
    help: 'A line across the page.',
    attributes: attributesOf('Break'),
    parts: COMPONENTS.Break.parts,
  }),
  shorthand('img', 'Figure', {
    help: 'An image. To give it a caption, put it in a `<figure>`.',
    attributes: IMAGE_ATTRIBUTES,
    parts: COMPONENTS.Figure.parts,
  }),
  shorthand('figure', 'Figure', {
    help: 'An image with a caption.',
    attributes: silenced(IMAGE_ATTRIBUTES),
    parts: [{ key: 'img' }, { key: 'figcaption' }],
  }),
  shorthand('table', 'Table', {
    help: 'A table. Its first row is a header if it begins with a `<th>`.',
    attributes: silenced(attributesOf('Table')),
    parts: [ROWS, ...SECTION_PARTS],
  }),
  shorthand('extension', 'Question', {
    help: 'A multiple-choice question copied from edX.',
    attributes: {
      type: required(oneOf(['edX:multipleChoiceQuestion']), 'The format of what is inside.'),
      ...silenced({ id: NODE_ATTRIBUTES.id }),
    },
    parts: [{ key: 'problem', required: true }],
  }),
];

const CELL_ATTRIBUTES = silenced(ITEM_ATTRIBUTES);

export const SHORTHAND_DETAILS: ElementSchema[] = [
  ...elements('detail', {
    li: {
      help: 'One item of a list. To nest it, give it an `indent`.',
      attributes: { ...ITEM_ATTRIBUTES, ...silenced({ id: NODE_ATTRIBUTES.id }) },
      text: 'styled',
    },
    figcaption: { help: 'The caption under an image.', text: 'styled' },
    tr: {
      help: 'A row of a table.',
      parts: [
        { key: 'td', repeats: true },
        { key: 'th', repeats: true },
      ],
    },
    td: { help: 'A cell of a table.', attributes: CELL_ATTRIBUTES, text: 'styled' },
    th: { help: 'A cell of the header row.', attributes: CELL_ATTRIBUTES, text: 'styled' },
  }),
  ...SECTIONS.map((name) =>
    element(name, 'detail', {
      help: 'A group of rows. Obojobo misreads it, so put the rows directly in the table.',
      parts: [ROWS, ...SECTION_PARTS],
    }),
  ),
];
