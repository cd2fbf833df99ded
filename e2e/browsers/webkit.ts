// Debian's WebKitGTK, over plain WebDriver. It has no headless mode, so it gets a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { PATIENCE_MS, type Browser } from './browser.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit(driverPath: string): Promise<Browser> {
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1440x1000x24'];
  const driver = spawn('xvfb-run', [...screen, driverPath, `--port=${port}`], {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
    stdio: 'ignore',
    detached: true,
  });
  const stop = () => process.kill(-driver.pid!);

  async function send(method: string, path: string, body?: object) {
    const request = {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(2 * PATIENCE_MS),
    };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message} ${request.body}`);
    return value;
  }

  let session: string;
  try {
    await vi.waitFor(() => send('GET', '/status'), PATIENCE_MS);
    const capabilities = { alwaysMatch: { timeouts: { implicit: PATIENCE_MS } } };
    session = `/session/${(await send('POST', '/session', { capabilities })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const post = (path: string, body = {}) => send('POST', session + path, body);
  await post('/window/rect', { width: 1440, height: 950 });

  return {
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    async click(path) {
      const [element] = Object.values<string>(
        await post('/element', { using: 'xpath', value: path }),
      );
      await post(`/element/${element}/click`);
    },
    type(text) {
      const actions = Array.from(text).flatMap((value) => [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]);
      return post('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    run: (script, ...args) =>
      post('/execute/sync', { script: `return (${String(script)})(...arguments)`, args }),
    close: () => send('DELETE', session).finally(stop),
  };
}
