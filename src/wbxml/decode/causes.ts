import { fromLatin1, hasBytesAt, indexOfBytes } from '../../base/bytes.ts';
import type { Diagnostic } from '../../base/diagnostic.ts';
import { countBytes } from '../../base/wording.ts';
import { UTF_8 } from '../charsets.ts';
import type { Tag } from '../language.ts';
import { NO_LANGUAGE } from '../registry.ts';
import { Code, Kind } from '../tokens.ts';
import type { TokenIndex } from '../tokens.ts';
import { findChangedByte } from './changed-byte.ts';
import type { Read, Reading } from './changed-byte.ts';
import { headerlessLanguages } from './detect.ts';
import { NOT_WBXML } from './header.ts';
import { Fault, TRUNCATED } from './reader.ts';
import { isWhole, scanAll, stopAt } from './scan.ts';
import type { Scan } from './scan.ts';
import { findRoot } from './structure.ts';

const CR = 0x0d;
const LF = 0x0a;
const AS_BINARY = 'Capture them again as binary, hex or base64.';
export const CUT_SHORT = 'It was probably cut short, by a log limit or an incomplete read.';
export const CUT_OR_CHANGED = 'Either its last bytes are missing, or a byte was changed.';

/** A fault as an error that names the open elements and the likely cause. */
export function describeFault(fault: Fault, open: readonly Tag[]): Diagnostic {
  const names = open.map((tag) => tag.xmlName.slice(0, 60));
  const shown = names.length > 12 ? [...names.slice(0, 4), '…', ...names.slice(-7)] : names;
  const place = shown.length > 0 ? `Open elements: ${shown.join(' > ')}.` : '';
  const message = [fault.message, place, fault.cause].filter(Boolean).join(' ');
  return { rule: fault.rule, severity: 'error', message, from: fault.from, to: fault.to };
}

/**
 * Looks through bytes that are no whole document for what happened to them. Gives their reading
 * with the cause on its fault, or with an earlier fault that is the cause.
 */
export function diagnose(broken: Reading, read: Read): Reading {
  const { scan } = broken;
  const { bytes, tokens, fault } = scan;
  if (fault?.rule === 'limit-exceeded' || bytes.length === 0) return broken;

  const [fitting] = headerlessLanguages(bytes);
  if (fitting) {
    const message = `This seems to be a body of WBXML without its header. Choose a language to read it in, such as ${fitting}.`;
    const stopped = stopAt(scan, new Fault('no-header', message, 0));
    return { scan: { ...stopped, header: {} }, language: NO_LANGUAGE, origin: 'none' };
  }

  const misreading = fault && findMisreading(fault, bytes, tokens);
  if (fault) fault.cause = misreading ?? guessCause(fault, scan, read);
  return misreading ? broken : findChangedByte(broken, read);
}

/** Says so if the bytes are something else, or have been through a conversion. */
export function findMisreading(
  fault: Fault,
  bytes: Uint8Array,
  tokens: TokenIndex,
): string | undefined {
  if (fault.rule === NOT_WBXML) {
    return (
      otherFormat(bytes) ??
      laterHeader(bytes) ??
      'It may be encrypted, compressed or taken from the middle of a message.'
    );
  }
  const conversion = findConversion(fault, bytes, tokens);
  if (conversion) return `The bytes were mangled by a text conversion: ${conversion}. ${AS_BINARY}`;
  return findRoot(tokens) < 0 ? laterHeader(bytes) : undefined;
}

function guessCause(fault: Fault, { bytes, tokens }: Scan, read: Read): string {
  if (fault.rule === 'unknown-charset') return '';
  if (fault.rule !== TRUNCATED) {
    const hasRoot = findRoot(tokens) >= 0;
    return hasRoot
      ? 'This byte, or one before it, may be changed or missing.'
      : 'The input may not be WBXML at all.';
  }
  // A document that is all there ends with END, unless that is the changed byte.
  const mayBeAllThere = bytes.at(-1) === Code.End || isWhole(read(bytes.with(-1, Code.End)).scan);
  if (mayBeAllThere) return CUT_OR_CHANGED;
  const isRound = bytes.length >= 256 && (bytes.length % 256 === 0 || bytes.length % 500 === 0);
  return isRound
    ? `It was probably cut short by a log limit: it has exactly ${countBytes(bytes.length)}.`
    : CUT_SHORT;
}

const FORMATS: [RegExp, string][] = [
  [/^(HTTP\/\d|(POST|GET|PUT|OPTIONS) )/, 'It is an HTTP message: decode only its body.'],
  [/^\s*<(!doctype html|html)/i, 'It is an HTML page, perhaps an error or a login form.'],
  [/^\uFEFF?\s*</, 'It is XML text already.'],
  [/^\uFEFF?\s*[{[]/, 'It looks like JSON.'],
  [/^[\t\n\r\x20-\x7E]+$/, 'It is text: if it spells bytes in hex or base64, convert it first.'],
];

function otherFormat(bytes: Uint8Array): string | undefined {
  if (hasBytesAt(bytes, [0x1f, 0x8b])) return 'It is gzip data: decompress it first.';
  if (hasBytesAt(bytes, [0x50, 0x4b, 3, 4])) return 'It is a zip archive.';
  const start = UTF_8.decode(bytes.subarray(0, 64));
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1];
}

/** Most headers are a version, a public id of one byte, UTF-8 and an empty table. */
function laterHeader(bytes: Uint8Array): string | undefined {
  const at = indexOfBytes(bytes.subarray(0, 1024), [UTF_8.mib, 0], 3) - 2;
  if (at < 0 || (bytes[at] ?? 0) > 3) return undefined;
  return `A WBXML header seems to start at byte ${at}: leave out what comes before it.`;
}

function findConversion(fault: Fault, bytes: Uint8Array, tokens: TokenIndex): string | undefined {
  if (hasReplacedBytes(fault, bytes, tokens)) {
    return 'they were read as UTF-8, which left EF BF BD in place of those above 0x7F';
  }
  if (isMended(undoUtf8(bytes))) {
    return 'they were saved as UTF-8, which made a pair such as C2 xx or C3 xx of each one above 0x7F';
  }
  if (isMended(undoCrLf(bytes))) {
    return 'line ends were changed to CRLF, which put 0D before each 0A';
  }
  if (isMended(undoLf(bytes, tokens))) {
    return 'line ends were changed from CRLF to LF, which shortened opaque data';
  }
  if (isMended(undoUtf16(bytes))) return 'they were saved as UTF-16, which put 00 after each one';
  // Every document has one: as the table's length, or at the end of a string in it.
  const lacksZeros = tokens.kind[2] === Kind.Charset && bytes.length > 8 && !bytes.includes(0);
  return lacksZeros ? 'the zero bytes were dropped or replaced' : undefined;
}

/** A repair that gives a whole document is good evidence of what happened. */
function isMended(bytes: Uint8Array | undefined): boolean {
  return bytes !== undefined && !scanAll(bytes, { charset: UTF_8 }).fault;
}

/** U+FFFD in a string may be the sender's own, but never where a token should be. */
function hasReplacedBytes(fault: Fault, bytes: Uint8Array, tokens: TokenIndex): boolean {
  const read = tokens.from(tokens.count);
  const isCutString = fault.rule === TRUNCATED && bytes[read] === Code.InlineString;
  const replacement = [0xef, 0xbf, 0xbd];
  for (
    let at = indexOfBytes(bytes, replacement);
    at >= 0;
    at = indexOfBytes(bytes, replacement, at + 3)
  ) {
    if (at >= read) return at <= read + 1 && !isCutString;
    const kind = tokens.kind[tokens.at(at)];
    if (kind !== Kind.InlineString && kind !== Kind.TableEntry && kind !== Kind.Opaque) return true;
  }
  return false;
}

function undoUtf8(bytes: Uint8Array): Uint8Array | undefined {
  const text = UTF_8.decode(bytes);
  return text.length === bytes.length ? undefined : fromLatin1(text);
}

function undoCrLf(bytes: Uint8Array): Uint8Array | undefined {
  if (indexOfBytes(bytes, [CR, LF]) < 0) return undefined;
  let length = 0;
  const original = new Uint8Array(bytes.length);
  bytes.forEach((byte, index) => {
    if (byte !== CR || bytes[index + 1] !== LF) original[length++] = byte;
  });
  return original.subarray(0, length);
}

/** Only opaque data is hurt by it, so the repair starts at the last that was read or tried. */
function undoLf(bytes: Uint8Array, tokens: TokenIndex): Uint8Array | undefined {
  const stoppedAt = tokens.from(tokens.count);
  const last = tokens.kind.subarray(0, tokens.count).lastIndexOf(Kind.Opaque);
  const start = bytes[stoppedAt] === Code.Opaque || last < 0 ? stoppedAt : tokens.from(last);
  if (bytes[start] !== Code.Opaque || !bytes.includes(LF, start + 2)) return undefined;
  let length = 0;
  const original = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, index) => {
    if (byte === LF && index > start + 1) original[length++] = CR;
    original[length++] = byte;
  });
  return original.subarray(0, length);
}

function undoUtf16(bytes: Uint8Array): Uint8Array | undefined {
  if (bytes.some((byte, index) => index % 2 === 1 && byte !== 0)) return undefined;
  return new Uint8Array(bytes.length >> 1).map((_, index) => bytes[index * 2] ?? 0);
}
