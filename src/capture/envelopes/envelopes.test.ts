import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../base/limits.ts';
import { readBytes, toBase64, toHex } from '../bytes/index.ts';
import { INDICATION, PING, fromHex, join } from '../bytes/testing/samples.ts';

const TYPE = 'application/vnd.ms-sync.wbxml';
const response = (...headers: string[]) =>
  ['HTTP/1.1 200 OK', `Content-Type: ${TYPE}; x=1`, ...headers, '', ''].join('\r\n');
const chunk = (bytes: Uint8Array) => join(`${bytes.length.toString(16)};a=b\r\n`, bytes, '\r\n');
const chunked = (bytes: Uint8Array) =>
  join(chunk(bytes.subarray(0, 5)), chunk(bytes.subarray(5)), '0\r\n\r\n');
const packed = gzipSync(PING);
const CHUNKED = 'Transfer-Encoding: chunked';
const WSP = fromHex('2A 06 01 AE');
const ETHERNET = fromHex('020000000001 020000000002 0800');
const ip = (protocol: string, size: number) =>
  fromHex(
    `4500 ${(20 + size).toString(16).padStart(4, '0')} 0000 0000 40${protocol} 0000 c0000201 c0000202`,
  );
const TCP = fromHex('0050 c001 00000001 00000001 5018 ffff 0000 0000');

test.each([
  ['a response', join(response('Content-Length: 14'), PING, '\n'), ['http']],
  ['a request', join('POST /sync?Cmd=Ping HTTP/1.1\nHost: a\n\n', PING), ['http']],
  ['100 Continue', join('HTTP/1.1 100 Continue\r\n\r\n', response(), PING), ['http']],
  [
    '100 Continue inside a request',
    join('PUT / HTTP/1.1\r\nContent-Length: 14\r\n\r\nHTTP/1.1 100 Continue\r\n\r\n', PING),
    ['http'],
  ],
  ['unusual header names', join(response('X.Trace: 1', '3d: yes'), PING), ['http']],
  ['chunks', join(response(CHUNKED), chunked(PING)), ['http', 'chunked']],
  [
    'gzip in chunks',
    join(response(CHUNKED, 'Content-Encoding: gzip'), chunked(packed)),
    ['http', 'chunked', 'gzip'],
  ],
  ['deflate', join(response('Content-Encoding: deflate'), deflateSync(PING)), ['http', 'deflate']],
  [
    'raw deflate',
    join(response('Content-Encoding: deflate'), deflateRawSync(PING)),
    ['http', 'deflate'],
  ],
  ['a body that a tool unpacked', join(response(CHUNKED, 'Content-Encoding: br'), PING), ['http']],
  ['gzip', join(packed), ['gzip']],
  ['gzip and a line end', join(packed, '\r\n'), ['gzip']],
  [
    'gzip in two members',
    join(gzipSync(PING.subarray(0, 4)), gzipSync(PING.subarray(4))),
    ['gzip'],
  ],
  ['a padded frame', join(ETHERNET, ip('06', 34), TCP, PING, fromHex('0000')), ['packet']],
])('%s', (_name, capture, kinds) => {
  for (const input of [capture, toHex(capture), toBase64(capture)]) {
    const { bytes, envelopes, diagnostics } = readBytes(input);
    expect(diagnostics).toEqual([]);
    expect(bytes).toEqual(PING);
    expect(envelopes.map(({ kind }) => kind)).toEqual(kinds);
  }
});

test('headers as text may come before a body in any form', () => {
  const result = readBytes(response('Content-Encoding: gzip') + toBase64(packed));
  expect(result).toMatchObject({ bytes: PING, form: 'base64', mimeType: TYPE });
  expect(result.envelopes[0].fields[0]).toEqual({ name: 'Status', value: 'HTTP/1.1 200 OK' });
  expect(readBytes(`${response()}03 01 6a zz`).diagnostics[0].from).toBe(response().length + 9);
});

test.each([
  ['hex', '5\n03 01 6a 00\n00\n9\n0d 45 48 03 39 30 00 01 01\n0\n'],
  ['dumps', '5\r\n0000  03 01 6a 00 00  ..j..\r\n9\r\n0000  0d 45 48 03 39 30 00 01 01\r\n0'],
  ['base64', '3\nAwFq\nb\nAAANRUgDOTAAAQE=\n0\n'],
])('chunk sizes as text may stand between %s', (_name, body) => {
  expect(readBytes(response(CHUNKED) + body)).toMatchObject({ bytes: PING, diagnostics: [] });
});

test('tokens that spell the start of a packet are not taken for one', () => {
  const document = join(fromHex('03016a00 45c33a 0000000000 0800'), ip('06', 200), TCP, PING);
  expect(readBytes(document)).toMatchObject({ bytes: document, envelopes: [] });
});

test.each([
  ['alone', WSP, ['wsp']],
  ['behind the SMS header', join(fromHex('06 05 04 0B 84 23 F0'), WSP), ['sms', 'wsp']],
  ['in a UDP packet', join(ip('11', 37), fromHex('23f0 0b84 0025 0000'), WSP), ['packet', 'wsp']],
  ['whose id is a WBXML version', fromHex('01 06 04 03 AE 81 EA'), ['wsp']],
  ['with its type as text', join(fromHex('01 06 18'), 'application/vnd.wap.sic\0'), ['wsp']],
])('a WAP push %s', (_name, headers, kinds) => {
  const { bytes, envelopes, mimeType } = readBytes(join(headers, INDICATION));
  expect({ bytes, mimeType }).toEqual({ bytes: INDICATION, mimeType: 'application/vnd.wap.sic' });
  expect(envelopes.map(({ kind }) => kind)).toEqual(kinds);
});

test('a Service Loading document is not taken for a push', () => {
  const document = join(fromHex('02 06 6A 00 85 09 03'), 'a'.repeat(120), fromHex('00 01'));
  expect(readBytes(document)).toMatchObject({ bytes: document, envelopes: [] });
});

test.each([
  ['a short body', join(response('Content-Length: 99'), PING), 'capture-cut', PING],
  ['a long body', join(response('Content-Length: 9'), PING), 'content-length', PING],
  ['a cut chunk after a bare line feed', join(response(CHUNKED), 'f\n', PING), 'capture-cut', PING],
  [
    'a message after the chunks',
    join(response(CHUNKED), chunked(PING), response()),
    'more-captures',
    PING,
  ],
  [
    'a chunk as text that is short',
    join(response(CHUNKED), `e\n${toHex(PING)}\n3\n01 01\n0`),
    'not-bytes',
    PING,
  ],
  ['a cut packet', join(ip('06', 99), TCP, PING), 'capture-cut', PING],
  ['no last chunk', join(response(CHUNKED), chunk(PING)), 'capture-cut', PING],
  [
    'a broken chunk',
    join(response(CHUNKED), chunk(PING), 'what is this?'),
    'damaged-envelope',
    PING,
  ],
  ['cut headers', join(toHex(join(response().slice(0, 24)))), 'unreadable-body', null],
  ['no body', join(response(), ''), 'not-bytes', null],
  [
    'an unknown encoding',
    join(response('Content-Encoding: br'), fromHex('8b 06 80 00')),
    'unreadable-body',
    null,
  ],
  ['a cut gzip', join(packed.subarray(0, -6)), 'damaged-envelope', PING],
  [
    'a wrong checksum',
    join(packed.subarray(0, -8), fromHex('00000000 0e000000')),
    'damaged-envelope',
    PING,
  ],
  [
    'one SMS of two',
    join(fromHex('0B 05040B8423F0 0003070201'), WSP, INDICATION),
    'capture-cut',
    INDICATION,
  ],
])('%s is reported', (_name, capture, rule, bytes) => {
  expect(readBytes(capture)).toMatchObject({ bytes, diagnostics: [{ rule }] });
});

test('gzip cannot expand past the limit, or nest without end', () => {
  const bomb = gzipSync(new Uint8Array(LIMITS.wbxmlSize + 1), { level: 1 });
  const nested = Array.from({ length: 9 }).reduce<Uint8Array>((bytes) => gzipSync(bytes), PING);
  for (const input of [bomb, nested]) {
    expect(readBytes(input)).toMatchObject({
      bytes: null,
      diagnostics: [{ rule: 'limit-exceeded' }],
    });
  }
});
