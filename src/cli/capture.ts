import { readBytes, type ReadBytesResult } from '../capture/bytes/index.ts';
import { limitExceeded } from '../base/limits.ts';
import { nameOf } from './input.ts';
import type { Io } from './io.ts';
import { report, reportUnplaced } from './report.ts';
import { suggestCommand } from './suggest-command.ts';
import type { VocabularyFlags } from './vocabulary.ts';

export interface CaptureFlags extends VocabularyFlags {
  readonly form?: string;
  readonly offset?: number;
}

/** Finds the WBXML in a file that has been read, and reports what was in the way. */
export function openCapture(
  io: Io,
  file: string,
  content: Uint8Array | null,
  { form, offset }: CaptureFlags,
): ReadBytesResult | null {
  const name = nameOf(file);
  if (!content) {
    reportUnplaced(io, name, [limitExceeded('wbxmlSize')]);
    return null;
  }
  const capture = readBytes(content, { form, offset });
  report(io, { name, text: capture.text ?? null }, capture.diagnostics);
  if (!capture.bytes) suggestCommand(io, content, 'capture');
  return capture;
}
