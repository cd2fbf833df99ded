import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { toBase64, toCArray, toHex } from '../bytes/index.ts';
import { INDICATION, PING, fromHex, join } from '../bytes/testing/samples.ts';
import { readMessages } from '../index.ts';
import { readCapture } from '../read-capture.ts';
import * as write from '../testing/conversation.ts';
import { NONE, START, TALKS, WRITERS, expectedOf, sync, talk } from '../testing/conversation.ts';

const rulesOf = (input: string | Uint8Array) =>
  readMessages(input).diagnostics.map(({ rule }) => rule);
const bodiesOf = (input: string | Uint8Array) =>
  readMessages(input).messages.map(({ bytes }) => bytes);

describe.each(Object.entries(WRITERS))('%s', (container, writer) => {
  const file = writer(TALKS);

  test('gives every message, also from a gzipped file', () => {
    for (const input of [file, join(file), gzipSync(file)]) {
      expect(readMessages(input)).toMatchObject({ messages: expectedOf(TALKS), diagnostics: [] });
    }
    expect(readCapture(file)).toMatchObject({ container, summary: '3 of 4 exchanges failed' });
  });

  test('cut short, gives the messages so far and says so', () => {
    const inBody =
      typeof file === 'string' ? Math.max(file.lastIndexOf('0101'), file.lastIndexOf('AQE')) : 0;
    const cut = inBody || Math.floor(file.length * (container === 'Fiddler SAZ' ? 0.3 : 0.61));
    const { messages, diagnostics } = readMessages(file.slice(0, cut));
    expect(messages.filter(({ bytes }) => bytes).length).toBeGreaterThan(1);
    expect(diagnostics).not.toEqual([]);
  });
});

test('progress rises to the end', () => {
  const fractions: number[] = [];
  const many = Array.from({ length: 100 }, () => TALKS[0]);
  readCapture(WRITERS.pcap(many), { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.95);
});

test('too many messages are refused by name', () => {
  const { messages, diagnostics } = readMessages(
    `Draftwire capture 1\n${'message\n'.repeat(LIMITS.messages + 9)}`,
  );
  expect(messages).toHaveLength(LIMITS.messages);
  expect(diagnostics).toMatchObject([
    { rule: 'limit-exceeded', message: expect.stringMatching(/200,000 messages/) },
  ]);
}, 30_000);

test('too large a file is refused by name', () => {
  const file = new Uint8Array(LIMITS.captureSize + 1);
  file.set(write.asPcap([]));
  expect(readMessages(file)).toMatchObject({
    messages: [],
    diagnostics: [{ rule: 'limit-exceeded' }],
  });
});

describe('an HTTP stream', () => {
  const [first, second] = TALKS;

  test('is cut by lengths, whatever a body holds', () => {
    const quoting = talk(
      'SendMail',
      join(fromHex('03016a00 0015 45 50 c3 13'), 'HTTP/1.1 200 OK\r\n\r\n', fromHex('0101')),
      NONE,
    );
    expect(readMessages(write.asStream([quoting, first])).messages).toMatchObject(
      expectedOf([quoting, first]),
    );
    for (const body of [quoting.request, quoting.request.subarray(0, -2)]) {
      expect(bodiesOf(body)).toEqual([body]);
    }
    expect(bodiesOf(join('HTTP/1.0 200 OK\r\n\r\n', quoting.request))).toEqual([quoting.request]);
  });

  test('may have all requests first, and 100 Continue', () => {
    const interim = 'HTTP/1.1 100 Continue\r\n\r\n';
    const [asked, answered, askedNext, answeredNext] = write.turnsOf([first, second]);
    const stream = join(asked, askedNext, interim, answered, answeredNext);
    expect(readMessages(stream)).toMatchObject({
      messages: expectedOf([first, second]),
      diagnostics: [],
    });
  });

  test('goes on after a message that has lost bytes', () => {
    const stream = join(
      write.rawRequest(first).slice(0, -5),
      write.rawResponse(first),
      write.asStream([second]),
    );
    expect(bodiesOf(stream).slice(1)).toEqual([first.response, second.request, second.response]);
    expect(readMessages(stream).diagnostics).toMatchObject([
      { message: expect.stringMatching(/^Message 1 \(byte 0\).*cut short/) },
    ]);
  });

  test('may start or end inside a message, and says so', () => {
    const stream = write.asStream([first, second]);
    const bodyStart = write.rawRequest(first).length - first.request.length;
    const rest = [first.response, second.request, second.response];
    for (const from of [30, bodyStart + 7]) {
      expect(bodiesOf(stream.subarray(from))).toEqual(rest);
      expect(rulesOf(stream.subarray(from))).toEqual(['capture-gap']);
    }
    expect(bodiesOf(stream.subarray(bodyStart))).toEqual([first.request, ...rest]);
    expect(rulesOf(join(stream, 'POST /Micro'))).toEqual(['capture-gap']);
  });

  test.each([
    ['text/plain', 'HTTP/1.1 200 OK\r\n\r\n'],
    [write.TYPE, 'Service Unavailable'],
  ])('has the words of an error, as %s, as no WBXML', (type, words) => {
    const head = `HTTP/1.1 503 No\r\nContent-Type: ${type}\r\nContent-Length: ${words.length}\r\n\r\n`;
    expect(readMessages(join(write.rawRequest(first), head, words))).toMatchObject({
      messages: [{}, { bytes: null, httpStatus: 503 }],
      diagnostics: [],
    });
  });

  test('has an error page as a message without WBXML', () => {
    const page = 'HTTP/1.1 401 No\r\nContent-Type: text/html\r\nContent-Length: 9\r\n\r\n<b>No</b>';
    for (const input of [page, join(write.rawRequest(first), page)]) {
      expect(readMessages(input).messages.at(-1)).toMatchObject({ bytes: null, httpStatus: 401 });
      expect(rulesOf(input)).toEqual([]);
    }
  });

  test('takes the first part of a multipart body', () => {
    const body = join(fromHex('02000000 14000000 0e000000 22000000 02000000'), PING, 'hi');
    expect(bodiesOf(write.asStream([talk('ItemOperations', NONE, body)]))).toEqual([null, PING]);
  });
});

describe('Follow Stream', () => {
  const dump = (bytes: Uint8Array, indentation: string) =>
    toHex(bytes)
      .split('\n')
      .map(
        (row, index) =>
          `${indentation}${(index * 16).toString(16).padStart(8, '0')}  ${row.slice(0, 24)} ${row.slice(24).padEnd(24)}  ab\n`,
      )
      .join('');

  test('from Wireshark’s window has no header', () => {
    const [request, response] = write.turnsOf([TALKS[0]]);
    expect(readMessages(dump(request, '') + dump(response, '    ')).messages).toMatchObject(
      expectedOf([TALKS[0]]),
    );
  });

  test('keeps its directions apart without its header, and far below the top', () => {
    const [a, b] = write.turnsOf([TALKS[0]]).map((bytes) => Buffer.from(bytes).toString('hex'));
    const rows = `${a.slice(0, -8)}\n    ${b}\n${a.slice(-8)}`;
    for (const top of ['', `${'1 0.0 a → b TCP\n'.repeat(200)}Follow: tcp,raw\n`]) {
      expect(readMessages(top + rows).messages).toMatchObject(expectedOf([TALKS[0]]));
    }
  });

  test('has a gap where Wireshark says that bytes are missing, and not those words', () => {
    const [request, response, ...rest] = write.turnsOf(TALKS.slice(0, 2));
    const note = Buffer.from('[4 bytes missing in capture file]\0');
    const rows = [request, Buffer.concat([response.subarray(0, -4), note]), ...rest].map(
      (bytes, index) => '\t'.repeat(index % 2) + Buffer.from(bytes).toString('hex'),
    );
    const { messages, diagnostics } = readMessages(rows.join('\n'));
    expect(messages[1].bytes).toEqual(TALKS[0].response.subarray(0, -4));
    expect(messages.slice(2)).toMatchObject(expectedOf(TALKS).slice(2, 4));
    expect(diagnostics.map(({ rule }) => rule)).toEqual(['capture-cut', 'capture-gap']);
  });

  test('as ASCII is refused, with what to do', () => {
    const text = write.asFollow(TALKS).replace('raw', 'ascii');
    expect(readMessages(text)).toMatchObject({
      messages: [],
      diagnostics: [{ message: expect.stringMatching(/raw or as hex/) }],
    });
  });
});

describe('HAR', () => {
  const withText = (text: string, length?: number) => {
    const headers = length ? [{ name: 'content-length', value: length }] : [];
    const request = { method: 'POST', url: '/', headers, postData: { text } };
    return JSON.stringify({ log: { entries: [{ request, response: { status: 0 } }] } });
  };
  const accented = sync('é');
  const opaque = fromHex('03016a00 0015 45 50 c3 02 80ff 0101');

  test.each([
    ['UTF-8', accented, Buffer.from(accented).toString()],
    ['Latin-1', accented, Buffer.from(accented).toString('latin1')],
    ['Windows-1252', opaque, '\x03\x01j\0\0\x15EPÃ\x02€ÿ\x01\x01'],
    ['lone surrogates', opaque, '\x03\x01j\0\0\x15EP\udcc3\x02\udc80\udcff\x01\x01'],
    ['base64', opaque, toBase64(opaque)],
  ])('has a request in %s', (_name, bytes, text) => {
    expect(bodiesOf(withText(text, bytes.length))).toEqual([bytes]);
    expect(bodiesOf(withText(text))).toEqual([bytes]);
  });

  test('warns of bytes that its writer lost', () => {
    expect(rulesOf(withText(Buffer.from(opaque).toString(), opaque.length))).toEqual([
      'text-as-bytes',
    ]);
  });

  test('is not a line of a log in JSON', () => {
    expect(bodiesOf(JSON.stringify({ log: { level: 'info' }, body: toBase64(PING) }))).toEqual([
      PING,
    ]);
  });

  test('loses only the entry that is damaged', () => {
    const damaged = write.asHar(TALKS).replace('"time": 20', '"time": ?');
    expect(readMessages(damaged)).toMatchObject({
      messages: expectedOf(TALKS.slice(1)),
      diagnostics: [{ message: expect.stringMatching(/Entry 1/) }],
    });
  });
});

describe('a Z-Push log', () => {
  test('may have been filtered down to its bodies', () => {
    const lines = write.asZPush(TALKS.slice(0, 3)).split('\n');
    const filtered = lines.filter((line) => line.includes('WBXML-')).join('\n');
    expect(bodiesOf(filtered)).toEqual(expectedOf(TALKS.slice(0, 3)).map(({ bytes }) => bytes));
  });

  test('says where it cut a request', () => {
    const log = write.asZPush([talk('Sync', sync('a'.repeat(5000)).subarray(0, 4096), NONE)]);
    expect(readMessages(log).diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/4,096/) },
    ]);
    const whole = sync('a'.repeat(4097 - sync('a').length));
    expect(rulesOf(write.asZPush([talk('Sync', whole, NONE)]))).toEqual([]);
  });
});

test('a TbSync log pairs each account’s messages', () => {
  const entry = (verb: string, account: string, bytes: Uint8Array) =>
    `** Wed Mar 04 2026 10:30:00 GMT+0100 (CET) **\n[WBXML: ${verb} data <send.request> for ${account}] : \n${Array.from(bytes, (byte) => byte.toString(16)).join(' ')}\n\n`;
  const [a, b] = TALKS;
  const log = [
    entry('Sending', 'a', a.request),
    entry('Sending', 'b', b.request),
    entry('Receiving', 'b', b.response),
    entry('Receiving', 'a', a.response),
  ];
  expect(bodiesOf(log.join(''))).toEqual([a.request, a.response, b.request, b.response]);
  expect(readMessages(log.join('')).messages[0]).toMatchObject({ time: START, command: 'Sync' });
});

describe('any other log', () => {
  const bodies = [PING, sync('a'.repeat(150)), INDICATION, sync('2', '<Status>3</Status>')];
  const rows = (bytes: Uint8Array) => toHex(bytes).split('\n');
  const dump = (bytes: Uint8Array) =>
    rows(bytes).map((row, index) => `${(16 * index).toString(16).padStart(4, '0')}: ${row}`);

  const forms: [string, (bytes: Uint8Array) => string[]][] = [
    ['hex', (bytes) => [rows(bytes).join(' ')]],
    ['wrapped hex', rows],
    ['base64', (bytes) => [toBase64(bytes)]],
    ['wrapped base64', (bytes) => toBase64(bytes).match(/.{1,64}/g)!],
    ['dumps', dump],
    ['arrays', (bytes) => [`[${bytes.join(', ')}]`]],
    ['C arrays', (bytes) => toCArray(bytes).split('\n')],
    ['JSON', (bytes) => [JSON.stringify({ id: '4bf92f3577b34da6', body: toBase64(bytes) })]],
    ['gzip', (bytes) => [toBase64(gzipSync(bytes))]],
  ];
  const layouts: Record<string, (lines: string[]) => string> = {
    'one after another': (lines) => lines.join('\n'),
    'behind a prefix': (lines) =>
      lines.map((line) => `2026-03-04 09:30:00 DEBUG sync: ${line}`).join('\n'),
    'among other lines': (lines) =>
      ['09:30:00 sent, trace=0af7651916cd43dd8448eb211c80319c', ...lines].join('\n'),
  };

  test.each(
    forms.flatMap(([name, form]) =>
      Object.keys(layouts).map((layout) => [name, layout, form] as const),
    ),
  )('with %s, %s', (_name, layout, form) => {
    const log = bodies.map((bytes) => layouts[layout](form(bytes))).join('\n');
    expect(bodiesOf(log)).toEqual(bodies);
    expect(rulesOf(log)).toEqual([]);
  });

  test('may have two captures on a line, a cut one, and much in between', () => {
    const filler = '09:30:00 nothing to report\n'.repeat(2000);
    const log = `in=${toBase64(PING)} out=${toBase64(INDICATION)}\n${filler}in=${rows(PING)[0].slice(0, 29)}\nin=${rows(PING)[0]}`;
    expect(bodiesOf(log)).toEqual([PING, INDICATION, PING.subarray(0, 10), PING]);
  });

  test('is not made of one document that has another inside', () => {
    const outer = join(fromHex('03016a00 0015 45 50 c3 14'), 'abcdef', PING, fromHex('0101'));
    expect(bodiesOf(`body:\n${toHex(outer)}\nand that was the whole of it`)).toEqual([outer]);
  });
});

describe('SMS', () => {
  const push = join(fromHex('01 06 01 AE'), INDICATION);
  const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
  const parts = (reference: number) =>
    [0, 10, 20].map((from, index) => [
      fromHex(`0b 0003 0${reference}030${index + 1} 05040b8423f0`),
      push.subarray(from, from + 10),
    ]);
  const deliver = ([header, data]: Uint8Array[]) =>
    `00 44 04 81 2143 00 f5 62304001030040 ${hex(Uint8Array.of(header.length + data.length))}`.replaceAll(
      ' ',
      '',
    ) +
    hex(header) +
    hex(data);
  const escaped = (bytes: Uint8Array) => hex(bytes).replace(/../g, '%$&');

  test.each<[string, (part: Uint8Array[]) => string]>([
    ['PDUs', (part) => `+CMGL: 1,1,,40\n${deliver(part)}`],
    ['PDUs in a log', (part) => `09:30:00 received ${deliver(part)}`],
    ['PDUs from Wireshark', (part) => deliver(part).slice(2).replace(/../g, '$& ')],
    ['header and data', (part) => part.map(hex).join(',')],
    ['user data', (part) => part.map(hex).join('')],
    [
      'Kannel’s URLs',
      ([header, data]) => `/sendsms?to=1234&udh=${escaped(header)}&text=${escaped(data)}`,
    ],
  ])('as %s are joined by their reference, in any order', (_name, line) => {
    const [[a1, a2, a3], [b1, b2, b3]] = [parts(1), parts(2)];
    const text = [a3, b1, a1, a1, b3, a2, b2].map(line).join('\n');
    expect(readMessages(text)).toMatchObject({
      messages: [{ bytes: INDICATION }, { bytes: INDICATION }],
      diagnostics: [],
    });
  });

  test('to two phones are two messages, also in a gateway’s access log', () => {
    const lines = ['1234', '5678'].flatMap((to) =>
      parts(1).map(
        ([header, data]) => `"/s?to=${to}&udh=${escaped(header)}&text=${escaped(data)}"`,
      ),
    );
    expect(bodiesOf(lines.join('\n'))).toEqual([INDICATION, INDICATION]);
  });

  test('name the parts that are missing, and have the time of their service centre', () => {
    expect(readMessages(deliver(parts(1)[0]))).toMatchObject({
      messages: [{ time: START }],
      diagnostics: [{ message: expect.stringMatching(/parts 2 and 3 of 3/) }],
    });
  });
});

test.each([
  ['a reply', '07 04 20 01 AE', { direction: 'response', httpStatus: 200 }],
  ['a multipart push that starts like WBXML', '07 06 01 A3', { bytes: null }],
  ['a reply over WTP', '12 80 01 04 50 01 AE', { httpStatus: 416, failures: [{ value: '416' }] }],
  ['a post over WTP', '0A 00 01 12 60 02 01 2F 61 AE', { direction: 'request' }],
])('WSP: %s', (_name, headers, expected) => {
  const { messages } = readMessages(join(fromHex(headers), INDICATION));
  expect(messages).toMatchObject([{ bytes: INDICATION, ...expected }]);
});
