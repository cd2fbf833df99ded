// Markup that is the subject of a lesson, pasted into it without being escaped.

import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { replacement } from '../../xml/faults.ts';
import { contentRange, isElement, type Span } from '../../xml/spans.ts';

export const UNSHOWN_MARKUP =
  'This is read as markup: learners do not see it, and Obojobo may crash. To show it, write its < as &lt;.';

/** Each tag of a sample carries the fix for all of them, so a longer sample gets none. */
const LONGEST_SAMPLE = 10_000;
const CDATA_OR_SIGN = /<!\[CDATA\[[^]*?\]\]>|</g;
const fixes = new WeakMap<Element, Fix>();

/** A `<?php … ?>` or the like. Removing it would take away what the author meant to show. */
export function isProgramText(span: Span): boolean {
  return span.kind === 'instruction' && /^(php|=|xml\s)/.test(span.value);
}

function codeAround({ parentNode: parent }: Element): Element | undefined {
  if (!parent || !isElement(parent)) return undefined;
  return parent.tagName === 'pre' || parent.tagName === 'code' ? parent : codeAround(parent);
}

/** Escapes all the markup of the `pre` or `code` that a tag stands in, if it stands in one. */
export function showAsTextFix(tag: Element, source: string): Fix | undefined {
  const holder = codeAround(tag);
  if (!holder) return undefined;
  const content = contentRange(holder);
  if (!fixes.has(holder) && content.to - content.from <= LONGEST_SAMPLE) {
    const sample = source.slice(content.from, content.to);
    const escaped = sample.replace(CDATA_OR_SIGN, (found) => (found === '<' ? '&lt;' : found));
    fixes.set(holder, replacement('Show the tags as text', content, escaped));
  }
  return fixes.get(holder);
}
