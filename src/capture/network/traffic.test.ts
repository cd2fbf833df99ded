import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { INDICATION, fromHex, join } from '../bytes/testing/samples.ts';
import { readMessages } from '../index.ts';
import {
  TALKS,
  asPcap,
  expectedOf,
  frameOf,
  segmentsOf,
  turnsOf,
} from '../testing/conversation.ts';
import type { TcpSegment } from '../testing/conversation.ts';

const read = (segments: TcpSegment[]) => readMessages(asPcap(segments.map(frameOf)));
/** The handshake, then one segment for each message. */
const WHOLE = segmentsOf(turnsOf(TALKS));
const outline = (segments: TcpSegment[]) =>
  read(segments).messages.map(({ exchange, direction }) => `${exchange} ${direction}`);

test('a response whose request came before the capture stands alone', () => {
  expect(outline(WHOLE.slice(3, 7))).toEqual([
    '1 response',
    '2 request',
    '2 response',
    '3 request',
  ]);
});

test('a capture that starts inside a message says so', () => {
  const late = segmentsOf(turnsOf(TALKS), { size: () => 100 }).slice(3);
  expect(read(late).diagnostics).toMatchObject([
    { rule: 'capture-gap', message: expect.stringMatching(/^Packet 1: /) },
  ]);
});

test.each([
  ['request', 4, ['1 request', '1 response', '2 response', '3 request', '3 response']],
  ['response', 5, ['1 request', '1 response', '2 request', '3 request', '3 response']],
])('a lost %s is named, and the others keep their partners', (_name, lost, expected) => {
  const segments = WHOLE.slice(0, 8).toSpliced(lost, 1);
  expect(outline(segments)).toEqual(expected);
  const message = expect.stringContaining(`lacks ${WHOLE[lost].data.length} bytes before packet`);
  expect(read(segments).diagnostics).toMatchObject([{ rule: 'capture-gap', message }]);
});

test('the same ports may be used for another connection', () => {
  const again = segmentsOf(turnsOf(TALKS.slice(2)), { first: 5 });
  expect(read([...segmentsOf(turnsOf(TALKS.slice(0, 2))), ...again])).toMatchObject({
    messages: expectedOf(TALKS),
    diagnostics: [],
  });
});

test('TLS is named, with what to export instead', () => {
  const hello = fromHex('16 0301 0004 01000000');
  const diagnostics = [{ rule: 'encrypted', message: expect.stringMatching(/TLS.*HAR/) }];
  const encrypted = segmentsOf([hello, hello], { port: 50_000 });
  expect(read(encrypted)).toMatchObject({ messages: [], diagnostics });
  expect(readMessages(hello)).toMatchObject({ messages: [], diagnostics });
  expect(read([...encrypted, ...WHOLE])).toMatchObject({
    messages: expectedOf(TALKS),
    diagnostics,
  });
  const rest = fromHex('9c e1 5a 77');
  expect(read(segmentsOf([rest, rest, fromHex('17 0303 0001 5e')]))).toMatchObject({ diagnostics });
  const tunnel = join('CONNECT mail:443 HTTP/1.1\r\n\r\n', hello);
  expect(read(segmentsOf([tunnel]))).toMatchObject({ diagnostics });
});

test('a capture of other traffic says that it holds no message', () => {
  expect(read(segmentsOf([join('SSH-2.0-x\r\n')])).diagnostics).toMatchObject([
    { rule: 'no-messages' },
  ]);
  expect(readMessages(asPcap([INDICATION], 127)).diagnostics).toMatchObject([
    { message: expect.stringMatching(/link type 127/) },
  ]);
});

test('WSP over UDP is paired by its transaction', () => {
  const datagram = (isReply: boolean, payload: Uint8Array) => {
    const size = (more: number) => (payload.length + more).toString(16).padStart(4, '0');
    const ends = isReply ? 'c0000202 c0000201 23f0 c001' : 'c0000201 c0000202 c001 23f0';
    return join(fromHex(`4500 ${size(28)} 00000000 4011 0000 ${ends} ${size(8)} 0000`), payload);
  };
  const frames = [
    datagram(false, fromHex('07 40 02 2f61')),
    datagram(false, fromHex('08 40 02 2f62')),
    datagram(true, fromHex('08 04 44 00')),
    datagram(true, join(fromHex('07 04 20 01 ae'), INDICATION)),
  ];
  expect(readMessages(asPcap(frames, 101)).messages).toMatchObject([
    { exchange: 1, direction: 'request', bytes: null },
    { exchange: 1, httpStatus: 200, bytes: INDICATION },
    { exchange: 2, direction: 'request' },
    { exchange: 2, httpStatus: 404, bytes: null },
  ]);
  const lookAlike = datagram(true, fromHex('5e 06 01 ae 9c41e7b2'));
  expect(readMessages(asPcap([lookAlike], 101)).messages).toHaveLength(1);
  expect(readMessages(asPcap([lookAlike.with(20, 1)], 101)).messages).toEqual([]);
});

const hasTshark = spawnSync('tshark', ['--version']).status === 0;

test.skipIf(!hasTshark)(
  'tshark, where it is installed, finds the same messages',
  () => {
    const input = asPcap(segmentsOf(turnsOf(TALKS), { size: () => 37 }).map(frameOf));
    const fields = ['-e', 'http.response.code', '-e', 'http.content_length'];
    const listing = spawnSync(
      'sh',
      ['-c', `cat | tshark -n -r - -Y http -T fields ${fields.join(' ')}`],
      { input },
    );
    const ours = readMessages(input).messages.map(
      ({ httpStatus = '', bytes }) => `${httpStatus}\t${bytes?.length ?? 0}\n`,
    );
    expect(listing.stdout.toString()).toBe(ours.join(''));
  },
  30_000,
);
