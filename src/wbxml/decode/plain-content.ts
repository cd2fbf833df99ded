import { LIMITS } from '../../base/limits.ts';
import { skipPlain } from '../text.ts';
import { Code, Flag, HAS_ATTRIBUTES, HAS_CONTENT, Kind, TAG_BITS } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';

/** The flags that a byte gives to the string that holds it. */
export const BYTE_FLAGS = Uint8Array.from({ length: 256 }, (_, byte) => {
  if ('&<>\r'.includes(String.fromCharCode(byte))) return Flag.HasMarkup;
  const isLegalAscii = byte === 0x09 || byte === 0x0a || (byte >= 0x20 && byte < 0x80);
  return isLegalAscii ? 0 : Flag.NeedsDecoding;
});

/** Where the scanner is in the tree and on the pages. */
export interface Place {
  depth: number;
  tagPage: number;
  attributePage: number;
}

/**
 * The scanner's fast lane, for what nearly all of a large document is made of: tags without
 * attributes, page switches, strings with a one-byte terminator, and ENDs below the root. It stops
 * before any other token, and before any fault, which are the scanner's to deal with.
 */
export function scanPlainContent(view: DataView, tokens: TokenIndex, place: Place): void {
  const { kind: kinds, code: codes, flags, operand: operands, start, tagPage: tagPages } = tokens;
  const length = view.byteLength;
  let { depth, tagPage } = place;
  let token = tokens.count;

  for (let position = tokens.from(token); position + 1 < length && token < kinds.length; token++) {
    const code = view.getUint8(position++);
    let stringFlags = 0;
    let operand = 0;
    tagPages[token] = tagPage;
    if (code === Code.End && depth > 1) {
      kinds[token] = Kind.End;
      depth--;
    } else if (code === Code.InlineString) {
      const from = position;
      position = skipPlain(view, position, length);
      while (position < length && view.getUint8(position) !== 0) {
        stringFlags |= BYTE_FLAGS[view.getUint8(position)] ?? 0;
        position = skipPlain(view, position + 1, length);
      }
      if (position === length) break;
      kinds[token] = Kind.InlineString;
      operand = position++ - from;
    } else if (
      (code & TAG_BITS) > Code.Literal &&
      code < HAS_ATTRIBUTES &&
      depth < LIMITS.wbxmlDepth
    ) {
      kinds[token] = Kind.Tag;
      if (code & HAS_CONTENT) depth++;
    } else if (code === Code.SwitchPage) {
      kinds[token] = Kind.SwitchPage;
      operand = view.getUint8(position++);
      tagPage = operand;
    } else {
      break;
    }
    codes[token] = code;
    flags[token] = stringFlags;
    operands[token] = operand;
    start[token + 1] = position;
  }

  if (token > tokens.count) tokens.attributePage.fill(place.attributePage, tokens.count, token);
  tokens.count = token;
  place.depth = depth;
  place.tagPage = tagPage;
}
