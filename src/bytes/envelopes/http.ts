import { countBytes } from '../../wbxml/notation.ts';
import { ByteSink } from '../byte-sink.ts';
import { latin1, matchAt, skipMatch } from '../scan.ts';
import { hasWbxmlHeader } from '../wbxml-header.ts';
import { gzip, openDeflate } from './compression.ts';
import {
  envelopeProblem,
  nest,
  type EnvelopeField,
  type EnvelopeRule,
  type Opened,
} from './envelope.ts';

export interface HttpHead {
  readonly startLine: string;
  readonly headers: EnvelopeField[];
  /** Where the body starts. */
  readonly end: number;
}

const LONGEST_HEAD = 64 * 1024;
const START_LINE =
  /\s*(HTTP\/\d(?:\.\d)? \d{3}[^\r\n\\]*|[A-Z]{3,10} \S+ HTTP\/\d(?:\.\d)?)[ \t]*(?:\r\n?|\n|$)/iy;
/** A name has a letter beyond F or a dash, unlike the offset of a dump that follows at once. */
const HEADER =
  /[ \t]*((?=[\w-]*[g-z-])[a-z][\w-]*):[ \t]*([^\r\n]*(?:\r\n[ \t]+[^\s:]+(?=\r))*)(?:\r\n?|\n|$)/iy;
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

/** The start line and headers, if the text begins with them. */
export function readHttpHead(text: string, from = 0): HttpHead | undefined {
  const head = text.slice(0, LONGEST_HEAD);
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
  const final =
    from === 0 && /^HTTP\S+ 1\d\d/i.test(startLine) ? readHttpHead(head, end) : undefined;
  return final ?? { startLine, headers, end };
}

/** A tool may have undone the chunks or the compression already, and left the headers as they were. */
export function openHttpBody(head: HttpHead, body: Uint8Array): Opened {
  const header = (name: string): string | undefined =>
    head.headers.find((field) => field.name.toLowerCase() === name)?.value.toLowerCase();
  const isResponse = /^HTTP/i.test(head.startLine);
  const fields = [
    { name: isResponse ? 'Status' : 'Request', value: head.startLine },
    ...head.headers,
  ];
  const mimeType = header('content-type')?.split(';')[0]?.trim();
  let opened: Opened = {
    bytes: body,
    envelopes: [{ kind: 'http', label: isResponse ? 'HTTP response' : 'HTTP request', fields }],
    diagnostics: [],
    ...(mimeType && { mimeType }),
  };

  const encoding = header('content-encoding') ?? 'identity';
  const isUnpacked = encoding !== 'identity' && hasWbxmlHeader(body);
  const length = header('content-length');
  if (header('transfer-encoding')?.includes('chunked')) {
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
  if (encoding === 'deflate') return nest(opened, openDeflate(content));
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
  const isNextMessage = /^\s*(?:HTTP\/|[A-Z]{3,10} \S)/.test(latin1(surplus));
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
  const line = latin1(window.subarray(0, window.indexOf(0x0a, 2) + 1));
  const match = /^(?:\r?\n)?([\da-f]{1,8})[ \t]*(?:;.*)?\r?\n/i.exec(line);
  return match ? { start: from + match[0].length, size: parseInt(match[1] ?? '', 16) } : undefined;
}

function joinChunks(body: Uint8Array): Opened {
  const sink = new ByteSink();
  let count = 0;
  let position = 0;
  let chunk = chunkAt(body, position);
  while (chunk && chunk.size > 0) {
    position = chunk.start + chunk.size;
    sink.append(body.subarray(chunk.start, position));
    count++;
    chunk = chunkAt(body, position);
  }

  const isCut = body.length - position < 8;
  const problem = isCut
    ? envelopeProblem(
        'capture-cut',
        'warning',
        'The chunked body ends before its last chunk. The capture was cut short; look for the rest in the next packet.',
      )
    : envelopeProblem(
        'damaged-envelope',
        'error',
        `No chunk starts at byte ${position} of the HTTP body, so the rest is not read. Bytes were lost or added before it.`,
      );
  return {
    bytes: sink.finish(),
    envelopes: [
      { kind: 'chunked', label: 'Chunked', fields: [{ name: 'Chunks', value: String(count) }] },
    ],
    diagnostics: chunk ? [] : [problem],
  };
}
