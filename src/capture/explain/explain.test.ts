import { expect, test } from 'vitest';
import { INDICATION, fromHex, join } from '../bytes/testing/samples.ts';
import { readCapture } from '../read-capture.ts';
import {
  NONE,
  TALKS,
  WRITERS,
  asStream,
  sync,
  talk,
  wbxml,
  type Talk,
} from '../testing/conversation.ts';
import { explainEnvelopes } from './envelopes.ts';

const read = (...talks: Talk[]) => readCapture(asStream(talks));
const remarksOn = (...talks: Talk[]) => read(...talks).remarks.map(({ text }) => text);
const [works, rejected, , demand] = TALKS;
const fromAnother = (each: Talk) => ({ ...each, query: each.query.replace('PHONE77', 'TABLET2') });

test('each message has its outcome in words', () => {
  const cut = talk('Sync', sync('1'), sync('2').subarray(0, -3));
  const { messages, summary } = read(works, rejected, talk('Sync', NONE, NONE), cut);
  expect(messages.map(({ outcome }) => outcome)).toEqual([
    '',
    expect.stringMatching(/^Status 1: /),
    '',
    expect.stringMatching(/^Status 3: .*key/),
    'repeats the last Sync',
    'no changes',
    '',
    'cut short',
  ]);
  expect(summary).toBe('1 of 4 exchanges failed; 1 message cut or damaged');
});

test('the summary does not vouch for what a cut file has lost', () => {
  const whole = WRITERS.pcapng([works, rejected]);
  const cut = whole.slice(0, WRITERS.pcapng([works]).length + 8);
  expect(readCapture(cut).summary).toBe(
    'No failure in 1 exchange; not all of the capture could be read',
  );
});

test('a rejected key is pointed out only if that device sends it again for that folder', () => {
  const elsewhere = talk('Sync', sync('8', '', '6'), sync('0', '<Status>3</Status>', '6'));
  expect(remarksOn(rejected, elsewhere, fromAnother(rejected))).toEqual([]);
  expect(read(works, rejected, elsewhere, rejected).remarks).toEqual([
    { message: 3, text: expect.stringMatching(/"8" of folder "5" .* exchange 2, .* once more/) },
  ]);
  const folders = (content: string) => wbxml(`<FolderSync>${content}</FolderSync>`);
  const stale = talk('FolderSync', folders('<SyncKey>2</SyncKey>'), folders('<Status>9</Status>'));
  expect(remarksOn(stale, stale, stale)).toEqual([expect.stringMatching(/key "2".*2 more times/)]);
});

test('of many remarks of a kind, a few are made and the rest counted', () => {
  const talks = Array.from({ length: 10 }, (_, key) => ({ ...rejected, request: sync(`k${key}`) }));
  const remarks = remarksOn(...talks, ...talks);
  expect(remarks.slice(3)).toEqual(['7 more sync keys were rejected and sent again.']);
});

test('a device that has started over is not told to', () => {
  const afresh = talk('Sync', sync('0'), sync('0', '<Status>3</Status>'));
  expect(remarksOn(afresh, afresh)).toEqual([expect.stringMatching(/the server’s\.$/)]);
});

test('a request without a command or a body is known by its method and path', () => {
  const text = 'OPTIONS /sync?User=a HTTP/1.1\n\nGET https://a.example/icon.png HTTP/1.1\n\n';
  const outcomes = readCapture(text).messages.map(({ outcome }) => outcome);
  expect(outcomes).toEqual(['OPTIONS /sync', 'GET /icon.png']);
});

test('a demand for Provision is pointed out unless that device follows it', () => {
  const provision = talk('Provision', NONE, NONE);
  expect(remarksOn(demand, demand, provision)).toEqual([]);
  expect(remarksOn(provision, demand, demand, fromAnother(provision))).toEqual([
    expect.stringContaining('exchange 2 (HTTP 449)'),
  ]);
});

function fieldsOf(input: string | Uint8Array) {
  const fields = explainEnvelopes(readCapture(input).messages[0]).flatMap((each) => each.fields);
  return Object.fromEntries(fields.map(({ name, value, meaning }) => [name, [value, meaning]]));
}

test('the base64 query is read field by field, with its plus signs', () => {
  const packed = join(
    fromHex('a0 03 0904 04 00fbefbe 04 2a000000 02'),
    'WP',
    fromHex('070103 0804'),
    'noor',
  );
  const query = Buffer.from(packed).toString('base64');
  expect(query).toContain('+');
  for (const written of [query, encodeURIComponent(query)]) {
    const fields = Object.entries(fieldsOf(`POST /sync?${written} HTTP/1.1\n\n`));
    expect(
      fields
        .slice(1)
        .map(([name, [value]]) => `${name}=${value}`)
        .join(''),
    ).toBe(
      '?Version=16.0?Cmd=SmartReply?Locale=0409?DeviceId=00FBEFBE?PolicyKey=42?DeviceType=WP?Options=SaveInSent,AcceptMultiPart?User=noor',
    );
  }
});

test('WSP’s headers are read field by field', () => {
  const headers = join(
    fromHex('0a b6 81ea 9181 92'),
    'AB1\0',
    fromHex('af82 92 04 69a7fb98 b483'),
    'X-Own\0a\0',
  );
  expect(fieldsOf(join(Uint8Array.of(7, 6, headers.length), headers, INDICATION))).toMatchObject({
    'Content-Type': ['application/vnd.wap.connectivity-wbxml', undefined],
    Charset: ['UTF-8', undefined],
    SEC: ['USERPIN', expect.stringContaining('PIN')],
    MAC: ['AB1', expect.stringContaining('HMAC')],
    'X-Wap-Application-Id': ['2', 'browser'],
    Date: ['Wed, 04 Mar 2026 09:30:00 GMT', undefined],
    'Push-Flag': ['3', 'sender authenticated, content trusted'],
    'X-Own': ['a', undefined],
  });
});
