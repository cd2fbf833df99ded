// Draftwire's own text for some messages of a capture. Links hold it, so it must stay readable.
import { toHexDigits } from '../bytes/write.ts';
import { bare, type Envelope, type Opened } from '../envelopes/envelope.ts';
import { readPasted, shifted } from '../pasted/read-pasted.ts';
import type { CapturedMessage } from '../message.ts';
import type { Container, Exchange, Sighting, Tally } from './container.ts';
import { linesOf, placeOf, timeIn, type Line } from './lines.ts';

const TITLE = /^\s*Draftwire capture (\d+)\s/;
const VERSION = '1';
const HEADING = /^(request|response|message)(?: (\d+))?$/;
const PROPERTY = /^([a-z]+): ?(.*)$/;
const FIELD = /^- (.*?):(?: (.*))?$/;
const ENVELOPE_KINDS: readonly Envelope['kind'][] = ['http', 'wsp', 'sms', 'log'];

export type Transcribed = Omit<
  CapturedMessage,
  'place' | 'size' | 'outcome' | 'failures' | 'diagnostics'
>;

/** The messages with their headers, but without their packets, chunks and compression. */
export function writeTranscript(messages: readonly Transcribed[]): string {
  return [`Draftwire capture ${VERSION}\n`, ...messages.map(writeMessage)].join('\n');
}

function writeMessage(message: Transcribed): string {
  const { direction = 'message', exchange, time, bytes } = message;
  const properties = {
    time: time === undefined ? undefined : new Date(time).toISOString(),
    command: message.command,
    status: message.httpStatus,
    type: message.mimeType,
    charset: message.charset,
  };
  const envelopes = message.envelopes.filter(({ kind }) => ENVELOPE_KINDS.includes(kind));
  const lines = [
    exchange === undefined ? direction : `${direction} ${exchange}`,
    ...Object.entries(properties).flatMap(([name, value]) => (value ? `${name}: ${value}` : [])),
    ...envelopes.flatMap(({ kind, label, fields }) => [
      `${kind}: ${label}`,
      ...fields.map(({ name, value }) => `- ${name}: ${value}`),
    ]),
    // Hex packs into a link better than base64, in which the same bytes are spelled in three ways.
    ...(bytes ? [`body: ${toHexDigits(bytes)}`] : []),
  ];
  return lines.map((line) => `${line.replace(/[\r\n\u2028\u2029]+/g, ' ')}\n`).join('');
}

interface Block {
  readonly heading: Line;
  readonly kind: string;
  readonly exchange: string | undefined;
  readonly properties: Map<string, string>;
  readonly envelopes: Envelope[];
  /** Where the body's hex is. A mail program may have wrapped it. */
  body?: { from: number; to: number };
}

export const transcript: Container<string> = {
  title: 'Draftwire capture',
  matches: (text) => TITLE.test(text.slice(0, 100)),
  read(text, tally) {
    if (TITLE.exec(text)?.[1] !== VERSION) {
      const message = 'A newer Draftwire wrote this capture. Update to read it.';
      tally.report('newer-version', 'error', message);
      return [];
    }
    const exchanges: Exchange[] = [];
    let previous: Block | undefined;
    for (const block of blocksOf(text, tally)) {
      const isAnswer = block.kind === 'response' && previous?.kind === 'request';
      if (!isAnswer || block.exchange !== previous?.exchange) exchanges.push([]);
      exchanges.at(-1)?.push(readBlock(block, text));
      previous = block;
    }
    return exchanges;
  },
};

function blocksOf(text: string, tally: Tally): Block[] {
  const blocks: Block[] = [];
  for (const line of linesOf(text, tally.progress)) {
    const words = line.text.trim();
    const block = blocks.at(-1);
    const [, kind, exchange] = HEADING.exec(words) ?? [];
    if (kind) {
      if (!tally.admit()) break;
      blocks.push({ heading: line, kind, exchange, properties: new Map(), envelopes: [] });
    } else if (block?.body) {
      block.body.to = line.to;
    } else if (block) {
      addLine(block, words, line);
    }
  }
  return blocks;
}

function addLine(block: Block, words: string, line: Line): void {
  const field = FIELD.exec(words);
  if (field) block.envelopes.at(-1)?.fields.push({ name: field[1] ?? '', value: field[2] ?? '' });
  const [, name, value = ''] = PROPERTY.exec(words) ?? [];
  const kind = ENVELOPE_KINDS.find((known) => known === name);
  if (kind) block.envelopes.push({ kind, label: value, fields: [] });
  else if (name === 'body') {
    block.body = { from: line.from + line.text.indexOf(':') + 1, to: line.to };
  } else if (name) block.properties.set(name, value);
}

function readBlock({ heading, kind, properties, envelopes, body }: Block, text: string): Sighting {
  const open = (): Opened => ({
    ...(body ? shifted(readPasted(text.slice(body.from, body.to), 'hex'), body.from) : bare(null)),
    envelopes,
    mimeType: properties.get('type'),
    charset: properties.get('charset'),
    direction: kind === 'request' || kind === 'response' ? kind : undefined,
    httpStatus: Number(properties.get('status')) || undefined,
  });
  const time = timeIn(properties.get('time'));
  return { place: placeOf(heading), time, command: properties.get('command'), open };
}
