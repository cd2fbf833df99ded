// Words that were very likely not meant to be shown as they stand.

import type { Element, Node } from '@xmldom/xmldom';
import type { Edit, Range } from '../../base/diagnostic.ts';
import { quote } from '../../base/wording.ts';
import { replace } from '../../xml/edits.ts';
import { isText, spanOf } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { makeFix } from '../problems.ts';
import { PLACEHOLDERS } from '../schema/index.ts';
import type { Checker } from './checker.ts';
import { latexFault } from './latex.ts';

const NOT_PROSE = new Set(['code', 'monospace', 'latex', '_latex', 'kbd', 'samp', 'tt']);
/** Stands for a stretch that is not prose. */
const GAP = '\uFFFC';
const MAY_HOLD_MARKUP = /[$\\]|\*\*/;
const LATEX_SIGN = /\\[a-zA-Z]|\^|_\{/;

const MARKUP = new RegExp(
  [
    String.raw`\$\$([^$]{1,500})\$\$`,
    // Such a formula may touch words and numbers, as in H$_{2}$O or 3$\times$4.
    String.raw`\$(?=[\\^_])([^$]{1,500})(?<!\s)\$`,
    // Any other $ that does is a price, a cell or a variable: 5$/m^2, A$1^2+B$2, $HOME\bin:$PATH.
    String.raw`(?<![\dA-Za-z])\$(?!\s)([^$]{1,500})(?<![\s^])\$(?![\dA-Z])`,
    String.raw`\\\(([^]{1,500}?)\\\)`,
    String.raw`\\\[([^]{1,500}?)\\\]`,
    String.raw`(?<![\p{L}\p{N}*])\*\*(?![\s*])(.{1,500}?)(?<![\s*])\*\*(?![\p{L}\p{N}*])`,
  ].join('|'),
  'gu',
);

interface Markup extends Range {
  readonly typed: string;
  readonly tag: 'b' | 'latex';
  readonly inner: string;
}

export function checkPlaceholder(text: string, at: Range, checker: Checker): void {
  if (!PLACEHOLDERS.has(text.trim())) return;
  const message = `${quote(text.trim())} is still the snippet's placeholder. Replace it with your own.`;
  checker.report('placeholder-text', at, message);
}

function markupIn(text: string): Markup[] {
  return [...text.matchAll(MARKUP)].flatMap(({ 0: typed, index: from }): Markup[] => {
    const tag = typed.startsWith('*') ? 'b' : 'latex';
    const marks = /^\$[^$]/.test(typed) ? 1 : 2;
    const inner = typed.slice(marks, -marks);
    if (tag === 'latex' && !LATEX_SIGN.test(inner)) return [];
    return [{ typed, tag, inner, from, to: from + typed.length }];
  });
}

function proseOf(node: Node): string {
  if (isText(node)) return node.data;
  return NOT_PROSE.has(node.nodeName) ? GAP : [...node.childNodes].map(proseOf).join('');
}

/** Reports Markdown and TeX in the text of an item, given as `text`. */
export function checkMarkup(holder: Element, text: string, checker: Checker): void {
  if (!MAY_HOLD_MARKUP.test(text) || checker.isFull('markup-in-prose')) return;
  const [first] = markupIn(proseOf(holder));
  if (!first) return;
  const edits = tagEdits(holder, checker.source);
  const typed = quote(first.typed.replaceAll(GAP, '…')).replaceAll('\\\\', '\\');
  const message = `Learners see ${typed} as it is typed. Write <${first.tag}>…</${first.tag}> instead.`;
  const fix = edits.length > 0 ? makeFix('Write it with tags', edits) : undefined;
  checker.report('markup-in-prose', startTagOf(holder), message, fix);
}

/** Puts tags for the marks that have no tag between them, and that hold no faulty formula. */
function tagEdits(node: Node, source: string): Edit[] {
  if (NOT_PROSE.has(node.nodeName)) return [];
  const span = spanOf(node);
  if (span.kind !== 'text') return [...node.childNodes].flatMap((child) => tagEdits(child, source));

  const read = markupIn(node.nodeValue ?? '');
  const typed = markupIn(source.slice(span.from, span.to));
  if (read.length !== typed.length) return [];
  return typed.flatMap(({ tag, inner, from, to }, index) => {
    if (tag === 'latex' && latexFault(read[index]?.inner ?? '', false)) return [];
    return [replace({ from: span.from + from, to: span.from + to }, `<${tag}>${inner}</${tag}>`)];
  });
}
