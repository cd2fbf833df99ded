import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import {
  appendAttributes,
  appendChild,
  attributeMarkup,
  insertAt,
  insertChild,
  removeAttribute,
  renameElement,
  replace,
  replaceContent,
} from '../../xml/edits.ts';
import { escapeText } from '../../xml/escape.ts';
import { excerpt } from '../../xml/faults.ts';
import { attributeOf, attributesOf, childElements, contentRange, spanOf } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { componentType } from '../component-types.ts';
import { type DraftNode, isRecord } from '../draft.ts';
import { makeFix } from '../problems.ts';
import {
  asStrings,
  attributesExcept,
  nodeFor,
  noteDroppedAttributes,
  setKey,
  warnOfTypeElement,
} from './attributes.ts';
import { type Context, startTagOf, tagOf } from './context.ts';
import { warnOfDropped } from './dropped.ts';
import { dropLayout, flatten, isPlainText } from './pieces.ts';
import { childrenNamed, partsOf, single, warnOfEmpty, wrappedMembers } from './structure.ts';
import { readItems } from './text.ts';

const LIST = componentType('List');

/** `ul` and `ol`. */
export function compileList(element: Element, context: Context): DraftNode {
  const type = element.tagName === 'ol' ? 'ordered' : 'unordered';
  const start = type === 'ordered' ? attributeOf(element, 'start') : undefined;
  const attributes = attributesExcept(element, ['listStyles', 'textGroup']);
  const others = attributes.filter((attribute) => attribute !== start);
  const node = nodeFor(LIST, element, context, others);
  node.content.listStyles = start
    ? { type, indents: { 0: asStrings([start], context) } }
    : { type };
  node.content.textGroup = readItems(element, context);

  const fix = (): Fix => listFix(element, type, others, start, context);
  warnOfDropped(element, attributes, 'Write the list as a <List>.', fix, context);
  return node;
}

function listFix(
  element: Element,
  type: string,
  attributes: readonly Attribute[],
  start: Attribute | undefined,
  context: Context,
): Fix {
  const { startTag, endTag } = spanOf(element);
  const kept = context.asTyped(attributes);
  const indents = start ? `<indents><indent level="0" ${context.textOf(start)}/></indents>` : '';
  const opening = `<List${kept}><listStyles><type>${type}</type>${indents}</listStyles><textGroup>`;
  const items = childElements(element).filter(({ tagName }) => tagName === 'li');
  const closing = `${element.firstChild ? '' : '<t/>'}</textGroup></List>`;
  return makeFix('Write it as <List>', [
    replace(startTag, opening),
    ...items.flatMap((item) => renameElement(item, 't')),
    endTag ? replace(endTag, closing) : insertAt(startTag.to, closing),
  ]);
}

export function readListStyles(element: Element, context: Context): Record<string, unknown> {
  const errorsBefore = context.errorCount;
  const parts = partsOf(element, ['type', 'indents', 'indent'], context);
  if (parts.length === 0 && context.errorCount === errorsBefore) warnOfEmpty(element, context);

  const styles: Record<string, unknown> = {};
  const type = single(parts, 'type', context);
  if (type) {
    styles.type = readListType(type, context);
    context.origins?.markKey(styles, 'type', spanOf(type));
  }
  if (parts.some(({ tagName }) => tagName !== 'type')) {
    styles.indents = readIndents(wrappedMembers(parts, 'indents', 'indent', context), context);
  }
  return styles;
}

function readListType(element: Element, context: Context): string {
  noteDroppedAttributes(element, context);
  const errorsBefore = context.errorCount;
  const pieces = flatten(element, (child) => {
    const message = `<type> holds only the word ordered or unordered. Remove ${tagOf(child)}.`;
    context.error('unknown-element', startTagOf(child), message);
    return 'omit';
  });
  dropLayout(pieces);
  const text = pieces.map(({ value }) => value).join('');
  const type = text.trim();
  if (context.errorCount > errorsBefore) return type;

  if (type === 'element') warnOfTypeElement(contentRange(element), context);
  const write = (word: string): Fix =>
    makeFix(
      `Write <type>${excerpt(word)}</type>`,
      replaceContent(context.source, element, escapeText(word)),
    );
  if (type === '') {
    const message = '<type> is empty. Write ordered or unordered in it.';
    context.error('missing-child', startTagOf(element), message, write('unordered'));
  } else if (type !== text || !isPlainText(pieces)) {
    const message =
      'Obojobo does not recognise the type unless the word stands alone between its tags.';
    context.corrected('text-not-plain', contentRange(element), message, write(type));
  }
  return type;
}

function readIndents(elements: readonly Element[], context: Context): Record<string, unknown> {
  const indents: Record<string, unknown> = {};
  for (const [position, element] of elements.entries()) {
    childrenNamed(element, [], context);
    const level = attributeOf(element, 'level');
    const key = level?.value ?? String(position);
    if (Object.hasOwn(indents, key)) {
      const message = `Level ${excerpt(key)} has an <indent> already. Merge the two, or change the level.`;
      context.error('given-twice', startTagOf(element), message);
    } else if (!level) {
      const message = `Obojobo ignores an <indent> that has no level. By its position, this one is level ${key}.`;
      const edit = appendAttributes(context.source, element, attributeMarkup('level', key));
      const fix = makeFix(`Add level="${key}"`, edit);
      context.corrected('indent-without-level', startTagOf(element), message, fix);
    }
    const others = attributesOf(element).filter((attribute) => attribute !== level);
    const style = asStrings(others, context);
    context.origins?.mark(style, spanOf(element));
    setKey(indents, key, style);
  }
  return indents;
}

/** Moves the `type` of a `<List>` to its `listStyles`, where the viewer looks for it. */
export function moveListType(node: DraftNode, element: Element, context: Context): void {
  const attribute = attributeOf(element, 'type');
  const styles = Object.hasOwn(node.content, 'listStyles') ? node.content.listStyles : {};
  if (attribute?.value !== 'ordered' && attribute?.value !== 'unordered') return;
  if (!isRecord(styles) || 'type' in styles) return;

  delete node.content.type;
  styles.type = attribute.value;
  node.content.listStyles = styles;
  context.origins?.markKey(styles, 'type', attribute);

  const { source } = context;
  const type = `<type>${attribute.value}</type>`;
  const children = childElements(element);
  const existing = children.find(({ tagName }) => tagName === 'listStyles');
  const markup = `<listStyles>${type}</listStyles>`;
  const addition = existing
    ? appendChild(source, existing, type)
    : insertChild(source, element, markup, children[0]);
  const message = `Obojobo ignores the type attribute of a List, and shows bullets. Write ${markup}.`;
  const fix = makeFix('Move it to <listStyles>', [removeAttribute(source, attribute), addition]);
  context.corrected('list-type-attribute', attribute, message, fix);
}
