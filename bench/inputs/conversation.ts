import * as write from '../../src/capture/testing/conversation.ts';
import { generateSync } from './sync.ts';

const EXCHANGES_A_CONNECTION = 50;
const HEADERS: [string, string][] = [
  ['Host', 'mail.example.org'],
  ['Authorization', 'Basic bm9vcjpvcGVuLXNlc2FtZQ=='],
  ['MS-ASProtocolVersion', '14.1'],
  ['X-MS-PolicyKey', '1844674407'],
  ['Connection', 'keep-alive'],
];

/** A Ping and a Sync by turns. A Sync brings 2 to 18 KB of mail, and one in ten is rejected. */
export function generateTalks(exchanges: number): write.Talk[] {
  const ping = write.wbxml('<Ping xmlns="Ping"><HeartbeatInterval>900</HeartbeatInterval></Ping>');
  const changed = write.wbxml('<Ping xmlns="Ping"><Status>2</Status></Ping>');
  const mail = Array.from({ length: 9 }, (_, index) => generateSync(2000 * (index + 1)).bytes);
  const requests = Array.from({ length: 100 }, (_, key) => write.sync(String(key)));
  const rejection = write.sync('0', '<Status>3</Status>');
  return Array.from({ length: exchanges }, (_, index) => {
    const round = index >> 1;
    const talk =
      index % 2 === 0
        ? write.talk('Ping', ping, changed)
        : write.talk('Sync', requests[round % 100] ?? ping, mail[round % 10] ?? rejection);
    return { ...talk, headers: HEADERS };
  });
}

export function inPcap(talks: write.Talk[]): Uint8Array {
  const frames: Uint8Array[] = [];
  for (let from = 0; from < talks.length; from += EXCHANGES_A_CONNECTION) {
    const turns = write.turnsOf(talks.slice(from, from + EXCHANGES_A_CONNECTION));
    frames.push(...write.segmentsOf(turns, { port: 10_000 + from }).map(write.frameOf));
  }
  return write.asPcap(frames);
}
