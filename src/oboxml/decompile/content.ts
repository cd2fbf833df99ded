import { isNonFinite, typedText } from '../compile/attributes.ts';
import { isRecord } from '../draft.ts';
import { ELEMENTS } from '../schema/index.ts';
import { hasAttributeName } from './attributes.ts';
import type { Builder } from './builder.ts';
import type { Field } from './field.ts';
import { type Item, readItems } from './items.ts';
import type { Report } from './report.ts';

/** A node's id and content, sorted by how each part is written. */
export interface Content {
  /** The element's name: a component's short one, or a third party's type. */
  readonly name: string;
  /** `id` and the scalars, not yet escaped. A Table's size is among them. */
  readonly attributes: Map<string, string>;
  /** The `textGroup`. None means that there is no such property. */
  readonly items: readonly Item[];
  /** The other property elements. */
  readonly properties: ReadonlyMap<string, Field>;
}

/** Obojobo reads null as "no limit" here, and the compiler gives it for `Infinity`. */
const UNLIMITED = new Set(['choose', 'attempts']);
const TABLE_SIZES = ['numRows', 'numCols'];

export function readContent(name: string, node: Field, builder: Builder): Content {
  const { report } = builder;
  const attributes = new Map<string, string>();
  const properties = new Map<string, Field>();
  const id = readId(node.get('id'), report);
  if (id) attributes.set('id', id);

  const content = node.get('content');
  if (!isRecord(content.value)) {
    if (content.isEmpty) report.note('empty-changed', content);
    else report.expected(content, 'an object');
  }

  for (const member of isRecord(content.value) ? content.members() : []) {
    const key = String(member.key);
    const isProperty = ELEMENTS.get(key)?.category === 'property';
    if (builder.omits(member, isProperty && member.value === '')) continue;
    if (member.value === null) {
      if (UNLIMITED.has(key)) attributes.set(key, 'Infinity');
      else report.note('empty-changed', member);
    } else if (typeof member.value !== 'object') {
      const text = readScalar(name, member, report);
      if (text !== undefined) attributes.set(key, text);
    } else if (isProperty) {
      properties.set(key, member);
    } else {
      report.lost(member, 'An attribute cannot hold a list or an object, so this is left out.');
    }
  }

  const group =
    name === 'Table' ? readGrid(content, attributes, report) : properties.get('textGroup');
  properties.delete('textGroup');
  const items = group ? readItems(group, builder) : [];
  if (name === 'Page' && group && items.length > 0) {
    report.lost(group, 'A Page cannot hold text itself, so this comes back as a Text inside it.');
  }
  if (name === 'List') checkListType(content, report);
  return { name, attributes, items, properties };
}

function readId(field: Field, report: Report): string | undefined {
  if (field.value === null) return undefined;
  if (field.value === undefined || field.value === '') {
    report.note('empty-changed', field);
    return undefined;
  }
  if (field.text === undefined) report.expected(field, 'an id, or null');
  else if (typeof field.value !== 'string') report.note('type-changed', field);
  return field.text;
}

function readScalar(name: string, field: Field, report: Report): string | undefined {
  if (field.key === 'id') {
    report.lost(
      field,
      'The attribute id always names the node, so this one in its content is left out.',
    );
    return undefined;
  }
  const { key, value, text } = field;
  if (text === undefined) report.expected(field, 'a JSON value');
  if (text === undefined || !hasAttributeName(field, report)) return undefined;

  const comesBack = name === 'MathEquation' && key === 'latex' ? text : typedText(text);
  if (UNLIMITED.has(String(key)) && isNonFinite(text)) {
    report.lost(field, 'This comes back as null, which means "no limit".');
  } else if (!Object.is(comesBack, value)) {
    report.note('type-changed', field);
  }
  return text;
}

/** Moves a Table's size into its attributes, and gives its cells. */
function readGrid(
  content: Field,
  attributes: Map<string, string>,
  report: Report,
): Field | undefined {
  const group = content.get('textGroup');
  if (typeof group.value !== 'object' || group.isMissing) {
    report.expected(group, 'the cells and size of a Table: "textGroup", "numRows" and "numCols"');
    return undefined;
  }

  // Obojobo's parser leaves a table inside a solution or a score page in the shape of its XML.
  const isFlat = Array.isArray(group.value);
  if (isFlat) {
    report.lost(
      group,
      'This Table comes back with its cells and size in one object, as the viewer needs.',
    );
  } else {
    report.otherKeys(group, ['textGroup', ...TABLE_SIZES]);
  }

  for (const key of TABLE_SIZES) {
    const size = (isFlat ? content : group).get(key);
    const count = Number(size.text);
    if (!Number.isInteger(count) || count < 1 || String(count) !== size.text) {
      report.expected(size, 'a whole number from 1 up');
    }
    if (isFlat) continue;
    if (attributes.has(key)) report.leftOut(content.get(key));
    if (typeof size.value !== 'number') report.note('type-changed', size);
    attributes.set(key, String(count));
  }

  const cells = isFlat ? group : group.get('textGroup');
  if (cells.isEmpty) {
    report.lost(cells, 'A Table needs a cell, so it comes back with an empty one.');
  }
  return cells;
}

function checkListType(content: Field, report: Report): void {
  const type = content.get('type');
  if (type.value !== 'ordered' && type.value !== 'unordered') return;
  if (!content.get('listStyles').get('type').isMissing) return;
  report.lost(type, 'This comes back as listStyles.type, which is where the viewer looks for it.');
}
