import type { Diagnostic } from '../diagnostic.ts';
import { blankLogPrefixes } from './decoration.ts';
import type { FormName } from './form-titles.ts';
import { array } from './forms/array.ts';
import { base64 } from './forms/base64.ts';
import { binary } from './forms/binary.ts';
import { dump, wordDump } from './forms/dump.ts';
import { escaped } from './forms/escaped.ts';
import { cutMarkAt, refuse, type Form, type Reading } from './forms/form.ts';
import { hex } from './forms/hex.ts';
import { percent } from './forms/percent.ts';
import { looksLikeCapture } from './likeness.ts';
import { skipBlanks, skipWhiteSpace } from './scan.ts';

/** The form whose bytes start first is taken. Among those that start together, the first here. */
const FORMS: readonly Form[] = [binary, dump, wordDump, array, escaped, percent, hex, base64];

/** How much of a text is searched for the start of the bytes. */
const HEAD_LENGTH = 32 * 1024;

export interface TextReading extends Reading {
  readonly form: FormName | 'unknown';
}

interface Found {
  readonly form: Form;
  readonly start: number;
}

/** Finds the bytes that a text spells, in the form given or in whichever it has. */
export function readText(text: string, formName: FormName | undefined): TextReading {
  const first = skipWhiteSpace(text, 0);
  const chosen = FORMS.find((form) => form.name === formName);
  const found =
    findBytes(text, chosen ? [chosen] : FORMS) ?? (chosen && { form: chosen, start: first });
  if (!found || first === text.length) return { ...explainUnknown(text, first), form: 'unknown' };

  const reading = found.form.read(blankLogPrefixes(text, found.start), found.start);
  const diagnostics = [...reading.diagnostics];
  if (reading.bytes && diagnostics.length === 0) diagnostics.push(...checkRest(text, reading.end));
  return { ...reading, diagnostics, form: found.form.name };
}

function findBytes(text: string, forms: readonly Form[]): Found | undefined {
  const first = skipWhiteSpace(text, 0);
  const head = text.slice(first, first + HEAD_LENGTH);
  let found: Found | undefined;
  for (const form of forms) {
    const index = form.find(head);
    if (index >= 0 && (!found || first + index < found.start)) {
      found = { form, start: first + index };
    }
    if (index === 0) break;
  }
  return found;
}

/** Text after the bytes is usually the rest of a log or a program. Two things in it matter. */
function checkRest(text: string, end: number): Diagnostic[] {
  const afterQuote = /["']/.test(text.charAt(end)) ? end + 1 : end;
  const cut =
    cutMarkAt(text, skipBlanks(text, afterQuote)) ?? cutMarkAt(text, skipWhiteSpace(text, end));
  if (cut) return [cut];

  const rest = text.slice(end, end + HEAD_LENGTH);
  const next = findBytes(rest, FORMS);
  const bytes = next?.form.read(rest, next.start).bytes;
  if (!next || !bytes || (bytes.length < 16 && !looksLikeCapture(bytes))) return [];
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
      '"<" starts XML, which is text and not bytes. Encode it to get its WBXML.',
    );
  }
  const asHex = hex.read(text, first);
  const asBase64 = base64.read(text, first);
  // A word or two of prose fits base64's alphabet as well.
  return asBase64.end - first >= 24 && asBase64.end > asHex.end && !asBase64.bytes
    ? asBase64
    : asHex;
}
