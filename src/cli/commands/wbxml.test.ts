import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { draftwire, file } from '../testing/call.ts';

const HEX = '03 01 6A 00 00 07 56 52 03 30 00 01 01';
const BYTES = Buffer.from(HEX.replaceAll(' ', ''), 'hex');
const XML = '<FolderSync xmlns="FolderHierarchy"><SyncKey>0</SyncKey></FolderSync>';
const OBJECT = { FolderSync: { SyncKey: '0' } };

describe('decode', () => {
  it.each([
    ['binary', BYTES, /guessed-language/],
    ['hex', HEX, /guessed-language/],
    ['base64 in UTF-16', Buffer.from(`\uFEFF${BYTES.toString('base64')}`, 'utf16le'), /guessed/],
    ['gzip', gzipSync(BYTES), /^<stdin>: info: Taken off: gzip/i],
  ])('reads %s', async (_, input, note) => {
    const { status, out, err } = await draftwire(['decode', '-', '--to', 'json'], input);
    expect([status, JSON.parse(out), err]).toEqual([0, OBJECT, expect.stringMatching(note)]);
  });

  it('prints XML, and no note once the language is given', async () => {
    const out = expect.stringMatching(/<SyncKey>0<\/SyncKey>\n<\/FolderSync>\n$/);
    const result = await draftwire(['decode', '-', '--lang', 'activesync'], BYTES);
    expect(result).toMatchObject({ status: 0, out, err: '' });
  });

  it('takes the language from a Content-Type', async () => {
    const head = 'HTTP/1.1 200 OK\r\nContent-Type: application/vnd.ms-sync.wbxml\r\n\r\n';
    const { status, err } = await draftwire(['decode', '-'], head + HEX);
    expect([status, err]).toEqual([0, expect.not.stringContaining('guess')]);
  });

  it('takes a form and an offset', async () => {
    const flags = ['--form', 'hex', '--offset', '0x2', '--to', 'json'];
    expect(JSON.parse((await draftwire(['decode', '-', ...flags], `FF FF ${HEX}`)).out)).toEqual(
      OBJECT,
    );
  });

  it('lists every byte under its token', async () => {
    const lines = (await draftwire(['decode', '-', '--to', 'tokens'], BYTES)).out.split('\n');
    expect(lines.flatMap((line) => line.slice(4, 22).match(/\w\w/g) ?? []).join(' ')).toBe(HEX);
    expect(lines).toContainEqual(expect.stringMatching(/^ 7 {2}52 .*SyncKey on page 7/));
  });

  it('prints a cut capture as far as it goes, and names the byte', async () => {
    const { status, out, err } = await draftwire([
      'decode',
      file('sync.bin', BYTES.subarray(0, 12)),
    ]);
    expect([status, out]).toEqual([1, expect.stringContaining('<SyncKey>0</SyncKey>')]);
    expect(err).toMatch(/^sync\.bin: byte 12: error: .*FolderSync.* \[[a-z-]+\]$/m);
  });

  it('points at the character that is not a byte', async () => {
    const { status, err } = await draftwire(['decode', '-'], HEX.replace('56', '\n5G'));
    expect([status, err]).toEqual([1, expect.stringMatching(/^<stdin>:2:[12]: error: /)]);
  });
});

describe('encode', () => {
  it('writes binary, or hex when asked or on a terminal', async () => {
    expect(await draftwire(['encode', '-'], XML)).toMatchObject({ status: 0, bytes: BYTES });
    expect((await draftwire(['encode', '-', '--hex'], XML)).out).toBe(`${HEX}\n`);
    expect((await draftwire(['encode', '-'], XML, { isTTY: true })).out).toBe(`${HEX}\n`);
  });

  it('takes a language, a version and a charset', async () => {
    const flags = ['--lang', 'si10', '--wbxml-version', '1.1', '--charset', 'ISO-8859-1', '--hex'];
    expect((await draftwire(['encode', '-', ...flags], '<si/>')).out).toBe('01 05 04 00 05\n');
  });

  it('refuses with the line, and writes nothing', async () => {
    const err = expect.stringMatching(/^<stdin>:2:\d+: error: .*Nonsense/m);
    const result = await draftwire(
      ['encode', '-', '--lang', 'activesync'],
      '<Sync>\n<Nonsense/></Sync>',
    );
    expect(result).toMatchObject({ status: 1, out: '', err });
  });
});

it('fails, and says why, if the result would go past a limit', async () => {
  const table = Buffer.concat([Buffer.from('03056AC08000', 'hex'), Buffer.alloc(1 << 20, 'a')]);
  const body = Buffer.from(`45${'8300'.repeat(200)}01`, 'hex');
  const result = await draftwire(['decode', '-', '--to', 'json'], Buffer.concat([table, body]));
  expect(result).toMatchObject({ status: 1, err: expect.stringContaining('[limit-exceeded]') });
});

it('prints nothing of a document whose references add up to more than the limit', async () => {
  const table = Buffer.concat([Buffer.from('03056A848000', 'hex'), Buffer.alloc(65_535, 'a')]);
  const body = Buffer.from(`0045${'8300'.repeat(100_000)}01`, 'hex');
  const { status, out, err } = await draftwire(['decode', '-'], Buffer.concat([table, body]));
  expect([status, out.length]).toEqual([1, 0]);
  expect(err).toContain('string-table references are expanded');
});

describe('--codepages', () => {
  it('works in both directions', async () => {
    const flags = ['--codepages', file('pages.json', '\uFEFF[{ "0x05": "shelf", "0x06": "jar" }]')];
    const { out } = await draftwire(['encode', '-', '--hex', ...flags], '<shelf><jar/></shelf>');
    expect(out).toBe('03 01 6A 00 45 06 01\n');
    expect((await draftwire(['decode', '-', ...flags], out)).out).toMatch(/<shelf>\s*<jar\/>/);
  });

  it('places a fault in their own file', async () => {
    const flags = ['--codepages', file('faulty.json', '[{\n  "0x05": ""\n}]')];
    const err = expect.stringMatching(/^faulty\.json:2:\d+: error: Page 0, token 0x05/);
    expect(await draftwire(['decode', '-', ...flags], HEX)).toMatchObject({
      status: 1,
      out: '',
      err,
    });
  });
});
