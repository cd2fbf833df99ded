// Small inputs of the kinds that other tools get wrong.
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { toXml } from '../module-wbxml/index.ts';
import { readBytes, toHex } from './bytes/index.ts';
import { fromHex, join } from './bytes/testing/samples.ts';
import { decodeMessage } from './decode-message.ts';
import { explainEnvelopes } from './explain/envelopes.ts';
import { readMessages } from './index.ts';
import { readCapture } from './read-capture.ts';

const F = fromHex('03 01 6A 00 00 07 56 52 03 30 00 01 01');
const SPACED = toHex(F);
const BASE64 = 'AwFqAAAHVlIDMAABAQ==';
const HEX_FORMS = [SPACED, SPACED.toLowerCase(), SPACED.replaceAll(' ', '')];

function expectJust(input: string | Uint8Array, bytes = F) {
  expect(readBytes(input)).toMatchObject({ bytes, diagnostics: [] });
  expect(readMessages(input)).toMatchObject({ messages: [{ bytes }], diagnostics: [] });
}

test.each(
  [
    '08:15:02 HTTP 200 F',
    '08:15:02 HTTP 200 13 F',
    '08:15:02 DEBUG resp len=13 F',
    '08:15:02 DEBUG resp len=3 F',
    '2026-12-25 08:15:02 F',
    'Dec 25 08:15:02 eas resp F\nDec 25 08:15:03 eas done',
    'Feb  3 08:15:02 eas resp F\nFeb  3 08:15:03 eas done',
    '25 Dec 2026 08:15:02 resp F\n25 Dec 2026 08:15:03 done',
  ].flatMap((line) => HEX_FORMS.map((hex) => line.replace(/\bF\b/, hex))),
)('numbers of a log are not bytes: %s', (log) => expectJust(log));

test.each([
  `08:15:02 folders=[1, 2, 3, 4, 5] body ${BASE64}`,
  `08:15:02 folders=[1, 2, 3, 4, 5] body ${SPACED}`,
  `08:15:02 ids=[${Array.from({ length: 20 }, (_, id) => id + 1).join(', ')}] body ${BASE64}`,
  `08:15:02 user=CORP\\123456 body ${BASE64}`,
  `user=CORP\\123456 ${BASE64}`,
  `08:15:02 GET /a%00b body ${BASE64}`,
])('of several candidates, the one that is WBXML is taken: %s', (log) => expectJust(log));

const UNPADDED = fromHex('03 01 6A 00 00 07 56 52 03 31 32 33 00 01 01');

test.each(
  ['', 'body: '].flatMap((label) => ['Done', 'OK', 'finished'].map((word) => [label, word])),
)('a word after base64 without padding adds nothing: %s%s', (label, word) =>
  expectJust(`${label}${Buffer.from(UNPADDED).toString('base64')}\n${word}\n`, UNPADDED),
);

test.each([
  ['0000: 03 01 6a 00 45 c3 02 61\n0008: 62 b', '03016a0045c3026162'],
  ['0000  03 01 6a 00 45 c3 04 20  ..j.E.. \n0008  61 62 ab', '03016a0045c304206162'],
  ['0000  03 01 6a 00 45 c3 04 20  ..j.E.. \n0008  63 61 66 65 cafe', '03016a0045c3042063616665'],
  ['0000: 0301 6a00 45c3 0420  ..j.E.. \n0008: 6361 6665 cafe', '03016a0045c3042063616665'],
])('a last text column that looks like hex adds no byte unannounced: %s', (dump, hex) => {
  const { bytes, diagnostics } = readBytes(dump);
  expect(diagnostics.length > 0 ? fromHex(hex) : bytes).toEqual(fromHex(hex));
});

const head = (...headers: string[]) => ['HTTP/1.1 200 OK', ...headers, '', ''].join('\r\n');
const CHUNKED = head('Transfer-Encoding: chunked');
const packed = deflateSync(F);

test.each([
  ['a padded chunk size', join(CHUNKED, '000000000000000d\r\n', F, '\r\n0\r\n\r\n')],
  ['a padded chunk size as text', `${CHUNKED}000000000000000d\n${SPACED}\n0\n`],
  [
    'deflate as a transfer encoding',
    join(
      head('Transfer-Encoding: deflate, chunked'),
      `${packed.length.toString(16)}\r\n`,
      packed,
      '\r\n0\r\n\r\n',
    ),
  ],
])('%s is read', (_name, input) => expectJust(input));

test('a second response after a trailer is read', () => {
  const stream = join(
    CHUNKED,
    'd\r\n',
    F,
    '\r\n0\r\nX-Sum: 1\r\n\r\n',
    head('Content-Length: 13'),
    F,
  );
  for (const input of [stream, toHex(stream), Buffer.from(stream).toString()]) {
    expect(readMessages(input)).toMatchObject({
      messages: [{ bytes: F }, { bytes: F }],
      diagnostics: [],
    });
  }
  expect(readBytes(stream)).toMatchObject({ bytes: F, diagnostics: [{ rule: 'more-captures' }] });
});

const TCP = '0050 c001 00000001 00000001 5018 ffff 0000 0000';
const ipv4 = (length: string) => `4500 ${length} 0000 0000 4006 0000 c0000201 c0000202 ${TCP}`;
const ipv6 = (first: string) => `${first}000000 0021 0640 ${'00'.repeat(31)}01 ${TCP}`;

test.each([
  ['a loopback header', `02000000 ${ipv4('0035')}`],
  ['a loopback header and IPv6', `1e000000 ${ipv6('60')}`],
  ['a Linux cooked header', `0000 0304 0006 0000000000000000 0800 ${ipv4('0035')}`],
  ['a Linux cooked header 2', `0800 0000 00000001 0304 00 06 0000000000000000 ${ipv4('0035')}`],
  ['two VLAN tags', `020000000001 020000000002 88a8 0001 8100 0002 0800 ${ipv4('0035')}`],
  ['PPPoE', `020000000001 020000000002 8864 1100 0001 0037 0021 ${ipv4('0035')}`],
  ['an IPv4 length of 0', ipv4('0000')],
  ['an IPv6 traffic class', ipv6('6b')],
])('a packet with %s is unwrapped', (_name, headers) => {
  expectJust(toHex(join(fromHex(headers), F)));
  expectJust(join(fromHex(headers), F));
});

test('a response without a body is a message, with the meaning of its status', () => {
  const text = 'HTTP/1.1 449 Retry after sending a PROVISION command\r\nContent-Length: 0\r\n\r\n';
  for (const input of [text, text.trim(), join(text), toHex(join(text))]) {
    const failures = [
      { element: 'HTTP', value: '449', meaning: expect.stringMatching(/Provision/) },
    ];
    expect(readMessages(input)).toEqual({
      messages: [{ bytes: null, direction: 'response', exchange: 1, httpStatus: 449, failures }],
      diagnostics: [],
    });
  }
  expect(explainEnvelopes(readCapture(text).messages[0])[0].fields).toMatchObject([
    { name: 'Status', meaning: expect.stringMatching(/Provision/) },
    { name: 'Content-Length', value: '0' },
  ]);
});

test('a DM notification is named, and not taken for a cut Service Loading', () => {
  const push = '010603c4af870179ab671b68f26698269b4ca78222ad031800000000010474657374';
  const diagnostics = [{ severity: 'warning', message: expect.stringMatching(/DM notification/) }];
  expect(readMessages(push)).toMatchObject({ messages: [{ bytes: null }], diagnostics });
  expect(readBytes(push)).toMatchObject({ diagnostics });
});

const INDICATION = '02 05 00 00 45 C6 0C 03 61 2E 62 00 01 03 E9 00 01 01';

test.each([
  [`${head('Content-Type: application/vnd.wap.sic; charset=iso-8859-1')}${INDICATION}`, 'é'],
  [`Content-Type: application/vnd.wap.sic; charset=iso-8859-1\n\n${INDICATION}`, 'é'],
  [`01 06 04 03 AE 81 84 ${INDICATION}`, 'é'],
  [
    `${head('Content-Type: application/vnd.ms-sync')}03 01 6A 00 4F 4B 03 31 00 01 01`,
    '<Collection',
  ],
  [`Content-Type: application/vnd.ms-sync\n\n03 01 6A 00 4F 4B 03 31 00 01 01`, '<Collection'],
])('the content type of an envelope counts: %s', (input, expected) => {
  expect(toXml(decodeMessage(readCapture(input).messages[0]).document)).toContain(expected);
});

test('HTTP that a ticket quotes keeps its directions and statuses', () => {
  const request = `POST /?Cmd=FolderSync HTTP/1.1\nHost: a\n\n${SPACED}\n\n`;
  const ticket = `Hello,\nthe phone sent this:\n\n${request}and got:\n\nHTTP/1.1 449 Retry\n\n`;
  expect(readMessages(ticket)).toMatchObject({
    messages: [{ direction: 'request', bytes: F }, { failures: [{ value: '449' }] }],
    diagnostics: [],
  });
  // Reading it as HTTP would lose the capture before it.
  const { messages } = readMessages(`sent ${BASE64}\n${ticket}`);
  expect(messages).toMatchObject([{ bytes: F }, { bytes: F }]);
});
