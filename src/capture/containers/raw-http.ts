import { latin1, uint16At } from '../../base/bytes.ts';
import { grouped } from '../../base/wording.ts';
import { bare } from '../envelopes/envelope.ts';
import { readHttpHead } from '../envelopes/http-head.ts';
import { startsLikeCapture } from '../envelopes/likeness.ts';
import { findEnvelope } from '../envelopes/open-envelopes.ts';
import { documentSize } from '../envelopes/wbxml-header.ts';
import { TLS_ADVICE, isTls } from '../network/connection.ts';
import { findStartLine, splitHttp } from '../network/http-stream.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import { textEncoding } from '../pasted/text-file.ts';
import type { Container } from './container.ts';

const LONGEST_START_LINE = 8192;
/** How far into a stream its first whole message is looked for. */
const SAMPLE = 1024 * 1024;

/** Requests and responses one after another, as they were sent. */
export const rawHttp: Container<Uint8Array> = {
  title: 'HTTP stream',
  isBare: true,
  matches: (bytes) => startsWithHead(bytes) || startsInsideMessage(bytes),
  read(bytes, tally) {
    const messages: Sent[] = [];
    const start = documentSize(bytes) ?? 0;
    const body = { place: 'byte 0', open: () => bare(bytes.subarray(0, start)) };
    const reportStray = (warning: string, from: number): void =>
      tally.report('capture-gap', 'warning', warning, { from: start + from, to: start + from });
    for (const { from, isResponse, open } of splitHttp(bytes.subarray(start), reportStray)) {
      if (!tally.admit()) break;
      const at = start + from;
      tally.progress(at / bytes.length);
      messages.push({ place: `byte ${grouped(at)}`, began: { number: at }, isResponse, open });
    }
    const exchanges = inOrderOfStart(pair(messages));
    return start > 0 ? [[body], ...exchanges] : exchanges;
  },
};

function startsWithHead(bytes: Uint8Array): boolean {
  return readHttpHead(latin1(bytes, 0, LONGEST_START_LINE)) !== undefined;
}

/** A packet has HTTP after its start too, and a log or a mail in WBXML may quote some. */
function startsInsideMessage(bytes: Uint8Array): boolean {
  if (textEncoding(bytes) || findEnvelope(bytes)) return false;
  const sample = bytes.subarray(0, SAMPLE);
  const start = findStartLine(sample, 0);
  if (!startsWithHead(sample.subarray(start))) return false;
  const size = documentSize(bytes);
  return size === undefined ? !startsLikeCapture(bytes) : size <= start;
}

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
