// JSON.parse gives no positions, and hides repeated keys and rounded numbers. This walk finds them.

import { Decimal } from 'decimal.js';
import type { Diagnostic, Range } from '../diagnostic.ts';
import { JSON_CONTAINERS, JSON_DEPTH, limitExceeded, LIMITS } from '../limits.ts';
import { Unreadable } from '../unreadable.ts';
import { quote } from '../wording.ts';
import type { Landmark } from './landmarks.ts';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;
// oxlint-disable-next-line no-control-regex -- JSON forbids exactly these in a string.
const STRING_STOP = /["\\\0-\x1f]/g;
const TOKEN = /[\p{L}\p{N}_]{1,20}|[^]/uy;

/**
 * Checks JSON text from `start` on. An error means that JSON.parse must not be given it. The range
 * of each value that has a landmark is written on that landmark.
 */
export function scanJson(text: string, start: number, landmark?: Landmark): Diagnostic[] {
  try {
    return new JsonScanner(text, start).scan(landmark);
  } catch (error) {
    if (error instanceof Unreadable) return [error.diagnostic];
    throw error;
  }
}

class JsonScanner {
  readonly #text: string;
  readonly #warnings: Diagnostic[] = [];
  #position: number;
  #containers = 0;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#position = start;
  }

  scan(landmark: Landmark | undefined): Diagnostic[] {
    this.#value(0, landmark);
    if (this.#peek() !== undefined) throw this.#unexpected('nothing more after the JSON');
    return this.#warnings;
  }

  /** Skips white space and gives the next character. */
  #peek(): string | undefined {
    for (; ; this.#position++) {
      const next = this.#text[this.#position];
      if (next !== ' ' && next !== '\n' && next !== '\t' && next !== '\r') return next;
    }
  }

  #take(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#position++;
    return true;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.#position;
    if (!pattern.test(this.#text)) return false;
    this.#position = pattern.lastIndex;
    return true;
  }

  #value(depth: number, landmark: Landmark | undefined): void {
    const first = this.#peek();
    const from = this.#position;
    if (first === '{' || first === '[') {
      const bracket = { from, to: ++this.#position };
      if (depth >= JSON_DEPTH) throw new Unreadable(limitExceeded('oboxmlDepth', bracket));
      if (++this.#containers > JSON_CONTAINERS) {
        throw new Unreadable(limitExceeded('xmlElements', bracket));
      }
      if (first === '{') this.#members(depth + 1, landmark);
      else this.#entries(depth + 1, landmark);
      if (landmark) landmark.range = bracket;
      return;
    }
    if (first === '"') this.#string();
    else if (this.#match(NUMBER)) this.#checkDigits(from);
    else if (!this.#match(WORD)) throw this.#unexpected('a value');
    if (landmark) landmark.range = { from, to: this.#position };
  }

  #entries(depth: number, landmark: Landmark | undefined): void {
    if (this.#take(']')) return;
    let index = 0;
    do this.#value(depth, landmark?.inner.get(index++));
    while (this.#take(','));
    if (!this.#take(']')) throw this.#unexpected('a comma or ]');
  }

  #members(depth: number, landmark: Landmark | undefined): void {
    if (this.#take('}')) return;
    const keys = new Set<string>();
    do {
      if (this.#peek() !== '"') throw this.#unexpected('a key in double quotes');
      const from = this.#position;
      const key = this.#key();
      if (keys.has(key)) {
        const message = `The key ${quote(key)} is given twice, and only the last value counts. Remove one.`;
        this.#warn('repeated-key', message, from);
      }
      keys.add(key);
      if (keys.size > LIMITS.xmlElements) {
        throw new Unreadable(limitExceeded('xmlElements', { from, to: this.#position }));
      }
      if (!this.#take(':')) throw this.#unexpected('a colon');

      const inner = landmark?.inner.get(key);
      this.#value(depth, inner);
      if (inner?.range) inner.range = { from, to: inner.range.to };
    } while (this.#take(','));
    if (!this.#take('}')) throw this.#unexpected('a comma or }');
  }

  #key(): string {
    const from = this.#position;
    this.#string();
    const written = this.#text.slice(from + 1, this.#position - 1);
    return written.includes('\\') ? String(JSON.parse(`"${written}"`)) : written;
  }

  #string(): void {
    const from = this.#position++;
    while (this.#match(STRING_STOP)) {
      const stop = this.#text[this.#position - 1];
      if (stop === '"') return;
      const at = { from: --this.#position, to: this.#position + 1 };
      if (stop !== '\\') {
        const cause = 'A JSON string cannot hold a line break, tab or other control character.';
        throw syntaxFault(`${cause} Close the string, or write an escape such as \\n.`, at);
      }
      if (!this.#match(ESCAPE)) {
        throw syntaxFault('JSON has no such escape. For a backslash itself, write \\\\.', at);
      }
    }
    const message = 'This string is never closed. The text may have been cut short.';
    throw syntaxFault(message, { from, to: from + 1 });
  }

  #checkDigits(from: number): void {
    const written = this.#text.slice(from, this.#position);
    const read = String(Number(written));
    if (read === written || new Decimal(written).equals(read)) return;
    const message = `This number cannot be held exactly, and is read as ${read}. Put it in quotes to keep it.`;
    this.#warn('rounded-number', message, from);
  }

  #warn(rule: string, message: string, from: number): void {
    if (this.#warnings.length > LIMITS.diagnostics) return;
    this.#warnings.push({ rule, severity: 'warning', message, from, to: this.#position });
  }

  #unexpected(expected: string): Unreadable {
    const from = this.#position;
    if (!this.#match(TOKEN)) {
      const message = `The text ends where JSON needs ${expected}. It may have been cut short.`;
      return syntaxFault(message, { from, to: from });
    }
    const found = this.#text.slice(from, this.#position);
    const message = `This is not JSON: expected ${expected}, but found ${quote(found)}.`;
    return syntaxFault(message + hintFor(found, expected), { from, to: this.#position });
  }
}

function hintFor(found: string, expected: string): string {
  if (found === '<') return ' If this is OboXML, it needs no converting.';
  if (found === '/') return ' JSON has no comments.';
  if (/['‘’“”]/.test(found)) return ' JSON takes only straight double quotes.';
  const followsComma = /[\]}]/.test(found) && /^a (key|value)/.test(expected);
  return followsComma ? ' Add one, or remove the comma before it.' : '';
}

function syntaxFault(message: string, at: Range): Unreadable {
  return new Unreadable({ rule: 'json-syntax', severity: 'error', message, ...at });
}
