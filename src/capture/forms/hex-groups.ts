import type { Diagnostic } from '../../base/diagnostic.ts';
import { ByteBuffer } from '../../base/byte-buffer.ts';
import { byteAt, digitAt, skipHexPrefix } from './scan.ts';
import type { Reading } from './form.ts';

const SPACE = 0x20;

/** Turns runs of digits into bytes, and keeps track of digits that have no partner. */
export class HexGroups {
  readonly sink = new ByteBuffer();
  readonly #text: string;
  /** The last digit of an odd run. A wrapped line may bring its partner. */
  #half = -1;
  #oddRun = -1;
  #firstLone = -1;
  #loneCount = 0;
  #lastLone = -1;
  #end = 0;
  #isPadded = false;

  constructor(text: string) {
    this.#text = text;
  }

  get isEmpty(): boolean {
    return this.#end === 0;
  }

  /** The quick way for the usual text: takes each pair that a space and another digit follow. */
  addSpacedPairs(from: number): number {
    if (this.#half >= 0) return from;
    const text = this.#text;
    let position = from;
    while (text.charCodeAt(position + 2) === SPACE && digitAt(text, position + 3) >= 0) {
      const byte = byteAt(text, position);
      if (byte < 0) break;
      if (byte < 0x10) this.#isPadded = true;
      this.sink.push(byte);
      this.#end = position + 2;
      position += 3;
    }
    return position;
  }

  add(from: number, to: number): void {
    const text = this.#text;
    let position = from;
    if (this.#half >= 0) {
      const isWrapped = /^\.?\s*[\r\n]\s*\.?$/.test(text.slice(this.#half + 1, from));
      if (!isWrapped && this.#oddRun < 0) this.#oddRun = this.#half;
      this.sink.push(digitAt(text, this.#half) * 16 + digitAt(text, position++));
      this.#half = -1;
    } else if (to - from === 1) {
      const isPrefixed = skipHexPrefix(text, from - 2) === from;
      if (!isPrefixed && this.#firstLone < 0) this.#firstLone = from;
      this.#loneCount++;
      this.#lastLone = from;
      this.sink.push(digitAt(text, position++));
    } else if (to - from > 2 || digitAt(text, from) === 0) {
      this.#isPadded = true;
    }
    for (; position + 1 < to; position += 2) {
      this.sink.push(byteAt(text, position));
    }
    if (position < to) this.#half = position;
    this.#end = to;
  }

  finish(end: number): Reading {
    if (this.#oddRun >= 0) {
      const fault = halfByte(
        this.#oddRun,
        'error',
        'This group has an odd number of digits, and a byte takes two. Add the digit that is missing.',
      );
      return { bytes: null, end, diagnostics: [fault] };
    }
    const diagnostics: Diagnostic[] = [];
    const endsAlone = this.#isPadded && this.#loneCount === 1 && this.#lastLone === this.#end - 1;
    if (endsAlone) this.sink.length--;
    if (endsAlone || this.#half >= 0) {
      diagnostics.push(
        halfByte(
          this.#end - 1,
          'error',
          'The hex ends with half a byte, which is left out. It was cut short, or a digit is missing further up.',
        ),
      );
    } else if (this.#isPadded && this.#firstLone >= 0) {
      diagnostics.push(
        halfByte(
          this.#firstLone,
          'warning',
          'This digit stands alone among pairs, and is read as a whole byte. Check that its partner was not lost.',
        ),
      );
    }
    return { bytes: this.sink.finish(), end, diagnostics };
  }
}

function halfByte(from: number, severity: Diagnostic['severity'], message: string): Diagnostic {
  return { rule: 'half-byte', severity, message, from, to: from + 1 };
}
