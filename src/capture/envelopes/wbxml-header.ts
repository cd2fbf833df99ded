import { findCharset } from '../../wbxml/charsets.ts';
import { TokenScanner } from '../../wbxml/decode/scanner.ts';

export interface VariableInteger {
  readonly value: number;
  readonly end: number;
}

/** Seven bits a byte, most significant first, as both WBXML and WSP write lengths. */
export function variableIntegerAt(bytes: Uint8Array, from: number): VariableInteger | undefined {
  let value = 0;
  for (const [index, byte] of bytes.subarray(from, from + 5).entries()) {
    value = value * 128 + (byte & 0x7f);
    if (byte < 0x80) return { value, end: from + index + 1 };
  }
  return undefined;
}

/** A quick look at the first bytes. It says where to read; the decoder has the last word. */
export function hasWbxmlHeader(bytes: Uint8Array): boolean {
  const version = bytes[0] ?? 0xff;
  const publicId = variableIntegerAt(bytes, 1);
  const id = publicId?.value === 0 ? variableIntegerAt(bytes, publicId.end) : publicId;
  if (version > 3 || !id) return false;

  const charset = version === 0 ? { value: 0, end: id.end } : variableIntegerAt(bytes, id.end);
  if (!charset) return false;
  if (findCharset(charset.value)) return true;

  // Without a charset to go by, the string table must fit and a tag or a page switch must follow.
  const table = variableIntegerAt(bytes, charset.end);
  if (charset.value !== 0 || !table) return false;
  const body = table.end + table.value;
  const first = bytes[body] === 0 ? bytes[body + 2] : bytes[body];
  return first !== undefined && first >= 0x43 && (table.value === 0 || bytes[body - 1] === 0);
}

/** The size of the whole document that the bytes start with, if they do. */
export function documentSize(bytes: Uint8Array): number | undefined {
  if (!hasWbxmlHeader(bytes)) return undefined;
  const scanner = new TokenScanner({});
  return scanner.scan(bytes) ? undefined : scanner.position;
}
