import { toBase64 } from '../../base/base64.ts';
import { UTF_8 } from '../charsets.ts';
import { dataOf, extensionOf } from '../document.ts';
import type { Extension, TokenSource } from '../document.ts';
import type { Tag } from '../language.ts';
import { hex } from '../notation.ts';
import type { LanguageRules, OpaqueFormat } from '../rules/rules.ts';
import { isCleanText } from '../text.ts';
import { Kind } from '../tokens.ts';

/** The text of a string, a reference, an entity or an extension, before any `showString`. */
export function storedText(source: TokenSource, token: number): string {
  const { tokens, table, charset } = source;
  const operand = tokens.operand[token] ?? 0;
  if (tokens.kind[token] === Kind.TableString) return table.textAt(operand);
  if (tokens.kind[token] === Kind.Entity) return String.fromCodePoint(operand);
  return charset.decode(dataOf(source, token));
}

/** What a string, a reference, an entity, an extension or opaque data stands for. */
export interface Piece {
  /** Undefined for binary data, and for an extension without a meaning. */
  readonly text?: string;
  /** How opaque data was read: as 'text', as 'binary', or as the title of its format. */
  readonly format?: string;
}

/** A piece of the content of `parent`. */
export function contentPiece(source: TokenSource, token: number, parent: Tag | undefined): Piece {
  const { rules } = source.language;
  return readPiece(source, token, rules, () => parent && rules.elementFormat?.(parent));
}

/** A piece of the value of the attribute `name`, or of an instruction's data if there is no name. */
export function valuePiece(source: TokenSource, token: number, name: string | undefined): Piece {
  const { rules } = source.language;
  const piece =
    name === undefined
      ? readPiece(source, token, { showExtension: rules.showExtension }, () => undefined)
      : readPiece(source, token, rules, () => rules.attributeFormat?.(name));
  if (piece.format !== 'binary') return piece;
  return { text: toBase64(dataOf(source, token)), format: 'base64' };
}

function readPiece(
  source: TokenSource,
  token: number,
  { showExtension, showString = String }: LanguageRules,
  formatOf: () => OpaqueFormat | undefined,
): Piece {
  const { tokens, charset } = source;
  const kind = tokens.kind[token];
  if (kind === Kind.Extension) return { text: showExtension?.(extensionOf(source, token), source) };
  if (kind !== Kind.Opaque) return { text: showString(storedText(source, token)) };

  const bytes = dataOf(source, token);
  const format = formatOf();
  // Zero bytes are no text, in any format.
  const text = format && (bytes.length === 0 ? '' : format.show(bytes));
  if (text !== undefined) return { text, format: format?.title };
  if (!isCleanText(bytes, 0, bytes.length, charset)) return { format: 'binary' };
  return { text: showString(charset.decode(bytes)), format: 'text' };
}

/** The data of the `wbxml-ext` instruction that stands for an extension. */
export function extensionData({ code, operand }: Extension): string {
  return operand === undefined ? hex(code) : `${hex(code)} ${operand}`;
}

const WINDOW = 0x8000;

/** Slices ASCII strings out of bytes that are decoded a window at a time, which is much faster. */
export class AsciiWindow {
  #text = '';
  #start = 0;
  #masked = new Uint8Array(0);

  /** Must be called when the bytes change. */
  reset(): void {
    this.#text = '';
  }

  slice(bytes: Uint8Array, from: number, to: number): string {
    if (to - from > WINDOW / 4) return UTF_8.decode(bytes.subarray(from, to));
    if (from < this.#start || to > this.#start + this.#text.length) this.#move(bytes, from);
    return this.#text.slice(from - this.#start, to - this.#start);
  }

  #move(bytes: Uint8Array, start: number): void {
    const window = bytes.subarray(start, start + WINDOW);
    const wordCount = Math.ceil(window.length / 4);
    if (this.#masked.length < window.length) this.#masked = new Uint8Array(wordCount * 4);
    this.#masked.set(window);
    // Without their high bits all bytes are ASCII, so that each gives one character.
    const words = new Int32Array(this.#masked.buffer, 0, wordCount);
    for (let index = 0; index < wordCount; index++) words[index] = (words[index] ?? 0) & 0x7f7f7f7f;
    this.#text = UTF_8.decode(this.#masked.subarray(0, window.length));
    this.#start = start;
  }
}
