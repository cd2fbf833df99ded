// A decoded document's elements, each known by the token of its tag.
import { tagOf, type WbxmlDocument } from '../../wbxml/document.ts';
import { Flag, Kind, isPiece } from '../../wbxml/tokens.ts';
import { contentPiece } from '../../wbxml/views/pieces.ts';

export function nameOf(document: WbxmlDocument, element: number): string | undefined {
  return document.tokens.kind[element] === Kind.Tag ? tagOf(document, element).name : undefined;
}

/** The tokens directly inside an element. */
export function* tokensIn({ structure }: WbxmlDocument, element: number): Generator<number> {
  const end = structure.end[element] ?? 0;
  for (let token = element + 1; token < end; token = structure.end[token] || token + 1) yield token;
}

export function childrenNamed(document: WbxmlDocument, element: number, name: string): number[] {
  return [...tokensIn(document, element)].filter((token) => nameOf(document, token) === name);
}

export function isText({ tokens }: WbxmlDocument, token: number): boolean {
  return isPiece(tokens.kind[token] ?? 0) && !((tokens.flags[token] ?? 0) & Flag.InAttributes);
}

/** An element's own text. Undefined if it is longer than `longest`, or if some of it is not text. */
export function textOf(
  document: WbxmlDocument,
  element: number,
  longest = 1000,
): string | undefined {
  const tag = tagOf(document, element);
  let text = '';
  for (const token of tokensIn(document, element)) {
    if (!isText(document, token)) continue;
    const piece = contentPiece(document, token, tag).text;
    if (piece === undefined || text.length + piece.length > longest) return undefined;
    text += piece;
  }
  return text;
}

export function childText(
  document: WbxmlDocument,
  element: number,
  name: string,
): string | undefined {
  const [child] = childrenNamed(document, element, name);
  return child === undefined ? undefined : textOf(document, child);
}
