import { expect, test } from 'vitest';
import { decode, toXml } from '../../module-wbxml/index.ts';
import { createLink } from '../../permalink/index.ts';
import { PING, fromHex, join } from '../bytes/testing/samples.ts';
import { decodeMessage } from '../decode-message.ts';
import { readCapture } from '../read-capture.ts';
import { NONE, TALKS, asStream, sync, talk, wbxml } from '../testing/conversation.ts';
import { redact } from './redact.ts';

const SECRET = `<wap-provisioningdoc><characteristic type="APPAUTH"><parm name="AAUTHSECRET" value="5550123"/><parm name="AAUTHNAME" value="noor"/></characteristic></wap-provisioningdoc>`;

function redacted(input: string | Uint8Array) {
  const { text, found } = redact(readCapture(input).messages);
  const { messages } = readCapture(text);
  const xml = messages.map((message) => toXml(decodeMessage(message).document)).join('');
  return { text, found, messages, xml: xml.replace(/>\s+</g, '><') };
}

test('a body with nothing private stays byte for byte', () => {
  expect(redacted(sync('{7-a}2', '<Status>3</Status>'))).toMatchObject({
    messages: [{ bytes: sync('{7-a}2', '<Status>3</Status>') }],
    found: '',
  });
});

test('what was found is named by its kind, and is not found again in the copy', () => {
  const mail = sync('1', '<Subject xmlns="Email">12</Subject><Read xmlns="Email">1</Read>');
  const headers: [string, string][] = [['Authorization', 'Basic YTpi']];
  const { text, found, xml } = redacted(asStream([{ ...talk('Sync', NONE, mail), headers }]));
  expect(xml).toMatch(/Subject[^>]*>redacted<.*Read[^>]*>1</);
  expect(found).toBe(
    'credentials (1); user names and device ids (2); subjects, bodies and attachments (1)',
  );
  expect(redacted(text)).toMatchObject({ text, found: '' });
});

test('an id that names someone gets the same alias each time', () => {
  const stale = talk(
    'Sync',
    sync('phone77-3', '', 'a@b.example'),
    sync('0', '<Status>3</Status>', 'a@b.example'),
  );
  expect(readCapture(redacted(asStream([stale, stale])).text).remarks[0].text).toContain(
    'sync key "redacted-1" of folder "redacted-2"',
  );
});

test('provisioning keeps its choices, and no string table', () => {
  const parm = (name: string, value: string) => `<parm name="${name}" value="${value}"/>`;
  const document = (secret: string) =>
    `<wap-provisioningdoc><characteristic type="NAPDEF">${parm('BEARER', 'GSM-GPRS')}${parm('AUTHNAME', secret)}${parm('AUTHSECRET', secret)}</characteristic></wap-provisioningdoc>`;
  const { xml, text } = redacted(wbxml(document('swordfish'), 'prov10'));
  expect(xml).toContain(document('redacted'));
  expect(text).not.toMatch(/73776F7264/);
});

test('a cut body keeps what it reported before the cut', () => {
  const whole = sync('1', '<Status>3</Status><Subject xmlns="Email">Private</Subject>');
  const { messages, xml } = redacted(whole.subarray(0, -7));
  expect(messages).toMatchObject([{ failures: [{ value: '3' }], fault: { severity: 'error' } }]);
  expect(xml).not.toContain('Priv');
});

test.each([
  ['digits as empty elements', sync('1', '<Subject xmlns="Email">5550123</Subject>'), -1, 0x01],
  ['characters as attributes', wbxml(SECRET, 'prov10'), 0, 0x00],
])('a changed byte that leaves a body whole, with %s, is damage', (_name, body, step, byte) => {
  const damaged = body.with(Buffer.from(body).indexOf('5550123') + step, byte);
  expect(decode(damaged).document.isComplete).toBe(true);
  const { messages, found } = redacted(asStream([talk('Sync', NONE, damaged)]));
  expect(Buffer.from(messages[1].bytes).toString('latin1')).not.toContain('0123');
  expect(found).toContain('other text and data');
});

test('sixty messages fit in a link that a chat leaves whole', () => {
  const talks = Array.from({ length: 30 }, (_, index) => TALKS[index % TALKS.length]);
  const { link } = createLink({ kind: 'capture', input: redacted(asStream(talks)).text });
  expect(link!.length).toBeLessThan(2000);
});

test('the attachment in a multipart body is pointed out', () => {
  const parts = join(fromHex('02000000 14000000 0e000000 22000000 04000000'), PING, 'scan');
  expect(redacted(parts).found).toBe('subjects, bodies and attachments (1)');
});

test("SyncML keeps a database and a node of the management tree, but not a user's path", () => {
  const items = (...uris: string[]) =>
    uris.map((uri) => `<Item><Target><LocURI>${uri}</LocURI></Target></Item>`).join('');
  const sent = items('./contacts', './DevInfo/Man', './contacts/noor');
  const { xml } = redacted(wbxml(`<SyncML><SyncBody>${sent}</SyncBody></SyncML>`, 'syncml12'));
  expect(xml).toContain(items('./contacts', './DevInfo/Man', 'redacted-1'));
});
