import { ByteBuffer } from '../../base/byte-buffer.ts';
import { UTF_8 } from '../charsets.ts';
import type { Charset } from '../charsets.ts';
import { encodeInto } from '../text.ts';

/** How many bytes a number takes as an `mb_u_int32`. */
export function numberWidth(value: number): number {
  return Math.max(Math.ceil((32 - Math.clz32(value)) / 7), 1);
}

/** A buffer for WBXML's numbers and strings. */
export class ByteWriter extends ByteBuffer {
  /** An `mb_u_int32`. A greater `width` than it needs gives leading zero groups. */
  number(value: number, width = numberWidth(value)): void {
    for (let group = width - 1; group >= 0; group--) {
      this.push(((value >>> (7 * group)) & 0x7f) | (group > 0 ? 0x80 : 0));
    }
  }

  /** A string and its terminator. The charset must have all its characters. */
  string(text: string, charset: Charset): void {
    if (charset === UTF_8) {
      this.reserve(text.length * 3);
      this.length += encodeInto(text, this.buffer, this.length);
    } else {
      this.append(charset.encode(text));
    }
    this.push(0);
    if (charset.width === 2) this.push(0);
  }
}
