// The properties of questions and assessments.

import type { Element } from '@xmldom/xmldom';
import { appendAttributes, appendChild, replaceContent, wrap } from '../../xml/edits.ts';
import { attributesOf, childElements, contentRange, isElement, spanOf } from '../../xml/spans.ts';
import { componentType } from '../component-types.ts';
import type { DraftNode, TextItem } from '../draft.ts';
import { makeFix } from '../problems.ts';
import { noteDroppedAttributes, pickStrings, requireAttribute } from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { reportMisplaced } from './misplaced.ts';
import { childrenOf, listProperty, partsOf, single, wrappedMembers } from './structure.ts';
import { readBareItem, readTextGroup } from './text.ts';

const PAGE = componentType('Page');
export const RUBRIC_KEYS = [
  'type',
  'passingAttemptScore',
  'passedResult',
  'failedResult',
  'unableToPassResult',
];

/** The one node of a `solution` or `scoreAction`. Several are wrapped in a Page. */
export function readNestedPage(holder: Element, context: Context): DraftNode | null {
  noteDroppedAttributes(holder, context);
  const errorsBefore = context.errorCount;
  const wasNested = context.isNested;
  context.isNested = true;
  const nodes: DraftNode[] = [];
  const elements: Element[] = [];
  for (const child of childrenOf(holder, context)) {
    const node = context.compileNode(child);
    if (node) {
      nodes.push(node);
      elements.push(child);
    } else {
      reportMisplaced(child, holder, context);
    }
  }
  context.isNested = wasNested;

  const [first, second] = elements;
  if (!first && context.errorCount === errorsBefore) {
    const message = `${tagOf(holder)} holds nothing to show. Put a <Page> in it.`;
    const fix = makeFix('Add a <Page>', appendChild(context.source, holder, '<Page></Page>'));
    context.error('missing-child', startTagOf(holder), message, fix);
  }
  if (!first || !second) return nodes[0] ?? null;

  if (nodes.some(({ type }) => type === PAGE)) {
    const message = `${tagOf(holder)} shows one Page, and Obojobo would drop whatever comes second. Put everything inside that Page.`;
    context.error('lost-content', startTagOf(second), message);
    return null;
  }
  const range = { from: spanOf(first).from, to: spanOf(elements.at(-1) ?? second).to };
  const message = `Obojobo keeps only the first child of ${tagOf(holder)}. Put them all in a <Page>.`;
  const fix = makeFix('Put them in a <Page>', wrap(range, '<Page>', '</Page>'));
  context.corrected('lost-content', startTagOf(second), message, fix);
  const page = context.createNode(PAGE, range);
  page.children = nodes;
  return page;
}

export function readScoreActions(element: Element, context: Context): object[] {
  return listProperty(element, 'scoreAction', context, readScoreAction);
}

function readScoreAction(element: Element, context: Context): object {
  const hasPair = element.getAttribute('from') && element.getAttribute('to');
  if (!hasPair) requireAttribute(element, 'for', '[0,100]', context, 'bad-range');
  const scoreAction: Record<string, unknown> = pickStrings(element, ['from', 'to', 'for'], context);
  scoreAction.page = readNestedPage(element, context);
  return scoreAction;
}

export function readRubric(element: Element, context: Context): object {
  if (attributesOf(element).length === 0) {
    const message = 'Obojobo crashes on a <rubric> without attributes. Give it a type.';
    const edit = appendAttributes(context.source, element, ' type="attempt"');
    const fix = makeFix('Add type="attempt"', edit);
    context.corrected('empty-element', startTagOf(element), message, fix);
  }
  const rubric: Record<string, unknown> = pickStrings(element, RUBRIC_KEYS, context);
  const parts = partsOf(element, ['mods', 'mod'], context);
  rubric.mods = wrappedMembers(parts, 'mods', 'mod', context).map((mod) => {
    requireAttribute(mod, 'reward', '5', context);
    partsOf(mod, [], context);
    return pickStrings(mod, ['attemptCondition', 'reward'], context);
  });
  return rubric;
}

export function readUnits(element: Element, context: Context): TextItem[] {
  if (childElements(element).some(({ tagName }) => tagName === 'textGroup')) {
    const group = single(partsOf(element, ['textGroup'], context), 'textGroup', context);
    return group ? readTextGroup(group, context) : [];
  }
  const errorsBefore = context.errorCount;
  const item = readBareItem(element, context);
  if (context.errorCount > errorsBefore) return [item];

  const [before, after] = ['<textGroup><t>', '</t></textGroup>'];
  const edits = spanOf(element).endTag
    ? wrap(contentRange(element), before, after)
    : replaceContent(context.source, element, before + after);
  const owner = element.parentNode && isElement(element.parentNode) ? element.parentNode : element;
  const message = `Obojobo crashes unless <units> holds a <textGroup>, even an empty one. Write <units>${before}…${after}</units>.`;
  const fix = makeFix('Add <textGroup> and <t>', edits);
  context.corrected('missing-units', startTagOf(owner), message, fix);
  return [item];
}
