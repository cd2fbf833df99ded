// What several elements share.

import type { ComponentName } from '../component-types.ts';
import {
  type AttributeTable,
  BOOLEAN,
  integer,
  oneOf,
  oneOfAnyCase,
  optional,
  TEXT,
} from './define.ts';
import type { AttributeSchema, Part } from './types.ts';

/** The components that make up ordinary content. */
export const BLOCKS: readonly ComponentName[] = [
  'Text',
  'Heading',
  'List',
  'Code',
  'Break',
  'Figure',
  'Table',
  'MathEquation',
  'HTML',
  'IFrame',
  'YouTube',
  'Materia',
  'Excerpt',
  'ActionButton',
];

export const NODE_ATTRIBUTES = {
  id: optional({ kind: 'id' }, 'A name, unique in the module, by which actions can point here.'),
  title: optional(TEXT, 'A name for authors. Learners do not see it on this component.'),
} satisfies AttributeTable;

export const NODE_PARTS: readonly Part[] = [{ key: 'triggers' }, { key: 'objectives' }];

export const ITEM_ATTRIBUTES = {
  align: optional(oneOf(['left', 'center', 'right', 'justify']), 'How the text lines up.', 'left'),
  indent: optional(integer(0), 'Steps of indentation. In a list, the level of nesting.', '0'),
  hangingIndent: optional(BOOLEAN, 'Indents every line but the first.', 'false'),
} satisfies AttributeTable;

export const LIST_TYPE = oneOf({ ordered: 'Numbered.', unordered: 'With bullets.' });

export function alignment(fallback: string): AttributeSchema {
  const type = oneOfAnyCase(['left', 'center', 'right']);
  return optional(type, 'Where it stands across the page.', fallback);
}
