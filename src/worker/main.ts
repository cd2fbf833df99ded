// The worker's entry: passes each call to its service and posts the outcome back.
import type { Call, Reply, Request } from './protocol.ts';
import { SERVICES } from './services.ts';

type Methods = Record<string, (...args: readonly unknown[]) => unknown>;

function reply(message: Reply): void {
  postMessage(message);
}

async function answer({ id, service, method, args }: Call): Promise<void> {
  try {
    // The client's types have already matched the arguments to the method.
    const methods = (await SERVICES[service]()) as unknown as Methods;
    reply({ kind: 'result', id, value: await methods[method]?.(...args) });
  } catch (error) {
    reply({ kind: 'failure', id, message: error instanceof Error ? error.message : String(error) });
  }
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  if (request.kind === 'ping') reply({ kind: 'alive' });
  else void answer(request);
});

reply({ kind: 'alive' });
