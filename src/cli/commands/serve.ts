import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { STATUS, type Io, type Status } from '../io.ts';
import { serveSite } from '../site-server.ts';

export async function run(io: Io, { port }: { port: number }): Promise<Status> {
  const root = dirname(createRequire(import.meta.url).resolve('draftwire/package.json'));
  const { address } = await serveSite(join(root, 'dist', 'site'), port);
  io.stdout.write(`Draftwire is running at ${address}\n`);
  if (io.stdout.isTTY) io.stdout.write('Open that address in a browser. Ctrl+C stops it.\n');
  return STATUS.ok;
}
