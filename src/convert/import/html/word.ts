// Word's styles and asides, by the names that they have on the clipboard. A .docx is given the same.
import { fromSymbolFont } from './symbol-font.ts';
import {
  type Child,
  element,
  type Element,
  erase,
  findAll,
  hasClass,
  isElement,
  lineOf,
  lossElement,
  replace,
  textOf,
} from './tree.ts';

export const COMMENTS_LOST = 'Headers, footers and comments were left out.';
const CONTENTS_LOST = 'The table of contents was left out: Obojobo makes its own.';

/** Rewrites one element, if Word gave it a meaning. */
export function rewriteWordElement(found: Element): void {
  const { style = '' } = found.attributes;
  if (/mso-hide:\s*all/.test(style)) leaveOut(found, 'Hidden text was left out.');
  else if (/mso-element:\s*comment-list/.test(style)) leaveOut(found, COMMENTS_LOST);
  else if (hasClass(found, /^(?:msoDel|MsoCommentReference)$/)) erase(found);
  else if (found.name === 'span' && /^symbol\b/i.test(fontOf(found) ?? '')) {
    found.children = found.children.map(inGreek);
  }
}

function leaveOut(found: Element, message: string): void {
  const words = lineOf(found);
  if (words) replace(found, lossElement(message, words));
  else erase(found);
}

/** Not `mso-bidi-font-family` and its like, which are for other scripts. */
function fontOf({ attributes }: Element): string | undefined {
  return /(?<![\w-])font-family:\s*["']?([^;]*)/.exec(attributes.style ?? '')?.[1];
}

function inGreek(child: Child): Child {
  if (!isElement(child)) return fromSymbolFont(child);
  return fontOf(child) ? child : { ...child, children: child.children.map(inGreek) };
}

/** Word has only paragraphs, so what belongs together stands side by side. */
export function joinWordParagraphs(parent: Element): void {
  let before: Element | undefined;
  let hasContents = false;
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    const isQuote = hasClass(child, /^Mso(?:Intense)?Quote/);
    if (isQuote && before?.attributes.class === 'joined-quote') {
      before.children.push({ ...child, attributes: {} });
      erase(child);
      continue;
    }
    if (isQuote) {
      const paragraph = { ...child, attributes: {} };
      replace(child, element('blockquote', { class: 'joined-quote' }, [paragraph]));
    } else if (hasClass(child, /^MsoCaption/) && before && isLonePicture(before)) {
      const caption = element('figcaption', {}, child.children);
      replace(before, element('figure', {}, [{ ...before }, caption]));
      erase(child);
    } else if (hasClass(child, /^MsoToc/)) {
      if (hasContents) erase(child);
      else replace(child, lossElement(CONTENTS_LOST));
      hasContents = true;
    }
    before = child;
  }
}

function isLonePicture(paragraph: Element): boolean {
  const pictures = paragraph.name === 'p' ? findAll(paragraph, ({ name }) => name === 'img') : [];
  return pictures.length === 1 && textOf(paragraph).trim() === '';
}
