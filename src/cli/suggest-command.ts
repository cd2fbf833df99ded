import { markupKind } from '../convert/import/detect.ts';
import { Input } from '../convert/input.ts';
import type { FileKind } from '../convert/sniff.ts';
import type { Io } from './io.ts';

const ADVICE: Record<FileKind, string> = {
  xml: 'is XML. Did you mean "compile" or "encode"?',
  json: 'is JSON. Did you mean "decompile"?',
  capture: 'looks like WBXML. Did you mean "decode"?',
};

const TO_IMPORT = 'is not OboXML. A lesson or a quiz is read by "draftwire import".';

/** WBXML starts with its version, 0 to 3. */
const LAST_VERSION_BYTE = 3;

/** After a failure: points a file of another kind to the command that reads it. */
export function suggestCommand(io: Io, bytes: Uint8Array, expected: FileKind): void {
  const advice = adviceOn(new Input(bytes), expected);
  if (advice) io.stderr.write(`draftwire: this file ${advice}\n`);
}

function adviceOn(input: Input, expected: FileKind): string | undefined {
  const { syntax, bytes, root = '' } = input;
  const isQuiz = ['questestinterop', 'assessmentItem', 'quiz', 'problem'].includes(root);
  const isPage = root.toLowerCase() === 'html' && markupKind(input) === 'html';
  // Whatever is neither XML nor JSON counts as a capture, prose and empty files too.
  const isBinary = (bytes[0] ?? Infinity) <= LAST_VERSION_BYTE;
  const isProse = syntax === 'capture' && !isBinary && bytes.length > 0 && !markupKind(input);
  if (expected !== 'capture' && (isQuiz || isPage || isProse)) return TO_IMPORT;
  return syntax === expected || (syntax === 'capture' && !isBinary) ? undefined : ADVICE[syntax];
}
