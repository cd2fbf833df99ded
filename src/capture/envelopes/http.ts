import type { Diagnostic } from '../../base/diagnostic.ts';
import { ByteBuffer } from '../../base/byte-buffer.ts';
import { countBytes } from '../../base/wording.ts';
import { latin1, matchAt, skipMatch } from '../forms/scan.ts';
import { hasWbxmlHeader } from './wbxml-header.ts';
import { expand, gzip } from './compression.ts';
import {
  envelopeProblem,
  nest,
  type EnvelopeField,
  type EnvelopeRule,
  type Opened,
} from './envelope.ts';

interface HttpHead {
  readonly startLine: string;
  readonly headers: EnvelopeField[];
  /** Where the body starts. */
  readonly end: number;
}

const LONGEST_HEAD = 64 * 1024;
const START_LINE =
  /\s*(HTTP\/\d(?:\.\d)? \d{3}[^\r\n\\]*|[A-Z]{3,10} \S+ HTTP\/\d(?:\.\d)?)[ \t]*(?:\r\n?|\n|$)/iy;
/** Digits on both sides of the colon are no header, but a dump or hex that follows at once. */
const HEADER =
  /[ \t]*(?!(?:0x)?[\da-f]+:[ \t]*[\da-f]{2})([\w!#$%&'*+.^`|~-]+):[ \t]*([^\r\n]*(?:\r\n[ \t]+[^\s:]+(?=\r))*)(?:\r\n?|\n|$)/iy;
const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/y;

export const http: EnvelopeRule = {
  matches: (bytes) =>
    /^(?:HTTP\/|[A-Z]{3,10} )/.test(latin1(bytes.subarray(0, 11))) && headOf(bytes) !== undefined,
  open(bytes) {
    const head = headOf(bytes);
    const isWhole = head && /\n\r?\n$/.test(latin1(bytes.subarray(head.end - 3, head.end)));
    if (isWhole) return openHttpBody(head, bytes.subarray(head.end));
    return refusal(
      'The capture ends inside the HTTP headers, or they are damaged. Copy the whole message.',
    );
  },
};

function headOf(bytes: Uint8Array): HttpHead | undefined {
  return readHttpHead(latin1(bytes.subarray(0, LONGEST_HEAD)));
}

function headAt(head: string, from: number): HttpHead | undefined {
  const start = matchAt(START_LINE, head, from);
  if (!start) return undefined;
  const headers: EnvelopeField[] = [];
  let position = from + start[0].length;
  for (let line = matchAt(HEADER, head, position); line; line = matchAt(HEADER, head, position)) {
    headers.push({ name: line[1] ?? '', value: (line[2] ?? '').replace(/\s+/g, ' ').trim() });
    position += line[0].length;
  }
  const end = skipMatch(BLANK_LINE, head, position);
  const startLine = (start[1] ?? '').trim();
  return { startLine, headers, end };
}

/** The start line and headers, if the text begins with them. `100 Continue` is passed over. */
export function readHttpHead(text: string): HttpHead | undefined {
  const start = text.slice(0, LONGEST_HEAD);
  let head = headAt(start, 0);
  while (head) {
    const next = headAt(start, head.end);
    if (next && isInterim(head)) head = next;
    else if (next && isInterim(next)) head = { ...head, end: next.end };
    else break;
  }
  return head;
}

function isInterim({ startLine }: HttpHead): boolean {
  return /^HTTP\S+ 1\d\d/i.test(startLine);
}

function headerOf({ headers }: HttpHead, name: string): string | undefined {
  return headers.find((field) => field.name.toLowerCase() === name)?.value.toLowerCase();
}

export function isChunked(head: HttpHead): boolean {
  return headerOf(head, 'transfer-encoding')?.includes('chunked') ?? false;
}

/** A tool may have undone the chunks or the compression already, and left the headers as they were. */
export function openHttpBody(head: HttpHead, body: Uint8Array): Opened {
  const isResponse = /^HTTP/i.test(head.startLine);
  const fields = [
    { name: isResponse ? 'Status' : 'Request', value: head.startLine },
    ...head.headers,
  ];
  const mimeType = headerOf(head, 'content-type')?.split(';')[0]?.trim();
  let opened: Opened = {
    bytes: body,
    envelopes: [{ kind: 'http', label: isResponse ? 'HTTP response' : 'HTTP request', fields }],
    diagnostics: [],
    ...(mimeType && { mimeType }),
  };

  const encoding = headerOf(head, 'content-encoding') ?? 'identity';
  const isUnpacked = encoding !== 'identity' && hasWbxmlHeader(body);
  const length = headerOf(head, 'content-length');
  if (isChunked(head)) {
    if (chunkAt(body, 0)) opened = nest(opened, joinChunks(body));
  } else if (length && /^\d+$/.test(length) && !isUnpacked) {
    opened = nest(opened, cutToLength(body, Number(length)));
  }

  const content = opened.bytes ?? body;
  if (content.length === 0) {
    return nest(
      opened,
      refusal('The HTTP message has no body. Copy the bytes after its headers too.'),
    );
  }
  if (encoding === 'identity' || hasWbxmlHeader(content) || gzip.matches(content)) return opened;
  if (encoding === 'deflate') return nest(opened, expand('deflate', content));
  if (encoding.includes('gzip')) return opened;
  return nest(
    opened,
    refusal(
      `The body is packed with "${encoding}", and only gzip and deflate can be read. Unpack it first.`,
    ),
  );
}

function refusal(message: string): Opened {
  return {
    bytes: null,
    envelopes: [],
    diagnostics: [envelopeProblem('unreadable-body', 'error', message)],
  };
}

function startsMessage(bytes: Uint8Array): boolean {
  return /^\s*(?:HTTP\/|[A-Z]{3,10} \S)/.test(latin1(bytes.subarray(0, 16)));
}

function cutToLength(body: Uint8Array, length: number): Opened {
  const sizes = `Content-Length is ${length.toLocaleString('en-US')}, but the body has ${countBytes(body.length)}.`;
  const surplus = body.subarray(length, length + 64);
  if (body.length < length) {
    const problem = envelopeProblem(
      'capture-cut',
      'warning',
      `${sizes} The capture was cut short; look for the rest in the next packet or log line.`,
    );
    return { bytes: body, envelopes: [], diagnostics: [problem] };
  }
  if (latin1(surplus).trim() === '' && body.length - length <= surplus.length) {
    return { bytes: body.subarray(0, length), envelopes: [], diagnostics: [] };
  }
  const isNextMessage = startsMessage(surplus);
  const advice = isNextMessage
    ? 'Another message follows, and is not read.'
    : 'All are read; a text conversion may have added some.';
  const problem = envelopeProblem('content-length', 'warning', `${sizes} ${advice}`);
  return {
    bytes: isNextMessage ? body.subarray(0, length) : body,
    envelopes: [],
    diagnostics: [problem],
  };
}

function chunkAt(body: Uint8Array, from: number): { start: number; size: number } | undefined {
  const window = body.subarray(from, from + 256);
  const line = latin1(window.subarray(0, window.indexOf(0x0a, from === 0 ? 0 : 2) + 1));
  const match = /^(?:\r?\n)?([\da-f]{1,8})[ \t]*(?:;.*)?\r?\n/i.exec(line);
  return match ? { start: from + match[0].length, size: parseInt(match[1] ?? '', 16) } : undefined;
}

function joinChunks(body: Uint8Array): Opened {
  const sink = new ByteBuffer();
  let count = 0;
  let position = 0;
  let chunk = chunkAt(body, position);
  while (chunk && chunk.size > 0) {
    position = chunk.start + chunk.size;
    sink.append(body.subarray(chunk.start, position));
    count++;
    chunk = chunkAt(body, position);
  }

  const isFollowed = chunk !== undefined && startsMessage(body.subarray(chunk.start));
  const diagnostics = chunk ? [] : [missingChunk(body, position)];
  if (isFollowed) {
    const message = 'Another HTTP message follows the last chunk, and is not read.';
    diagnostics.push(envelopeProblem('more-captures', 'warning', message));
  }
  const fields = [{ name: 'Chunks', value: String(count) }];
  return {
    bytes: sink.finish(),
    envelopes: [{ kind: 'chunked', label: 'Chunked', fields }],
    diagnostics,
  };
}

function missingChunk(body: Uint8Array, position: number): Diagnostic {
  const isCut = body.length - position < 8;
  if (isCut) {
    const message =
      'The chunked body ends before its last chunk. The capture was cut short; look for the rest in the next packet.';
    return envelopeProblem('capture-cut', 'warning', message);
  }
  const message = `No chunk starts at byte ${position} of the HTTP body, so the rest is not read. Bytes were lost or added before it.`;
  return envelopeProblem('damaged-envelope', 'error', message);
}
