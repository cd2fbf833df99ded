// From what a container has found to messages: envelopes off, bodies decoded, outcomes in words.
import { latin1 } from '../base/bytes.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import type { Exchange, Sighting, Tally } from './containers/container.ts';
import { decodeMessage, type Vocabulary } from './decode-message.ts';
import { bare, nest, type Opened } from './envelopes/envelope.ts';
import { isWbxmlType } from './envelopes/likeness.ts';
import { openEnvelopes } from './envelopes/open-envelopes.ts';
import { hasWbxmlHeader } from './envelopes/wbxml-header.ts';
import { commandIn, judge } from './explain/outcome.ts';
import { commandOf } from './explain/query.ts';
import type { CapturedMessage } from './message.ts';

export function openExchanges(
  exchanges: readonly Exchange[],
  vocabulary: Vocabulary | undefined,
  tally: Tally,
  progress: (fraction: number) => void,
): CapturedMessage[] {
  const all: CapturedMessage[] = [];
  let numbered = 0;
  let size = 0;
  for (const [index, sightings] of exchanges.entries()) {
    progress(index / exchanges.length);
    const messages = sightings.map(openMessage);
    size += messages.reduce((sum, message) => sum + message.size, 0);
    if (size > LIMITS.captureSize) {
      tally.diagnostics.push(limitExceeded('captureSize'));
      break;
    }
    const decoded = messages.map((message) => message.bytes && decodeMessage(message, vocabulary));
    const command =
      messages.map((message) => message.command ?? commandOf(message)).find(Boolean) ??
      decoded.map((body) => body && commandIn(body.document)).find(Boolean);
    const exchange = messages.some(({ direction }) => direction) ? ++numbered : undefined;
    messages.forEach((message, at) => {
      message.exchange = exchange;
      message.command = command ?? undefined;
      judge(message, decoded[at] ?? undefined);
    });
    all.push(...messages);
  }
  return all;
}

function openMessage({ place, time, command, open }: Sighting): CapturedMessage {
  const opened = withinLimit(openEnvelopes(open()));
  const { envelopes, mimeType, charset, direction, httpStatus } = opened;
  // What is wrong with the packing of a picture or a script is of no interest.
  const isOther = mimeType !== undefined && !isWbxmlType(mimeType);
  const isUnpackable = (rule: string): boolean =>
    isOther && rule === 'unreadable-body' && envelopes.length > 0;
  return {
    bytes: isWbxml(opened) ? opened.bytes : null,
    direction,
    exchange: undefined,
    time: time === undefined ? undefined : wholeTime(time),
    command,
    httpStatus,
    failures: [],
    envelopes,
    mimeType,
    charset,
    place,
    size: opened.bytes?.length ?? 0,
    outcome: '',
    fault: undefined,
    diagnostics: opened.diagnostics.filter(({ rule }) => !isUnpackable(rule)),
  };
}

function withinLimit(opened: Opened): Opened {
  const isTooLarge = (opened.bytes?.length ?? 0) > LIMITS.wbxmlSize && isWbxml(opened);
  return isTooLarge ? nest(opened, bare(null, limitExceeded('wbxmlSize'))) : opened;
}

/** A damaged file can give a time that no date has. */
function wholeTime(time: number): number | undefined {
  const whole = new Date(time).getTime();
  return Number.isNaN(whole) ? undefined : whole;
}

/** Where nothing says what the bytes are, they are left to the decoder. */
function isWbxml({ bytes, mimeType, envelopes }: Opened): boolean {
  if (!bytes?.length) return false;
  if (hasWbxmlHeader(bytes)) {
    return !/^(?:image|font|audio|video)\/|notification$/.test(mimeType ?? '');
  }
  if (isWbxmlType(mimeType)) return !/^\s*<[?!a-z]/i.test(latin1(bytes, 0, 32));
  const isLabelled = mimeType !== undefined || envelopes.some(({ kind }) => kind === 'http');
  return !isLabelled || (mimeType === undefined && (bytes[0] ?? 0) <= 3);
}
