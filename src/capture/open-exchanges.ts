// From what a container has found to messages: envelopes off, bodies decoded, outcomes in words.
import { latin1 } from '../base/bytes.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { VERSIONS } from '../wbxml/document.ts';
import type { Exchange, Sighting, Tally } from './containers/container.ts';
import { decodeMessage, type Vocabulary } from './decode-message.ts';
import { bare, nest, type Opened } from './envelopes/envelope.ts';
import { isOtherBinaryType, isWbxmlType } from './envelopes/media-types.ts';
import { openEnvelopes } from './envelopes/open-envelopes.ts';
import { hasWbxmlHeader } from './envelopes/wbxml-header.ts';
import { isHttpFailure } from './explain/http-status.ts';
import { commandIn, judge } from './explain/outcome.ts';
import { commandOf } from './explain/query.ts';
import type { CapturedMessage } from './message.ts';
import { isTextByte } from './pasted/text-file.ts';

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
      const body = decoded[at] ?? undefined;
      judge(message, body);
      if (exchanges.length === 1 && messages.length === 1) message.decoded = body;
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
function isWbxml({ bytes, mimeType, envelopes, httpStatus = 0 }: Opened): boolean {
  if (!bytes?.length) return false;
  if (hasWbxmlHeader(bytes)) return !isOtherBinaryType(mimeType);
  const start = bytes.subarray(0, 32);
  if (isWbxmlType(mimeType)) {
    // A server that fails may have set the type already.
    const isErrorText = isHttpFailure(httpStatus) && start.every(isTextByte);
    return !isErrorText && !/^\s*<[?!a-z]/i.test(latin1(start));
  }
  if (mimeType !== undefined) return false;
  const hasVersion = VERSIONS[start[0] ?? 0] !== undefined;
  return hasVersion || !envelopes.some(({ kind }) => kind === 'http');
}
