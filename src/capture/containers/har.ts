import { unplaced } from '../../base/diagnostic.ts';
import { bare, nest } from '../envelopes/envelope.ts';
import type { EnvelopeField, Opened } from '../envelopes/envelope.ts';
import { contentLength, type HttpHead } from '../envelopes/http-head.ts';
import { httpMessage } from '../envelopes/http.ts';
import { isWbxmlType } from '../envelopes/media-types.ts';
import { matchAt, skipMatch } from '../forms/scan.ts';
import { inOrderOfStart, type Sent } from '../network/pairing.ts';
import type { Container, Tally } from './container.ts';
import { readHarBody } from './har-body.ts';
import { timeIn } from './lines.ts';
import { HAR_START } from './signatures.ts';

const ENTRIES = /"entries"\s*:\s*\[/g;
const BETWEEN_ENTRIES = /[\s,]*/y;
const BRACE_OR_QUOTE = /[{}"]/g;

/** The HTTP Archive that browsers and proxies export. */
export const har: Container<string> = {
  title: 'HAR',
  matches: (text) => HAR_START.test(text.slice(0, 4096)),
  read(text, tally) {
    const exchanges: Sent[][] = [];
    for (const [entry, number] of entriesOf(text, tally)) {
      const exchange = readEntry(entry, number).filter(() => tally.admit());
      if (exchange.length === 0) break;
      exchanges.push(exchange);
    }
    return inOrderOfStart(exchanges);
  },
};

/** Each entry is parsed by itself, so that a cut or damaged one does not cost the others. */
function* entriesOf(text: string, tally: Tally): Generator<[entry: unknown, number: number]> {
  const list = matchAt(ENTRIES, text, 0);
  let from = list ? list.index + list[0].length : text.length;
  for (let number = 1; ; number++) {
    tally.progress(from / text.length);
    from = skipMatch(BETWEEN_ENTRIES, text, from);
    if (text[from] === ']') return;
    const to = text[from] === '{' ? objectEnd(text, from) : -1;
    if (to < 0) {
      return tally.reportBreak(`The HAR is cut short or damaged at entry ${number}.`, from);
    }
    const entry = parse(text.slice(from, to));
    const message = `Entry ${number} is not valid JSON or has no request, so it is left out.`;
    if (get(entry, 'request')) yield [entry, number];
    else tally.report('damaged-container', 'error', message, { from, to: from + 1 });
    from = to;
  }
}

function objectEnd(text: string, from: number): number {
  let depth = 0;
  for (let mark = matchAt(BRACE_OR_QUOTE, text, from); mark;) {
    let next = mark.index + 1;
    if (mark[0] === '"') next = stringEnd(text, next);
    else depth += mark[0] === '{' ? 1 : -1;
    if (depth === 0) return next;
    mark = matchAt(BRACE_OR_QUOTE, text, next);
  }
  return -1;
}

function stringEnd(text: string, from: number): number {
  for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Nothing in the file is trusted to have the type that it should. */
function get(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

function textOf(value: unknown, key: string): string {
  const found = get(value, key);
  return typeof found === 'string' || typeof found === 'number' ? String(found) : '';
}

function readEntry(entry: unknown, number: number): Sent[] {
  const time = timeIn(get(entry, 'startedDateTime'));
  const duration = Math.max(0, Number(textOf(entry, 'time')) || 0);
  const request = get(entry, 'request');
  const response = get(entry, 'response');
  const common = { place: `entry ${number}`, began: { time, number } };

  const requestLine = `${textOf(request, 'method')} ${textOf(request, 'url')} ${versionOf(request)}`;
  const openRequest = (): Opened => openMessage(requestLine, request, get(request, 'postData'));
  const asked = { ...common, time, isResponse: false, open: openRequest };
  // A request that got no answer has the status 0, or -1.
  const status = textOf(response, 'status');
  if (!/^\d{3}$/.test(status)) return [asked];

  const statusLine = `${versionOf(response)} ${status} ${textOf(response, 'statusText')}`.trim();
  const open = (): Opened => openMessage(statusLine, response, get(response, 'content'));
  return [asked, { ...common, time: time && time + duration, isResponse: true, open }];
}

function versionOf(message: unknown): string {
  const digits = /\d(?:\.\d)?/.exec(textOf(message, 'httpVersion'));
  return `HTTP/${digits?.[0] ?? '1.1'}`;
}

/** Bodies are already joined and unpacked, although the headers still say otherwise. */
function openMessage(startLine: string, message: unknown, body: unknown): Opened {
  const listed = get(message, 'headers');
  const headers = (Array.isArray(listed) ? listed : []).map((header): EnvelopeField => ({
    name: textOf(header, 'name'),
    value: textOf(header, 'value'),
  }));
  const head: HttpHead = { startLine, headers };
  const opened = httpMessage(head, null);
  const text = textOf(body, 'text');
  if (text !== '') return nest(opened, readHarBody(text, textOf(body, 'encoding'), head));
  if (!contentLength(head) || !isWbxmlType(opened.mimeType)) return opened;
  const advice = 'The HAR was saved without this body. Export it again, with content.';
  return nest(opened, bare(null, unplaced('capture-cut', 'warning', advice)));
}
