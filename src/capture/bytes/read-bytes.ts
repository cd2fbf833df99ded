import type { Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';
import { rangeWithColourCodes, removeColourCodes } from '../pasted/colour-codes.ts';
import { blankQuoting } from '../pasted/decoration.ts';
import { nest, type Envelope, type Opened } from '../envelopes/envelope.ts';
import { isChunked, openHttpBody, readHttpHead } from '../envelopes/http.ts';
import { openEnvelopes } from '../envelopes/open-envelopes.ts';
import { FORM_TITLES, type FormName } from './form-titles.ts';
import { looksLikeCapture } from '../envelopes/likeness.ts';
import { commandOutput } from '../pasted/prompts.ts';
import { checkMoreCaptures, readText } from '../pasted/read-text.ts';
import { blankTableFrame, findTableFrame } from '../pasted/table-frame.ts';
import { readTextChunks } from '../pasted/text-chunks.ts';
import { decodeTextFile } from '../pasted/text-file.ts';

export interface ReadBytesOptions {
  /** Reads the input in this form, a key of `FORM_TITLES`, rather than the one it seems to have. */
  readonly form?: string;
  /** Skips this many bytes from the start of the capture, before any envelope is looked for. */
  readonly offset?: number;
}

export interface ReadBytesResult {
  /** The body, with every envelope taken off. Of a cut capture, what there is. */
  readonly bytes: Uint8Array | null;
  readonly form: FormName | 'unknown';
  /** Their ranges are in `text` if there is one. Those about an envelope are at the very start. */
  readonly diagnostics: Diagnostic[];
  /** What was taken off, outermost first. */
  readonly envelopes: Envelope[];
  /** The body's media type, if an envelope names it: a hint for the language. */
  readonly mimeType?: string;
  /** The text that was read: the input itself, or the content of a text file. */
  readonly text?: string;
}

interface Capture extends Opened {
  readonly form: ReadBytesResult['form'];
}

/** The wordiest forms take about this many characters for a byte. */
const LONGEST_INPUT = 7 * LIMITS.wbxmlSize;

/**
 * Gets a WBXML body out of whatever holds it: hex, a dump, an array or a string from a program,
 * percent-encoding or base64, alone or in a log. A `Uint8Array` may be binary, or a text file with
 * any of these. Packet, HTTP, gzip, SMS and WAP push envelopes are taken off.
 */
export function readBytes(
  input: string | Uint8Array,
  options: ReadBytesOptions = {},
): ReadBytesResult {
  const { form, offset = 0 } = options;
  if (form !== undefined && !isFormName(form)) {
    const known = Object.keys(FORM_TITLES).join(', ');
    return failure('unknown', wrongOption(`"${form}" is not a form. Choose one of: ${known}.`));
  }
  if (input.length > LONGEST_INPUT) return failure('unknown', limitExceeded('wbxmlSize'));

  if (typeof input === 'string') return { ...readPasted(input, form, offset), text: input };
  const text = form === 'binary' ? undefined : decodeTextFile(input);
  if (text === undefined) {
    return unwrap({ bytes: input, form: 'binary', envelopes: [], diagnostics: [] }, offset);
  }
  return { ...readPasted(text, form, offset), text };
}

function readPasted(pasted: string, form: FormName | undefined, offset: number): ReadBytesResult {
  const plain = removeColourCodes(pasted);
  const result = readPlain(unframed(blankQuoting(plain), form), form, offset);
  if (plain.length === pasted.length) return result;
  const diagnostics = result.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    ...rangeWithColourCodes(pasted, diagnostic),
  }));
  return { ...result, diagnostics };
}

/** A table that comes after the start of a capture is that capture's own text. */
function unframed(text: string, form: FormName | undefined): string {
  const firstRow = findTableFrame(text);
  const isFrame = firstRow >= 0 && !hasCaptureBefore(text, firstRow, form);
  return isFrame ? blankTableFrame(text, firstRow) : text;
}

function readPlain(text: string, form: FormName | undefined, offset: number): ReadBytesResult {
  const output = commandOutput(text);
  if (!output) return unwrap(readMessage(text, form), offset);

  const printed = readMessage(' '.repeat(output.from) + text.slice(output.from, output.to), form);
  const isInCommand = !isCapture(printed) && hasCaptureBefore(text, output.from, form);
  if (isInCommand) return unwrap(readMessage(text, form), offset);
  const more = printed.bytes ? checkMoreCaptures(text, output.to) : [];
  return unwrap({ ...printed, diagnostics: [...printed.diagnostics, ...more] }, offset);
}

function hasCaptureBefore(text: string, position: number, form: FormName | undefined): boolean {
  return isCapture(readText(text.slice(0, position), form));
}

function isCapture({ bytes }: Pick<Capture, 'bytes'>): boolean {
  return bytes !== null && looksLikeCapture(bytes);
}

/** Proxies and logs show an HTTP message as its headers in plain text, then the body in some form. */
function readMessage(text: string, formName: FormName | undefined): Capture {
  const head = readHttpHead(text);
  const bodyStart = head?.end ?? 0;
  const body = text.slice(bodyStart);
  const chunks = head && isChunked(head) ? readTextChunks(body, formName) : undefined;
  const reading = chunks ?? readText(body, formName);
  const { bytes, form } = reading;
  const diagnostics = reading.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    from: diagnostic.from + bodyStart,
    to: diagnostic.to + bodyStart,
  }));
  const capture = { bytes, envelopes: [], diagnostics };
  return { ...(head && bytes ? nest(capture, openHttpBody(head, bytes)) : capture), form };
}

function unwrap(capture: Capture, offset: number): ReadBytesResult {
  const { bytes, form } = capture;
  if (!bytes) return capture;
  const size = bytes.length;
  if (!Number.isInteger(offset) || offset < 0 || (offset > 0 && offset >= size)) {
    const message = `The start offset ${offset} is not inside the capture, which has ${countBytes(size)}. Lower it.`;
    return failure(form, wrongOption(message));
  }
  const opened = openEnvelopes({ ...capture, bytes: bytes.subarray(offset) });
  if ((opened.bytes?.length ?? 0) > LIMITS.wbxmlSize) {
    return failure(form, limitExceeded('wbxmlSize'));
  }
  return { ...opened, form };
}

function isFormName(name: string): name is FormName {
  return Object.hasOwn(FORM_TITLES, name);
}

function wrongOption(message: string): Diagnostic {
  return { rule: 'invalid-option', severity: 'error', message, from: 0, to: 0 };
}

function failure(form: ReadBytesResult['form'], diagnostic: Diagnostic): ReadBytesResult {
  return { bytes: null, form, diagnostics: [diagnostic], envelopes: [] };
}
