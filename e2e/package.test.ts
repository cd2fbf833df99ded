// The package as a user gets it: packed, and installed in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const SOURCE = '<ObojoboDraftDoc><Page><p>Installed elsewhere</p></Page></ObojoboDraftDoc>\n';
const NOT_COPIED = new Set(['.git', 'node_modules', 'test-results']);

let folder: string;

function run(program: string, args: string[], input?: string) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, input });
  expect(status, String(stdout) + String(stderr)).toBe(0);
  return String(stdout);
}

const installedCommand = () => join(folder, 'node_modules', '.bin', 'draftwire');
const draftwire = (args: string[], input?: string) => run(installedCommand(), args, input);
const write = (name: string, text: string) => fs.writeFileSync(join(folder, name), text);

beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'draftwire-package-'));

  // Packs a copy without scripts. npm 10 runs `prepare` even under --ignore-scripts, and that would
  // rebuild the site while other tests use it.
  const copy = join(folder, 'checkout');
  fs.cpSync('.', copy, { recursive: true, filter: (path) => !NOT_COPIED.has(basename(path)) });
  const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  write('checkout/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  run('npm', ['pack', copy]);
  fs.rmSync(copy, { recursive: true });

  write('package.json', '{ "private": true, "type": "module" }');
  write('lesson.xml', SOURCE);
  const tarball = `./draftwire-${manifest.version}.tgz`;
  run('npm', ['install', tarball, '--prefer-offline', '--no-audit', '--no-fund']);
}, 300_000);

afterAll(() => fs.rmSync(folder, { recursive: true }));

test('every command works', () => {
  const json = run('npx', ['--no', 'draftwire', 'compile', 'lesson.xml']);
  expect(JSON.parse(json).children[0].content.textGroup[0].text.value).toBe('Installed elsewhere');
  expect(draftwire(['decompile', '-'], json)).toContain('<p>Installed elsewhere</p>');
  expect(draftwire(['format', 'lesson.xml'])).toMatch(/^ +<Page>$/m);
  expect(JSON.parse(draftwire(['check', 'lesson.xml', '--json']))).toEqual([]);

  const hex = draftwire(['encode', 'lesson.xml', '--hex']);
  expect(draftwire(['compile', '-'], draftwire(['decode', '-'], hex))).toBe(json);
  write('formula.xml', SOURCE.replace('elsewhere', '<latex>x^2</latex>'));
  draftwire(['export', 'formula.xml', '--to', 'html', '--output', 'lesson.html']);
  draftwire(['export', 'formula.xml', '--to', 'scorm', '--output', 'lesson.zip']);
  expect(fs.readFileSync(join(folder, 'lesson.html'), 'utf8')).toContain('data:font/woff2');
  expect(fs.readFileSync(join(folder, 'lesson.zip'), 'latin1')).toContain('imsmanifest.xml');
  expect(draftwire(['--version'])).toMatch(/^\d+\.\d+\.\d+/);
});

test('a pipe gets all of a large result, and may also close early', () => {
  write('large.xml', SOURCE.replace('<p>', `${'<p>Again</p>'.repeat(2_000)}<p>`));
  const pipedTo = (reader: string) => {
    const script = `{ "$0" compile large.xml; echo "status $?" >log; } 2>errors | { ${reader}; }`;
    return run('sh', ['-c', script, installedCommand()]);
  };
  expect(JSON.parse(pipedTo('sleep 1; cat')).children).toHaveLength(2_001);
  expect(pipedTo('head -n 1')).toBe('{\n');
  expect(run('cat', ['errors', 'log'])).toBe('status 0\n');
});

test('it serves the playground, and nothing else', async () => {
  const server = spawn(installedCommand(), ['--port', '0'], { cwd: folder });
  try {
    const [announcement] = await once(server.stdout, 'data');
    const [address] = /http:\S+/.exec(String(announcement))!;
    const html = await (await fetch(address)).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(html)!;
    expect((await fetch(new URL(script, address))).status).toBe(200);
    expect((await fetch(`${address}lesson.xml`)).status).toBe(404);
  } finally {
    server.kill();
  }
});

test('every entry imports, with its types', () => {
  write(
    'consumer.ts',
    `import { readBytes } from 'draftwire/bytes';
    import { compile, type DraftNode } from 'draftwire/oboxml';
    import { createLink, readLink } from 'draftwire/permalink';
    import { decode, toXml } from 'draftwire/wbxml';
    import { Encoder } from 'draftwire/wbxml/node';

    const draft: DraftNode | null = compile('<hr/>').draft;
    const encoder = new Encoder({ codepages: [{ 5: 'Sync' }] });
    encoder.write({ Sync: null });
    const { state } = readLink(createLink({ kind: 'capture', input: encoder.read() }).link ?? '');
    const bytes = state?.kind === 'capture' ? readBytes(state.input).bytes : null;
    console.log(draft?.type, bytes && toXml(decode(bytes).document));

    // @ts-expect-error: were the types missing, this would pass
    export const misuse = () => compile(5);`,
  );
  const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', ...types];
  run(resolve('node_modules/.bin/tsc'), [...options, 'consumer.ts']);
  expect(run(process.execPath, ['consumer.js'])).toMatch(/Chunks\.Break[^]*<Sync/);
});

test('the Node streams load with require', () => {
  write(
    'consumer.cjs',
    `const { Decoder } = require('draftwire/wbxml/node');
    const decoder = Decoder({ codepages: [{ 5: 'jar' }] }, (error, result) => console.log(result.jar));
    decoder.end(Buffer.from('03016a0045037465610001', 'hex'));`,
  );
  expect(run(process.execPath, ['consumer.cjs'])).toBe('tea\n');
});

test('a caller of Obojobo’s parser changes only its require', () => {
  write(
    'parser.cjs',
    `const xmlToDraftObject = require('draftwire/xml-to-draft-object');
    const xml = require('node:fs').readFileSync('lesson.xml');
    console.log(xmlToDraftObject(xml).id, xmlToDraftObject(String(xml), true).id.length);
    try { xmlToDraftObject('<a>\\n&</a>'); } catch (error) { console.log(error.message); }
    import('draftwire/xml-to-draft-object').then((entry) => console.log(entry.default.name));`,
  );
  expect(run(process.execPath, ['parser.cjs'])).toMatch(
    /^null 36\nLine 2, column 1: A & .*\nxmlToDraftObject\n$/,
  );
});
