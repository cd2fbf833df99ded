import type { Element } from '@xmldom/xmldom';
import { wrap } from '../../xml/edits.ts';
import { attributeOf, spanOf } from '../../xml/spans.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { readNestedPage, readRubric, readScoreActions, readUnits } from './assessments.ts';
import { nodeFor } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { reshapeTable } from './grid.ts';
import { moveListType, readListStyles } from './lists.ts';
import { reportMisplaced } from './misplaced.ts';
import { readObjectives } from './objectives.ts';
import { childrenOf, reportRepeat } from './structure.ts';
import { readTextGroup } from './text.ts';
import { readTriggers } from './triggers.ts';

const PAGE = componentType('Page');
const TEXT = componentType('Text');
const LIST = componentType('List');
const TABLE = componentType('Table');

const PROPERTIES = new Map<string, (element: Element, context: Context) => object | null>([
  ['textGroup', readTextGroup],
  ['triggers', readTriggers],
  ['objectives', readObjectives],
  ['listStyles', readListStyles],
  ['solution', readNestedPage],
  ['scoreActions', readScoreActions],
  ['rubric', readRubric],
  ['units', readUnits],
]);

export function compileComponent(type: string, element: Element, context: Context): DraftNode {
  const node = nodeFor(type, element, context);
  const errorsBefore = context.errorCount;
  readChildren(node, element, context);
  if (type === LIST) moveListType(node, element, context);
  if (type === TABLE) reshapeTable(node, element, context.errorCount > errorsBefore, context);
  return node;
}

/** Adds the nodes inside an element to `node` as children, and its properties as content. */
export function readChildren(node: DraftNode, element: Element, context: Context): void {
  for (const child of childrenOf(element, context)) {
    const name = child.tagName;
    const readProperty = PROPERTIES.get(name);
    if (!readProperty) {
      const childNode = context.compileNode(child);
      if (childNode) node.children.push(childNode);
      else reportMisplaced(child, element, context);
    } else if (name === 'textGroup' && node.type === PAGE) {
      node.children.push(compileLooseTextGroup(child, context));
    } else {
      if (Object.hasOwn(node.content, name)) reportGivenTwice(child, element, context);
      const value = readProperty(child, context);
      node.content[name] = value;
      context.origins?.markKey(node.content, name, spanOf(child));
    }
  }
}

function reportGivenTwice(property: Element, element: Element, context: Context): void {
  if (context.problems.isFull('given-twice', 'error') || !attributeOf(element, property.tagName)) {
    reportRepeat(property, context);
    return;
  }
  const message = `${property.tagName} is given both as an attribute of ${tagOf(element)} and as this element. Remove the attribute.`;
  context.error('given-twice', startTagOf(property), message);
}

function compileLooseTextGroup(group: Element, context: Context): DraftNode {
  const message =
    'Obojobo never shows a <textGroup> that stands directly in a Page. Put it in a <Text>.';
  const fix = makeFix('Put it in a <Text>', wrap(spanOf(group), '<Text>', '</Text>'));
  context.corrected('text-group-in-page', startTagOf(group), message, fix);
  const node = context.createNode(TEXT, spanOf(group));
  node.content.textGroup = readTextGroup(group, context);
  return node;
}
