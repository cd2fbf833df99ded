import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { draftwire, file, folder } from '../testing/call.ts';

test('export prints a web page, named after the file if the module has no title', async () => {
  const { status, out, err } = await draftwire([
    'export',
    file('tides.xml', '<ObojoboDraftDoc><p>Ebb</p></ObojoboDraftDoc>'),
    '--to',
    'html',
  ]);
  expect([status, err]).toEqual([0, '']);
  expect(out).toMatch(/^<!doctype html>[^]*<title>tides<\/title>/);
});

test('a package goes to a file or a pipe, but not to a terminal', async () => {
  const call = ['export', '-', '--to', 'scorm'];
  const output = join(folder, 'tides.zip');
  expect((await draftwire([...call, '--output', output], '<p>Ebb</p>')).out).toBe('');
  for (const zip of [readFileSync(output), (await draftwire(call, '<p>Ebb</p>')).bytes]) {
    expect(Object.keys(unzipSync(zip))).toContain('imsmanifest.xml');
  }
  expect(await draftwire(call, '<p>Ebb</p>', { isTTY: true })).toMatchObject({
    status: 2,
    out: '',
  });
});

test('a module that does not compile writes nothing, and its error has a place', async () => {
  const output = join(folder, 'broken.html');
  const { status, err } = await draftwire([
    'export',
    file('broken.xml', '<p>\na & b</p>'),
    '--to',
    'html',
    '--output',
    output,
  ]);
  expect([status, existsSync(output)]).toEqual([1, false]);
  expect(err).toContain('broken.xml:2:3');
});

test('the module itself is never overwritten', async () => {
  const path = file('own.xml', '<p>Ebb</p>');
  expect((await draftwire(['export', path, '--to', 'html', '--output', path])).status).toBe(2);
  expect(readFileSync(path, 'utf8')).toBe('<p>Ebb</p>');
});

test('JSON for Obojobo has every id, and comes with what learners would meet there', async () => {
  const module = (block) => `<Module title="T"><Content><Page>${block}</Page></Content></Module>`;
  const sound = await draftwire(['export', '-', '--to', 'obojobo'], module('<p>Ebb</p>'));
  expect([sound.status, sound.err, JSON.parse(sound.out).content.title]).toEqual([0, '', 'T']);
  expect(sound.out).not.toContain('"id":null');

  const faulty = await draftwire(['export', '-', '--to', 'obojobo'], module('<YouTube/>'));
  expect([faulty.status, JSON.parse(faulty.out).content.title]).toEqual([0, 'T']);
  expect(faulty.err).toContain('videoId');

  const large = await draftwire(['export', '-', '--to', 'obojobo'], module('<hr/>'.repeat(21_000)));
  expect(large.err).toContain('too-large-for-obojobo');
});

test('--key and --variant choose the printout, and are for nothing else', async () => {
  const call = (to) => draftwire(['export', '-', '--to', to, '--key', '--variant', '7'], '<hr/>');
  expect((await call('print')).out).toContain('Answer key, variant 7');
  expect((await call('html')).status).toBe(2);
});
