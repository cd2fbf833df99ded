import { uint16At } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { countBytes } from '../../base/wording.ts';
import { LINK_LAYERS, readIp, type Packet } from '../network/ip.ts';
import { bare, type EnvelopeRule, type Opened } from './envelope.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';

/** One TCP or UDP packet, as copied whole from Wireshark or tcpdump. */
export const packet: EnvelopeRule = {
  matches: (bytes) => findPacket(bytes) !== undefined,
  open(bytes) {
    const found = findPacket(bytes);
    return found ? openPacket(bytes, found) : bare(bytes);
  },
};

export function openPacket(frame: Uint8Array, { transport, ports, payload, end }: Packet): Opened {
  const message = `The packet lacks its last ${countBytes(end - frame.length)}: the capture's snapshot length cut it, or they are in another IP fragment.`;
  const fields = [
    { name: 'Source port', value: String(uint16At(frame, ports)) },
    { name: 'Destination port', value: String(uint16At(frame, ports + 2)) },
  ];
  return {
    bytes: frame.subarray(payload, end),
    envelopes: [{ kind: 'packet', label: `${transport} packet`, fields }],
    diagnostics: end > frame.length ? [unplaced('capture-cut', 'warning', message)] : [],
  };
}

/** Nothing says which of them a pasted packet has. */
const EVERY_LINK_LAYER = [...new Set(LINK_LAYERS.values())];
/** Ethernet's padding and checksum. */
const LONGEST_TRAILER = 22;

function findPacket(bytes: Uint8Array): Packet | undefined {
  for (const linkLayer of EVERY_LINK_LAYER) {
    const start = linkLayer(bytes);
    const found = start < 0 ? undefined : readIp(bytes, start);
    if (!found) continue;
    // Other bytes can spell the start of a packet by chance, but hardly its length as well.
    const isDoubtful = hasWbxmlHeader(bytes) || (start === 0 && (bytes[0] ?? 0) > 0x60);
    const fillsFrame = found.end <= bytes.length && bytes.length - found.end <= LONGEST_TRAILER;
    if (fillsFrame || !isDoubtful) return found;
  }
  return undefined;
}
