import { toBase64 } from '../../base/base64.ts';
import { UTF_8 } from '../charsets.ts';
import { dataOf, extensionOf } from '../document.ts';
import type { Extension, TokenSource } from '../document.ts';
import { hex } from '../notation.ts';
import type { OpaqueFormat } from '../rules/rules.ts';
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

/** Opaque bytes in their format, if they have one and fit it. Zero bytes are no text. */
export function formattedText(
  bytes: Uint8Array,
  format: OpaqueFormat | undefined,
): string | undefined {
  return format && (bytes.length === 0 ? '' : format.show(bytes));
}

/** Opaque bytes as text, if they are valid in the charset and XML can hold them. */
export function cleanText({ charset }: TokenSource, bytes: Uint8Array): string | undefined {
  return isCleanText(bytes, 0, bytes.length, charset) ? charset.decode(bytes) : undefined;
}

/**
 * What a piece adds to the value of the attribute `name`, or to an instruction's data if there is
 * no name. Undefined for an extension without a meaning.
 */
export function valueText(
  source: TokenSource,
  token: number,
  name: string | undefined,
): string | undefined {
  const { rules } = source.language;
  const show = (text: string): string =>
    name !== undefined && rules.showString ? rules.showString(text) : text;
  const kind = source.tokens.kind[token];
  if (kind === Kind.Extension) return rules.showExtension?.(extensionOf(source, token), source);
  if (kind !== Kind.Opaque) return show(storedText(source, token));
  const bytes = dataOf(source, token);
  const format = name === undefined ? undefined : rules.attributeFormat?.(name);
  return formattedText(bytes, format) ?? show(cleanText(source, bytes) ?? toBase64(bytes));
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
