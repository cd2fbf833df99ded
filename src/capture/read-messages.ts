import { asBytes } from '../base/bytes.ts';
import { unplaced, type Diagnostic } from '../base/diagnostic.ts';
import { boundDiagnostics } from '../base/limits.ts';
import type { Capture, CapturedMessage, Message } from './message.ts';
import { readCapture } from './read-capture.ts';

/**
 * Every message of a packet capture, a proxy's export, a log or a paste. The ranges of diagnostics
 * are in the text, or in the bytes of a binary file; one with no place there is at the very start.
 */
export function readMessages(input: string | Uint8Array): {
  messages: Message[];
  diagnostics: Diagnostic[];
} {
  const capture = readCapture(typeof input === 'string' ? input : asBytes(input));
  return { messages: capture.messages.map(publicPart), diagnostics: allDiagnostics(capture) };
}

export function publicPart(message: CapturedMessage): Message {
  const { bytes, direction, exchange, time, command, httpStatus, failures } = message;
  const known = Object.entries({ direction, exchange, time, command, httpStatus });
  return {
    bytes,
    ...Object.fromEntries(known.filter(([, value]) => value !== undefined)),
    failures,
  };
}

/** Those of the capture, and those of each message under its number. */
export function allDiagnostics({ messages, diagnostics, container }: Capture): Diagnostic[] {
  const ofMessages = messages.flatMap(({ diagnostics: own, fault, place }, index) => {
    const isExplained = own.length > 0 || (!container && diagnostics.length > 0);
    const all = fault && !isExplained ? [asDamage(fault, container)] : own;
    const name = `Message ${index + 1} (${place}): `;
    return place ? all.map((each) => ({ ...each, message: name + each.message })) : all;
  });
  return boundDiagnostics([...diagnostics, ...ofMessages]);
}

/** One damaged body is no error of the file that it is in. */
function asDamage({ rule, message, from }: Diagnostic, container: string | undefined): Diagnostic {
  const severity = container ? 'warning' : 'error';
  return unplaced(rule, severity, `At byte ${from} of the body: ${message}`);
}
