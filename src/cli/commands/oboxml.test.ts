import * as fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compile } from '../../oboxml/compile/index.ts';
import { draftwire, file, folder } from '../testing/call.ts';

const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const BODY = '<ObojoboDraftDoc><Page id="a"><p>Café “one”</p></Page></ObojoboDraftDoc>';
const TIDY = `<ObojoboDraftDoc>
  <Page id="a">
    <p>Café “one”</p>
  </Page>
</ObojoboDraftDoc>
`;
const { draft } = compile(BODY);

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const western = (text: string) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

const SAVED_AS: [string, (xml: string) => Buffer][] = [
  ['UTF-8', (xml) => Buffer.from(xml)],
  ['UTF-8 with a byte order mark', (xml) => Buffer.from(`\uFEFF${xml}`)],
  ['UTF-16LE', (xml) => utf16(`\uFEFF${declared('UTF-16')}${xml}`)],
  ['UTF-16BE', (xml) => utf16(`\uFEFF${xml}`).swap16()],
  ['UTF-16 without a byte order mark', utf16],
  ['Windows-1252', (xml) => western(declared('windows-1252') + xml)],
];

describe('compile', () => {
  it.each([
    [[], 2],
    [['--spaces=4'], 4],
    [['--spaces', '0'], 0],
  ])('with %j indents by %i', async (flags, spaces) => {
    const out = `${JSON.stringify(draft, null, spaces)}\n`;
    expect(await draftwire(['compile', '-', ...flags], BODY)).toMatchObject({
      status: 0,
      out,
      err: '',
    });
  });

  it('generates only the ids that are missing', async () => {
    const { out } = await draftwire(['compile', '--generate-ids', '-'], BODY);
    const uuid = expect.stringMatching(/^[\da-f-]{36}$/);
    expect(JSON.parse(out)).toMatchObject({ id: 'a', children: [{ id: uuid }] });
  });

  it.each(SAVED_AS)('reads %s', async (_, save) => {
    const { out, err } = await draftwire(['compile', '-'], save(TIDY.replaceAll('\n', '\r\n')));
    expect([JSON.parse(out), err]).toEqual([draft, '']);
  });

  it('prints the JSON despite a warning, and none after an error', async () => {
    const warned = await draftwire(['compile', '-'], BODY.replace('Café', 'a<br/>b'));
    expect(warned).toMatchObject({ status: 0, out: expect.stringContaining('a\\nb') });
    expect(warned.err).toContain(': warning: ');

    const failed = await draftwire(['compile', '-'], BODY.replace('<p>', '<Iframe/><Txt/><p>'));
    expect(failed).toMatchObject({ status: 1, out: '' });
    expect(failed.err.match(/: error: /g)).toHaveLength(2);
  });
});

describe('decompile', () => {
  it('undoes compile', async () => {
    const result = await draftwire(['decompile', '-'], utf16(`\uFEFF${JSON.stringify(draft)}`));
    expect(result).toMatchObject({ status: 0, out: declared('utf-8') + TIDY, err: '' });
  });

  it('places a fault in the JSON', async () => {
    const { status, err } = await draftwire(['decompile', file('a.json', '{\n  "type": oops\n}')]);
    expect([status, err]).toEqual([1, expect.stringMatching(/^a\.json:2:11: error: /)]);
  });
});

describe('check', () => {
  const clean = file('clean.xml', BODY);
  const warned = file(
    'warned.xml',
    BODY.replace('<p>', '\n<img src="https://a.example/b.png"/><p>'),
  );
  const faulty = file('faulty.xml', BODY.replace('<p>', '<hr id="a"/><p>'));

  it.each([
    [[clean], 0, /^$/],
    [[clean, warned], 0, /^warned\.xml:2:\d+: warning: .*\[missing-alt\]\n/],
    [[faulty, warned], 1, /\[duplicate-id\][^]*\[missing-alt\]/],
    [[`${folder}/absent.xml`, faulty], 2, /cannot read absent[^]*\[duplicate-id\]/],
  ])('goes through every file (case %#)', async (files, status, problems) => {
    const err = expect.stringMatching(problems);
    expect(await draftwire(['check', ...files])).toMatchObject({ status, out: '', err });
  });

  it('prints one JSON list for all files', async () => {
    const { status, out, err } = await draftwire(['check', '--json', clean, warned, faulty]);
    expect([status, err]).toEqual([1, '']);
    expect(JSON.parse(out)).toMatchObject([
      { file: 'warned.xml', line: 2, rule: 'missing-alt', severity: 'warning' },
      { file: 'faulty.xml', line: 1, rule: 'duplicate-id', severity: 'error' },
    ]);
  });
});

describe('format', () => {
  it('prints UTF-8 that says so, and leaves the file alone', async () => {
    const original = western(declared('windows-1252') + BODY);
    const path = file('printed.xml', original);
    expect((await draftwire(['format', path])).out).toBe(declared('utf-8') + TIDY);
    expect(fs.readFileSync(path)).toEqual(original);
  });

  it.each(SAVED_AS)('--write keeps %s', async (_, save) => {
    const path = file('written.xml', save(BODY));
    expect(await draftwire(['format', '--write', path])).toMatchObject({ status: 0, out: '' });
    expect(fs.readFileSync(path)).toEqual(save(TIDY));
  });

  it('--write leaves what it cannot read or write, and goes on', async () => {
    const contents = [
      Buffer.from('<Page><p>cut'),
      Buffer.from(`${declared('Shift_JIS')}<Page><p>\x92\xaa</p></Page>`, 'latin1'),
      Buffer.from(BODY),
    ];
    const paths = contents.map((content, index) => file(`${index}.xml`, content));
    const { status, err } = await draftwire(['format', '--write', ...paths]);
    expect([status, err]).toEqual([1, expect.stringContaining('1.xml is left as it was')]);
    const expected = contents.with(2, Buffer.from(TIDY));
    expect(paths.map((path) => fs.readFileSync(path))).toEqual(expected);
  });

  it('--write keeps links and permissions, and touches no tidy file', async () => {
    const target = file('target.xml', BODY);
    fs.chmodSync(target, 0o640);
    fs.symlinkSync(target, `${folder}/link.xml`);
    await draftwire(['format', '--write', `${folder}/link.xml`]);
    expect(fs.readFileSync(target, 'utf8')).toBe(TIDY);
    const { mode, ino } = fs.statSync(target);
    expect(mode & 0o777).toBe(0o640);

    await draftwire(['format', '--write', target]);
    expect(fs.statSync(target).ino).toBe(ino);
  });
});

describe('--components', () => {
  const POLL = '<ObojoboDraftDoc><Poll/></ObojoboDraftDoc>';
  const flag = (json) => ['--components', file('components.json', json)];

  it('names your own components for compile, check, decompile and export', async () => {
    const own = flag('{ "Poll": "campus-poll" }');
    const { out } = await draftwire(['compile', '-', ...own], POLL);
    expect(JSON.parse(out).type).toBe('campus-poll');
    expect((await draftwire(['check', '-', ...own], POLL)).status).toBe(0);
    expect((await draftwire(['check', '-'], POLL)).status).toBe(1);
    expect((await draftwire(['decompile', '-', ...own], out)).out).toContain('<campus-poll/>');
    const exported = await draftwire(['export', '-', '--to', 'obojobo', ...own], POLL);
    expect(JSON.parse(exported.out).type).toBe('campus-poll');
  });

  it.each(['["Poll"]', '{ "Poll": 1 }', '{ "Poll": '])('refuses %s', async (json) => {
    const { status, out, err } = await draftwire(['compile', '-', ...flag(json)], POLL);
    expect({ status, out }).toEqual({ status: 1, out: '' });
    expect(err).toMatch(/^components.json:1:\d+: error/);
  });
});
