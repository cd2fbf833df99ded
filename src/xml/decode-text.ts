import type { Diagnostic } from '../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../base/limits.ts';
import { firstIndexWhere } from '../base/search.ts';
import { LineIndex } from './position.ts';

export interface DecodedText {
  /** The text, without a byte order mark. Null if the bytes cannot be read. */
  readonly text: string | null;
  /** Placed by offsets into `text`, or by byte offsets when there is none. */
  readonly diagnostics: Diagnostic[];
}

const DECLARATION = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([^"'>]*)["']/;
const HEAD_SIZE = 1024;
const MAX_BYTES_PER_UNIT = 3;

/**
 * Reads a text file however it was saved: UTF-8 or UTF-16, with or without a byte order mark, or in
 * the encoding that its XML declaration names. Where the bytes contradict the declaration they win.
 * A guess always comes with a warning.
 */
export function decodeText(file: Uint8Array | ArrayBuffer): DecodedText {
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  if (bytes.length > LIMITS.draftSize * MAX_BYTES_PER_UNIT) {
    return { text: null, diagnostics: [limitExceeded('draftSize')] };
  }
  if (isUtf32(bytes)) return refuse('This file is in UTF-32. Save it as UTF-8.', 0);
  const evident = evidentEncoding(bytes);
  if (evident) return decodeAs(evident, bytes);

  const head = String.fromCharCode(...bytes.subarray(0, HEAD_SIZE));
  const [, beforeLabel = '', label = 'utf-8'] = DECLARATION.exec(head) ?? [];
  const declared = encodingNamed(label);
  const utf8 = tryDecode('utf-8', bytes);
  const isLegacy = declared !== null && !declared.startsWith('utf-');

  if (utf8 === null) {
    if (isLegacy) return decodeAs(declared, bytes);
    if (declared !== null) return guessWestern(bytes);
    const message = `The encoding "${label}" is not known. Save the file as UTF-8.`;
    return refuse(message, beforeLabel.length);
  }
  const isAscii = utf8.length === bytes.length;
  if (isAscii && isLegacy) return decodeAs(declared, bytes);
  if (isAscii || declared === 'utf-8') return { text: utf8, diagnostics: [] };
  // Text in a legacy encoding is almost never valid UTF-8 by chance.
  const message = `The file declares "${label}" but is in UTF-8, and was read as that. Declare "utf-8".`;
  return warn(utf8, message, beforeLabel.length, label.length);
}

/** Text, or a file's bytes. The places in a result then count in what `decodeText` gives for them. */
export type TextInput = string | Uint8Array | ArrayBuffer;

export function asText(input: TextInput): DecodedText {
  return typeof input === 'string' ? { text: input, diagnostics: [] } : decodeText(input);
}

interface WrittenXml {
  xml: string | null;
  diagnostics: Diagnostic[];
}

/** Lets a function that writes XML from text take bytes too. */
export function writeXmlFrom(input: TextInput, write: (text: string) => WrittenXml): WrittenXml {
  const { text, diagnostics } = asText(input);
  if (text === null) return { xml: null, diagnostics };
  const written = write(text);
  return { xml: written.xml, diagnostics: [...diagnostics, ...written.diagnostics] };
}

/** A byte order mark or a `<`, in either byte order. */
const UTF32_STARTS = ['255,254,0,0', '0,0,254,255', '60,0,0,0', '0,0,0,60'];

function isUtf32(bytes: Uint8Array): boolean {
  return UTF32_STARTS.includes(bytes.subarray(0, 4).join());
}

/** The encoding shown by a byte order mark, or by the zero bytes of ASCII written as UTF-16. */
function evidentEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return null;
}

function encodingNamed(label: string): string | null {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

function tryDecode(encoding: string, bytes: Uint8Array, isComplete = true): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it is streaming, Node reads windows-1252 as Latin-1 and loses the curly quotes.
    const text = decoder.decode(bytes, { stream: true });
    return isComplete ? text + decoder.decode() : text;
  } catch {
    return null;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): DecodedText {
  const text = tryDecode(encoding, bytes);
  if (text !== null) return { text, diagnostics: [] };
  const bad = firstBadByte(encoding, bytes);
  const before = tryDecode(encoding, bytes.subarray(0, bad), false) ?? '';
  const { line, column } = new LineIndex(before).positionAt(before.length);
  const message = `The bytes at line ${line}, column ${column} are not valid ${encoding.toUpperCase()}, so the file mixes encodings, is damaged or is not text. Type that character again, or save the file as UTF-8.`;
  return refuse(message, bad);
}

function firstBadByte(encoding: string, bytes: Uint8Array): number {
  const failsThrough = (last: number): boolean =>
    tryDecode(encoding, bytes.subarray(0, last + 1), false) === null;
  return firstIndexWhere(bytes.length - 1, failsThrough);
}

/** Windows editors save "ANSI" whatever the declaration says. Damaged UTF-8 is not taken for it. */
function guessWestern(bytes: Uint8Array): DecodedText {
  const hasUtf8 = /[^\p{ASCII}\uFFFD]/u.test(new TextDecoder().decode(bytes));
  const text = hasUtf8 || bytes.includes(0) ? null : tryDecode('windows-1252', bytes);
  if (text === null) return decodeAs('utf-8', bytes);
  const message =
    'The file is not UTF-8, so it was read as Windows-1252. If this character is wrong, ' +
    'save the file as UTF-8 or declare its encoding.';
  return warn(text, message, text.search(/\P{ASCII}/u), 1);
}

function warn(text: string, message: string, from: number, length: number): DecodedText {
  const rule = 'guessed-encoding';
  return { text, diagnostics: [{ rule, severity: 'warning', message, from, to: from + length }] };
}

function refuse(message: string, from: number): DecodedText {
  const rule = 'bad-encoding';
  return { text: null, diagnostics: [{ rule, severity: 'error', message, from, to: from + 1 }] };
}
