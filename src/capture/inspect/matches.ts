// Finds text as the tree shows it, row by row, and bytes as the dump does.
import { indexOfBytes } from '../../base/bytes.ts';
import { lastAtMost } from '../../base/search.ts';
import { tokenAt, type WbxmlDocument } from '../../module-wbxml/index.ts';
import { dataOf, tagOf } from '../../wbxml/document.ts';
import { explainValue } from '../../wbxml/meanings/index.ts';
import { Flag, Kind, isPiece } from '../../wbxml/tokens.ts';

/** A match of bytes has only its offset, and one in a header only its line. */
export interface Match {
  readonly offset?: number;
  readonly line?: { readonly text: string; readonly from: number; readonly to: number };
}

const HEX_QUERY = /^(?:(?:0x)?[\da-f]{2}[\s,:-]*)+$/i;

/** Ignores case. `\n`, `\r` and `\t` are also the characters that the tree writes so. */
export function patternOf(query: string): RegExp {
  const literal = query.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(literal.replaceAll(/\\\\([nrt])/g, '(?:$&|\\$1)'), 'giu');
}

export function* findInLine(text: string, pattern: RegExp): Generator<Required<Match>['line']> {
  if (text.search(pattern) < 0) return;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    yield { text, from: index, to: index + found.length };
  }
}

export function* findText(document: WbxmlDocument, pattern: RegExp, start = 0): Generator<Match> {
  const { tokens, nested } = document;
  const row = new RowText(document);
  for (let token = 0; token <= tokens.count; token++) {
    if (token === tokens.count || startsRow(document, token)) {
      // Few rows match, and a generator for each would take most of the time.
      if (row.finish().search(pattern) >= 0) {
        for (const line of findInLine(row.text, pattern)) {
          yield { line, offset: start + row.offsetAt(line.from) };
        }
      }
      row.clear();
    }
    const inner = nested.get(token);
    if (inner) yield* findText(inner, pattern, start + tokens.to(token) - inner.bytes.length);
    else if (token < tokens.count) row.add(token);
  }
}

export function* findHex(bytes: Uint8Array, query: string): Generator<Match> {
  if (!HEX_QUERY.test(query)) return;
  const pairs = query.replace(/0x/gi, '').match(/[\da-f]{2}/gi) ?? [];
  const wanted = pairs.map((pair) => parseInt(pair, 16));
  for (let at = indexOfBytes(bytes, wanted); at >= 0; at = indexOfBytes(bytes, wanted, at + 1)) {
    yield { offset: at };
  }
}

const ROW_STARTS: readonly unknown[] = [
  Kind.TableEntry,
  Kind.Tag,
  Kind.Instruction,
  Kind.End,
  Kind.Trailing,
  Kind.Unread,
];

/** Text after an element without content, or after an instruction, has a row of its own. */
function startsRow({ tokens, structure }: WbxmlDocument, token: number): boolean {
  return ROW_STARTS.includes(tokens.kind[token]) || structure.end[token - 1] === token;
}

/** What one row says, such as `Status 3 sync key not accepted`, and the token behind each part. */
class RowText {
  text = '';
  readonly #document: WbxmlDocument;
  #parts: { readonly start: number; readonly token: number; readonly length: number }[] = [];
  #starts: number[] | undefined;
  #isInText = false;
  #isInAttribute = false;

  constructor(document: WbxmlDocument) {
    this.#document = document;
  }

  clear(): void {
    this.text = '';
    this.#parts = [];
    this.#starts = undefined;
    this.#isInText = this.#isInAttribute = false;
  }

  add(token: number): void {
    const document = this.#document;
    const { tokens, charset, bytes } = document;
    const kind = tokens.kind[token] ?? Kind.Unread;
    if (kind === Kind.Tag) return this.#append(tagOf(document, token).name, token);
    if (kind >= Kind.Trailing) {
      return this.#append(charset.decode(bytes.subarray(tokens.from(token))), token);
    }
    if (kind === Kind.AttributeStart || kind === Kind.EndAttributes) {
      if (this.#isInAttribute) this.text += '"';
      this.#isInAttribute = kind === Kind.AttributeStart;
    }
    if (!isPiece(kind) && !this.#isInAttribute && kind !== Kind.TableEntry) return;

    const isContent = !((tokens.flags[token] ?? 0) & Flag.InAttributes);
    if (this.text !== '' && (kind === Kind.AttributeStart || (isContent && !this.#isInText))) {
      this.text += ' ';
    }
    this.#isInText = isContent;
    const { name, text, format } = tokenAt(document, token);
    if (kind === Kind.AttributeStart) this.#append(`${name}="${text}`, token);
    else if (format === 'binary') this.#append(charset.decode(dataOf(document, token)), token);
    else this.#append(text ?? '', token);
  }

  /** Adds the value's meaning. */
  finish(): string {
    const token = this.#parts[0]?.token ?? -1;
    const isElement = this.#isInText && this.#document.tokens.kind[token] === Kind.Tag;
    const meaning = isElement ? explainValue(this.#document, token)?.meaning : undefined;
    if (meaning) this.#append(` ${meaning}`, this.#parts.at(-1)?.token ?? token);
    return this.text;
  }

  /** The very byte, where a string has one for each character, or else the start of the token. */
  offsetAt(position: number): number {
    const { tokens } = this.#document;
    this.#starts ??= this.#parts.map(({ start }) => start);
    const {
      start = 0,
      token = 0,
      length = 0,
    } = this.#parts[lastAtMost(this.#starts, position)] ?? {};
    const kind = tokens.kind[token];
    const isData = kind === Kind.InlineString || kind === Kind.Opaque || kind === Kind.TableEntry;
    const data = isData ? dataOf(this.#document, token) : undefined;
    if (data?.length !== length || position - start >= length) return tokens.from(token);
    return data.byteOffset - this.#document.bytes.byteOffset + position - start;
  }

  #append(text: string, token: number): void {
    this.#parts.push({ start: this.text.length, token, length: text.length });
    this.text += text;
  }
}
