import { toBase64 } from '../../base/base64.ts';
import { TooLarge } from '../limits.ts';
import { OPAQUE_TARGET } from '../notation.ts';
import { TEXT_SLICE, slicesOf } from '../text.ts';
import { DEEPEST_INDENT, LONGEST_INDENTED, LongText } from './long-text.ts';
import type { WbxmlObject, WbxmlValue } from './object-builder.ts';

const LINE_STARTS = Array.from(
  { length: DEEPEST_INDENT + 1 },
  (_, depth) => `\n${'  '.repeat(depth)}`,
);

/** Keys repeat, so the first of them are kept as they are written. */
const MOST_LABELS = 1000;
const LONGEST_LABEL = 100;

/**
 * Writes what `JSON.stringify(value, null, 2)` would, but with bounds on the indentation and on the
 * whole: a few megabytes of deep WBXML would otherwise be gigabytes of spaces.
 */
export class JsonWriter {
  readonly #text = new LongText();
  readonly #labels = new Map<string, string>();
  #parts: string[] = [];
  #length = 0;
  #flushAt = TEXT_SLICE;

  write(value: WbxmlValue, depth = 0): void {
    if (value === null) this.#add('null');
    else if (typeof value === 'string') this.#string(value);
    else if (Array.isArray(value)) this.#array(value, depth);
    else if (value instanceof Uint8Array) {
      this.#object({ [`?${OPAQUE_TARGET}`]: toBase64(value) }, depth);
    } else this.#object(value, depth);
  }

  take(): string {
    this.#flush();
    return this.#text.take();
  }

  #string(text: string): void {
    if (text.length <= TEXT_SLICE) return this.#add(JSON.stringify(text));
    this.#add('"');
    for (const slice of slicesOf(text)) this.#add(JSON.stringify(slice).slice(1, -1));
    this.#add('"');
  }

  #label(key: string): void {
    const known = this.#labels.get(key);
    if (known !== undefined) return this.#add(known);
    this.#string(key);
    this.#add(': ');
    const isKept = key.length <= LONGEST_LABEL && this.#labels.size < MOST_LABELS;
    if (isKept) this.#labels.set(key, `${JSON.stringify(key)}: `);
  }

  #array(items: readonly WbxmlValue[], depth: number): void {
    let before = '[';
    for (const item of items) {
      this.#add(before + this.#lineStart(depth + 1));
      this.write(item, depth + 1);
      before = ',';
    }
    this.#close(']', depth);
  }

  #object(object: WbxmlObject, depth: number): void {
    let before = '{';
    for (const key of Object.keys(object)) {
      this.#add(before + this.#lineStart(depth + 1));
      this.#label(key);
      this.write(object[key] ?? null, depth + 1);
      before = ',';
    }
    if (before === '{') this.#add('{}');
    else this.#close('}', depth);
  }

  #close(bracket: string, depth: number): void {
    this.#add(depth < DEEPEST_INDENT ? this.#lineStart(depth) + bracket : bracket);
  }

  #lineStart(depth: number): string {
    return this.#length > LONGEST_INDENTED ? '' : (LINE_STARTS[depth] ?? '');
  }

  #add(text: string): void {
    this.#parts.push(text);
    this.#length += text.length;
    if (this.#length < this.#flushAt) return;
    this.#flush();
    if (this.#text.isFull) throw new TooLarge('output');
  }

  #flush(): void {
    this.#text.add(this.#parts.join(''));
    this.#parts = [];
    this.#flushAt = this.#length + TEXT_SLICE;
  }
}
