import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { createLink, readLink } from '../../permalink/index.ts';
import { draftwire, file } from '../testing/call.ts';

const BASE = 'https://example.org/draftwire/';
const stateOf = async (args: string[], input?: string | Uint8Array) =>
  readLink((await draftwire(['link', ...args], input)).out).state;

it("makes the library's link, named after the file, whether or not it compiles", async () => {
  const source = '<p>Not <b>finished</p>';
  const { link } = createLink({ kind: 'module', source, name: 'week.1', view: 'json' }, BASE);
  const result = await draftwire(['link', file('week.1.xml', source), '--base', BASE]);
  expect(result).toMatchObject({ status: 0, out: `${link}\n`, err: '' });
});

it('turns Draft JSON into OboXML', async () => {
  const json = '{ "id": null, "type": "ObojoboDraft.Chunks.Break", "content": {}, "children": [] }';
  const source = expect.stringContaining('<hr/>');
  expect(await stateOf(['-', '--view', 'lesson'], json)).toEqual({
    kind: 'module',
    source,
    view: 'lesson',
  });
});

it('does not place the losses of an import in the file that was imported', async () => {
  const { err } = await draftwire(['link', '-', '--base', BASE], '<p><img src="a.png"></p>');
  expect(err).toMatch(/^<stdin>: warning: The image "a.png".*\n$/);
});

it('keeps a capture as it was given, with its options', async () => {
  const input = Uint8Array.of(3, 1, 0x6a, 0, 0x45);
  const flags = ['--lang', 'activesync', '--view', 'tokens'];
  const expected = { kind: 'capture', input, language: 'activesync', view: 'tokens' };
  expect(await stateOf(['-', ...flags], input)).toEqual(expected);

  const codepages = '[{ "5": "shelf" }]';
  const state = await stateOf(
    ['-', '--codepages', file('pages.json', codepages)],
    '03 01 6a 00 05',
  );
  expect(state).toEqual({ kind: 'capture', input: '03 01 6a 00 05', codepages });
});

it('says when a link is long or local', async () => {
  const { status, out, err } = await draftwire(
    ['link', '-'],
    `<p>${randomBytes(2_000).toString('hex')}</p>`,
  );
  expect([status, out]).toEqual([
    0,
    expect.stringMatching(/^http:\/\/127\.0\.0\.1:4780\/#dw1\.\S+\n$/),
  ]);
  expect(err).toMatch(/\[long-link\]\n.*\[local-link\]\n$/);
});

it("points out a capture's private data", async () => {
  const request = 'POST /sync HTTP/1.1\nAuthorization: Basic YTpi\n\n';
  const linkOf = (capture: string) => draftwire(['link', '-', '--base', BASE], capture);
  expect((await linkOf(request)).err).toMatch(/warning: .*credentials \(1\).*redact/);
  expect((await linkOf((await draftwire(['redact', '-'], request)).out)).err).toBe('');
});
