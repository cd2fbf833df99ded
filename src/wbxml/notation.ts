/** How XML and objects spell what WBXML can say and they cannot. */

export const OPAQUE_TARGET = 'wbxml-opaque';
export const EXTENSION_TARGET = 'wbxml-ext';
export const WRAPPER_TARGET = 'wbxml-wrapper';

/** The key of an object's text, where it stands beside attributes or children. */
export const TEXT_KEY = '#text';

/** Starts the namespace that XML output gives to a prefix which the document never declares. */
export const UNDECLARED_NAMESPACE = 'urn:wbxml:undeclared:';

/** Two upper-case hex digits. */
export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** The name of a token that its language does not have, such as `tag-0E-3C`. */
export function numericName(kind: 'tag' | 'attr' | 'value', page: number, token: number): string {
  const name = `${kind}-${hex(page)}-${hex(token)}`;
  return kind === 'value' ? `[${name}]` : name;
}
