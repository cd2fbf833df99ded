const SAMPLE_SIZE = 64 * 1024;
const START_SIZE = 16;

/** The text of a file that holds a pasted form, or undefined if the file is binary. */
export function decodeTextFile(bytes: Uint8Array): string | undefined {
  const encoding = textEncoding(bytes);
  return encoding && new TextDecoder(encoding).decode(bytes);
}

/** Undefined if the file is binary. */
export function textEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const start = bytes.subarray(0, START_SIZE);
  const isUtf16 = (zeroAt: number): boolean =>
    start.length >= 4 &&
    start.every((byte, index) => (index % 2 === zeroAt ? byte === 0 : isAsciiText(byte)));
  if (isUtf16(1)) return 'utf-16le';
  if (isUtf16(0)) return 'utf-16be';

  // A dump's text column may be in any legacy encoding, so only control characters rule text out.
  if (!bytes.subarray(0, SAMPLE_SIZE).every(isTextByte)) return undefined;
  const isUtf8 = !new TextDecoder().decode(start, { stream: true }).includes('\ufffd');
  return isUtf8 ? 'utf-8' : undefined;
}

/** The bytes below the tab are in no text, and in all WBXML. */
export const isTextByte = (byte: number): boolean => byte >= 0x09;

function isAsciiText(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}
