import { TEXT_SLICE, TextBuilder, slicesOf } from '../text-builder.ts';

/** Deeper levels are not indented, so that output stays in proportion to its input. */
export const DEEPEST_INDENT = 40;
/** Indentation stops in output this long, to leave the room to the text. */
export const LONGEST_INDENTED = 128_000_000;

export interface JsonOptions {
  /** To each level; 2 if not given. With 0 there is no white space at all. */
  readonly spaces?: number;
  /** Gives what to write in place of an object, such as a `Uint8Array`. */
  readonly replace?: (value: object) => object;
  /** Gathers the text. It may throw, to stop output that has grown too long. */
  readonly text?: TextBuilder;
}

/**
 * What `JSON.stringify(value, null, spaces)` gives, but with bounds on the indentation: a few
 * megabytes of deeply nested input would otherwise be gigabytes of spaces. The text is yet to be
 * taken, so that the value can be freed first.
 */
export function writeJson(value: unknown, options: JsonOptions = {}): TextBuilder {
  const { spaces = 2, replace, text = new TextBuilder() } = options;
  const colon = spaces > 0 ? ': ' : ':';
  const lineStarts = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) =>
    spaces > 0 ? `\n${' '.repeat(depth * spaces)}` : '',
  );
  const lineStart = (depth: number): string =>
    text.length > LONGEST_INDENTED ? '' : (lineStarts[depth] ?? '');

  function writeString(string: string): void {
    if (string.length <= TEXT_SLICE) return text.add(JSON.stringify(string));
    text.add('"');
    for (const slice of slicesOf(string)) text.add(JSON.stringify(slice).slice(1, -1));
    text.add('"');
  }

  function writeContainer(container: object, depth: number): void {
    const isList = Array.isArray(container);
    const [open, close] = isList ? '[]' : '{}';
    let before = open;
    for (const [key, item] of isList ? container.entries() : Object.entries(container)) {
      if (item === undefined && !isList) continue;
      text.add(before + lineStart(depth + 1));
      if (typeof key === 'string') {
        writeString(key);
        text.add(colon);
      }
      write(item, depth + 1);
      before = ',';
    }
    if (before === open) text.add(`${open}${close}`);
    else text.add(`${depth < DEEPEST_INDENT ? lineStart(depth) : ''}${close}`);
  }

  function write(item: unknown, depth: number): void {
    if (typeof item === 'string') writeString(item);
    else if (typeof item !== 'object' || item === null) text.add(JSON.stringify(item ?? null));
    else writeContainer(replace ? replace(item) : item, depth);
  }

  write(value, 0);
  return text;
}
