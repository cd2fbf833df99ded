import type { Capture } from '../capture/message.ts';
import { readCapture } from '../capture/read-capture.ts';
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

/** Finds the messages in a file that has been read, and reports what was in the way. */
export function openCapture(
  io: Io,
  file: string,
  content: Uint8Array | null,
  { form, offset }: CaptureFlags,
): Capture | null {
  const name = nameOf(file);
  if (!content) {
    reportUnplaced(io, name, [limitExceeded('wbxmlSize')]);
    return null;
  }
  const capture = readCapture(content, { form, offset });
  report(io, { name, text: capture.text ?? null }, capture.diagnostics);
  if (capture.messages.length === 0) suggestCommand(io, content, 'capture');
  return capture;
}
