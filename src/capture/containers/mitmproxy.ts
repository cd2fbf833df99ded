import { latin1 } from '../../base/bytes.ts';
import type { EnvelopeField, Opened } from '../envelopes/envelope.ts';
import { httpMessage, unpackHttpBody } from '../envelopes/http.ts';
import { inOrderOfStart, type Sent } from '../network/pairing.ts';
import type { Container } from './container.ts';

/** A map's length, its first key, and the length of that key's value. */
const FIRST_FLOW = /^\d{2,10}:\d{1,2}:[a-z_]+[;,]\d+:/;

/** The flows that mitmproxy saves: maps, each value written as its length, ":", data and a type. */
export const mitmproxy: Container<Uint8Array> = {
  title: 'mitmproxy flows',
  matches: (bytes) => FIRST_FLOW.test(latin1(bytes, 0, 64)),
  read(bytes, tally) {
    const exchanges: Sent[][] = [];
    for (let at = 0, number = 1; at < bytes.length; number++) {
      tally.progress(at / bytes.length);
      const flow = valueAt(bytes, at);
      if (!flow) {
        tally.reportBreak(`The file is cut short or damaged at flow ${number}.`, at);
        break;
      }
      const exchange = readFlow(mapOf(flow.data), number);
      if (!exchange.every(() => tally.admit())) break;
      if (exchange.length > 0) exchanges.push(exchange);
      at = flow.end;
    }
    return inOrderOfStart(exchanges);
  },
};

type Fields = Map<string, Uint8Array>;

function valueAt(bytes: Uint8Array, from: number): { data: Uint8Array; end: number } | undefined {
  const prefix = /^\d{1,10}:/.exec(latin1(bytes, from, from + 11))?.[0];
  if (!prefix) return undefined;
  const start = from + prefix.length;
  const end = start + parseInt(prefix, 10);
  const hasType = /[,;#^!~\]}]/.test(latin1(bytes, end, end + 1));
  return hasType ? { data: bytes.subarray(start, end), end: end + 1 } : undefined;
}

/** Only what is asked for is taken apart, so no depth of nesting matters. */
function listOf(data: Uint8Array = new Uint8Array(0)): Uint8Array[] {
  const items: Uint8Array[] = [];
  for (let item = valueAt(data, 0); item; item = valueAt(data, item.end)) items.push(item.data);
  return items;
}

function mapOf(data: Uint8Array | undefined): Fields {
  const items = listOf(data);
  const keys = items.filter((_, index) => index % 2 === 0);
  return new Map(keys.map((key, index) => [textOf(key), items[2 * index + 1] ?? key]));
}

const textOf = (data: Uint8Array | undefined): string => (data ? latin1(data) : '');

function readFlow(flow: Fields, number: number): Sent[] {
  const request = mapOf(flow.get('request'));
  const response = mapOf(flow.get('response'));
  if (!request.has('method')) return [];
  const began = { time: timeOf(request), number };

  function sent(message: Fields, startLine: string): Sent {
    return {
      place: `flow ${number}`,
      time: timeOf(message),
      began,
      isResponse: message === response,
      open: opener(startLine.trim(), message.get('headers'), message.get('content')),
    };
  }
  const asked = sent(request, `${wordsOf(request, 'method', 'path')} ${versionOf(request)}`);
  if (!response.has('status_code')) return [asked];
  const statusLine = `${versionOf(response)} ${wordsOf(response, 'status_code', 'reason')}`;
  return [asked, sent(response, statusLine)];
}

function wordsOf(message: Fields, ...keys: string[]): string {
  return keys.map((key) => textOf(message.get(key))).join(' ');
}

const versionOf = (message: Fields): string => wordsOf(message, 'http_version') || 'HTTP/1.1';

function timeOf(message: Fields): number | undefined {
  return Number(wordsOf(message, 'timestamp_start')) * 1000 || undefined;
}

/** The content is no longer in chunks, but still packed. */
function opener(startLine: string, pairs?: Uint8Array, content?: Uint8Array): () => Opened {
  return () => {
    const headers = listOf(pairs).map((header): EnvelopeField => {
      const [name, value] = listOf(header);
      return { name: textOf(name), value: textOf(value) };
    });
    const head = { startLine, headers };
    return unpackHttpBody(head, httpMessage(head, content ?? null));
  };
}
