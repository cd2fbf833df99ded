import { latin1, uint16At } from '../../base/bytes.ts';
import { grouped } from '../../base/wording.ts';
import { readHttpHead } from '../envelopes/http-head.ts';
import { TLS_ADVICE, isTls } from '../network/connection.ts';
import { splitHttp } from '../network/http-stream.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import type { Container } from './container.ts';

const LONGEST_START_LINE = 8192;
/** Requests and responses one after another, as they were sent. */
export const rawHttp: Container<Uint8Array> = {
  title: 'HTTP stream',
  isBare: true,
  matches: (bytes) => readHttpHead(latin1(bytes, 0, LONGEST_START_LINE)) !== undefined,
  read(bytes, tally) {
    const messages: Sent[] = [];
    for (const { from, isResponse, open } of splitHttp(bytes)) {
      if (!tally.admit()) break;
      tally.progress(from / bytes.length);
      messages.push({ place: `byte ${grouped(from)}`, began: { number: from }, isResponse, open });
    }
    return inOrderOfStart(pair(messages));
  },
};

const LONGEST_TLS_RECORD = 18_432;

/** It gives no message, only the reason. */
export const tlsStream: Container<Uint8Array> = {
  title: 'TLS stream',
  matches: (bytes) => isTls(bytes) && uint16At(bytes, 3) <= LONGEST_TLS_RECORD,
  read(_bytes, tally) {
    tally.report('encrypted', 'error', `This stream is encrypted with TLS, ${TLS_ADVICE}`);
    return [];
  },
};
