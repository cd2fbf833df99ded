// An invented phone that stops syncing: it falls back to an old sync key, and later ignores a
// demand for Provision.

const MEETING =
  `AwFqAEVcT0sDNDIAAVIDY2FsZW5kYXIAAU4DMQABVkdNA2NhbGVuZGFyOjkAAV0ABEUDeFAvLy8wVUFkUUJ5QUc4
QWNBQmxBQzhBUWdCbEFISUFiQUJwQUc0QUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFB
QUFBQUFBQUFBQUFBQW9BQUFBRkFBTUFBQUFBQUFBQUFBQUFBRVVBZFFCeUFHOEFjQUJsQUM4QVFnQmxBSElBYkFC
cEFHNEFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFNQUFBQUZB
QUlBQUFBQUFBQUF4UC8vL3c9PQABZgNEZW50aXN0AAFnAzIwMzEwNTA5VDA3MDAwMFoAAU0DMgABZQMyAAEBAQEB
AQE=`.replaceAll('\n', '');
const CURRENT_KEY = 'AwFqAEVcT0sDNDEAAVIDY2FsZW5kYXIAARNVAzI1AAEBAQE=';
const OLD_KEY = 'AwFqAEVcT0sDNDAAAVIDY2FsZW5kYXIAARMBAQE=';
const REJECTION = 'AwFqAEVcT0sDMAABUgNjYWxlbmRhcgABTgMzAAEBAQE=';

/** Bodies are in base64. */
const EXCHANGES: readonly [command: string, request: string, status: number, response: string][] = [
  ['FolderSync', 'AwFqAAAHVlIDNwABAQ==', 200, 'AwFqAAAHVkwDMQABUgM3AAFOVwMwAAEBAQ=='],
  ['Sync', CURRENT_KEY, 200, MEETING],
  ['Sync', OLD_KEY, 200, REJECTION],
  ['Sync', OLD_KEY, 200, REJECTION],
  ['Ping', 'AwFqAAANRUgDNDgwAAEB', 449, ''],
];

const mimeType = 'application/vnd.ms-sync.wbxml';
const contentType = { name: 'Content-Type', value: mimeType };

const entries = EXCHANGES.map(([command, request, status, response], index) => ({
  startedDateTime: `2031-05-06T08:15:${10 + 7 * index}.000Z`,
  time: 120,
  request: {
    method: 'POST',
    url: `https://mail.example.org/Microsoft-Server-ActiveSync?Cmd=${command}&User=mara&DeviceId=POCKET17&DeviceType=Pocket`,
    headers: [
      { name: 'Authorization', value: `Basic ${btoa('mara:not-a-real-password')}` },
      { name: 'MS-ASProtocolVersion', value: '14.1' },
      { name: 'X-MS-PolicyKey', value: '0' },
      contentType,
    ],
    postData: { mimeType, text: atob(request) },
  },
  response: {
    status,
    headers: response ? [contentType] : [],
    content: { encoding: 'base64', text: response },
  },
}));

export const FAILING_CONVERSATION = JSON.stringify({ log: { version: '1.2', entries } }, null, 2);
