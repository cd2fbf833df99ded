import type { Diagnostic } from '../base/diagnostic.ts';
import { limitExceeded } from '../base/limits.ts';
import { counted } from '../base/wording.ts';
import type { Vocabulary } from '../capture/decode-message.ts';
import type { Capture, CapturedMessage } from '../capture/message.ts';
import { readCapture } from '../capture/read-capture.ts';
import { allDiagnostics } from '../capture/read-messages.ts';
import { nameOf } from './input.ts';
import { CommandError, STATUS, type Io, type Status } from './io.ts';
import { report, reportUnplaced, statusOf } from './report.ts';
import { suggestCommand } from './suggest-command.ts';
import type { VocabularyFlags } from './vocabulary.ts';

export interface CaptureFlags extends VocabularyFlags {
  readonly form?: string;
  readonly offset?: number;
}

/** Finds the messages in a file that has been read. Null, after saying why, if there are none. */
export function openCapture(
  io: Io,
  file: string,
  content: Uint8Array | null,
  { form, offset }: CaptureFlags,
  vocabulary?: Vocabulary,
): Capture | null {
  if (!content) {
    reportUnplaced(io, nameOf(file), [limitExceeded('captureSize')]);
    return null;
  }
  const capture = readCapture(content, { form, offset, vocabulary });
  if (capture.messages.length > 0) return capture;
  reportOn(io, file, capture);
  suggestCommand(io, content, 'capture');
  return null;
}

/** Says what was in the way of reading a capture: all of it, unless `diagnostics` are given. */
export function reportOn(
  io: Io,
  file: string,
  { text, ...capture }: Capture,
  diagnostics = allDiagnostics(capture),
): Status {
  const name = nameOf(file);
  const isPlaced = ({ to }: Diagnostic): boolean => to > 0 || !capture.container;
  report(io, { name, text: text ?? null }, diagnostics.filter(isPlaced));
  reportUnplaced(
    io,
    name,
    diagnostics.filter((diagnostic) => !isPlaced(diagnostic)),
  );
  return statusOf(diagnostics);
}

/** `number` counts from 1. Without one it is the first message that has a body, with a warning. */
export function pickMessage(
  io: Io,
  file: string,
  { messages }: Capture,
  number: number | undefined,
  howToChoose: string,
): CapturedMessage {
  const index = number === undefined ? messages.findIndex(({ bytes }) => bytes) : number - 1;
  const message = messages[number === undefined ? Math.max(0, index) : index];
  const holds = `holds ${counted(messages.length, 'message')}`;
  if (!message) {
    throw new CommandError(
      `there is no message ${number}: ${nameOf(file)} ${holds}.`,
      STATUS.wrongCall,
    );
  }
  if (number === undefined && messages.length > 1) {
    const words = `This file ${holds}, and number ${Math.max(0, index) + 1} is taken. List them with "messages", and choose one with ${howToChoose}.`;
    reportUnplaced(io, nameOf(file), [
      { rule: 'more-captures', severity: 'warning', message: words, from: 0, to: 0 },
    ]);
  }
  return message;
}
