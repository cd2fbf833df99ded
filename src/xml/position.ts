import type { Range } from '../base/diagnostic.ts';
import { lastAtMost } from '../base/search.ts';

/** Both count from 1. Columns count UTF-16 units. */
interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. A line ends with LF, CRLF or CR. */
export class LineIndex {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.#starts.push(lineEnd.lastIndex);
  }

  positionAt(offset: number): Position {
    const line = Math.max(lastAtMost(this.#starts, offset), 0);
    return { line: line + 1, column: offset - (this.#starts[line] ?? 0) + 1 };
  }

  /** The range of a line, without its line end. A line past the last is empty, at the text's end. */
  lineRange(line: number): Range {
    const from = this.#starts[line - 1] ?? this.#text.length;
    const next = this.#starts[line];
    if (next === undefined) return { from, to: this.#text.length };
    return { from, to: next - (this.#text.endsWith('\r\n', next) ? 2 : 1) };
  }
}

/** The spaces and tabs before `offset`, or null if anything else precedes it on its line. */
export function indentationAt(text: string, offset: number): string | null {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  const beginsLine = start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r';
  return beginsLine ? text.slice(start, offset) : null;
}
