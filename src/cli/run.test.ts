import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { draftwire, file, folder } from './testing/call.ts';

const COMMANDS = ['compile', 'decompile', 'check', 'format', 'decode', 'encode', 'link'];

it('gives its version and its help', async () => {
  expect(await draftwire(['--version'])).toMatchObject({ status: 0, out: `${manifest.version}\n` });
  const help = await draftwire(['--help']);
  expect(help).toMatchObject({ status: 0, err: '' });
  for (const command of ['serve', ...COMMANDS]) expect(help.out).toContain(`  ${command} `);
  expect((await draftwire(['compile', '--help'])).out).toContain('--generate-ids');
});

it.each([
  ['complie a.xml', 'Did you mean compile?'],
  ['compile', "missing required argument 'file'"],
  ['compile a.xml b.xml', 'too many arguments'],
  ['compile - --pretty', "unknown option '--pretty'"],
  ['compile - --spaces=two', 'from 0 to 10'],
  ['compile - -o out.json', 'draftwire compile --help'],
  ['--port 70000', 'from 0 to 65535'],
  ['decode - --to yaml', 'xml, json, tokens'],
  ['decode - --lang klingon', 'Use one of activesync'],
  ['decode - --lang si10 --codepages a.json', 'cannot be used with'],
  ['encode - --charset ebcdic', 'Use one of'],
  ['format - --write', 'cannot change standard input'],
  ['link - --base example.org', 'whole address'],
  ['link - --view tokens', 'json, preview, lesson'],
  ['link - --lang si10', '--lang is for captures'],
])('takes "%s" for a wrong call', async (call, reason) => {
  const err = expect.stringContaining(reason);
  expect(await draftwire(call.split(' '), '<hr/>')).toMatchObject({ status: 2, out: '', err });
});

describe.each(COMMANDS)('%s', (command) => {
  it('names a file that it cannot read', async () => {
    expect(await draftwire([command, `${folder}/absent\x1b.xml`])).toMatchObject({
      status: 2,
      err: 'draftwire: cannot read absent␛.xml: no such file or directory\n',
    });
    expect((await draftwire([command, folder])).err).toContain('it is a folder');
  });

  it.each([
    ['an empty file', ''],
    ['noise', Buffer.from('9c41e7b20d5a88f300ff', 'hex')],
  ])('answers %s with a diagnostic', async (name, content) => {
    const { status, err } = await draftwire([command, '-'], content);
    // Noise is worth a link: it may be the very capture that a colleague should see.
    expect(status).toBe(command === 'link' && name === 'noise' ? 0 : 1);
    expect(err).toMatch(/^<stdin>.*: (error|info): .* \[[a-z-]+\]$/m);
  });

  it('refuses a huge file without reading it', async () => {
    const huge = file('huge', '');
    truncateSync(huge, 2 ** 32);
    const err = expect.stringMatching(/^huge.*MB of .*\[limit-exceeded\]\n$/);
    expect(await draftwire([command, huge])).toMatchObject({ status: 1, out: '', err });
  });
});

it('stops reading a stream that never ends', async () => {
  function* endless() {
    for (const chunk = Buffer.alloc(1 << 20, ' '); ;) yield chunk;
  }
  expect((await draftwire(['compile', '-'], endless())).err).toContain('16 MB of XML');
});

it.each([
  ['compile', '{ "type": "ObojoboDraft.Chunks.Break" }', 'Did you mean "decompile"?'],
  ['decompile', '<hr/>', 'Did you mean "compile"'],
  ['check', '{ "type": "ObojoboDraft.Chunks.Break" }', 'Did you mean "decompile"?'],
  ['compile', Buffer.from('03016a00000d4548033630000101', 'hex'), 'Did you mean "decode"?'],
  ['check', Buffer.from('0300ff', 'hex'), 'Did you mean "decode"?'],
  ['decode', '<Sync/>', 'or "encode"?'],
])('points %s to the command for a file of another kind', async (command, input, advice) => {
  expect((await draftwire([command, '-'], input)).err).toContain(advice);
});

it.each(['', 'Dear class'])('does not take %j for WBXML', async (input) => {
  expect((await draftwire(['compile', '-'], input)).err).not.toContain('Did you mean');
});
