import { encodeXml } from '../../../module-wbxml/index.ts';
import { toHex } from '../../bytes/index.ts';
import type { CaptureRequest } from '../models.ts';
import { OpenCapture } from '../open-capture.ts';

export function inspect(given: Partial<CaptureRequest>) {
  const request = { input: '', ...given };
  const capture = new OpenCapture(request);
  return { request, capture, ...capture.show(request) };
}

const hexOf = (xml: string) => toHex(encodeXml(xml).bytes!);
const sync = (body: string) =>
  hexOf(`<Sync><Collections><Collection>${body}</Collection></Collections></Sync>`);
const post = (command: string, body: string) =>
  `POST /Microsoft-Server-ActiveSync?Cmd=${command}&User=mara HTTP/1.1\nAuthorization: Basic bWFyYTpzZWNyZXQ=\n\n${body}\n`;

/** A Sync that works, one whose key is rejected, and a Ping that gets a 449. */
export const CONVERSATION = [
  post('Sync', sync('<SyncKey>1</SyncKey>')),
  `HTTP/1.1 200 OK\n\n${sync('<SyncKey>2</SyncKey><Status>1</Status><Subject xmlns="Email">Dentist</Subject>')}\n`,
  post('Sync', sync('<SyncKey>9</SyncKey><GetChanges/>')),
  `HTTP/1.1 200 OK\n\n${sync('<Status>3</Status>')}\n`,
  post('Ping', hexOf('<Ping/>')),
  'HTTP/1.1 449 Retry\nContent-Length: 0\n\n',
].join('\n');
