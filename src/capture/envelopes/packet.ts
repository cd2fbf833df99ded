import { countBytes } from '../../base/wording.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';
import { envelopeProblem, uint16At, type EnvelopeRule } from './envelope.ts';

/** One TCP or UDP packet, as copied whole from Wireshark or tcpdump. */
export const packet: EnvelopeRule = {
  matches: (bytes) => readPacket(bytes) !== undefined,
  open(bytes) {
    const found = readPacket(bytes);
    if (!found) return { bytes, envelopes: [], diagnostics: [] };
    const { transport, ports, payload, end } = found;
    const message = `The packet lacks its last ${countBytes(end - bytes.length)}. Raise the capture's snapshot length.`;
    const fields = [
      { name: 'Source port', value: String(uint16At(bytes, ports)) },
      { name: 'Destination port', value: String(uint16At(bytes, ports + 2)) },
    ];
    return {
      bytes: payload,
      envelopes: [{ kind: 'packet', label: `${transport} packet`, fields }],
      diagnostics: end > bytes.length ? [envelopeProblem('capture-cut', 'warning', message)] : [],
    };
  },
};

interface Packet {
  readonly transport: 'TCP' | 'UDP';
  readonly ports: number;
  readonly payload: Uint8Array;
  /** Where the packet ends, by its own header. */
  readonly end: number;
}

const IP_ETHER_TYPES = [0x0800, 0x86dd];
/** Where IP starts after Ethernet, Linux's cooked header, and Ethernet with a VLAN tag. */
const LINK_HEADER_SIZES = [14, 16, 18];
/** Ethernet's padding and checksum. */
const LONGEST_TRAILER = 22;
const TCP = 6;
const UDP = 17;

function readPacket(bytes: Uint8Array): Packet | undefined {
  const afterLink = LINK_HEADER_SIZES.filter((size) =>
    IP_ETHER_TYPES.includes(uint16At(bytes, size - 2)),
  );
  for (const start of [0, ...afterLink]) {
    const found = readIp(bytes, start);
    // Tokens can spell the start of a packet by chance, but hardly its length as well.
    if (found && (fillsFrame(found, bytes) || !hasWbxmlHeader(bytes))) return found;
  }
  return undefined;
}

function fillsFrame({ end }: Packet, frame: Uint8Array): boolean {
  return end <= frame.length && frame.length - end <= LONGEST_TRAILER;
}

function readIp(bytes: Uint8Array, start: number): Packet | undefined {
  const first = bytes[start] ?? 0;
  const isV4 = first >= 0x45 && first <= 0x4f;
  if (!isV4 && first !== 0x60) return undefined;
  const ports = start + (isV4 ? (first & 0x0f) * 4 : 40);
  const end = isV4 ? start + uint16At(bytes, start + 2) : ports + uint16At(bytes, start + 4);
  const protocol = bytes[start + (isV4 ? 9 : 6)];

  const isUdp = protocol === UDP && uint16At(bytes, ports + 4) === end - ports;
  const tcpHeaderSize = ((bytes[ports + 12] ?? 0) >> 4) * 4;
  const isTcp = protocol === TCP && tcpHeaderSize >= 20;
  const payload = ports + (isUdp ? 8 : tcpHeaderSize);
  if (!(isUdp || isTcp) || payload > Math.min(end, bytes.length)) return undefined;
  return { transport: isUdp ? 'UDP' : 'TCP', ports, end, payload: bytes.subarray(payload, end) };
}
