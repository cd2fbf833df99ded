import type { Diagnostic } from '../../base/diagnostic.ts';

/**
 * Stops decoding. It is thrown and caught inside the decoder, and is no `Error` because a stream
 * meets one at the end of most chunks and has no use for a stack trace.
 */
export class Fault implements Diagnostic {
  readonly severity = 'error';
  readonly rule: string;
  readonly message: string;
  readonly from: number;
  readonly to: number;
  /** What probably happened to the bytes, as a sentence. */
  cause = '';

  constructor(rule: string, message: string, from: number, to = from + 1) {
    this.rule = rule;
    this.message = message;
    this.from = from;
    this.to = to;
  }
}

export const TRUNCATED = 'truncated';

/** A position in bytes that may not all have arrived yet. */
export class Reader {
  bytes: Uint8Array = new Uint8Array(0);
  position = 0;

  /** The fault for input that ends too early; `where` is such as "inside a string". */
  truncated(where: string): Fault {
    const end = this.bytes.length;
    return new Fault(TRUNCATED, `The input ends ${where}.`, end, end);
  }

  byte(inside: string): number {
    const byte = this.bytes[this.position];
    if (byte === undefined) throw this.truncated(`inside ${inside}`);
    this.position++;
    return byte;
  }

  /** Reads an `mb_u_int32` that is part of the field or token which starts at `start`. */
  number(inside: string, start: number): number {
    let value = 0;
    for (let length = 0; length < 5; length++) {
      const byte = this.byte(inside);
      value = value * 0x80 + (byte & 0x7f);
      if (byte < 0x80 && value <= 0xffffffff) return value;
    }
    const message = `The number in ${inside} does not fit in 32 bits.`;
    throw new Fault('invalid-number', message, start, this.position);
  }
}
