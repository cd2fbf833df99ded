import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { CommandError, STATUS } from './io.ts';

const HOST = '127.0.0.1';

/** Serves the files of one folder, to this machine only. */
export async function serveSite(
  folder: string,
  port: number,
): Promise<{ server: Server; address: string }> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new CommandError('The site is not built. Run "npm run build" first.', STATUS.failed);
  }
  // `dev` looks each file up afresh, so that a new build is served without a restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    // The site needs no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    sendFile(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    });
  });

  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    throw new CommandError(whyNotListening(error as NodeJS.ErrnoException, port), STATUS.failed);
  }
  return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}

function whyNotListening(error: NodeJS.ErrnoException, port: number): string {
  if (error.code !== 'EADDRINUSE') {
    return `Port ${port} cannot be used (${error.code}). Choose another with --port.`;
  }
  return (
    `Port ${port} is already in use. If Draftwire is running there, open http://${HOST}:${port}/. ` +
    'Otherwise stop the other program, or choose another port with --port. ' +
    'A browser keeps saved documents apart for each port.'
  );
}
