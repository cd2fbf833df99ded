// How text and values are written so that the compiler reads them back unchanged.

import { escapeText, isXmlName } from '../../xml/escape.ts';
import type { Field } from './field.ts';
import type { Report } from './report.ts';

/**
 * Characters that are invisible, or that would not survive being saved as a file. NUL is not among
 * them, because no reference may name it.
 */
// oxlint-disable-next-line no-control-regex -- finding control characters is its purpose.
const FRAGILE = /[\x01-\x08\x0b-\x1f\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff\p{Cs}]/gu;

const ONLY_SPACES = /^[ \t]+$/;

function toReference(character: string): string {
  return character === '\xa0' ? '&nbsp;' : `&#${character.charCodeAt(0)};`;
}

/** A run of an item's text. One that is only white space is dropped unless `isKept` or protected. */
export function escapeRun(run: string, isKept: boolean): string {
  if (ONLY_SPACES.test(run) && !isKept) return toReference(run) + run.slice(1);
  return escapeText(run).replace(FRAGILE, toReference).replaceAll('\n', '&#10;');
}

/** `name="value"`. Line breaks stay, since OboXML keeps them and they make HTML readable. */
export function attribute(name: string, value: string): string {
  const escaped = value
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(FRAGILE, toReference);
  if (value.includes('"') && !value.includes("'")) return `${name}='${escaped}'`;
  return `${name}="${escaped.replaceAll('"', '&quot;')}"`;
}

export function hasAttributeName(field: Field, report: Report): boolean {
  if (isXmlName(String(field.key))) return true;
  report.lost(field, 'This key is not a name that XML allows, so it is left out.');
  return false;
}

/** A value that will come back as a string, or undefined if it is absent or has to be left out. */
export function stringOf(field: Field, report: Report): string | undefined {
  const { value, text } = field;
  if (text === undefined) {
    if (value !== undefined) report.leftOut(field);
  } else if (typeof value !== 'string') {
    report.note('type-changed', field);
  }
  return text;
}

interface Keys {
  /** The keys that the element takes as attributes, in the order to write them. By default, all. */
  readonly only?: readonly string[];
  /** Keys that the caller writes in another way. */
  readonly skip?: readonly string[];
}

/** An object's members as untyped attributes. Those that cannot be written are reported. */
export function attributesOf(
  field: Field,
  report: Report,
  { only, skip = [] }: Keys = {},
): string[] {
  if (only) report.otherKeys(field, [...only, ...skip]);
  const members = only?.map((key) => field.get(key)) ?? field.members();
  return members.flatMap((member) => {
    const key = String(member.key);
    const text = skip.includes(key) ? undefined : stringOf(member, report);
    return text !== undefined && hasAttributeName(member, report) ? attribute(key, text) : [];
  });
}
