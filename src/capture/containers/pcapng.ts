import { uint32At, viewOf } from '../../base/bytes.ts';
import { readTraffic, type Frame } from '../network/traffic.ts';
import type { Container, Tally } from './container.ts';

const SECTION = 0x0a0d0d0a;
const INTERFACE = 1;
const SIMPLE_PACKET = 3;
const PACKET = 6;
const LITTLE_ENDIAN_MAGIC = 0x4d3c2b1a;
const BIG_ENDIAN_MAGIC = 0x1a2b3c4d;
/** The type, and the length before and after the body. */
const BLOCK_FRAME = 12;
const PACKET_HEADER = 28;
const TIME_UNIT_OPTION = 9;

/** The packet capture that Wireshark writes. */
export const pcapng: Container<Uint8Array> = {
  title: 'pcapng',
  matches: (bytes) =>
    uint32At(bytes, 0) === SECTION &&
    [LITTLE_ENDIAN_MAGIC, BIG_ENDIAN_MAGIC].includes(uint32At(bytes, 8)),
  read: (bytes, tally) => readTraffic(framesOf(bytes, tally), tally),
};

interface Interface {
  readonly linkType: number;
  readonly unitsInSecond: number;
}

function* framesOf(bytes: Uint8Array, tally: Tally): Generator<Frame> {
  const view = viewOf(bytes);
  let isLittleEndian = true;
  let interfaces: Interface[] = [];
  let packets = 0;
  const numberAt = (position: number): number =>
    position + 4 > bytes.length ? 0 : view.getUint32(position, isLittleEndian);

  for (let at = 0; at < bytes.length;) {
    tally.progress(at / bytes.length);
    const type = numberAt(at);
    if (type === SECTION) {
      isLittleEndian = uint32At(bytes, at + 8) === LITTLE_ENDIAN_MAGIC;
      interfaces = [];
    }
    const length = numberAt(at + 4);
    const end = at + length;
    if (length < BLOCK_FRAME || numberAt(end - 4) !== length) {
      return tally.reportBreak(`The file is cut short or damaged after packet ${packets}.`, at);
    }

    if (type === INTERFACE) {
      interfaces.push(readInterface(viewOf(bytes.subarray(at, end)), isLittleEndian));
    } else if (type === PACKET || type === SIMPLE_PACKET) {
      packets++;
      const isSimple = type === SIMPLE_PACKET;
      const { linkType = -1, unitsInSecond = 1 } =
        interfaces[isSimple ? 0 : numberAt(at + 8)] ?? {};
      const start = at + (isSimple ? BLOCK_FRAME : PACKET_HEADER);
      const size = numberAt(at + (isSimple ? 8 : 20));
      const units = numberAt(at + 12) * 2 ** 32 + numberAt(at + 16);
      const time = isSimple ? undefined : (units / unitsInSecond) * 1000;
      yield { bytes: bytes.subarray(start, Math.min(start + size, end - 4)), linkType, time };
    }
    at = end;
  }
}

function readInterface(block: DataView, isLittleEndian: boolean): Interface {
  let unitsInSecond = 1e6;
  for (let at = 16; at + 8 < block.byteLength;) {
    if (block.getUint16(at, isLittleEndian) === TIME_UNIT_OPTION) {
      const exponent = block.getUint8(at + 4);
      unitsInSecond = exponent < 0x80 ? 10 ** exponent : 2 ** (exponent - 0x80);
    }
    at += 4 + 4 * Math.ceil(block.getUint16(at + 2, isLittleEndian) / 4);
  }
  return { linkType: block.getUint16(8, isLittleEndian), unitsInSecond };
}
