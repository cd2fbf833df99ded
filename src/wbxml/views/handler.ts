import type { Extension } from '../document.ts';
import type { Tag } from '../language.ts';
import type { OwnLimit } from '../limits.ts';

export interface Attribute {
  readonly name: string;
  readonly value: string;
  /** The token that starts it. */
  readonly token: number;
}

/** What a start tag says about the content that follows it. */
export type Content =
  /** No content and no END. */
  | 'none'
  /** Known to hold no text, so that white space can be added. */
  | 'elements'
  | 'any';

/**
 * Hears a document's tree from a `Walker`. Each `token` is the index of the token concerned; for
 * all that is inside a nested document, it is the opaque token that holds it.
 */
export interface TreeHandler {
  /** Once there is one, a walk may end early. It still closes what is open. */
  readonly passedLimit?: OwnLimit;
  /** `namespace` is that of the tag's page; a literal has none. */
  startElement(tag: Tag, attributes: readonly Attribute[], content: Content, token: number): void;
  /** `token` is -1 if there is no END: the element has no content, or a fault left it open. */
  endElement(token: number): void;
  /** One piece of text. If `isPlain`, it is ASCII that XML takes as it is. */
  text(text: string, token: number, isPlain: boolean): void;
  /** If present, it is given short strings of clean UTF-8 as bytes, instead of `text`. */
  utf8?(bytes: DataView, from: number, to: number, token: number, isPlain: boolean): void;
  /** Opaque data that has no format of its own. `text` is given if the bytes read as clean text. */
  opaque(bytes: Uint8Array, text: string | undefined, token: number): void;
  /** An extension that the language shows no text for. */
  extension(extension: Extension, token: number): void;
  instruction(target: string, data: string, token: number): void;
}
