import { unplaced, type Diagnostic } from '../../base/diagnostic.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { countBytes } from '../../base/wording.ts';
import { bare, type Envelope } from '../envelopes/envelope.ts';
import { openEnvelopes } from '../envelopes/open-envelopes.ts';
import { readPasted, type Pasted } from '../pasted/read-pasted.ts';
import { decodeTextFile } from '../pasted/text-file.ts';
import { FORM_TITLES, type FormName } from './form-titles.ts';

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
  /** The body's charset, if an envelope names it. It counts where the WBXML header names none. */
  readonly charset?: string;
  /** The text that was read: the input itself, or the content of a text file. */
  readonly text?: string;
}

/** The bytes that an input spells, still in their envelopes. */
export interface Spelled extends Pasted {
  readonly text?: string;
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
  const { bytes, form, diagnostics, envelopes, mimeType, charset, text } = unwrap(
    spell(input, options.form),
    options.offset,
  );
  const hints = { ...(mimeType && { mimeType }), ...(charset && { charset }) };
  return { bytes, form, diagnostics, envelopes, ...hints, ...(text !== undefined && { text }) };
}

export function spell(input: string | Uint8Array, form: string | undefined): Spelled {
  if (form !== undefined && !isFormName(form)) {
    const known = Object.keys(FORM_TITLES).join(', ');
    return refused(wrongOption(`"${form}" is not a form. Choose one of: ${known}.`));
  }
  if (input.length > LONGEST_INPUT) return refused(limitExceeded('wbxmlSize'));

  if (typeof input === 'string') return { ...readPasted(input, form), text: input };
  const text = form === 'binary' ? undefined : decodeTextFile(input);
  return text === undefined
    ? { ...bare(input), form: 'binary' }
    : { ...readPasted(text, form), text };
}

export function unwrap(spelled: Spelled, offset = 0): Spelled {
  const { bytes, form, text } = spelled;
  if (!bytes) return spelled;
  const size = bytes.length;
  if (!Number.isInteger(offset) || offset < 0 || (offset > 0 && offset >= size)) {
    const message = `The start offset ${offset} is not inside the capture, which has ${countBytes(size)}. Lower it.`;
    return { ...refused(wrongOption(message)), form, text };
  }
  const opened = openEnvelopes({ ...spelled, bytes: bytes.subarray(offset) });
  const isTooLarge = (opened.bytes?.length ?? 0) > LIMITS.wbxmlSize;
  return { ...(isTooLarge ? refused(limitExceeded('wbxmlSize')) : opened), form, text };
}

function isFormName(name: string): name is FormName {
  return Object.hasOwn(FORM_TITLES, name);
}

function wrongOption(message: string): Diagnostic {
  return unplaced('invalid-option', 'error', message);
}

function refused(diagnostic: Diagnostic): Spelled {
  return { ...bare(null, diagnostic), form: 'unknown' };
}
