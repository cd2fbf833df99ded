import { sniff, type FileKind } from '../convert/sniff.ts';
import type { Io } from './io.ts';

const ADVICE: Record<FileKind, string> = {
  xml: 'is XML. Did you mean "compile" or "encode"?',
  json: 'is JSON. Did you mean "decompile"?',
  capture: 'looks like WBXML. Did you mean "decode"?',
};

/** WBXML starts with its version, 0 to 3. */
const LAST_VERSION_BYTE = 3;

/** After a failure: points a file of another kind to the command that reads it. */
export function suggestCommand(io: Io, bytes: Uint8Array, expected: FileKind): void {
  const kind = sniff(bytes);
  if (kind === expected) return;
  // Whatever is neither XML nor JSON counts as a capture, prose and empty files too.
  if (kind === 'capture' && (bytes[0] ?? Infinity) > LAST_VERSION_BYTE) return;
  io.stderr.write(`draftwire: this file ${ADVICE[kind]}\n`);
}
