import { uint32At, viewOf } from '../../base/bytes.ts';
import { readTraffic, type Frame } from '../network/traffic.ts';
import type { Container, Tally } from './container.ts';

/** The magic number gives the byte order, and how many of a record's time units make a millisecond. */
const LAYOUTS = new Map([
  [0xd4c3b2a1, { isLittleEndian: true, units: 1e3 }],
  [0xa1b2c3d4, { isLittleEndian: false, units: 1e3 }],
  [0x4d3cb2a1, { isLittleEndian: true, units: 1e6 }],
  [0xa1b23c4d, { isLittleEndian: false, units: 1e6 }],
]);
const FILE_HEADER = 24;
const RECORD_HEADER = 16;

/** The packet capture that tcpdump writes. */
export const pcap: Container<Uint8Array> = {
  title: 'pcap',
  matches: (bytes) => LAYOUTS.has(uint32At(bytes, 0)),
  read: (bytes, tally) => readTraffic(framesOf(bytes, tally), tally),
};

function* framesOf(bytes: Uint8Array, tally: Tally): Generator<Frame> {
  const layout = LAYOUTS.get(uint32At(bytes, 0));
  if (!layout || bytes.length < FILE_HEADER) {
    return tally.reportBreak('The file ends inside its header.', bytes.length);
  }
  const view = viewOf(bytes);
  const numberAt = (position: number): number => view.getUint32(position, layout.isLittleEndian);
  const linkType = numberAt(20) & 0xffff;

  for (let at = FILE_HEADER, number = 1; at < bytes.length; number++) {
    tally.progress(at / bytes.length);
    const start = at + RECORD_HEADER;
    const end = start > bytes.length ? start : start + numberAt(at + 8);
    if (start <= bytes.length) {
      const time = numberAt(at) * 1000 + numberAt(at + 4) / layout.units;
      yield { bytes: bytes.subarray(start, end), linkType, time };
    }
    if (end > bytes.length) {
      return tally.reportBreak(`The file is cut short or damaged at packet ${number}.`, at);
    }
    at = end;
  }
}
