import { countBytes } from '../../base/wording.ts';
import { latin1 } from '../forms/scan.ts';
import { hasWbxmlHeader, variableIntegerAt } from './wbxml-header.ts';
import { envelopeProblem, uint16At, type EnvelopeRule } from './envelope.ts';

const CONCATENATION_8 = 0x00;
const PORTS_16 = 0x05;
const CONCATENATION_16 = 0x08;

/** The user data header of an SMS: its length, then elements, of which one gives the ports. */
export const sms: EnvelopeRule = {
  matches: (bytes) => smsElements(bytes)?.get(PORTS_16)?.length === 4,
  open(bytes) {
    const elements = smsElements(bytes);
    const ports = elements?.get(PORTS_16) ?? new Uint8Array(4);
    const fields = [
      { name: 'Destination port', value: String(uint16At(ports, 0)) },
      { name: 'Source port', value: String(uint16At(ports, 2)) },
    ];
    const concatenation = elements?.get(CONCATENATION_8) ?? elements?.get(CONCATENATION_16);
    const [parts = 1, part = 1] = concatenation?.subarray(-2) ?? [];
    if (parts > 1) fields.push({ name: 'Part', value: `${part} of ${parts}` });
    const message = `This SMS is part ${part} of ${parts}. Join the parts, each without its SMS header, to read the whole push.`;
    return {
      bytes: bytes.subarray(1 + (bytes[0] ?? 0)),
      envelopes: [{ kind: 'sms', label: 'SMS header', fields }],
      diagnostics: parts > 1 ? [envelopeProblem('capture-cut', 'warning', message)] : [],
    };
  },
};

function smsElements(bytes: Uint8Array): Map<number, Uint8Array> | undefined {
  const end = 1 + (bytes[0] ?? 0);
  const elements = new Map<number, Uint8Array>();
  let position = 1;
  while (position < end) {
    const next = position + 2 + (bytes[position + 1] ?? 0);
    elements.set(bytes[position] ?? 0, bytes.subarray(position + 2, next));
    position = next;
  }
  return position === end && end <= bytes.length ? elements : undefined;
}

/** The numbers that WSP gives to the media types that are WBXML. */
const MEDIA_TYPES = new Map([
  [0x14, 'application/vnd.wap.wmlc'],
  [0x16, 'application/vnd.wap.channelc'],
  [0x29, 'application/vnd.wap.wbxml'],
  [0x2e, 'application/vnd.wap.sic'],
  [0x30, 'application/vnd.wap.slc'],
  [0x32, 'application/vnd.wap.coc'],
  [0x36, 'application/vnd.wap.connectivity-wbxml'],
  [0x42, 'application/vnd.syncml.dm+wbxml'],
  [0x4b, 'application/vnd.oma.drm.rights+wbxml'],
  [0x030a, 'application/vnd.wap.emn+wbxml'],
]);
const PUSH_TYPES = [0x06, 0x07];
const LENGTH_QUOTE = 0x1f;

interface Push {
  readonly mediaType: string | number;
  readonly headersSize: number;
  readonly body: Uint8Array;
}

/** A WSP push: a transaction id, the PDU type, the headers' length, and first among them the type. */
export const wspPush: EnvelopeRule = {
  matches(bytes) {
    const push = readPush(bytes);
    if (!push) return false;
    // Service Loading documents also have 06 as their second byte.
    const isNamed = typeof push.mediaType === 'string';
    return hasWbxmlHeader(bytes)
      ? isNamed && hasWbxmlHeader(push.body)
      : isNamed || hasWbxmlHeader(push.body);
  },
  open(bytes) {
    const push = readPush(bytes);
    if (!push) return { bytes, envelopes: [], diagnostics: [] };
    const { mediaType, headersSize, body } = push;
    const fields = [
      { name: 'Transaction', value: String(bytes[0]) },
      { name: 'Content-Type', value: String(mediaType) },
      { name: 'Headers', value: countBytes(headersSize) },
    ];
    return {
      bytes: body,
      envelopes: [{ kind: 'wsp', label: 'WAP push (WSP)', fields }],
      diagnostics: [],
      ...(typeof mediaType === 'string' && { mimeType: mediaType }),
    };
  },
};

function readPush(bytes: Uint8Array): Push | undefined {
  const length = variableIntegerAt(bytes, 2);
  if (!PUSH_TYPES.includes(bytes[1] ?? 0) || !length) return undefined;
  const end = length.end + length.value;
  if (end > bytes.length) return undefined;
  const mediaType = readMediaType(bytes.subarray(length.end, end));
  return mediaType === undefined
    ? undefined
    : { mediaType, headersSize: length.value, body: bytes.subarray(end) };
}

/** A type with parameters starts with its length. The type itself is text, or a short or long number. */
function readMediaType(headers: Uint8Array): string | number | undefined {
  const first = headers[0] ?? 0;
  if (first === 0) return undefined;
  let start = first < LENGTH_QUOTE ? 1 : 0;
  if (first === LENGTH_QUOTE) start = variableIntegerAt(headers, 1)?.end ?? headers.length;

  const lead = headers[start] ?? 0;
  if (lead >= 0x20 && lead < 0x80) {
    const text = latin1(headers.subarray(start, start + 256));
    return /^[\w.+-]+\/[\w.+-]+/.exec(text)?.[0].toLowerCase();
  }
  let code: number | undefined;
  if (lead >= 0x80) code = lead & 0x7f;
  else if (lead === 1) code = headers[start + 1];
  else if (lead === 2) code = uint16At(headers, start + 1);
  return code === undefined ? undefined : (MEDIA_TYPES.get(code) ?? code);
}
