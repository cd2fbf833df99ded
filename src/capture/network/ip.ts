import { uint16At } from '../../base/bytes.ts';

/** A TCP or UDP packet. Its positions are in the frame that it was read from. */
export interface Packet {
  readonly transport: 'TCP' | 'UDP';
  /** The source address, which the destination's follows. */
  readonly addresses: number;
  readonly addressSize: number;
  /** The transport's header, which starts with the two ports. */
  readonly ports: number;
  readonly payload: number;
  /** Where the packet ends, by its own header. The frame may end sooner. */
  readonly end: number;
}

const TCP = 6;
const UDP = 17;
const MORE_FRAGMENTS = 0x2000;
const FRAGMENT_OFFSET = 0x1fff;
const IP_ETHER_TYPES = [0x0800, 0x86dd];
const VLAN_ETHER_TYPES = [0x8100, 0x88a8];
const PPPOE_ETHER_TYPE = 0x8864;
/** IPv6's hop-by-hop, routing and destination options. */
const EXTENSION_HEADERS = [0, 43, 60];

/** Where IP starts in a frame, or -1 if it holds something else. */
export type LinkLayer = (frame: Uint8Array) => number;

const afterEtherType =
  (position: number): LinkLayer =>
  (frame) => {
    let type = position;
    while (VLAN_ETHER_TYPES.includes(uint16At(frame, type))) type += 4;
    if (uint16At(frame, type) === PPPOE_ETHER_TYPE) return type + 10;
    return IP_ETHER_TYPES.includes(uint16At(frame, type)) ? type + 2 : -1;
  };
const rawIp: LinkLayer = () => 0;
/** An address family in four bytes, in either order. */
const loopback: LinkLayer = (frame) => (uint16At(frame, 1) === 0 && frame[0] !== frame[3] ? 4 : -1);
const linuxCooked2: LinkLayer = (frame) => (IP_ETHER_TYPES.includes(uint16At(frame, 0)) ? 20 : -1);

/** By their numbers in pcap and pcapng. */
export const LINK_LAYERS = new Map<number, LinkLayer>([
  [101, rawIp],
  [12, rawIp],
  [228, rawIp],
  [229, rawIp],
  [1, afterEtherType(12)], // Ethernet
  [113, afterEtherType(14)], // Linux cooked
  [276, linuxCooked2],
  [0, loopback],
  [108, loopback],
]);

export function readIp(frame: Uint8Array, start: number): Packet | undefined {
  const version = (frame[start] ?? 0) >> 4;
  if (version === 4) return readIpv4(frame, start);
  return version === 6 ? readIpv6(frame, start) : undefined;
}

function readIpv4(frame: Uint8Array, start: number): Packet | undefined {
  const headerSize = ((frame[start] ?? 0) & 0x0f) * 4;
  const fragment = uint16At(frame, start + 6);
  if (headerSize < 20 || (fragment & FRAGMENT_OFFSET) !== 0) return undefined;
  const ports = start + headerSize;
  const protocol = frame[start + 9];
  // With segmentation offload, the length is left for the network card to fill in.
  const length = uint16At(frame, start + 2) || frame.length - start;
  const isFirstFragment = protocol === UDP && (fragment & MORE_FRAGMENTS) !== 0;
  const end = isFirstFragment ? ports + uint16At(frame, ports + 4) : start + length;
  return readTransport(frame, protocol, { addresses: start + 12, addressSize: 4, ports, end });
}

function readIpv6(frame: Uint8Array, start: number): Packet | undefined {
  let ports = start + 40;
  const end = ports + (uint16At(frame, start + 4) || frame.length - ports);
  let protocol = frame[start + 6];
  while (protocol !== undefined && EXTENSION_HEADERS.includes(protocol)) {
    protocol = frame[ports];
    ports += 8 + 8 * (frame[ports + 1] ?? 0);
  }
  return readTransport(frame, protocol, { addresses: start + 8, addressSize: 16, ports, end });
}

function readTransport(
  frame: Uint8Array,
  protocol: number | undefined,
  { addresses, addressSize, ports, end }: Omit<Packet, 'transport' | 'payload'>,
): Packet | undefined {
  const isUdp = protocol === UDP && uint16At(frame, ports + 4) === end - ports;
  const tcpHeaderSize = ((frame[ports + 12] ?? 0) >> 4) * 4;
  const isTcp = protocol === TCP && tcpHeaderSize >= 20;
  const payload = ports + (isUdp ? 8 : tcpHeaderSize);
  if (!(isUdp || isTcp) || payload > Math.min(end, frame.length)) return undefined;
  return { transport: isUdp ? 'UDP' : 'TCP', addresses, addressSize, ports, payload, end };
}
