const ascii = new TextDecoder();
const DIGITS = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
);
const PADDING = 0x3d;

// Node 20's `btoa` and `atob` are too slow for attachments of several megabytes.
export function toBase64(bytes: Uint8Array): string {
  const digits = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const bits =
      ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) digits[to++] = DIGITS[(bits >> shift) & 0x3f] ?? 0;
  }
  digits.fill(PADDING, Math.ceil((bytes.length * 4) / 3));
  return ascii.decode(digits);
}

export function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(code));
VALUES['-'.charCodeAt(0)] = 62;
VALUES['_'.charCodeAt(0)] = 63;

/** As many whole bytes as `digits` holds. It must be digits alone, of base64 or of base64url. */
export function fromBase64Digits(digits: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((digits.length * 3) / 4));
  let bits = 0;
  let bitCount = 0;
  for (let from = 0, to = 0; from < digits.length; from++) {
    bits = (bits << 6) | (VALUES[digits.charCodeAt(from)] ?? 0);
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[to++] = bits >> bitCount;
  }
  return bytes;
}

/** Reads base64 that `toBase64` would give back, white space apart. */
export function fromBase64(text: string): Uint8Array | undefined {
  const padded = text.replace(/[ \t\r\n]+/g, '');
  const digits = padded.replace(/==?$/, '');
  if (padded.length % 4 !== 0 || /[^A-Za-z0-9+/]/.test(digits)) return undefined;

  const spareBits = (digits.length * 6) % 8;
  const last = VALUES[digits.charCodeAt(digits.length - 1)] ?? 0;
  return last % 2 ** spareBits === 0 ? fromBase64Digits(digits) : undefined;
}
