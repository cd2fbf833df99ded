import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzOptions } from '../../testing/fuzz.ts';
import { join } from '../bytes/testing/samples.ts';
import { decodeMessage } from '../decode-message.ts';
import { nameOf, textOf } from '../explain/elements.ts';
import type { CapturedMessage } from '../message.ts';
import { readCapture } from '../read-capture.ts';
import { WRITERS, asStream, sync, talk, wbxml, type Talk } from '../testing/conversation.ts';
import { harmlessText } from './harmless.ts';
import { redact } from './redact.ts';

const secret = fc.oneof(
  fc.stringMatching(/^[A-Za-z]{12}$/),
  fc.stringMatching(/^[1-9]\d{10}$/),
  fc.stringMatching(/^[A-Za-z]{6}\d{6}$/),
);
const secrets = fc.array(secret, { minLength: 12, maxLength: 12 });

const item = (data: string) =>
  `<Status>1</Status><Commands><Add><ServerId>5:1</ServerId><ApplicationData>${data}</ApplicationData></Add></Commands>`;

function conversation([user, device, password, ...texts]: string[]): Talk[] {
  const [a, b, c, d, e, f, g, h, i] = texts;
  const packed = join(
    Uint8Array.of(141, 1, 9, 4, device.length),
    device,
    '\0\x02WP\x08',
    Uint8Array.of(user.length),
    user,
  );
  const headers: Talk['headers'] = [
    ['Authorization', `Basic ${btoa(`${user}:${password}`)}`],
    ['Cookie', `id=${a}`],
    [`X-${b}`, c],
  ];
  const query = `Cmd=Sync&User=${user}&DeviceId=${device}&DeviceType=iPad`;
  const mail = `<Subject xmlns="Email">${a}</Subject><To xmlns="Email">${b}@example.org</To><Body xmlns="AirSyncBase"><Data>${c}</Data></Body>`;
  const contact = `<MobilePhoneNumber xmlns="Contacts">${d}</MobilePhoneNumber><Location xmlns="Calendar">${e}</Location>`;
  const syncMl = `<SyncML><SyncHdr><Source><LocURI>${f}</LocURI></Source><Cred><Data>${btoa(password)}</Data></Cred></SyncHdr><SyncBody><Status><SourceRef>${f}</SourceRef><Data>401</Data></Status><Add><Item><Data>${g}</Data></Item></Add></SyncBody></SyncML>`;
  const settings = `<wap-provisioningdoc><characteristic type="APPAUTH"><parm name="AAUTHSECRET" value="${h}"/><parm name="AAUTHNAME" value="${h}"/></characteristic></wap-provisioningdoc>`;
  const sent = wbxml(
    `<SendMail xmlns="ComposeMail"><ClientId>${device}-1</ClientId><Mime>${i}</Mime></SendMail>`,
  );
  return [
    { ...talk('Sync', sync(`${user}/4`), sync('5', item(mail + contact))), query, headers },
    { ...talk('Sync', sync('5'), join(gzipSync(sync('0', item(mail).replace('1', '3'))))), query },
    { ...talk('Sync', wbxml(syncMl, 'syncml12'), wbxml(settings, 'prov10')), query },
    {
      ...talk('SendMail', sent, join(`<p>${user}</p>`), 500),
      query: Buffer.from(packed).toString('base64'),
    },
  ];
}

/** Base64 spells the same bytes in three ways, by what comes before them. */
function spellingsOf(value: string) {
  const inBase64 = [0, 1, 2].map((skipped) => btoa(value.slice(skipped, skipped + 9)));
  return [value, value.toLowerCase(), Buffer.from(value).toString('hex'), ...inBase64];
}

function expectNone(values: string[], redacted: string) {
  const bodies = readCapture(redacted).messages.map(({ bytes }) =>
    Buffer.from(bytes ?? []).toString('latin1'),
  );
  const everything = [redacted, redacted.toLowerCase(), ...bodies].join('\n');
  expect(values.flatMap(spellingsOf).filter((spelling) => everything.includes(spelling))).toEqual(
    [],
  );
}

const options = { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 4) };

test('no private value is left in any spelling, and what went wrong stays', () => {
  const containers = Object.keys(WRITERS).filter((name) => name !== 'Z-Push log');
  const property = fc.property(
    secrets,
    fc.constantFrom(...containers, 'Z-Push log'),
    (values, name) => {
      const talks = conversation(values);
      const { messages } = readCapture(
        WRITERS[name](containers.includes(name) ? talks : talks.slice(0, 3)),
      );
      const { text } = redact(messages);
      expectNone(values, text);
      const facts = messages.map(
        ({ direction, exchange, time, command, httpStatus, failures }) => ({
          direction,
          exchange,
          time,
          command,
          httpStatus,
          failures,
        }),
      );
      expect(facts.flatMap(({ failures }) => failures).length).toBeGreaterThan(1);
      expect(readCapture(text)).toMatchObject({ messages: facts, diagnostics: [] });
    },
  );
  fc.assert(property, options);
});

/** A changed tag can make a count of a phone number, and nothing tells that from a real count. */
function harmlessValuesOf(message: CapturedMessage) {
  const { document } = decodeMessage(message);
  const elements = [...Array(document.tokens.count).keys()].filter((at) => nameOf(document, at));
  return elements.flatMap((element) => {
    const text = textOf(document, element) ?? '';
    return harmlessText(document, element)?.test(text) ? [text] : [];
  });
}

test('nor is any left where damage makes text read as tags', () => {
  const damage = fc.record({ at: fc.nat(), isAtText: fc.boolean(), byte: fc.option(fc.nat(255)) });
  const property = fc.property(secrets, damage, (values, { at, isAtText, byte }) => {
    const [{ response, ...first }] = conversation(values);
    const starts = [...response.keys()].filter((index) => !isAtText || response[index] === 3);
    const bytes = [...response];
    bytes.splice(starts[at % starts.length], 1, ...(byte === null ? [] : [byte]));
    const { messages } = readCapture(asStream([{ ...first, response: Uint8Array.from(bytes) }]));
    const moved = harmlessValuesOf(messages[1]);
    const left = values.filter((value) => !moved.some((text) => text.includes(value)));
    expectNone(left, redact(messages).text);
  });
  fc.assert(property, fuzzOptions);
});
