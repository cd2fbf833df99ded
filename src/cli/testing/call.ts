import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterAll } from 'vitest';
import { run } from '../run.ts';

/** A folder for the files of the test file that imports this. */
export const folder = mkdtempSync(join(tmpdir(), 'draftwire-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function collector(isTTY: boolean) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command in this process. Its output names files without their folder. */
export async function draftwire(
  args: string[],
  input: string | Uint8Array | Iterable<Uint8Array> = '',
  { isTTY = false } = {},
) {
  const isWhole = typeof input === 'string' || input instanceof Uint8Array;
  const stdin = Readable.from(isWhole ? [Buffer.from(input)] : input);
  const [stdout, stderr] = [collector(isTTY), collector(isTTY)];
  const status = await run(args, { stdin, stdout, stderr });
  const text = (bytes: Buffer) => bytes.toString().replaceAll(folder + sep, '');
  return { status, out: text(stdout.bytes()), err: text(stderr.bytes()), bytes: stdout.bytes() };
}
