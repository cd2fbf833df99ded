import { attributeOf, dataOf, tagOf } from '../../wbxml/document.ts';
import { tokenAt, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { Kind, isPiece } from '../../wbxml/tokens.ts';
import { storedText } from '../../wbxml/views/pieces.ts';

/** Nobody steps through more, and a search for `00` in a large capture would find millions. */
export const MOST_MATCHES = 100_000;

const HEX_QUERY = /^(?:(?:0x)?[\da-f]{2}[\s,:-]*)+$/i;

/** The sorted offsets of all names and text that hold `query`, and of the bytes that it spells. */
export function findMatches(document: WbxmlDocument, query: string): number[] {
  if (query === '') return [];
  const offsets = [
    ...findText(document, query.toLowerCase()),
    ...findBytes(document.bytes, query.trim()),
  ];
  return [...new Set(offsets)].sort((a, b) => a - b).slice(0, MOST_MATCHES);
}

function findText(document: WbxmlDocument, query: string): number[] {
  const { tokens } = document;
  const offsets: number[] = [];
  for (let token = 0; token < tokens.count && offsets.length < MOST_MATCHES; token++) {
    if (searchedText(document, token).toLowerCase().includes(query)) {
      offsets.push(tokens.from(token));
    }
  }
  return offsets;
}

function searchedText(document: WbxmlDocument, token: number): string {
  const { tokens, charset, bytes } = document;
  const kind = tokens.kind[token] ?? Kind.Unread;
  switch (kind) {
    case Kind.Tag:
      return tagOf(document, token).name;
    case Kind.AttributeStart:
    case Kind.AttributeValue: {
      const { name, text } = attributeOf(document, token);
      return `${name}\n${text}`;
    }
    case Kind.Opaque:
      return `${tokenAt(document, token).text ?? ''}\n${charset.decode(dataOf(document, token))}`;
    case Kind.Extension:
      return tokenAt(document, token).text ?? '';
    case Kind.Trailing:
    case Kind.Unread:
      return charset.decode(bytes.subarray(tokens.from(token)));
    default:
      return isPiece(kind) || kind === Kind.TableEntry ? storedText(document, token) : '';
  }
}

function findBytes(bytes: Uint8Array, query: string): number[] {
  if (!HEX_QUERY.test(query)) return [];
  const pairs = query.replace(/0x/gi, '').match(/[\da-f]{2}/gi) ?? [];
  const wanted = pairs.map((pair) => parseInt(pair, 16));
  const [first = 0] = wanted;
  const offsets: number[] = [];
  for (
    let at = bytes.indexOf(first);
    at >= 0 && offsets.length < MOST_MATCHES;
    at = bytes.indexOf(first, at + 1)
  ) {
    if (wanted.every((byte, index) => bytes[at + index] === byte)) offsets.push(at);
  }
  return offsets;
}
