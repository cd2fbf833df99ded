// How text and values are written so that the compiler reads them back unchanged.

import { escapeText } from '../../xml/escape.ts';

/**
 * Characters that are invisible, or that would not survive being saved as a file. NUL is not among
 * them, because no reference may name it.
 */
// oxlint-disable-next-line no-control-regex -- finding control characters is its purpose.
const FRAGILE = /[\x01-\x08\x0b-\x1f\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu;

/** Most text has none of these, and needs no closer look. */
const NOT_PLAIN = /[^ -~]|[&<>"]/;

/** By number, so that any XML parser can read it. */
export function toReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

export function spellText(text: string): string {
  return NOT_PLAIN.test(text) ? escapeText(text).replace(FRAGILE, toReference) : text;
}

/** `name="value"`. Line breaks stay, since OboXML keeps them and they make HTML readable. */
export function attribute(name: string, value: string): string {
  if (!NOT_PLAIN.test(value)) return `${name}="${value}"`;
  const escaped = value
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(FRAGILE, toReference);
  if (value.includes('"') && !value.includes("'")) return `${name}='${escaped}'`;
  return `${name}="${escaped.replaceAll('"', '&quot;')}"`;
}

/** A start tag without its closing `>` or `/>`. */
export function openTag(name: string, attributes: readonly string[]): string {
  return attributes.length === 0 ? `<${name}` : `<${name} ${attributes.join(' ')}`;
}
