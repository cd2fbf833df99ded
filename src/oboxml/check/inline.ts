// The tags inside text.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { wordsIn } from '../../base/wording.ts';
import { attributeMarkup, removeAttribute, renameElement, replace } from '../../xml/edits.ts';
import { attributeOf, childElements } from '../../xml/spans.ts';
import type { Attribute } from '../../xml/tokens.ts';
import { showAsTextFix } from '../compile/code-samples.ts';
import { startTagOf, tagOf } from '../compile/context.ts';
import { isStyleName } from '../compile/names.ts';
import { didYouMean, makeFix } from '../problems.ts';
import { ELEMENTS } from '../schema/index.ts';
import { checkLink } from './addresses.ts';
import { checkAttributes } from './attributes.ts';
import type { Checker } from './checker.ts';
import { LOST } from './editor.ts';
import { checkLatex, latexFault } from './latex.ts';

const HTML_TAGS = new Set(
  wordsIn(`_comment abbr bdi bdo big cite data dfn em ins kbd mark rp rt ruby s samp
  small span strike strong time tt u var wbr`),
);
/** React refuses to put text in these. */
const VOID_TAGS = new Set(
  wordsIn('area base col embed input keygen link menuitem meta param source track wbr'),
);

/** The style that does what a tag's name says. */
const STYLE_FOR = new Map(
  Object.entries({
    b: 'b bold strong',
    i: 'i italic italics em emph',
    del: 'del s strike strikethrough',
    sup: 'sup super superscript',
    sub: 'sub subscript',
    q: 'q quote',
    code: 'code tt mono',
    latex: 'latex math tex formula equation',
    color: 'color colour',
  }).flatMap(([style, others]) => wordsIn(others).map((name) => [name, style])),
);

export function checkStyles(parent: Element, isInLatex: boolean, checker: Checker): void {
  for (const style of childElements(parent)) {
    const name = style.tagName;
    if (!isStyleName(name)) continue;
    const schema = ELEMENTS.get(name);
    const isLatex = name === 'latex' || name === '_latex';
    if (schema?.category === 'inline') checkAttributes(style, schema.attributes, checker);
    else if (!isLatex && name !== 'monospace') checkOtherTag(style, checker);
    if (name === 'a') checkLink(style, checker);
    if (isLatex && !isInLatex) checkFormula(style, checker);
    checkStyles(style, isInLatex || isLatex, checker);
  }
}

function checkFormula(formula: Element, checker: Checker): void {
  checkLatex(formula.textContent ?? '', false, startTagOf(formula), checker);
  const alt = attributeOf(formula, 'alt');
  if (alt?.value) checker.report('editor-loses', alt, `The alt of <latex> works, but ${LOST}.`);
}

function checkOtherTag(tag: Element, checker: Checker): void {
  const name = tag.tagName;
  const at = startTagOf(tag);
  const css = name === 'span' || name === '_comment' ? attributeOf(tag, 'style') : undefined;
  if (css?.value && tag.textContent) {
    const message = `Obojobo crashes on a style attribute of ${tagOf(tag)}. Use tags such as <b> and <color>.`;
    checker.report('inline-tag-crash', at, message, styleFix(tag, css, checker));
  } else if (VOID_TAGS.has(name) && tag.textContent) {
    const message = `Obojobo crashes on text inside ${tagOf(tag)}, which in HTML holds none.`;
    const isLink = name === 'link' && tag.hasAttribute('href');
    checker.report('inline-tag-crash', at, message, renameFix(tag, isLink ? 'a' : undefined));
  } else if (HTML_TAGS.has(name)) {
    const message = `${tagOf(tag)} works, but ${LOST}.`;
    checker.report('editor-loses', at, message, renameFix(tag, STYLE_FOR.get(name)));
  } else if (!checker.isFull('unknown-inline-tag')) {
    const style = STYLE_FOR.get(name) ?? resembledStyle(name);
    const asText = showAsTextFix(tag, checker.source);
    const hint = asText ? ' To show the tag, write &lt;.' : didYouMean(style && `<${style}>`);
    const message = `${tagOf(tag)} is not a style, so its text is shown plain.${hint}`;
    checker.report('unknown-inline-tag', at, message, asText ?? renameFix(tag, style));
  }
}

/** Too many words are one slip from a short name, or from another letter: text and tex, path and math. */
function resembledStyle(name: string): string | undefined {
  const alike = [...STYLE_FOR.keys()].filter((known) => known.length > 3 && known[0] === name[0]);
  return STYLE_FOR.get(nearest(name, alike) ?? '');
}

function renameFix(tag: Element, style: string | undefined): Fix | undefined {
  if (!style || (style === 'latex' && latexFault(tag.textContent ?? '', false))) return undefined;
  return makeFix(`Change it to <${style}>`, renameElement(tag, style));
}

function styleFix(tag: Element, css: Attribute, checker: Checker): Fix {
  const [, colour] = /^\s*color\s*:([^;]+);?\s*$/i.exec(css.value) ?? [];
  if (!colour || tag.attributes.length > 1) {
    return makeFix('Remove style', removeAttribute(checker.source, css));
  }
  const text = attributeMarkup('text', colour.trim()).trimStart();
  return makeFix('Change it to <color>', [...renameElement(tag, 'color'), replace(css, text)]);
}
