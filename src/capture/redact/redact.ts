import { writeTranscript, type Transcribed } from '../containers/transcript.ts';
import { decodeMessage, type Vocabulary } from '../decode-message.ts';
import { isCommand } from '../explain/query.ts';
import type { CapturedMessage } from '../message.ts';
import { redactBody } from './body.ts';
import { learnNames, redactEnvelopes } from './envelopes.ts';
import { Findings } from './findings.ts';
import { MEDIA_TYPE } from './harmless.ts';

export interface Redaction {
  /** A new capture with the same messages, commands, statuses and failures. */
  readonly text: string;
  /** What it leaves out, gravest first: "credentials (2); contact details (9)". Empty if nothing. */
  readonly found: string;
}

/** Copies hide in gzip, base64 and string tables, so nothing is cut out: what is harmless is copied. */
export function redact(messages: readonly CapturedMessage[], vocabulary?: Vocabulary): Redaction {
  const findings = new Findings();
  const copies = messages.map((message) => redactMessage(message, vocabulary, findings));
  return { text: writeTranscript(copies), found: findings.found };
}

function redactMessage(
  message: CapturedMessage,
  vocabulary: Vocabulary | undefined,
  findings: Findings,
): Transcribed {
  const { direction, exchange, time, command, httpStatus } = message;
  learnNames(message.envelopes, findings);
  const decoded = message.bytes && decodeMessage(message, vocabulary);
  if (!decoded && message.size > 0) findings.note('body');
  // The reader of the copy has not chosen a language.
  const isChosen = decoded?.document.languageOrigin === 'chosen';
  const type = (isChosen && decoded.document.language.definition.mime) || message.mimeType;
  return {
    direction,
    exchange,
    time,
    httpStatus,
    command: command && isCommand(command) ? command : undefined,
    mimeType: decoded && MEDIA_TYPE.test(type ?? '') ? type : undefined,
    envelopes: redactEnvelopes(message.envelopes, findings),
    bytes: decoded && redactBody(decoded, findings),
  };
}
