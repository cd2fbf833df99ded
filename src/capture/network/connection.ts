// From the segments of one TCP connection to its HTTP messages.
import { latin1 } from '../../base/bytes.ts';
import { lastAtMost } from '../../base/search.ts';
import { countBytes } from '../../base/wording.ts';
import type { Tally } from '../containers/container.ts';
import { splitHttp } from './http-stream.ts';
import type { Sent } from './pairing.ts';
import { distance, reassemble, type Segment, type Stretch } from './tcp.ts';

/** What one end sent. */
export interface Side {
  readonly segments: Segment[];
  /** The sequence numbers of its first byte and of the one after its last, if they were seen. */
  first?: number;
  end?: number;
}

export type Connection = [Side, Side];

export const newConnection = (): Connection => [{ segments: [] }, { segments: [] }];

export const TLS_ADVICE =
  'which cannot be read without its keys. Export the traffic from a proxy (HAR, mitmproxy flows or SAZ), use the server’s log, or save Follow TLS Stream as raw in a Wireshark that has the keys.';

/** A handshake, or application data where the capture starts later. */
export function isTls(bytes: Uint8Array): boolean {
  return (bytes[0] === 0x16 || bytes[0] === 0x17) && bytes[1] === 3 && (bytes[2] ?? 5) <= 4;
}

/** The messages of both ends, or the name of a protocol that hides them. */
export function readConnection(connection: Connection, tally: Tally): Sent[] | 'TLS' | 'HTTP/2' {
  const sides = connection.map(({ segments, first }) => reassemble(segments, first));
  const starts = sides.flatMap((stretches) => stretches[0]?.bytes ?? []);
  if (starts.some((bytes) => isTls(bytes) || isTunnel(bytes))) return 'TLS';
  if (starts.some((bytes) => latin1(bytes, 0, 12) === 'PRI * HTTP/2')) return 'HTTP/2';

  const strays: string[] = [];
  const messages = sides.flatMap((stretches) => messagesIn(stretches, tally, strays));
  if (messages.length === 0) {
    // The capture may have begun in the middle of a record.
    const segments = connection.flatMap((side) => side.segments);
    return segments.some(({ data }) => isTls(data)) ? 'TLS' : [];
  }
  sides.forEach((stretches, index) => reportGaps(stretches, connection[index]?.end, tally));
  for (const warning of strays) tally.report('capture-gap', 'warning', warning);
  return messages;
}

function isTunnel(bytes: Uint8Array): boolean {
  if (latin1(bytes, 0, 8) !== 'CONNECT ') return false;
  return isTls(bytes.subarray(latin1(bytes, 0, 4096).indexOf('\r\n\r\n') + 4));
}

function messagesIn(stretches: readonly Stretch[], tally: Tally, strays: string[]): Sent[] {
  const messages: Sent[] = [];
  const hasGaps = stretches.some(({ gap }) => gap > 0);
  let followsGap = false;
  for (const { sequence, gap, bytes, segments, offsets, began } of stretches) {
    followsGap ||= gap > 0;
    const noteStray = (warning: string, from: number): void => {
      const packet = segments[lastAtMost(offsets, from)]?.number;
      // The warning about a gap already tells of the pieces around it.
      if (!hasGaps) strays.push(`Packet ${packet}: ${warning}`);
    };
    for (const { from, isResponse, open } of splitHttp(bytes, noteStray)) {
      const index = lastAtMost(offsets, from);
      const segment = segments[index];
      if (!segment || !tally.admit()) return messages;
      messages.push({
        place: `packet ${segment.number}`,
        time: segment.time,
        began: began[index] ?? segment,
        sequence: (sequence + from) >>> 0,
        acknowledged: segment.acknowledged,
        followsGap,
        isResponse,
        open,
      });
      followsGap = false;
    }
  }
  return messages;
}

function reportGaps(stretches: readonly Stretch[], end: number | undefined, tally: Tally): void {
  const report = (size: number, where: string): void => {
    const message = `A TCP connection lacks ${countBytes(size)} ${where}: packets were lost or cut. A message there is cut short or missing.`;
    if (size > 0) tally.report('capture-gap', 'warning', message);
  };
  for (const { gap, segments } of stretches) report(gap, `before packet ${segments[0]?.number}`);
  const last = stretches.at(-1);
  if (!last || end === undefined) return;
  const lacking = distance(last.sequence + last.bytes.length, end);
  report(lacking, `after packet ${last.segments.at(-1)?.number}`);
}
