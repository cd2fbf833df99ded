import { expect, test } from 'vitest';
import { INDICATION, PING } from '../bytes/testing/samples.ts';
import { readCapture } from '../read-capture.ts';
import { writeTranscript } from './transcript.ts';

/** Links hold this format. The sample may be added to, and never changed. */
const VERSION_1 = `Draftwire capture 1

request 24
time: 2026-03-04T09:30:00.250Z
command: Ping
type: application/vnd.ms-sync.wbxml
http: HTTP request
- Request: POST /Microsoft-Server-ActiveSync?Cmd=Ping HTTP/1.1
- Authorization: Basic redacted
body: 03016A00000D4548033930000101

response 24
command: Ping
status: 503
http: HTTP response
- Status: HTTP/1.1 503

message
type: application/vnd.wap.sic
charset: UTF-8
wsp: WAP push (WSP)
- Transaction: 7
body: 02056A0045C60C03612E6578616D706C650001034869000101
`;

const MESSAGES = [
  {
    exchange: 1,
    direction: 'request',
    time: Date.UTC(2026, 2, 4, 9, 30, 0, 250),
    command: 'Ping',
    bytes: PING,
    envelopes: [{ kind: 'http', fields: [{ name: 'Request' }, { value: 'Basic redacted' }] }],
  },
  { exchange: 1, direction: 'response', bytes: null, failures: [{ value: '503' }] },
  { exchange: undefined, bytes: INDICATION, charset: 'UTF-8' },
];

test('version 1 is read, and written again', () => {
  const capture = readCapture(VERSION_1);
  expect(capture).toMatchObject({ messages: MESSAGES, diagnostics: [] });
  expect(writeTranscript(capture.messages)).toBe(VERSION_1.replaceAll(' 24\n', ' 1\n'));
});

test('it survives a ticket that indents it and wraps its bodies', () => {
  const mangled = VERSION_1.replaceAll('6A00', '6A00\n').replaceAll('\n', '\r\n  ');
  expect(readCapture(mangled).messages).toMatchObject(MESSAGES);
});

test('a later version is refused by name', () => {
  const { diagnostics } = readCapture(VERSION_1.replace('capture 1', 'capture 2'));
  expect(diagnostics).toMatchObject([{ rule: 'newer-version' }]);
});
