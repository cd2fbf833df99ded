import { mkdirSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, expect, it } from 'vitest';
import { serveSite } from './site-server.ts';
import { file, folder } from './testing/call.ts';

mkdirSync(`${folder}/site`);
file('site/index.html', '<h1>Site</h1>');
file('site/app.js', 'export {};');
file('site-notes.txt', 'not part of the site');
const { server, address } = await serveSite(`${folder}/site`, 0);
const port = Number(new URL(address).port);
afterAll(() => void server.close());

/** Sends the path as it is, where `fetch` would resolve its dots. */
const statusOf = (path: string) =>
  new Promise((resolve) => {
    get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume().statusCode));
  });

it('serves the site to this machine only, and lets no file go stale', async () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await (await fetch(address)).text()).toBe('<h1>Site</h1>');
  const { headers } = await fetch(`${address}app.js?v=1`);
  expect(headers.get('content-type')).toBe('text/javascript');
  expect(headers.get('cache-control')).toBe('no-cache');
});

it.each([
  '/absent',
  '/../site-notes.txt',
  '/%2e%2e/site-notes.txt',
  '/..%2fsite-notes.txt',
  '/%00',
  '/%',
])('has nothing at %s', async (path) => expect(await statusOf(path)).toBe(404));

it('answers odd requests and goes on', async () => {
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
  expect((await fetch(address, { headers: { Range: 'bytes=9-2' } })).status).toBe(200);
});

it('stays off other ports when its own is taken', async () => {
  await expect(serveSite(`${folder}/site`, port)).rejects.toThrow(`Port ${port} is already in use`);
});

it('says when the site is not built', async () => {
  await expect(serveSite(folder, 0)).rejects.toThrow('npm run build');
});
