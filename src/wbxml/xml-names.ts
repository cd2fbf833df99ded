import { isXmlName } from '../xml/characters.ts';

/** Longer names are cut, since a repair can make a name seven times as long. */
const LONGEST_NAME = 1000;

function isLocalName(name: string): boolean {
  return name.length <= LONGEST_NAME && !name.includes(':') && isXmlName(name);
}

function spell(character: string, isFirst: boolean): string {
  if (isLocalName(isFirst ? character : `_${character}`)) return character;
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `_x${digits.padStart(4, '0')}_`;
}

const ASCII_SPELLINGS = Array.from({ length: 0x80 }, (_, code) =>
  spell(String.fromCharCode(code), false),
);

/** Makes a name without a colon: each character that does not fit becomes `_x0020_` or the like. */
export function toLocalName(name: string): string {
  if (isLocalName(name)) return name;
  const parts: string[] = [];
  for (const character of name.slice(0, LONGEST_NAME)) {
    if (parts.length === 0) parts.push(spell(character, true));
    else parts.push(ASCII_SPELLINGS[character.charCodeAt(0)] ?? spell(character, false));
  }
  return parts.join('') || '_';
}

/** The same for an attribute, whose name may have one prefix. */
export function toAttributeName(name: string): string {
  const colon = name.indexOf(':');
  const isPrefixed = colon > 0 && isLocalName(name.slice(0, colon));
  return isPrefixed && isLocalName(name.slice(colon + 1)) ? name : toLocalName(name);
}

/** The same for an element, which cannot use the reserved name `xmlns`. */
export function toXmlName(name: string): string {
  if (name === 'xmlns') return '_x0078_mlns';
  return name.startsWith('xmlns:') ? toLocalName(name) : toAttributeName(name);
}

/** The same for the target of a processing instruction, which cannot be `xml`. */
export function toTargetName(name: string): string {
  return /^xml$/i.test(name) ? `_${name}` : toLocalName(name);
}

/** Whether an attribute of this name declares a namespace. */
export function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

/** The part of a name before its colon, or '' if it has none. */
export function prefixOf(name: string): string {
  return name.slice(0, Math.max(name.indexOf(':'), 0));
}

/** The part of a name after its last colon. */
export function localNameOf(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
