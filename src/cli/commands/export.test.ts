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
