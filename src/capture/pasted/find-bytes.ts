import { blankLogPrefixes } from './decoration.ts';
import type { FormName } from '../bytes/form-titles.ts';
import type { Form, Reading } from '../forms/form.ts';
import { FORMS } from '../forms/forms.ts';
import { isSurelyCapture, looksLikeCapture, startsLikeCapture } from '../envelopes/likeness.ts';
import { skipWhiteSpace } from '../forms/scan.ts';

/** Forms look for their bytes in one window of text at a time, which bounds what that can cost. */
export const WINDOW = 32 * 1024;
/** Enough for bytes that start at the end of a window to be recognised in the next. */
const OVERLAP = 2 * 1024;
/** How far into a text bytes are looked for. */
export const SEARCH_LENGTH = 1024 * 1024;
/** Fewer bytes than this, with no header, may be any list of numbers or escaped word in a log. */
const FEW_BYTES = 16;

export interface Found {
  readonly form: Form;
  readonly start: number;
}

/** Where the bytes of a text start, and in which form. A form that is given is always the answer. */
export function findBytes(text: string, formName?: FormName): Found | undefined {
  const forms = FORMS.filter(({ name }) => formName === undefined || name === formName);
  const first = skipWhiteSpace(text, 0);
  const [earliest] = candidates(text, first, forms);
  const surer = earliest && surerThan(earliest, text, forms);
  if (surer) return surer;
  if (earliest && (earliest.start === first || !isIncidental(text, earliest))) return earliest;

  const searchEnd = Math.min(text.length, first + SEARCH_LENGTH);
  for (let from = first; from < searchEnd; from += WINDOW - OVERLAP) {
    // The more text is searched, the more of it looks a little like a header by chance.
    const isCapture = from === first ? looksLikeCapture : startsLikeCapture;
    const capture = candidates(text, from, forms).find((found) => {
      const bytes = firstBytes(text, found);
      return bytes !== null && isCapture(bytes);
    });
    if (capture) return capture;
  }
  const chosen = formName && forms.at(-1);
  return earliest ?? (chosen && { form: chosen, start: first });
}

/** A list of ids or a backslash in a log's line is passed over for a real capture after it. */
function surerThan(earliest: Found, text: string, forms: readonly Form[]): Found | undefined {
  const { start, form } = earliest;
  const { bytes, end } = readFound(text.slice(0, start + WINDOW), earliest);
  if (!bytes || isSurelyCapture(bytes)) return undefined;
  // These forms take any character as a byte, and so the rest of the line.
  const isGreedy = (form.name === 'escaped' || form.name === 'percent') && !looksLikeCapture(bytes);
  const others = isGreedy ? forms.filter((other) => other !== form) : forms;
  const from = isGreedy ? start : end;
  if (end >= start + WINDOW - OVERLAP) return undefined;
  return candidates(text, from, others).find((found) => {
    const later = firstBytes(text, found);
    return later !== null && isSurelyCapture(later);
  });
}

/** Whether what was found is too short and too unlike a capture to be worth a word. */
export function isIncidental(text: string, found: Found): boolean {
  const bytes = firstBytes(text, found);
  return bytes !== null && bytes.length < FEW_BYTES && !looksLikeCapture(bytes);
}

function firstBytes(text: string, { form, start }: Found): Uint8Array | null {
  const from = Math.max(0, start - OVERLAP);
  return readFound(text.slice(from, start + WINDOW), { form, start: start - from }).bytes;
}

export function readFound(text: string, { form, start }: Found): Reading {
  return form.read(blankLogPrefixes(text, start), start);
}

/** What each form finds in the window that starts at `from`, earliest first. */
function candidates(text: string, from: number, forms: readonly Form[]): Found[] {
  const window = text.slice(from, from + WINDOW);
  const found: Found[] = [];
  for (const form of forms) {
    const index = form.find(window);
    if (index >= 0) found.push({ form, start: from + index });
    if (index === 0) break;
  }
  return found.sort((a, b) => a.start - b.start);
}
