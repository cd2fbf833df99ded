import { isXmlName } from '../../xml/characters.ts';
import { attribute } from '../format/spelling.ts';
import type { Field } from './field.ts';
import type { Report } from './report.ts';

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
export function writeAttributes(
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
