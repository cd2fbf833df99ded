import { LIMITS, limitExceeded } from '../../base/limits.ts';
import type { TokenIndex } from '../tokens.ts';
import type { HeaderHints, Preamble } from './header.ts';
import { Fault } from './reader.ts';
import { TokenScanner } from './scanner.ts';

/** The tokens of bytes that are all in hand. */
export interface Scan extends Preamble {
  readonly bytes: Uint8Array;
  readonly tokens: TokenIndex;
  readonly fault: Fault | undefined;
}

export function scanAll(bytes: Uint8Array, hints: HeaderHints = {}): Scan {
  const scanner = new TokenScanner(hints);
  const { tokens, preamble } = scanner;
  if (bytes.length > LIMITS.wbxmlSize) {
    const { rule, message } = limitExceeded('wbxmlSize');
    return { bytes, tokens, fault: new Fault(rule, message, LIMITS.wbxmlSize), ...preamble };
  }
  // Few documents have more tokens than this, so an index is seldom copied.
  tokens.reserve(Math.min(bytes.length, 64 + (bytes.length >> 2)));
  tokens.most = bytes.length;
  const fault = scanner.scan(bytes);
  return { bytes, tokens, fault, ...preamble };
}

/** Whether the bytes are one document, with nothing missing and nothing left over. */
export function isWhole({ bytes, tokens, fault }: Scan): boolean {
  return !fault && tokens.from(tokens.count) === bytes.length;
}

/** The same scan with an earlier fault. It drops the token of that fault, and all after it. */
export function stopAt(scan: Scan, fault: Fault): Scan {
  const { tokens } = scan;
  if (fault.from < tokens.from(tokens.count)) tokens.count = tokens.at(fault.from);
  return { ...scan, fault };
}
