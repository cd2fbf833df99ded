// Every kind of file and log that holds messages. The first that matches reads it.
import type { Container } from './container.ts';
import { followStream } from './follow-stream.ts';
import { har } from './har.ts';
import { httpText } from './http-text.ts';
import { mitmproxy } from './mitmproxy.ts';
import { pcap } from './pcap.ts';
import { pcapng } from './pcapng.ts';
import { rawHttp, tlsStream } from './raw-http.ts';
import { saz } from './saz.ts';
import { smsLines } from './sms-lines.ts';
import { tbSync } from './tbsync.ts';
import { transcript } from './transcript.ts';
import { zPush } from './z-push.ts';

/** For a file that is not text, and for the bytes that a pasted text spells. */
export const BINARY_CONTAINERS: readonly Container<Uint8Array>[] = [
  pcapng,
  pcap,
  saz,
  mitmproxy,
  rawHttp,
  tlsStream,
];

export const TEXT_CONTAINERS: readonly Container<string>[] = [
  transcript,
  har,
  followStream,
  httpText,
  zPush,
  tbSync,
  smsLines,
];
