// ActiveSync's query: `?Cmd=Sync&User=…`, or from version 12.1 the same facts packed in base64.
import { fromBase64Digits } from '../../base/base64.ts';
import { latin1, viewOf } from '../../base/bytes.ts';
import { listTokens } from '../../wbxml/languages/definition.ts';
import { toHexDigits } from '../bytes/write.ts';
import { fieldOf, type Envelope, type EnvelopeField } from '../envelopes/envelope.ts';

const COMMANDS = new Map(
  listTokens(`
    0x00 Sync SendMail SmartForward SmartReply GetAttachment 0x09 FolderSync FolderCreate
    FolderDelete FolderUpdate MoveItems GetItemEstimate MeetingResponse Search Settings Ping
    ItemOperations Provision ResolveRecipients ValidateCert Find`),
);
/** These were gone before the base64 form came, so they have no number. */
const OLD_COMMANDS = [
  'GetHierarchy',
  'CreateCollection',
  'DeleteCollection',
  'MoveCollection',
  'Notify',
];
const BY_LOWER_CASE = new Map(
  [...COMMANDS.values(), ...OLD_COMMANDS].map((name) => [name.toLowerCase(), name]),
);

const PARAMETERS = new Map([
  [0, 'AttachmentName'],
  [1, 'CollectionId'],
  [3, 'ItemId'],
  [4, 'LongId'],
  [6, 'Occurrence'],
  [7, 'Options'],
  [8, 'User'],
]);
/** By their bits. */
const OPTIONS = ['SaveInSent', 'AcceptMultiPart'];
const OLDEST_VERSION = 120;
const NEWEST_VERSION = 199;

export interface Query {
  readonly command?: string;
  /** Under the names of the plain form. */
  readonly fields: EnvelopeField[];
}

/** What a request asks for: a URL, or a path with its query. */
export function targetOf({ fields }: Envelope): string | undefined {
  return fieldOf(fields, 'request')?.split(' ')[1] ?? fieldOf(fields, 'uri');
}

interface Enveloped {
  readonly envelopes: readonly Envelope[];
}

const targetIn = ({ envelopes }: Enveloped): string => envelopes.map(targetOf).find(Boolean) ?? '';

/** Its method and path, such as "GET /favicon.ico". Empty if it has none. */
export function requestLineOf({ envelopes }: Enveloped): string {
  const line = envelopes.map(({ fields }) => fieldOf(fields, 'request')).find(Boolean) ?? '';
  const [, method = '', path = ''] = /^(\S+) (?:\w+:\/\/[^/ ]*)?([^? ]*)/.exec(line) ?? [];
  return `${method} ${path}`.trim();
}

export const queryOf = (message: Enveloped): Query => readQuery(targetIn(message));

/** The same as `queryOf(message).command`, which most requests give without the rest being read. */
export function commandOf(message: Enveloped): string | undefined {
  const plain = /[?&]Cmd=(\w+)(?:&|$)/.exec(targetIn(message))?.[1];
  return (plain && BY_LOWER_CASE.get(plain.toLowerCase())) || queryOf(message).command;
}

export function readQuery(target: string): Query {
  const start = target.indexOf('?');
  if (start < 0) return { fields: [] };
  const query = target.slice(start + 1);
  // Base64 can end in "=", so that does not tell the two forms apart.
  const packed = /(?:^|&)Cmd=/i.test(query) ? undefined : readPacked(unescaped(query));
  const fields = packed ?? readPlain(query);
  const written = fieldOf(fields, 'cmd');
  const known = written && BY_LOWER_CASE.get(written.toLowerCase());
  return { command: known || written || undefined, fields };
}

export const isCommand = (name: string): boolean => BY_LOWER_CASE.has(name.toLowerCase());

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readPlain(query: string): EnvelopeField[] {
  return query.split('&').flatMap((parameter) => {
    const [name = '', ...value] = parameter.replaceAll('+', ' ').split('=');
    return name ? [{ name: unescaped(name), value: unescaped(value.join('=')) }] : [];
  });
}

function readPacked(query: string): EnvelopeField[] | undefined {
  if (!/^[\w+/-]{10,}={0,2}$/.test(query)) return undefined;
  const bytes = fromBase64Digits(query.replace(/=+$/, ''));
  const [version = 0, code = 0] = bytes;
  if (version < OLDEST_VERSION || version > NEWEST_VERSION) return undefined;

  let position = 4;
  function next(): Uint8Array {
    const start = position + 1;
    position = start + (bytes[position] ?? 0);
    return bytes.subarray(start, position);
  }
  const [device, key, deviceType] = [next(), next(), next()];
  const command = COMMANDS.get(code);
  if (!command || position > bytes.length) return undefined;
  const fields = [
    { name: 'Version', value: (version / 10).toFixed(1) },
    { name: 'Cmd', value: command },
    { name: 'Locale', value: toHexDigits(bytes.slice(2, 4).reverse()) },
    {
      name: 'DeviceId',
      value: /^[!-~]*$/.test(latin1(device)) ? latin1(device) : toHexDigits(device),
    },
    ...(key.length === 4
      ? [{ name: 'PolicyKey', value: String(viewOf(key).getUint32(0, true)) }]
      : []),
    { name: 'DeviceType', value: latin1(deviceType) },
  ];
  while (position < bytes.length) {
    const tag = bytes[position++] ?? 0;
    const name = PARAMETERS.get(tag) ?? `Parameter ${tag}`;
    const value = next();
    const chosen = OPTIONS.filter((_, bit) => (value[0] ?? 0) & (1 << bit));
    fields.push({
      name,
      value: name === 'Options' ? chosen.join(',') : new TextDecoder().decode(value),
    });
  }
  return fields;
}
