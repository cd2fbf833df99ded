import type { Diagnostic } from '../../base/diagnostic.ts';
import { WINDOW, findBytes, isIncidental, readFound } from './find-bytes.ts';
import type { FormName } from '../bytes/form-titles.ts';
import { base64 } from '../forms/base64.ts';
import { cutMarkAt, refuse, type Reading } from '../forms/form.ts';
import { hex } from '../forms/hex.ts';
import { skipBlanks, skipWhiteSpace } from '../forms/scan.ts';

export interface TextReading extends Reading {
  readonly form: FormName | 'unknown';
}

/** Finds the bytes that a text spells, in the form given or in whichever it has. */
export function readText(text: string, formName: FormName | undefined): TextReading {
  const first = skipWhiteSpace(text, 0);
  const found = first < text.length ? findBytes(text, formName) : undefined;
  if (!found) return { ...explainUnknown(text, first), form: 'unknown' };

  const reading = readFound(text, found);
  const isClean = reading.bytes !== null && reading.diagnostics.length === 0;
  const diagnostics = isClean ? checkRest(text, reading.end) : reading.diagnostics;
  return { ...reading, diagnostics, form: found.form.name };
}

/** Text after the bytes is usually the rest of a log or a program. Two things in it matter. */
function checkRest(text: string, end: number): Diagnostic[] {
  const afterQuote = /["']/.test(text.charAt(end)) ? end + 1 : end;
  const cut =
    cutMarkAt(text, skipBlanks(text, afterQuote)) ?? cutMarkAt(text, skipWhiteSpace(text, end));
  return cut ? [cut] : checkMoreCaptures(text, end);
}

export function checkMoreCaptures(text: string, end: number): Diagnostic[] {
  const rest = text.slice(end, end + WINDOW);
  const next = findBytes(rest);
  if (!next || !readFound(rest, next).bytes || isIncidental(rest, next)) return [];
  const from = end + next.start;
  const message =
    'More bytes start here. Only the first capture is read; paste the others one at a time.';
  return [{ rule: 'more-captures', severity: 'warning', message, from, to: from + 1 }];
}

function explainUnknown(text: string, first: number): Reading {
  if (first === text.length) {
    return refuse(
      first,
      first,
      'There are no bytes here. Give hex, a dump, an array, an escaped string, base64 or a binary file.',
    );
  }
  if (/^<[?!a-z]/i.test(text.slice(first, first + 2))) {
    return refuse(
      first,
      first + 1,
      '"<" starts XML, which is text and not bytes. To get its WBXML, put it in the XML tab of Inspect, or run draftwire encode.',
    );
  }
  const asHex = hex.read(text, first);
  const asBase64 = base64.read(text, first);
  // A word or two of prose fits base64's alphabet as well.
  return asBase64.end - first >= 24 && asBase64.end > asHex.end && !asBase64.bytes
    ? asBase64
    : asHex;
}
