import { latin1, uint16At } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import {
  bare,
  fieldOf,
  type Direction,
  type EnvelopeField,
  type EnvelopeRule,
} from './envelope.ts';
import { OTHER_PUSHES } from './media-types.ts';
import { hasWbxmlHeader, variableIntegerAt } from './wbxml-header.ts';
import { readWspFields, readWspHeaders } from './wsp-headers.ts';

/** A WSP PDU after its type. */
interface Content {
  readonly label: string;
  readonly fields: EnvelopeField[];
  readonly body: Uint8Array;
  readonly mediaType?: string | number;
  readonly direction?: Direction;
  readonly httpStatus?: number;
}

export interface WspPdu extends Content {
  /** A reply has that of its request. */
  readonly transaction: number;
}

/** A push, a request or a reply of the Wireless Session Protocol. */
export const wsp: EnvelopeRule = {
  matches: (bytes) => readWsp(bytes) !== undefined,
  open(bytes) {
    const pdu = readWsp(bytes);
    if (!pdu) return bare(bytes);
    const { transaction, label, body, mediaType, direction, httpStatus } = pdu;
    const fields = [{ name: 'Transaction', value: String(transaction) }, ...pdu.fields];
    const mimeType = typeof mediaType === 'string' ? mediaType : undefined;
    const other = direction ? undefined : OTHER_PUSHES.get(mimeType ?? '');
    const message = `This WAP push holds ${other} (${mimeType}), which is not WBXML.`;
    return {
      bytes: body,
      envelopes: [{ kind: 'wsp', label, fields }],
      diagnostics: other ? [unplaced('not-wbxml', 'warning', message)] : [],
      ...(mimeType && { mimeType, charset: fieldOf(fields, 'charset') }),
      ...(direction && { direction, httpStatus }),
    };
  },
};

const READERS = new Map([
  [0x04, readReply],
  [0x06, readPush],
  [0x07, readPush],
  [0x40, readGet],
  [0x60, readPost],
]);

/** The size of WTP's header, by the type in it: an invoke or a result. */
const WTP_SIZES = [0, 4, 3];

/** The type comes after a transaction id, or after the WTP header that takes the id's place. */
export function readWsp(bytes: Uint8Array): WspPdu | undefined {
  const first = bytes[0] ?? 0;
  const alone = contentAt(bytes, 1);
  if (alone) return { ...alone, transaction: first };
  const wtpSize = WTP_SIZES[first >> 3];
  const inWtp = wtpSize ? contentAt(bytes, wtpSize) : undefined;
  return inWtp && { ...inWtp, transaction: uint16At(bytes, 1) & 0x7fff };
}

function contentAt(bytes: Uint8Array, typeAt: number): Content | undefined {
  const content = READERS.get(bytes[typeAt] ?? 0)?.(bytes.subarray(typeAt + 1));
  if (!content) return undefined;
  const { mediaType, body } = content;
  const isNamed = typeof mediaType === 'string';
  if (!hasWbxmlHeader(bytes)) {
    return typeof mediaType !== 'number' || hasWbxmlHeader(body) ? content : undefined;
  }
  // Service Loading and WML documents have such a type as their second byte, too.
  return isNamed && (hasWbxmlHeader(body) || OTHER_PUSHES.has(mediaType)) ? content : undefined;
}

/** `size` bytes of headers that start with the content type, and then the body. */
function headersAndBody(bytes: Uint8Array, size: number): Omit<Content, 'label'> | undefined {
  const headers = size <= bytes.length ? readWspHeaders(bytes.subarray(0, size)) : undefined;
  return headers && { ...headers, body: bytes.subarray(size) };
}

function readPush(bytes: Uint8Array): Content | undefined {
  const size = variableIntegerAt(bytes, 0);
  const rest = size && headersAndBody(bytes.subarray(size.end), size.value);
  return rest && { ...rest, label: 'WAP push (WSP)' };
}

/** The HTTP status that each high digit of WSP's counts from. */
const STATUS_BASES = [undefined, 100, 200, 300, 400, 416, 500];

function readReply(bytes: Uint8Array): Content | undefined {
  const status = bytes[0] ?? 0;
  const base = STATUS_BASES[status >> 4];
  const size = variableIntegerAt(bytes, 1);
  if (!base || !size) return undefined;
  const after = bytes.subarray(size.end);
  const isEmpty = size.value === 0 && after.length === 0;
  const rest = isEmpty ? { fields: [], body: after } : headersAndBody(after, size.value);
  if (!rest) return undefined;
  const httpStatus = base + (status & 0xf);
  const fields = [{ name: 'Status', value: String(httpStatus) }, ...rest.fields];
  return { ...rest, label: 'WSP reply', fields, direction: 'response', httpStatus };
}

function uriAt(bytes: Uint8Array, from: number, size: number): EnvelopeField | undefined {
  const uri = latin1(bytes, from, from + Math.min(size, 4096));
  const isUri = uri.length === size && /^(?:\/|[a-z]+:\/\/)[!-~]*$/i.test(uri);
  return isUri ? { name: 'URI', value: uri } : undefined;
}

function readGet(bytes: Uint8Array): Content | undefined {
  const size = variableIntegerAt(bytes, 0);
  const uri = size && uriAt(bytes, size.end, size.value);
  if (!uri) return undefined;
  const fields = [uri, ...readWspFields(bytes.subarray(size.end + size.value))];
  return { label: 'WSP get', fields, body: new Uint8Array(0), direction: 'request' };
}

function readPost(bytes: Uint8Array): Content | undefined {
  const uriSize = variableIntegerAt(bytes, 0);
  const size = uriSize && variableIntegerAt(bytes, uriSize.end);
  const uri = size && uriAt(bytes, size.end, uriSize.value);
  const rest = uri && headersAndBody(bytes.subarray(size.end + uriSize.value), size.value);
  return (
    rest && { ...rest, label: 'WSP post', fields: [uri, ...rest.fields], direction: 'request' }
  );
}
