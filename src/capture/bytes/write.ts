const HEX_DIGITS = '0123456789ABCDEF';

/** Writes each byte as `prefix`, two digits and `separator`, with `lineBreak` after every row. */
function writeRows(
  bytes: Uint8Array,
  width: number,
  prefix: string,
  separator: string,
  lineBreak: string,
): string {
  const longest = prefix.length + 2 + Math.max(separator.length, lineBreak.length);
  const codes = new Uint8Array(bytes.length * longest);
  let length = 0;
  const write = (text: string): void => {
    for (let index = 0; index < text.length; index++) codes[length++] = text.charCodeAt(index);
  };
  bytes.forEach((byte, index) => {
    if (index > 0) write(index % width === 0 ? lineBreak : separator);
    write(prefix);
    codes[length++] = HEX_DIGITS.charCodeAt(byte >> 4);
    codes[length++] = HEX_DIGITS.charCodeAt(byte & 0xf);
  });
  return new TextDecoder().decode(codes.subarray(0, length));
}

/** Pairs of hex digits with spaces between, 16 to a line. */
export function toHex(bytes: Uint8Array): string {
  return writeRows(bytes, 16, '', ' ', '\n');
}

/** Hex digits with nothing between them. */
export function toHexDigits(bytes: Uint8Array): string {
  return writeRows(bytes, 1, '', '', '');
}

/** A C declaration of an array that holds the bytes. */
export function toCArray(bytes: Uint8Array): string {
  const rows = writeRows(bytes, 12, '0x', ', ', ',\n  ');
  return `const unsigned char wbxml[${bytes.length}] = {\n  ${rows}\n};`;
}
