// WSP writes HTTP's headers in binary, with numbers for the names and values that are well known.
import { latin1 } from '../../base/bytes.ts';
import { findCharset } from '../../wbxml/charsets.ts';
import { toHexDigits } from '../bytes/write.ts';
import type { EnvelopeField } from './envelope.ts';
import { variableIntegerAt } from './wbxml-header.ts';

const MEDIA_TYPES = new Map([
  [0x02, 'text/html'],
  [0x03, 'text/plain'],
  [0x08, 'text/vnd.wap.wml'],
  [0x12, 'application/x-www-form-urlencoded'],
  [0x14, 'application/vnd.wap.wmlc'],
  [0x16, 'application/vnd.wap.channelc'],
  [0x17, 'application/vnd.wap.uaprof'],
  [0x1d, 'image/gif'],
  [0x1e, 'image/jpeg'],
  [0x20, 'image/png'],
  [0x21, 'image/vnd.wap.wbmp'],
  [0x23, 'application/vnd.wap.multipart.mixed'],
  [0x29, 'application/vnd.wap.wbxml'],
  [0x2e, 'application/vnd.wap.sic'],
  [0x30, 'application/vnd.wap.slc'],
  [0x32, 'application/vnd.wap.coc'],
  [0x34, 'application/vnd.wap.sia'],
  [0x36, 'application/vnd.wap.connectivity-wbxml'],
  [0x3e, 'application/vnd.wap.mms-message'],
  [0x40, 'application/vnd.wap.locc+wbxml'],
  [0x42, 'application/vnd.syncml.dm+wbxml'],
  [0x44, 'application/vnd.syncml.notification'],
  [0x4b, 'application/vnd.oma.drm.rights+wbxml'],
  [0x4d, 'application/vnd.wv.csp.wbxml'],
  [0x4e, 'application/vnd.syncml.ds.notification'],
  [0x020b, 'application/vnd.nokia.syncset+wbxml'],
  [0x030a, 'application/vnd.wap.emn+wbxml'],
]);

const PARAMETER_NAMES = new Map([
  [0x01, 'Charset'],
  [0x11, 'SEC'],
  [0x12, 'MAC'],
]);

const HEADER_NAMES = new Map([
  [0x00, 'Accept'],
  [0x01, 'Accept-Charset'],
  [0x03, 'Accept-Language'],
  [0x07, 'Authorization'],
  [0x08, 'Cache-Control'],
  [0x0d, 'Content-Length'],
  [0x0e, 'Content-Location'],
  [0x12, 'Date'],
  [0x14, 'Expires'],
  [0x15, 'From'],
  [0x16, 'Host'],
  [0x1c, 'Location'],
  [0x1d, 'Last-Modified'],
  [0x26, 'Server'],
  [0x29, 'User-Agent'],
  [0x2f, 'X-Wap-Application-Id'],
  [0x30, 'X-Wap-Content-URI'],
  [0x31, 'X-Wap-Initiator-URI'],
  [0x34, 'Push-Flag'],
  [0x41, 'Set-Cookie'],
  [0x42, 'Cookie'],
  [0x43, 'Encoding-Version'],
]);

const SECURITY_METHODS = ['NETWPIN', 'USERPIN', 'USERNETWPIN', 'USERPINMAC'];
const showDate = (seconds: number): string => new Date(seconds * 1000).toUTCString();

/** For the fields whose number stands for something else. */
const SHOW_NUMBER = new Map<string, (value: number) => string | undefined>([
  ['Accept', (type) => MEDIA_TYPES.get(type)],
  ['Accept-Charset', (mib) => findCharset(mib)?.name],
  ['Charset', (mib) => findCharset(mib)?.name],
  ['SEC', (method) => SECURITY_METHODS[method]],
  ['Date', showDate],
  ['Expires', showDate],
  ['Last-Modified', showDate],
  ['Encoding-Version', (version) => `${version >> 4}.${version & 0xf}`],
]);

const LENGTH_QUOTE = 0x1f;
const SHIFT_PAGE = 0x7f;
const LONGEST_NUMBER = 5;

/** A small number, a text, or bytes after their length: the first byte says which. */
interface Value {
  readonly value: number | string | Uint8Array;
  readonly end: number;
}

function valueAt(bytes: Uint8Array, from: number): Value {
  const first = bytes[from] ?? 0;
  if (first >= 0x80) return { value: first & 0x7f, end: from + 1 };
  if (first > LENGTH_QUOTE) {
    const terminator = bytes.indexOf(0, from);
    const end = terminator < 0 ? bytes.length : terminator;
    return { value: latin1(bytes, from, end).replace(/^["\x7f]/, ''), end: end + 1 };
  }
  const quoted = first === LENGTH_QUOTE ? variableIntegerAt(bytes, from + 1) : undefined;
  const start = quoted?.end ?? from + 1;
  const end = start + (quoted?.value ?? first);
  return { value: bytes.subarray(start, end), end };
}

/** A large number is written as its bytes. */
function simplify({ value }: Value): number | string {
  if (typeof value !== 'object') return value;
  if (value.length === 0 || value.length > LONGEST_NUMBER) return toHexDigits(value);
  return value.reduce((sum, byte) => sum * 256 + byte, 0);
}

function readFields(bytes: Uint8Array, names: ReadonlyMap<number, string>): EnvelopeField[] {
  const fields: EnvelopeField[] = [];
  let page = 1;
  let position = 0;
  while (position < bytes.length) {
    const first = bytes[position] ?? 0;
    if (first <= LENGTH_QUOTE || first === SHIFT_PAGE) {
      if (first === SHIFT_PAGE) position++;
      page = bytes[position++] ?? page;
      continue;
    }
    const key = valueAt(bytes, position);
    const code = simplify(key);
    const known = typeof code === 'number' && page === 1 ? names.get(code) : undefined;
    const name = typeof code === 'string' ? code : (known ?? `Field ${code} of page ${page}`);
    const written = valueAt(bytes, key.end);
    const value = simplify(written);
    const shown = typeof value === 'number' ? SHOW_NUMBER.get(name)?.(value) : undefined;
    fields.push({ name, value: shown ?? String(value) });
    position = written.end;
  }
  return fields;
}

export interface WspHeaders {
  /** A number, if it is not one that we know. */
  readonly mediaType: string | number;
  /** The type, its parameters, and the headers. */
  readonly fields: EnvelopeField[];
}

export const readWspFields = (bytes: Uint8Array): EnvelopeField[] =>
  readFields(bytes, HEADER_NAMES);

/** Headers that start with a content type. A type with parameters starts with their length. */
export function readWspHeaders(bytes: Uint8Array): WspHeaders | undefined {
  const contentType = valueAt(bytes, 0);
  const general = typeof contentType.value === 'object' ? contentType.value : undefined;
  const type = general ? valueAt(general, 0) : contentType;
  const written = simplify(type);
  const mediaType =
    typeof written === 'number'
      ? (MEDIA_TYPES.get(written) ?? written)
      : /^[\w.+-]+\/[\w.+-]+/.exec(written)?.[0].toLowerCase();
  if (mediaType === undefined) return undefined;
  const fields = [
    { name: 'Content-Type', value: String(mediaType) },
    ...(general ? readFields(general.subarray(type.end), PARAMETER_NAMES) : []),
    ...readWspFields(bytes.subarray(contentType.end)),
  ];
  return { mediaType, fields };
}
