// Cuts a run of bytes into HTTP messages, by their lengths and chunks. A body can hold "HTTP/1.1",
// so the next message is searched for only where those do not add up.
import { latin1 } from '../../base/bytes.ts';
import { countBytes } from '../../base/wording.ts';
import { nest, type Opened } from '../envelopes/envelope.ts';
import { readChunks } from '../envelopes/http-chunks.ts';
import {
  LONGEST_HEAD,
  afterBlankLine,
  contentLength,
  headAt,
  isChunked,
  isInterim,
  startsHttp,
  statusOf,
  type PlacedHead,
} from '../envelopes/http-head.ts';
import { cutHead, httpMessage, openHttpBody } from '../envelopes/http.ts';
import { documentSize } from '../envelopes/wbxml-header.ts';

export interface Framed {
  readonly from: number;
  readonly isResponse: boolean;
  readonly open: () => Opened;
}

const SLASH = 0x2f;
const SPACE = 0x20;
const LETTER_H = 0x48;
const LETTER_P = 0x50;
const METHOD = /(?:GET|POST|PUT|HEAD|OPTIONS|DELETE|PATCH|CONNECT|PROPFIND|REPORT)$/;
/** Each costs a search for the end of its head. */
const MOST_FALSE_STARTS = 3;
/** Too little to tell a start line by. */
const STUB = /^\s*[A-Z]{0,10} ?$/;
/** Fewer stray bytes than this are a line end, or TCP's keep-alive. */
const FEWEST_STRAYS = 5;

/** `onStray` gets a warning for each run of bytes that is in no message, with where that starts. */
export function* splitHttp(
  bytes: Uint8Array,
  onStray?: (warning: string, from: number) => void,
): Generator<Framed> {
  function passOver(from: number, searchFrom: number): number {
    const to = findStartLine(bytes, searchFrom);
    const warning = `The stream has ${countBytes(to - from)} outside any HTTP message. A message there lacks its start, or is cut inside its first line.`;
    if (to - from >= FEWEST_STRAYS) onStray?.(warning, from);
    return to;
  }

  let from = startsHttp(bytes) ? 0 : passOver(0, 0);
  let falseStarts = 0;
  while (from < bytes.length) {
    const head = headIn(bytes, from);
    falseStarts = head ? 0 : falseStarts + 1;
    if (!head) {
      from = passOver(from, from + (falseStarts > MOST_FALSE_STARTS ? LONGEST_HEAD : 1));
    } else if (head.end < 0) {
      const open = (): Opened => nest(httpMessage(head, null), cutHead());
      yield { from, isResponse: statusOf(head) !== undefined, open };
      from = findStartLine(bytes, from + LONGEST_HEAD);
    } else if (isInterim(head)) {
      from = head.end;
    } else {
      const start = afterContinue(bytes, head);
      const end = bodyEnd(bytes, head, start);
      const open = (): Opened => openBody(head, bytes.subarray(start, end), end < bytes.length);
      yield { from, isResponse: statusOf(head) !== undefined, open };
      from = end;
    }
  }
}

/** The answer to a HEAD request, and a 304, give the length of a body that they do not have. */
function openBody(head: PlacedHead, body: Uint8Array, isFollowed: boolean): Opened {
  const status = statusOf(head);
  const hasNone = body.length === 0 && status !== undefined && (isFollowed || status === 304);
  return hasNone ? httpMessage(head, body) : openHttpBody(head, body);
}

/** Its `end` is -1 if the bytes end first. */
function headIn(bytes: Uint8Array, from: number): PlacedHead | undefined {
  if (!startsHttp(bytes, from)) return undefined;
  const end = afterBlankLine(bytes, from + 4);
  const head = headAt(latin1(bytes, from, end < 0 ? from + LONGEST_HEAD : end), 0);
  return head && { startLine: head.startLine, headers: head.headers, end };
}

/** Where both directions are in one stream, `100 Continue` comes before the request's body. */
function afterContinue(bytes: Uint8Array, { end }: PlacedHead): number {
  const isInterrupted = bytes[end] === LETTER_H && latin1(bytes, end, end + 12) === 'HTTP/1.1 100';
  return Math.max(end, isInterrupted ? afterBlankLine(bytes, end) : 0);
}

function bodyEnd(bytes: Uint8Array, head: PlacedHead, start: number): number {
  // A body that lasts until the connection closes has no length, but WBXML shows where it ends.
  const declared = isChunked(head)
    ? readChunks(bytes, start)?.end
    : start + (contentLength(head) ?? documentSize(bytes.subarray(start)) ?? 0);
  if (declared === undefined) return findStartLine(bytes, start);
  if (declared > bytes.length) return headIn(bytes, start) ? start : bytes.length;
  if (startsHttp(bytes, declared)) return declared;
  const isLast = bytes.length - declared < 16 && STUB.test(latin1(bytes, declared));
  return isLast ? bytes.length : findStartLine(bytes, start);
}

/** The next request line or status line, or the end. */
export function findStartLine(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(SLASH, from + 4); at >= 0; at = bytes.indexOf(SLASH, at + 1)) {
    if (bytes[at - 1] !== LETTER_P) continue;
    const version = at - 4;
    const text = latin1(bytes, version, version + 12);
    if (/^HTTP\/1\.\d \d{3}/.test(text)) return version;
    if (!/^HTTP\/1\.\d\r?\n/.test(text) || bytes[version - 1] !== SPACE) continue;
    const beforeTarget = bytes.lastIndexOf(SPACE, version - 2);
    const method = METHOD.exec(latin1(bytes, Math.max(from, beforeTarget - 8), beforeTarget));
    if (method) return beforeTarget - method[0].length;
  }
  return bytes.length;
}
