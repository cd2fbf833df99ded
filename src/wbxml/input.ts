import { asBytes } from '../base/bytes.ts';
import type { Bytes } from '../base/bytes.ts';
import { decodeText } from '../xml/decode-text.ts';

/** Text as it is, or from the bytes of a file. It is null if they are in no known encoding. */
export function readText(input: string | Bytes): ReturnType<typeof decodeText> {
  return typeof input === 'string' ? { text: input, diagnostics: [] } : decodeText(asBytes(input));
}
