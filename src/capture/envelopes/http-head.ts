import { latin1 } from '../../base/bytes.ts';
import { matchAt, skipMatch, skipWhiteSpace } from '../forms/scan.ts';
import { fieldOf, type EnvelopeField } from './envelope.ts';

export interface HttpHead {
  readonly startLine: string;
  readonly headers: EnvelopeField[];
}

export interface PlacedHead extends HttpHead {
  /** Where the body starts. */
  readonly end: number;
}

export const LONGEST_HEAD = 64 * 1024;
const START_LINE =
  /\s*(HTTP\/\d(?:\.\d)? \d{3}[^\r\n\\]*|[A-Z]{3,10} \S+ HTTP\/\d(?:\.\d)?)[ \t]*(?:\r\n?|\n|$)/iy;
/** Digits on both sides of the colon are no header, but a dump or hex that follows at once. */
const HEADER =
  /[ \t]*(?!(?:0x)?[\da-f]+:[ \t]*[\da-f]{2})([\w!#$%&'*+.^`|~-]+):[ \t]*([^\r\n]*(?:\r\n[ \t]+[^\s:]+(?=\r))*)(?:\r\n?|\n|$)/iy;
const BLANK_LINE = /[ \t]*(?:\r\n?|\n)/y;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

export function headAt(text: string, from: number): PlacedHead | undefined {
  const start = matchAt(START_LINE, text, from);
  return start ? headersAt(text, from + start[0].length, (start[1] ?? '').trim()) : undefined;
}

function headersAt(text: string, from: number, startLine: string): PlacedHead {
  const headers: EnvelopeField[] = [];
  let position = from;
  for (let line = matchAt(HEADER, text, position); line; line = matchAt(HEADER, text, position)) {
    const value = line[2] ?? '';
    const unfolded = /[^\S ]| {2}/.test(value) ? value.replace(/\s+/g, ' ') : value;
    headers.push({ name: line[1] ?? '', value: unfolded.trim() });
    position += line[0].length;
  }
  const end = skipMatch(BLANK_LINE, text, position);
  return { startLine, headers, end };
}

/** The start line and headers, if the text begins with them. `100 Continue` is passed over. */
export function readHttpHead(text: string): PlacedHead | undefined {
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

/** Headers that were copied without their start line. They count if they give a content type. */
export function readBareHeaders(text: string): PlacedHead | undefined {
  const head = headersAt(text.slice(0, LONGEST_HEAD), skipWhiteSpace(text, 0), '');
  return headerOf(head, 'content-type') ? head : undefined;
}

/** The position after the first blank line from `from` on, or -1 if no head could reach one. */
export function afterBlankLine(bytes: Uint8Array, from: number): number {
  const limit = Math.min(bytes.length, from + LONGEST_HEAD);
  for (let position = from; position < limit; position++) {
    if (bytes[position] !== LINE_FEED) continue;
    const next = bytes[position + 1] === RETURN ? position + 2 : position + 1;
    if (bytes[next] === LINE_FEED) return next + 1;
  }
  return -1;
}

export function startsHttp(bytes: Uint8Array, from = 0): boolean {
  return /^\s*(?:HTTP\/|[A-Z]{3,10} \S)/.test(latin1(bytes, from, from + 16));
}

/** A request has none. */
export function statusOf({ startLine }: HttpHead): number | undefined {
  const status = /^HTTP\S* (\d{3})/i.exec(startLine)?.[1];
  return status === undefined ? undefined : Number(status);
}

export function isInterim(head: HttpHead): boolean {
  return (statusOf(head) ?? Infinity) < 200;
}

export function headerOf({ headers }: HttpHead, name: string): string | undefined {
  return fieldOf(headers, name)?.toLowerCase();
}

export function isChunked(head: HttpHead): boolean {
  return headerOf(head, 'transfer-encoding')?.includes('chunked') ?? false;
}

export function contentLength(head: HttpHead): number | undefined {
  const length = headerOf(head, 'content-length') ?? '';
  return /^\d+$/.test(length) ? Number(length) : undefined;
}
