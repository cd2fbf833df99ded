import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { replaceFile } from './save.ts';
import { file, folder } from './testing/call.ts';

vi.mock('node:fs/promises', { spy: true });
const promises = vi.mocked(await import('node:fs/promises'));
afterEach(() => vi.clearAllMocks());

const failure = (code: string) => Object.assign(new Error(code), { code });
const read = (path: string) => fs.readFileSync(path, 'utf8');

test.each(['short', 'a good deal longer'])('every hard link gets the text "%s"', async (text) => {
  const path = file(`${text}.xml`, 'old content');
  fs.linkSync(path, `${path}.link`);
  await replaceFile(path, Buffer.from(text));
  expect([read(path), read(`${path}.link`)]).toEqual([text, text]);
});

test('a name may be as long as the system allows', async () => {
  const path = file(`${'n'.repeat(251)}.xml`, 'old');
  await replaceFile(path, Buffer.from('new'));
  expect(read(path)).toBe('new');
});

test.skipIf(process.getuid?.() !== 0)('root keeps the owner and the group', async () => {
  const path = file('theirs.xml', 'old');
  fs.chownSync(path, 1234, 5678);
  await replaceFile(path, Buffer.from('new'));
  expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
});

test('a user who cannot give a file away writes into the one that is there', async () => {
  const path = file('shared.xml', 'old');
  const { ino } = fs.statSync(path);
  promises.chown.mockRejectedValueOnce(failure('EPERM'));
  await replaceFile(path, Buffer.from('new'));
  expect([read(path), fs.statSync(path).ino]).toEqual(['new', ino]);
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('a full disk leaves a linked file as it was', async () => {
  const path = file('full.xml', 'old');
  fs.linkSync(path, join(folder, 'full.link'));
  promises.appendFile.mockImplementationOnce(() => {
    fs.appendFileSync(path, 'half');
    return Promise.reject(failure('ENOSPC'));
  });
  await expect(replaceFile(path, Buffer.from('far longer'))).rejects.toThrow('cannot write');
  expect(read(path)).toBe('old');
});
