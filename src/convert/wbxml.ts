import { hasError } from '../base/diagnostic.ts';
import { readBytes } from '../capture/bytes/index.ts';
import { TEXT_CONTAINERS } from '../capture/containers/containers.ts';
import { decode, encodeXml, toXml } from '../module-wbxml/index.ts';
import type { Reading, Written } from './format.ts';
import type { Input } from './input.ts';

/** A starred choice, a typed key, or GIFT's braces. */
const QUIZ_LINE = /^\s*(?:\*\s*\(?[a-z][.)]|answer\s*:)|\{\s*(?:#[-\d\s=]|=[^}]*~|~[^}]*=)/im;
const WORD = /^\p{L}\p{Ll}*[,.:;?!]?$/u;
const NOT_HEX_LETTER = /[^a-f\P{L}]/iu;
const LEAST_SHARE_OF_WORDS = 0.4;

/** Whether a person wrote this, as opposed to a program that logs bytes with a few words around. */
function looksWritten(text: string): boolean {
  const head = text.slice(0, 8192);
  const tokens = head.match(/\S+/g) ?? [];
  const words = tokens.filter((token) => WORD.test(token) && NOT_HEX_LETTER.test(token));
  return words.length >= tokens.length * LEAST_SHARE_OF_WORDS || QUIZ_LINE.test(head);
}

function encodedModule(bytes: Uint8Array): string | undefined {
  // A module names its language in the string table. Most captures need not be decoded to tell.
  const [, publicId] = bytes;
  if (publicId !== 0) return undefined;
  const { document, diagnostics } = decode(bytes);
  if (document.language.id !== 'oboxml') return undefined;
  // One that is broken or too large goes to Inspect, which shows what there is and why.
  const source = toXml(document, { onLimit: (error) => diagnostics.push(error) });
  return hasError(diagnostics) ? undefined : source;
}

/** Whether the bytes are whole WBXML, or a fair piece of a known language. */
function isRecognisable(bytes: Uint8Array): boolean {
  const { document, diagnostics } = decode(bytes);
  return !hasError(diagnostics) || (document.language.id !== 'none' && bytes.length > 32);
}

/** The reader of captures takes a file for binary if it does not start as UTF-8, as "Café" may not. */
function isLegacyProse(input: Input): boolean {
  const hasControls = input.bytes.subarray(0, 4096).some((byte) => byte < 0x09);
  return !hasControls && looksWritten(input.decoded.text ?? '');
}

/** WBXML, in an envelope or not, or text that spells it. Null, outside Inspect, for other text. */
export function read(given: Input): Reading | null {
  const { bytes: file, isInspecting, isLarge, name = '' } = given;
  const { bytes, text } = readBytes(file);
  const input = isLarge ? file : (text ?? file);
  const moduleSource = bytes ? encodedModule(bytes) : undefined;
  if (isInspecting) return { kind: 'capture', input, moduleSource };
  if (moduleSource !== undefined) return { kind: 'module', source: moduleSource, diagnostics: [] };
  // A log's first capture may be too far down to be seen from here.
  if (/\.log$/i.test(name)) return { kind: 'capture', input };
  if (text === undefined) return isLegacyProse(given) ? null : { kind: 'capture', input };
  if (TEXT_CONTAINERS.some((row) => row.matches(text))) return { kind: 'capture', input };
  // A few numbers in a lesson or a quiz spell bytes too.
  const isProse = !bytes || (looksWritten(text) && !isRecognisable(bytes));
  return isProse ? null : { kind: 'capture', input };
}

/** XML that the user wants to see encoded. Inspect does that, since it has their code pages. */
export function readMessage({ decoded }: Input): Reading {
  if (decoded.text === null) return { kind: 'refused', diagnostics: decoded.diagnostics };
  return { kind: 'capture', input: '', xml: decoded.text };
}

export function write(source: string): Written {
  const { bytes, diagnostics } = encodeXml(source, { language: 'oboxml' });
  return { content: bytes, diagnostics };
}
