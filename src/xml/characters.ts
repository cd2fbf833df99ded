// What XML 1.0 allows in names and in text, and what it takes for white space.

const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME_REST = `\\u0300-\\u036F${NAME_START}\\-.0-9\\xB7\\u203F\\u2040`;
const NAME = new RegExp(`[${NAME_START}][${NAME_REST}]*`, 'uy');

const NOT_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Whether XML 1.0 can hold this text: it has no control character, lone surrogate or U+FFFE/F. */
export function isXmlText(text: string): boolean {
  return !NOT_XML_CHARACTER.test(text);
}

/** The offset of the first character that XML cannot hold, or -1. */
export function firstNonXmlCharacter(text: string): number {
  return text.search(NOT_XML_CHARACTER);
}

/** Whether this is an XML 1.0 name. Colons may stand anywhere in it. */
export function isXmlName(name: string): boolean {
  return name !== '' && nameEnd(name, 0) === name.length;
}

/** Where the name that begins at `from` ends, or `from` if none begins there. */
export function nameEnd(text: string, from: number): number {
  // Nearly all names are ASCII letters, for which a loop is much faster than the pattern.
  let position = from;
  while (position < text.length && isAsciiLetter(text.charCodeAt(position))) position++;
  if (position < text.length && isNameDelimiter(text.charCodeAt(position))) return position;
  NAME.lastIndex = from;
  return NAME.test(text) ? NAME.lastIndex : from;
}

export function nameAt(text: string, from: number): string {
  return text.slice(from, nameEnd(text, from));
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a);
}

/** A space, `/`, `=` or `>`. */
function isNameDelimiter(code: number): boolean {
  return code === 0x20 || code === 0x2f || code === 0x3d || code === 0x3e;
}

/** Whether a UTF-16 unit is XML white space: a space, tab, LF or CR. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** The first offset from `from` on that is not XML white space. */
export function spaceEnd(text: string, from: number): number {
  let position = from;
  while (position < text.length && isSpace(text.charCodeAt(position))) position++;
  return position;
}

/** The start of the XML white space that ends at `to`. */
export function spaceStart(text: string, to: number): number {
  let position = to;
  while (position > 0 && isSpace(text.charCodeAt(position - 1))) position--;
  return position;
}
