import type { FormName } from '../bytes/form-titles.ts';
import { nest, type Opened } from '../envelopes/envelope.ts';
import {
  isChunked,
  readBareHeaders,
  readHttpHead,
  type PlacedHead,
} from '../envelopes/http-head.ts';
import { openHttpBody } from '../envelopes/http.ts';
import { looksLikeCapture } from '../envelopes/likeness.ts';
import { rangeWithColourCodes, removeColourCodes } from './colour-codes.ts';
import { blankQuoting } from './decoration.ts';
import { commandOutput } from './prompts.ts';
import { checkMoreCaptures, readText } from './read-text.ts';
import { blankTableFrame, findTableFrame } from './table-frame.ts';
import { readTextChunks } from './text-chunks.ts';

export interface Pasted extends Opened {
  readonly form: FormName | 'unknown';
  /** About where reading stopped. */
  readonly end?: number;
}

/** The first bytes that a text spells, whatever a terminal, a ticket or a log has put around them. */
export function readPasted(pasted: string, form: FormName | undefined): Pasted {
  const plain = removeColourCodes(pasted);
  const result = readPlain(unframed(blankQuoting(plain), form), form);
  if (plain.length === pasted.length) return result;
  const diagnostics = result.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    ...rangeWithColourCodes(pasted, diagnostic),
  }));
  return { ...result, diagnostics };
}

/** The same result, for a text that starts at `start` in a longer one. */
export function shifted<Result extends Opened>(result: Result, start: number): Result {
  const diagnostics = result.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    from: diagnostic.from + start,
    to: diagnostic.to + start,
  }));
  return { ...result, diagnostics };
}

/** A table that comes after the start of a capture is that capture's own text. */
function unframed(text: string, form: FormName | undefined): string {
  const firstRow = findTableFrame(text);
  const isFrame = firstRow >= 0 && !hasCaptureBefore(text, firstRow, form);
  return isFrame ? blankTableFrame(text, firstRow) : text;
}

function readPlain(text: string, form: FormName | undefined): Pasted {
  const output = commandOutput(text);
  if (!output) return readMessage(text, form);

  const printed = readMessage(' '.repeat(output.from) + text.slice(output.from, output.to), form);
  const isInCommand = !isCapture(printed) && hasCaptureBefore(text, output.from, form);
  if (isInCommand) return readMessage(text, form);
  const more = printed.bytes ? checkMoreCaptures(text, output.to) : [];
  return { ...printed, diagnostics: [...printed.diagnostics, ...more] };
}

function hasCaptureBefore(text: string, position: number, form: FormName | undefined): boolean {
  return isCapture(readText(text.slice(0, position), form));
}

function isCapture({ bytes }: Pick<Opened, 'bytes'>): boolean {
  return bytes !== null && looksLikeCapture(bytes);
}

/** Proxies and logs show an HTTP message as its headers in plain text, then the body in some form. */
function readMessage(text: string, formName: FormName | undefined): Pasted {
  const headers = readBareHeaders(text);
  const afterHeaders = headers && readBody(text, headers, formName);
  return afterHeaders?.bytes ? afterHeaders : readBody(text, readHttpHead(text), formName);
}

function readBody(
  text: string,
  head: PlacedHead | undefined,
  formName: FormName | undefined,
): Pasted {
  const bodyStart = head?.end ?? 0;
  const body = text.slice(bodyStart);
  const chunks = head && isChunked(head) ? readTextChunks(body, formName) : undefined;
  const { bytes, form, end, diagnostics } = chunks ?? readText(body, formName);
  const read = shifted({ bytes, envelopes: [], diagnostics }, bodyStart);
  const opened = head && bytes ? nest(read, openHttpBody(head, bytes)) : read;
  return { ...opened, form, end: bodyStart + end };
}
