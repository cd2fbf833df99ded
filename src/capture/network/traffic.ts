import { latin1, uint16At, uint32At } from '../../base/bytes.ts';
import { counted } from '../../base/wording.ts';
import type { Exchange, Tally } from '../containers/container.ts';
import { openPacket } from '../envelopes/packet.ts';
import { documentSize } from '../envelopes/wbxml-header.ts';
import { readWsp, type WspPdu } from '../envelopes/wsp.ts';
import {
  TLS_ADVICE,
  newConnection,
  readConnection,
  type Connection,
  type Side,
} from './connection.ts';
import { LINK_LAYERS, readIp, type Packet } from './ip.ts';
import { inOrderOfStart, pair, type Moment, type Sent } from './pairing.ts';
import { distance } from './tcp.ts';

/** One record of a packet capture. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly linkType: number;
  readonly time: number | undefined;
}

const FIN = 0x01;
const SYN = 0x02;
const RESET = 0x04;
/** No reordering moves a segment further than this from the start of its connection. */
const WIDEST_WINDOW = 1 << 24;
const WSP_PORTS = [2948, 9200, 9201, 49_999];

/** The messages in the frames of a capture: HTTP over TCP, and WSP over UDP. */
export function readTraffic(frames: Iterable<Frame>, tally: Tally): Exchange[] {
  const traffic = new Traffic(tally);
  for (const frame of frames) traffic.add(frame);
  return traffic.finish();
}

class Traffic {
  readonly #tally: Tally;
  readonly #connections: Connection[] = [];
  /** The latest connection between two ends. */
  readonly #latest = new Map<string, Connection>();
  readonly #datagrams: Sent[][] = [];
  /** WSP requests that have had no reply yet. */
  readonly #waiting = new Map<string, Sent[]>();
  readonly #unknownLinkTypes = new Set<number>();
  #count = 0;

  constructor(tally: Tally) {
    this.#tally = tally;
  }

  add({ bytes, linkType, time }: Frame): void {
    const moment = { time, number: ++this.#count };
    const start = LINK_LAYERS.get(linkType)?.(bytes);
    if (start === undefined) this.#unknownLinkTypes.add(linkType);
    const packet = start === undefined || start < 0 ? undefined : readIp(bytes, start);
    if (packet?.transport === 'TCP') this.#addSegment(bytes, packet, moment);
    if (packet?.transport === 'UDP') this.#addDatagram(bytes, packet, moment);
  }

  #addSegment(frame: Uint8Array, packet: Packet, { time, number }: Moment): void {
    const flags = frame[packet.ports + 13] ?? 0;
    const size = packet.end - packet.payload;
    if (flags & RESET || (size === 0 && !(flags & (SYN | FIN)))) return;

    const { key, sender } = endsOf(frame, packet);
    const sequence = (uint32At(frame, packet.ports + 4) + (flags & SYN ? 1 : 0)) >>> 0;
    let connection = this.#latest.get(key);
    if (!connection || (flags & SYN && startsAnew(connection[sender], sequence))) {
      connection = newConnection();
      this.#latest.set(key, connection);
      this.#connections.push(connection);
    }
    const side = connection[sender];
    if (flags & SYN) side.first = sequence;
    if (flags & FIN) side.end = sequence + size;
    const data = frame.subarray(packet.payload, packet.end);
    const acknowledged = uint32At(frame, packet.ports + 8);
    if (data.length > 0) side.segments.push({ time, number, sequence, acknowledged, data });
  }

  #addDatagram(frame: Uint8Array, packet: Packet, began: Moment): void {
    const pdu = readWsp(frame.subarray(packet.payload, packet.end));
    if (!pdu) return;
    const key = `${endsOf(frame, packet).key}${pdu.transaction}`;
    const asked = pdu.direction === 'response' ? this.#waiting.get(key) : undefined;
    if (!(asked || isSurelyWsp(frame, packet, pdu)) || !this.#tally.admit()) return;
    const message: Sent = {
      place: `packet ${began.number}`,
      time: began.time,
      began,
      isResponse: pdu.direction === 'response',
      open: () => openPacket(frame, packet),
    };
    if (asked) {
      asked.push(message);
      this.#waiting.delete(key);
      return;
    }
    const exchange = [message];
    this.#datagrams.push(exchange);
    if (pdu.direction === 'request') this.#waiting.set(key, exchange);
  }

  finish(): Exchange[] {
    const tally = this.#tally;
    const hidden = { TLS: 0, 'HTTP/2': 0 };
    const exchanges = this.#connections.flatMap((connection) => {
      const read = readConnection(connection, tally);
      if (typeof read !== 'string') return pair(read);
      hidden[read]++;
      return [];
    });
    const all = [...exchanges, ...this.#datagrams];

    const severity = all.length > 0 ? 'warning' : 'error';
    if (hidden.TLS > 0) {
      const message = `This capture has ${counted(hidden.TLS, 'connection')} encrypted with TLS, ${TLS_ADVICE}`;
      tally.report('encrypted', severity, message);
    }
    if (hidden['HTTP/2'] > 0) {
      const message = `This capture has ${counted(hidden['HTTP/2'], 'connection')} in HTTP/2, which is not read. Export the traffic from a proxy, as HAR.`;
      tally.report('unknown-protocol', severity, message);
    }
    for (const linkType of this.#unknownLinkTypes) {
      const message = `Packets of link type ${linkType} are not read. Capture on Ethernet, the loopback or Linux’s "any" device.`;
      tally.report('unknown-protocol', severity, message);
    }
    return inOrderOfStart(all);
  }
}

/** One encrypted datagram in a few thousand passes for a push or a reply. None spells a URI. */
function isSurelyWsp(frame: Uint8Array, { ports }: Packet, { direction, body }: WspPdu): boolean {
  const hasPort = [ports, ports + 2].some((at) => WSP_PORTS.includes(uint16At(frame, at)));
  return hasPort || direction === 'request' || documentSize(body) === body.length;
}

/** A name for the two ends that is the same both ways, and which of them sent the packet. */
function endsOf(frame: Uint8Array, packet: Packet): { key: string; sender: 0 | 1 } {
  const { addresses, addressSize, ports } = packet;
  const middle = addresses + addressSize;
  const source = `${latin1(frame, addresses, middle)}${uint16At(frame, ports)} `;
  const destination = `${latin1(frame, middle, middle + addressSize)}${uint16At(frame, ports + 2)} `;
  return source < destination
    ? { key: source + destination, sender: 0 }
    : { key: destination + source, sender: 1 };
}

/** Whether a SYN uses the ports of an earlier connection again, rather than being late or repeated. */
function startsAnew({ first, segments: [seen] }: Side, sequence: number): boolean {
  if (first !== undefined) return first !== sequence;
  const ahead = seen ? distance(sequence, seen.sequence) : 0;
  return ahead < 0 || ahead > WIDEST_WINDOW;
}
