// Writes conversations in the containers that other programs write, for tests and the benchmark.
import { zipSync } from 'fflate';
import { encodeXml } from '../../module-wbxml/index.ts';
import { fromHex, join } from '../bytes/testing/samples.ts';

export const TYPE = 'application/vnd.ms-sync.wbxml';
export const START = Date.UTC(2026, 2, 4, 9, 30);
export const NONE = new Uint8Array(0);

export const wbxml = (xml: string, language = 'activesync') => {
  const { bytes, diagnostics } = encodeXml(xml, { language });
  if (!bytes) throw new Error(diagnostics[0]?.message);
  return bytes;
};

export const sync = (key: string, rest = '', folder = '5') =>
  wbxml(
    `<Sync xmlns="AirSync"><Collections><Collection><SyncKey>${key}</SyncKey><CollectionId>${folder}</CollectionId>${rest}</Collection></Collections></Sync>`,
  );

export interface Talk {
  readonly query: string;
  readonly headers?: [string, string][];
  readonly request: Uint8Array;
  readonly status: number;
  readonly response: Uint8Array;
}

export const talk = (
  command: string,
  request: Uint8Array,
  response: Uint8Array,
  status = 200,
): Talk => ({
  query: `Cmd=${command}&User=noor&DeviceId=PHONE77&DeviceType=iPhone`,
  request,
  response,
  status,
});

/** A sync that works, a key that is rejected twice, and a demand for Provision. */
export const TALKS = [
  talk('Sync', sync('7'), sync('8', '<Status>1</Status>')),
  talk('Sync', sync('8'), sync('0', '<Status>3</Status>')),
  talk('Sync', sync('8'), sync('0', '<Status>3</Status>')),
  talk('Ping', NONE, NONE, 449),
];

const pathOf = ({ query }: Talk) => `/Microsoft-Server-ActiveSync?${query}`;
const headersOf = (body: Uint8Array, more: Talk['headers'] = []): [string, string][] => [
  ...more,
  ['Content-Type', TYPE],
  ['Content-Length', String(body.length)],
];

function message(startLine: string, body: Uint8Array, more?: Talk['headers']) {
  const lines = [startLine, ...headersOf(body, more).map((header) => header.join(': '))];
  return join(`${lines.join('\r\n')}\r\n\r\n`, body);
}

export const rawRequest = (each: Talk) =>
  message(`POST ${pathOf(each)} HTTP/1.1`, each.request, each.headers);
export const rawResponse = (each: Talk) => message(`HTTP/1.1 ${each.status} Said`, each.response);
export const asStream = (talks: Talk[]) =>
  join(...talks.flatMap((each) => [rawRequest(each), rawResponse(each)]));

export interface TcpSegment {
  readonly isServer: boolean;
  readonly port: number;
  readonly sequence: number;
  readonly acknowledged: number;
  readonly flags: number;
  readonly data: Uint8Array;
}

/** One connection from its handshake on. `size` gives each segment's. */
export function segmentsOf(
  turns: Uint8Array[],
  { port = 40_000, first = 1000, size = () => 1400 as number } = {},
): TcpSegment[] {
  const next = { client: first, server: first + 77_777 };
  const segment = (isServer: boolean, flags: number, data: Uint8Array): TcpSegment => {
    const [own, other] = isServer
      ? (['server', 'client'] as const)
      : (['client', 'server'] as const);
    const [sequence, acknowledged] = [next[own] >>> 0, next[other] >>> 0];
    next[own] += data.length || 1;
    return { isServer, port, sequence, acknowledged, flags, data };
  };
  const segments = [segment(false, 0x02, NONE), segment(true, 0x12, NONE)];
  turns.forEach((bytes, turn) => {
    for (let from = 0; from < bytes.length;) {
      segments.push(segment(turn % 2 === 1, 0x18, bytes.subarray(from, (from += size()))));
    }
  });
  return segments;
}

export const turnsOf = (talks: Talk[]) =>
  talks.flatMap((each) => [rawRequest(each), rawResponse(each)]);

/** Ethernet, IPv4 and TCP. */
export function frameOf({ isServer, port, sequence, acknowledged, flags, data }: TcpSegment) {
  const frame = Buffer.alloc(54 + data.length);
  frame.writeUInt32BE(0x08004500, 12);
  frame.writeUInt16BE(40 + data.length, 16);
  frame.writeUInt16BE(0x4006, 22);
  frame.writeUInt32BE(0xc0000201, isServer ? 30 : 26);
  frame.writeUInt32BE(0xc0000202, isServer ? 26 : 30);
  frame.writeUInt16BE(port, isServer ? 36 : 34);
  frame.writeUInt16BE(80, isServer ? 34 : 36);
  frame.writeUInt32BE(sequence, 38);
  frame.writeUInt32BE(acknowledged, 42);
  frame.writeUInt32BE(0x5000ffff | (flags << 16), 46);
  frame.set(data, 54);
  return frame;
}

const littleEndian = (...numbers: number[]) => new Uint8Array(Uint32Array.from(numbers).buffer);
const joinAll = (parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

/** A frame each millisecond. */
export function asPcap(frames: Uint8Array[], linkType = 1) {
  const records = frames.flatMap((frame, index) => {
    const time = [START / 1000 + Math.floor(index / 1000), (index % 1000) * 1000];
    return [littleEndian(...time, frame.length, frame.length), frame];
  });
  return joinAll([littleEndian(0xa1b2c3d4, 0x40002, 0, 0, 0x40000, linkType), ...records]);
}

export function asPcapng(frames: Uint8Array[]) {
  const block = (type: number, body: Uint8Array) => {
    const padded = join(body, new Uint8Array(-body.length & 3));
    return join(littleEndian(type, padded.length + 12), padded, littleEndian(padded.length + 12));
  };
  const packets = frames.map((frame, index) => {
    const time = START + index;
    return block(6, join(littleEndian(0, time / 2 ** 32, time, frame.length, frame.length), frame));
  });
  const inMilliseconds = fromHex('01000000 00000400 09000100 03000000 00000000');
  const section = fromHex('4d3c2b1a 01000000 ffffffffffffffff');
  return joinAll([block(0x0a0d0d0a, section), block(1, inMilliseconds), ...packets]);
}

export const framesOf = (talks: Talk[]) => segmentsOf(turnsOf(talks)).map(frameOf);

const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

export function asHar(talks: Talk[]) {
  const listed = (pairs: [string, string][]) => pairs.map(([name, value]) => ({ name, value }));
  const entries = talks.map((each, index) => ({
    startedDateTime: new Date(START + index).toISOString(),
    time: 20,
    request: {
      method: 'POST',
      url: `https://mail.example.org${pathOf(each)}`,
      headers: listed(headersOf(each.request, each.headers)),
      postData: { text: Buffer.from(each.request).toString('latin1') },
    },
    response: {
      status: each.status,
      headers: listed(headersOf(each.response)),
      content: { encoding: 'base64', text: base64(each.response) },
    },
  }));
  return JSON.stringify({ log: { version: '1.2', entries } }, null, 1);
}

function tagged(value: unknown): Uint8Array {
  const of = (data: Uint8Array, type: string) => join(`${data.length}:`, data, type);
  if (value instanceof Uint8Array) return of(value, ',');
  if (Array.isArray(value)) return of(join(...value.map(tagged)), ']');
  if (typeof value === 'object') return of(join(...Object.entries(value!).flat().map(tagged)), '}');
  return of(join(`${value as string}`), typeof value === 'number' ? '#' : ';');
}

function asFlows(talks: Talk[]) {
  const flows = talks.map((each, index) => {
    const common = { timestamp_start: START / 1000 + index };
    const { request, response, status, headers } = each;
    const asked = { method: 'POST', path: pathOf(each), headers: headersOf(request, headers) };
    return tagged({
      type: 'http',
      request: { ...common, ...asked, content: request },
      response: { ...common, status_code: status, headers: headersOf(response), content: response },
    });
  });
  return join(...flows.reverse());
}

function asSaz(talks: Talk[]) {
  const timers = join(`<SessionTimers ClientBeginRequest="${new Date(START).toISOString()}"/>`);
  const files = talks.flatMap((each, index) => [
    [`raw/${index + 8}_c.txt`, rawRequest(each)],
    [`raw/${index + 8}_s.txt`, rawResponse(each)],
    [`raw/${index + 8}_m.xml`, timers],
  ]);
  return zipSync(Object.fromEntries(files), { mtime: START });
}

export function asFollow(talks: Talk[]) {
  const lines = turnsOf(talks).map((bytes, turn) => '\t'.repeat(turn % 2) + hex(bytes));
  return ['=====', 'Follow: tcp,raw', 'Node 0: a:1', 'Node 1: b:80', ...lines, '====='].join('\n');
}

export function asZPush(talks: Talk[]) {
  const lines = talks.flatMap(({ query, request, response, status }) => {
    const { Cmd, User, DeviceId } = Object.fromEntries(new URLSearchParams(query));
    return [
      '-------- Start',
      `WBXML-OUT: ${base64(response)}`,
      `WBXML-IN : ${base64(request)}`,
      `cmd='${Cmd}' getUser='${User}' httpcode='${status}'`,
    ].map((words) => `04/03/2026 09:30:00 [  61] [WBXML] [${User}] [${DeviceId}] ${words}`);
  });
  return lines.join('\n');
}

/** As a ticket has it: headers as text, bodies as hex. */
export function asText(talks: Talk[]) {
  const written = turnsOf(talks).map((bytes) => {
    const end = Buffer.from(bytes).indexOf('\r\n\r\n') + 4;
    return Buffer.from(bytes.subarray(0, end)).toString() + hex(bytes.subarray(end));
  });
  return written.join('\n\n');
}

/** Every container that holds all of a conversation. */
export const WRITERS: Record<string, (talks: Talk[]) => string | Uint8Array> = {
  pcap: (talks) => asPcap(framesOf(talks)),
  pcapng: (talks) => asPcapng(framesOf(talks)),
  HAR: asHar,
  'mitmproxy flows': asFlows,
  'Fiddler SAZ': asSaz,
  'HTTP stream': asStream,
  'Follow Stream': asFollow,
  'Z-Push log': asZPush,
  'HTTP messages': asText,
};

/** What reading any of them must give. */
export const expectedOf = (talks: Talk[]) =>
  talks.flatMap(({ request, response, status }, index) => [
    { exchange: index + 1, direction: 'request', bytes: request.length > 0 ? request : null },
    {
      exchange: index + 1,
      direction: 'response',
      httpStatus: status,
      bytes: response.length > 0 ? response : null,
    },
  ]);
