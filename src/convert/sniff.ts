/** `capture` is whatever `readBytes` should try: WBXML, in an envelope or not, or text that spells it. */
export type FileKind = 'xml' | 'json' | 'capture';

/** Enough to get past a byte order mark and any likely run of blank lines. */
const HEAD_SIZE = 4096;

/** Node's `<Buffer 03 01 …>`, Erlang's `<<3,1>>`, a wire log's `<< "…"` and syslog's `<14>` are not XML. */
const XML_START = /^\s*<(?![<\d]|Buffer [\da-f]{2}\b)/i;

/** An object with a key or an array of objects. C and Java write bytes as `{ 0x03` and `[3,`. */
const JSON_START = /^\s*(\[\s*)?\{\s*["}]/;

/** What `JSON.stringify` makes of a Buffer and of a Uint8Array. */
const BYTES_AS_JSON = /^\s*\{\s*(?:"type":\s*"Buffer"|"0":\s*\d)/;

/** A log with an object on each line. */
const JSON_LINES = /^\{.*\}\r?\n\{/;

/** A WAP push and a packet capture can start with "<" too, but have a control code soon after. */
function isBinary(bytes: Uint8Array): boolean {
  const isUtf16 = (bytes[0] ?? 0) >= 0xfe && (bytes[1] ?? 0) >= 0xfe;
  const isControl = (byte: number): boolean => byte > 0 && byte < 0x20 && (byte < 9 || byte > 13);
  return !isUtf16 && bytes.subarray(0, 12).some(isControl);
}

/** The ASCII of a file's start. Leaving the rest out also undoes a byte order mark and UTF-16. */
export function headOf(bytes: Uint8Array): string {
  const head = bytes.subarray(0, HEAD_SIZE).filter((byte) => byte > 0 && byte < 0x80);
  return String.fromCharCode(...head);
}

/** Tells a file's syntax from its content, whatever it is called. */
export function sniff(bytes: Uint8Array): FileKind {
  const text = headOf(bytes);
  if (isBinary(bytes) || BYTES_AS_JSON.test(text) || JSON_LINES.test(text)) return 'capture';
  if (XML_START.test(text)) return 'xml';
  return JSON_START.test(text) ? 'json' : 'capture';
}
