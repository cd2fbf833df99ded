// Text that stands directly in a structural element, and the elements that it needs around it.

import type { Element, Node } from '@xmldom/xmldom';
import type { Range } from '../../base/diagnostic.ts';
import { removeMarkup, wrap } from '../../xml/edits.ts';
import { XmlScanner } from '../../xml/scanner.ts';
import { isElement, isText, spanOf } from '../../xml/spans.ts';
import { isStyle } from '../../xml/vocabulary.ts';
import { makeFix } from '../problems.ts';
import { findElement, ROOT } from '../schema/index.ts';
import { type Context, tagOf } from './context.ts';
import { allowedIn, firstChildrenOf, hasRoomFor } from './misplaced.ts';
import { isStyleName } from './names.ts';
import { OBOXML_VOCABULARY } from './vocabulary.ts';

/** The remains of a mistyped tag, and line breaks between blocks. */
const WORDLESS = />|&lt;|<br\s*\/>/g;
const CDATA_OPENING = /^(?:<!\[CDATA\[\s*)?/;
const BLANK_LINE = /\n[^\n]*\n/;

/** Whether a child is text, or a style that can only be meant as part of some. */
export function isStrayText(child: Node): boolean {
  if (isElement(child)) return isStyle(OBOXML_VOCABULARY.roleOf(child.tagName));
  return isText(child) && child.data.trim() !== '';
}

/** Reports the text, with any styles in it, from the child `first` to the child `last`. */
export function reportStrayText(first: Node, last: Node, parent: Element, context: Context): void {
  const raw = context.textOf({ from: spanOf(first).from, to: spanOf(last).to });
  const typed = raw.trim();
  const from = spanOf(last).to - raw.trimStart().length;
  const text = { from, to: from + typed.length };
  const rule = isElement(first) ? 'unknown-element' : 'stray-text';
  if (typed.replace(WORDLESS, '').trim() === '') {
    const message = 'This stands outside any text, and Obojobo would not show it. Remove it.';
    context.error(rule, text, message, makeFix('Remove it', removeMarkup(context.source, text)));
    return;
  }

  // In "One <bold>two</bold> three", a paragraph for each side would tear the sentence apart.
  const mayGoOn = [first.previousSibling, last.nextSibling].some(mayBeStyle);
  const wrappers =
    mayGoOn || context.problems.isFull(rule, 'error') ? [] : textWrappers(parent, from);
  const at = { from: from + (CDATA_OPENING.exec(typed)?.[0].length ?? 0), to: text.to };
  const cause = `Text cannot stand directly in ${tagOf(parent)}, and Obojobo would not show it.`;
  if (wrappers.length === 0) {
    context.error(rule, at, `${cause} Move it into an element that holds text, or remove it.`);
    return;
  }
  const before = `<${wrappers.join('><')}>`;
  const after = `</${wrappers.toReversed().join('></')}>`;
  const edits = passagesIn(text, wrappers, context).flatMap((each) => wrap(each, before, after));
  context.error(rule, at, `${cause} Put it in ${before}.`, makeFix(`Put it in ${before}`, edits));
}

function mayBeStyle(node: Node | null): boolean {
  if (!node || !isElement(node)) return false;
  return !findElement(node.tagName) && isStyleName(node.tagName);
}

/** Whether a paragraph at `offset` would be neither one node too many nor out of order. */
function hasRoomForParagraph(parent: Element, offset: number): boolean {
  const schema = findElement(parent.tagName) ?? ROOT;
  return [...firstChildrenOf(parent)].every(([name, from]) => {
    const { component, category } = findElement(name) ?? {};
    if (schema === ROOT) return category === 'inline';
    const isInputs = component === 'MCAssessment' || component === 'NumericAssessment';
    return isInputs ? offset < from : component !== 'Page';
  });
}

/** The elements that text at `offset` needs around it, outermost first. None if that is unclear. */
function textWrappers(parent: Element, offset: number): string[] {
  const allowed = allowedIn(parent.tagName);
  if (allowed.includes('p')) return hasRoomForParagraph(parent, offset) ? ['p'] : [];
  const wrapper = ['figcaption', 'textGroup', 'type'].find((name) => allowed.includes(name));
  if (parent.tagName === 'ul' || parent.tagName === 'ol') return ['li'];
  if (parent.tagName === 'textGroup') return ['t'];
  if (!wrapper || !hasRoomFor(parent, wrapper)) return [];
  return wrapper === 'textGroup' ? [wrapper, 't'] : [wrapper];
}

/** Stray text, cut into paragraphs at its blank lines or into items at its lines, outside any tag. */
function passagesIn(text: Range, [wrapper]: readonly string[], context: Context): Range[] {
  if (wrapper !== 'p' && wrapper !== 'li' && wrapper !== 't') return [text];
  const divider = wrapper === 'li' ? /\n/ : BLANK_LINE;
  const scanner = new XmlScanner(context.source);
  scanner.position = text.from;
  const passages: Range[] = [];
  let { from } = text;
  let depth = 0;
  for (let token = scanner.next(); token && token.from < text.to; token = scanner.next()) {
    if (token.kind === 'start' && !token.selfClosing) depth++;
    if (token.kind === 'end') depth--;
    if (token.kind !== 'text' || depth > 0) continue;
    const raw = context.textOf({ from: token.from, to: Math.min(token.to, text.to) });
    for (const { 0: space, index } of raw.matchAll(/\s+/g)) {
      if (!divider.test(space)) continue;
      passages.push({ from, to: token.from + index });
      from = token.from + index + space.length;
    }
  }
  return [...passages, { from, to: text.to }];
}
