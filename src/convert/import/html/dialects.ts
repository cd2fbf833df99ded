// What Word, Google Docs and pandoc say in their own ways, rewritten as ordinary HTML.
import { ALPHABET, loneItem, type Numbering, ROMAN } from './lists.ts';
import { sheetText } from './looks.ts';
import { readEquations } from './omml.ts';
import {
  COMMENT,
  eachElement,
  element,
  type Element,
  elementsIn,
  erase,
  findAll,
  hasClass,
  isElement,
  localName,
  parseTree,
  replace,
  textOf,
} from './tree.ts';
import { joinWordParagraphs, rewriteWordElement } from './word.ts';

const WORD_LEVEL = /mso-list:\s*l\d+\s+level(\d)/i;
/** pandoc leaves a formula's delimiters inside its `span`. */
const DELIMITED = /^(?:\\[([]|\$\$?)([^]*?)(?:\\[)\]]|\$\$?)$/;
/** A page downloaded from Google Docs has a list for each level, and numbers it in the style sheet. */
const GOOGLE_LIST = /\blst-(kix_\w+-(\d))\b/;
const GOOGLE_COUNTER = /counter\(lst-ctn-(kix_\w+-\d),\s*([\w-]+)\)/g;

export function rewriteDialects(root: Element): void {
  /** The latest number on each level of Word's lists. */
  const numbers: (Numbering | undefined)[] = [];
  const counters = new Map(
    Array.from(sheetText(root).matchAll(GOOGLE_COUNTER), ([, list, style]) => [list, style]),
  );
  joinWordParagraphs(root);
  eachElement(root, (found) => {
    joinWordParagraphs(found);
    if (found.name !== COMMENT) rewriteWordEquations(found);
    const { style, class: classes } = found.attributes;
    if (style?.includes('mso-list')) rewriteWordItem(found, numbers);
    if (style || classes) rewriteWordElement(found);
    if (classes?.includes('lst-kix')) rewriteGoogleList(found, counters);
    if (classes || found.attributes.role) rewriteByClass(found);
  });
}

/** Word's list item is a paragraph that begins with its marker. */
function rewriteWordItem(paragraph: Element, numbers: (Numbering | undefined)[]): void {
  const level = Number(WORD_LEVEL.exec(paragraph.attributes.style ?? '')?.[1]) - 1;
  if (!(level >= 0) || paragraph.name === 'li') return;
  const marker = takeMarker(paragraph);
  if (paragraph.name !== 'p') return;

  const numbering = numberingOf(marker, numbers[level]);
  numbers.length = level;
  numbers.push(numbering);
  replace(paragraph, loneItem(level, numbering, paragraph.children));
}

function takeMarker(paragraph: Element): string {
  const { children } = paragraph;
  const from = children.findIndex((child) => isCondition(child, '[if !supportLists]'));
  const to = children.findIndex((child) => isCondition(child, '[endif]'));
  if (from >= 0 && to > from) {
    const removed = children.splice(from, to - from);
    return removed.map(textOf).join('').trim();
  }

  const [ignored] = findAll(paragraph, ({ attributes }) =>
    /mso-list:\s*ignore/i.test(attributes.style ?? ''),
  );
  const marker = textOf(ignored).trim();
  if (ignored) erase(ignored);
  return marker;
}

function conditionOf(child: Element | string | undefined): string {
  return isElement(child) && child.name === COMMENT ? textOf(child.children[0]) : '';
}

function isCondition(child: Element | string, start: string): boolean {
  return conditionOf(child).startsWith(start);
}

function numberingOf(marker: string, before: Numbering | undefined): Numbering | undefined {
  const digits = /(\d{1,9})\D{0,2}$/.exec(marker)?.[1];
  if (digits) return { type: '1', number: Number(digits) };
  // A bare "o" is a bullet.
  const letters = /^\(?([a-z]{1,4})[.)]$/i.exec(marker)?.[1];
  if (!letters) return undefined;

  const lower = letters.toLowerCase();
  const isUpper = lower !== letters;
  const asLetter = ALPHABET.indexOf(lower.charAt(0)) + 1;
  const followsLetter = before?.type.toLowerCase() === 'a' && before.number === asLetter - 1;
  const asRoman = followsLetter ? 0 : ROMAN.indexOf(lower) + 1;
  if (asRoman > 0) return { type: isUpper ? 'I' : 'i', number: asRoman };
  return { type: isUpper ? 'A' : 'a', number: asLetter };
}

/** Word puts an equation in a comment, and after it a picture for programs that cannot read it. */
function rewriteWordEquations({ children }: Element): void {
  let isInPicture = false;
  let followsEquation = false;
  for (const child of children) {
    if (!isElement(child)) continue;
    const condition = conditionOf(child);
    if (condition.startsWith('[if gte msEquation')) {
      const tree = parseTree(condition.replaceAll(/\s+/g, ' '));
      const equations = findAll(tree, (inner) => localName(inner).startsWith('omath'));
      replace(child, element('span', {}, equations.map(readEquations)));
      followsEquation = equations.length > 0;
    } else if (condition.startsWith('[if !msEquation]')) {
      isInPicture = followsEquation;
    } else if (condition.startsWith('[endif]')) {
      isInPicture = false;
    } else if (isInPicture) {
      erase(child);
    }
  }
}

function rewriteGoogleList(
  list: Element,
  counters: ReadonlyMap<string | undefined, string | undefined>,
): void {
  const [, id, level] = GOOGLE_LIST.exec(list.attributes.class ?? '') ?? [];
  if (!level) return;
  list.attributes.style ??= `list-style-type:${counters.get(id) ?? 'none'}`;
  for (const item of elementsIn(list)) item.attributes['aria-level'] = String(Number(level) + 1);
}

function rewriteByClass(found: Element): void {
  const { name, attributes } = found;
  if (name === 'p' && hasClass(found, /^(?:MsoTitle|title)/)) {
    replace(found, element('h1', { class: 'title' }, found.children));
  } else if (attributes.role === 'heading' && /^[1-6]$/.test(attributes['aria-level'] ?? '')) {
    found.name = `h${attributes['aria-level']}`;
  } else if (name === 'li') {
    attributes['aria-level'] ??= attributes['data-aria-level'];
  } else if (hasClass(found, /^math$/) && name !== 'img' && elementsIn(found).length === 0) {
    const alttext = textOf(found).trim().replace(DELIMITED, '$1');
    const display = hasClass(found, /^display$/) ? 'block' : undefined;
    replace(found, element('math', { alttext, display }));
  }
}
