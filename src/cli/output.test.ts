import { Readable, Writable } from 'node:stream';
import { expect, it } from 'vitest';
import { print } from './output.ts';

const ioWith = (stdout: Writable) => ({ stdin: Readable.from([]), stdout, stderr: stdout });

it('gives a slow reader everything, and never runs far ahead of it', async () => {
  let taken = 0;
  const stdout = new Writable({
    write(chunk, _, done) {
      expect(this.writableLength).toBeLessThan(100_000);
      taken += chunk.length;
      setImmediate(() => done());
    },
  });
  await print(ioWith(stdout), Array(5_000).fill('x'.repeat(1_000)));
  expect(taken).toBe(5_000_000);
});

it('stops when the reader has left', async () => {
  const stdout = new Writable({ write: (_chunk, _, done) => done(new Error('EPIPE')) });
  stdout.on('error', () => {});
  const pieces = Array(5_000).fill('x'.repeat(1_000)).values();
  await print(ioWith(stdout), pieces);
  expect([...pieces].length).toBeGreaterThan(4_900);
});
