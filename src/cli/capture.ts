import { type Diagnostic, unplaced } from '../base/diagnostic.ts';
import { limitExceeded } from '../base/limits.ts';
import { counted } from '../base/wording.ts';
import type { Vocabulary } from '../capture/decode-message.ts';
import type { Capture, CapturedMessage } from '../capture/message.ts';
import { readCapture } from '../capture/read-capture.ts';
import { allDiagnostics } from '../capture/read-messages.ts';
import { nameOf, readFile } from './input.ts';
import { CommandError, STATUS, type Io, type Status } from './io.ts';
import { report, reportUnplaced, statusOf } from './report.ts';
import { suggestCommand } from './suggest-command.ts';
import { loadVocabulary, type VocabularyFlags } from './vocabulary.ts';

export interface CaptureFlags extends VocabularyFlags {
  readonly form?: string;
  readonly offset?: number;
}

/** A file's messages, in the language that the flags name. Null, after saying why, if there are none. */
export async function loadCapture(
  io: Io,
  file: string,
  flags: CaptureFlags,
): Promise<{ capture: Capture; vocabulary: Vocabulary } | null> {
  const vocabulary = (await loadVocabulary(io, flags))?.options;
  if (!vocabulary) return null;
  const capture = openCapture(io, file, await readFile(io, file, 'wbxmlSize'), flags, vocabulary);
  return capture && { capture, vocabulary };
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
  const others = diagnostics.filter((diagnostic) => !isPlaced(diagnostic));
  reportUnplaced(io, name, others);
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
  const firstWithBody = messages.findIndex(({ bytes }) => bytes);
  const taken = number ?? Math.max(0, firstWithBody) + 1;
  const message = messages[taken - 1];
  const holds = `holds ${counted(messages.length, 'message')}`;
  if (!message) {
    throw new CommandError(
      `there is no message ${number}: ${nameOf(file)} ${holds}.`,
      STATUS.wrongCall,
    );
  }
  if (number === undefined && messages.length > 1) {
    const words = `This file ${holds}, and number ${taken} is taken. List them with "messages", and choose one with ${howToChoose}.`;
    reportUnplaced(io, nameOf(file), [unplaced('more-captures', 'warning', words)]);
  }
  return message;
}
