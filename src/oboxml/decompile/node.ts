import { nearest } from '../../base/suggest.ts';
import { quote } from '../../base/wording.ts';
import { isXmlName } from '../../xml/characters.ts';
import { isThirdParty } from '../compile/names.ts';
import { COMPONENT_NAMES, componentName, componentType } from '../component-types.ts';
import { attribute } from '../format/spelling.ts';
import type { Builder, Built } from './builder.ts';
import { type Content, readContent } from './content.ts';
import type { Field } from './field.ts';
import { writeProperties } from './properties.ts';
import { writeShorthand } from './shorthand.ts';

export const NODE_KEYS = ['id', 'type', 'content', 'children'];

/** What Obojobo's server and editor note on the nodes that they store. */
const RECORD_KEYS = new Set([
  'draftId',
  'contentId',
  'rev',
  'Rev',
  '_rev',
  'index',
  'metadata',
  'accessLevel',
]);

const A_NODE = 'a node of Draft JSON: an object with "type", "content" and "children"';

/** A node as an element, or undefined after an error. */
export function writeNode(node: Field, builder: Builder, parentName?: string): Built | undefined {
  const { report } = builder;
  if (!report.isObject(node, A_NODE)) return undefined;
  const name = elementName(node.get('type'), builder);
  if (name === undefined) return undefined;

  for (const member of node.membersExcept(NODE_KEYS)) {
    if (RECORD_KEYS.has(String(member.key))) report.note('record-dropped', member);
    else report.leftOut(member);
  }

  const content = readContent(name, node, builder);
  const children = report.list(node.get('children'), 'nodes');
  const shorthand = children.length === 0 && writeShorthand(content, builder, parentName);
  return shorthand || writeComponent(content, children, builder);
}

function writeComponent(content: Content, children: Field[], builder: Builder): Built {
  const { name } = content;
  const { before, after } = writeProperties(content, builder, (page) => writeNode(page, builder));
  const nodes = children
    .map((child) => writeNode(child, builder, name))
    .filter((node) => node !== undefined);
  const attributes = [...content.attributes].map(([key, value]) => attribute(key, value));
  return builder.container(name, attributes, [...before, ...nodes, ...after]);
}

function elementName(field: Field, { report, registered }: Builder): string | undefined {
  const type = field.value;
  if (typeof type !== 'string') {
    report.expected(field, 'the type of a node, such as "ObojoboDraft.Modules.Module"');
    return undefined;
  }
  const name = componentName(type);
  if (name) return name;
  if (isXmlName(type) && (isThirdParty(type) || registered.has(type))) return type;

  const meant = nearest(type.slice(type.lastIndexOf('.') + 1), COMPONENT_NAMES);
  const cure = meant
    ? `Did you mean "${componentType(meant)}"?`
    : 'A type of your own needs a capital first and a dot, as in "Acme.Poll".';
  report.error(field, `OboXML has no component of the type ${quote(type)}. ${cure}`);
  return undefined;
}
