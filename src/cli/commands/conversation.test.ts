import { describe, expect, it } from 'vitest';
import { TALKS, WRITERS, asHar, sync } from '../../capture/testing/conversation.ts';
import { draftwire, file } from '../testing/call.ts';

const pcap = () => file('phone.pcap', Buffer.from(WRITERS.pcap(TALKS)));

describe('messages', () => {
  it('prints a row for each, and then what went wrong', async () => {
    const { status, out, err } = await draftwire(['messages', pcap()]);
    const rows = out.trimEnd().split('\n');
    expect([status, rows.length]).toEqual([0, 8]);
    expect(rows[3]).toMatch(
      /^4 +2 +2026-03-04T09:30:00\.005Z +response +Sync +200 +25 +FAILED Status 3: /,
    );
    expect(err).toMatch(
      /^3 of 4 exchanges failed\.\nThe sync key "8" .*\nThe server asked for Provision/,
    );
  });

  it('prints JSON', async () => {
    const { out, err } = await draftwire(['messages', '-', '--json'], asHar(TALKS));
    const rows = JSON.parse(out);
    expect([rows.length, err]).toEqual([8, '']);
    expect(Buffer.from(rows[0].bytes, 'base64')).toEqual(Buffer.from(TALKS[0].request));
    expect(rows[7]).toMatchObject({ number: 8, bytes: null, failures: [{ value: '449' }] });
  });

  it('fails on a file without messages', async () => {
    expect(await draftwire(['messages', '-'], 'no capture, this')).toMatchObject({
      status: 1,
      out: '',
    });
  });
});

describe('decode', () => {
  it('takes the message that is asked for, or else the first with a warning', async () => {
    expect((await draftwire(['decode', pcap(), '--message', '4'])).out).toContain('<Status>3<');
    expect(await draftwire(['decode', pcap()])).toMatchObject({
      status: 0,
      out: expect.stringContaining('<SyncKey>7<'),
      err: expect.stringMatching(/holds 8 messages.*--message/),
    });
  });

  it('says what a message without a body means', async () => {
    const err = expect.stringMatching(/info: .*no WBXML body.*Provision/);
    expect(await draftwire(['decode', pcap(), '--message', '8'])).toMatchObject({
      status: 0,
      out: '',
      err,
    });
  });

  it.each(['0', '9'])('has no message %s', async (number) => {
    expect((await draftwire(['decode', pcap(), '--message', number])).status).toBe(2);
  });

  it('reads a body without a header in the language that is given', async () => {
    const flags = ['--no-header', '--lang', 'activesync'];
    expect((await draftwire(['decode', '-', ...flags], '4B 03 37 00 01')).out).toMatch(
      /SyncKey.*>7</,
    );
  });

  it.each(['00', '6A'])('takes a charset, where the header has %s', async (declared) => {
    const hex = `02 05 ${declared} 00 45 03 E9 00 01`;
    expect((await draftwire(['decode', '-', '--charset', 'latin1'], hex)).out).toContain('é');
  });
});

describe('diff', () => {
  it('lists the differences by path, with the exit status of diff', async () => {
    expect(await draftwire(['diff', `${pcap()}#3`, `${pcap()}#5`])).toMatchObject({
      status: 0,
      out: '',
    });
    expect(
      await draftwire(['diff', '-#1', '-#3'].toSpliced(1, 0, '--'), asHar(TALKS)),
    ).toMatchObject({
      status: 1,
      out: '~ /Sync/Collections/Collection/SyncKey: "7" -> "8"\n',
    });
    expect((await draftwire(['diff', `${pcap()}#2`, `${pcap()}#8`])).out).toMatch(
      /^~ HTTP status: "200" -> "449"\n- \/Sync/,
    );
  });

  it('does not call two messages the same if it could not read all of them', async () => {
    const cut = file('cut.bin', Buffer.from(sync('7').subarray(0, -1)));
    expect((await draftwire(['diff', cut, `${pcap()}#1`])).status).toBe(2);
    expect((await draftwire(['diff', file('empty', ''), cut])).status).toBe(2);
  });
});

it('redact prints a capture with the same failures, and says what it left out', async () => {
  const { status, out, err } = await draftwire(['redact', pcap()]);
  expect([status, /noor|PHONE77/.test(out)]).toEqual([0, false]);
  expect(err).toMatch(/Left out: user names and device ids \(8\)/);
  expect(await draftwire(['messages', '-'], out)).toMatchObject(
    await draftwire(['messages', pcap()]),
  );
});
