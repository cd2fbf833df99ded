import { latin1 } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { countBytes, grouped } from '../../base/wording.ts';
import { expand, gzip } from './compression.ts';
import { bare, nest, type EnvelopeRule, type Opened } from './envelope.ts';
import { joinChunks, readChunks } from './http-chunks.ts';
import {
  LONGEST_HEAD,
  contentLength,
  headerOf,
  isChunked,
  readBareHeaders,
  readHttpHead,
  startsHttp,
  statusOf,
  type HttpHead,
  type PlacedHead,
} from './http-head.ts';
import { multipart } from './multipart.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';

const LETTER_A = 0x41;

export const http: EnvelopeRule = {
  matches: (bytes) => (bytes[0] ?? 0) >= LETTER_A && headOf(bytes) !== undefined,
  open(bytes) {
    const head = headOf(bytes);
    const isWhole = head && /\n\r?\n$/.test(latin1(bytes, head.end - 3, head.end));
    if (!isWhole) return cutHead();
    const opened = openHttpBody(head, bytes.subarray(head.end));
    if (opened.bytes?.length !== 0) return opened;
    const message = 'The HTTP message has no body. Copy the bytes after its headers too.';
    return nest(opened, refusal(message));
  },
};

function headOf(bytes: Uint8Array): PlacedHead | undefined {
  if (startsHttp(bytes)) return readHttpHead(latin1(bytes, 0, LONGEST_HEAD));
  const isHeader = /^Content-/i.test(latin1(bytes, 0, 8));
  return isHeader ? readBareHeaders(latin1(bytes, 0, LONGEST_HEAD)) : undefined;
}

export function cutHead(): Opened {
  return refusal(
    'The capture ends inside the HTTP headers, or they are damaged. Copy the whole message.',
  );
}

/** A message whose body is taken as it is, whatever the headers say of chunks and compression. */
export function httpMessage(head: HttpHead, body: Uint8Array | null): Opened {
  const httpStatus = statusOf(head);
  const isRequest = httpStatus === undefined;
  const startLine = { name: isRequest ? 'Request' : 'Status', value: head.startLine };
  const fields = head.startLine ? [startLine, ...head.headers] : head.headers;
  const kind = isRequest ? 'request' : 'response';
  const direction = head.startLine ? kind : undefined;
  const type = headerOf(head, 'content-type') ?? '';
  return {
    bytes: body,
    envelopes: [{ kind: 'http', label: `HTTP ${direction ?? 'headers'}`, fields }],
    diagnostics: [],
    mimeType: type.split(';')[0]?.trim() || undefined,
    charset: /;\s*charset="?([\w.:-]+)/.exec(type)?.[1],
    direction,
    httpStatus,
  };
}

/** A tool may have undone the chunks or the compression already, and left the headers as they were. */
export function openHttpBody(head: HttpHead, body: Uint8Array): Opened {
  return unpackHttpBody(head, nest(httpMessage(head, body), unframe(head, body)));
}

function unframe(head: HttpHead, body: Uint8Array): Opened {
  if (isChunked(head)) {
    const chunks = readChunks(body, 0);
    return chunks ? joinChunks(body, chunks) : bare(body);
  }
  const length = contentLength(head);
  const wasUnpacked = encodingOf(head) !== undefined && isPlain(body);
  return length === undefined || wasUnpacked ? bare(body) : cutToLength(body, length);
}

/** Undoes deflate, which only the headers give away. gzip is an envelope like any other. */
export function unpackHttpBody(head: HttpHead, opened: Opened): Opened {
  const { bytes } = opened;
  const encoding = encodingOf(head);
  if (!encoding || !bytes?.length || isPlain(bytes) || gzip.matches(bytes)) return opened;
  if (encoding === 'deflate') return nest(opened, expand('deflate', bytes));
  if (encoding.includes('gzip')) return opened;
  const message = `The body is packed with "${encoding}", and only gzip and deflate can be read. Unpack it first.`;
  return nest(opened, refusal(message));
}

function encodingOf(head: HttpHead): string | undefined {
  const named = [headerOf(head, 'content-encoding'), headerOf(head, 'transfer-encoding')].join();
  return named.match(/[\w-]+/g)?.findLast((name) => name !== 'identity' && name !== 'chunked');
}

function isPlain(body: Uint8Array): boolean {
  return hasWbxmlHeader(body) || multipart.matches(body);
}

function refusal(message: string): Opened {
  return bare(null, unplaced('unreadable-body', 'error', message));
}

function cutToLength(body: Uint8Array, length: number): Opened {
  if (body.length === length) return bare(body);
  const sizes = `Content-Length is ${grouped(length)}, but the body has ${countBytes(body.length)}.`;
  const surplus = body.subarray(length, length + 64);
  if (body.length < length) {
    const message = `${sizes} The capture was cut short; look for the rest in the next packet or log line.`;
    return bare(body, unplaced('capture-cut', 'warning', message));
  }
  if (latin1(surplus).trim() === '' && body.length - length <= surplus.length) {
    return bare(body.subarray(0, length));
  }
  const isNextMessage = startsHttp(surplus);
  const advice = isNextMessage
    ? 'Another message follows, and is not read.'
    : 'All are read; a text conversion may have added some.';
  const problem = unplaced('content-length', 'warning', `${sizes} ${advice}`);
  return bare(isNextMessage ? body.subarray(0, length) : body, problem);
}
