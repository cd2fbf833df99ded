import type { Diagnostic } from '../../base/diagnostic.ts';
import type { FormName } from '../bytes/form-titles.ts';
import { matchAt, skipWhiteSpace } from './scan.ts';

/** One way of writing bytes as text. */
export interface Form {
  readonly name: FormName;
  /** Where bytes in this form start in the opening part of a text, or -1. */
  find(head: string): number;
  read(text: string, start: number): Reading;
}

export interface Reading {
  /** Null if the text is not in this form after all. */
  readonly bytes: Uint8Array | null;
  /** Where reading stopped. */
  readonly end: number;
  readonly diagnostics: Diagnostic[];
}

/** Whether nothing stands before a position. Otherwise the bytes are part of a log or a program. */
export function standsAlone(text: string, start: number): boolean {
  return skipWhiteSpace(text, 0) >= start;
}

export function refuse(from: number, to: number, message: string): Reading {
  const diagnostic: Diagnostic = { rule: 'not-bytes', severity: 'error', message, from, to };
  return { bytes: null, end: from, diagnostics: [diagnostic] };
}

/** Points at the first character that does not fit. `expected` completes "… is not". */
export function misfit(text: string, position: number, expected: string): Reading {
  const code = text.codePointAt(position);
  if (code === undefined) {
    return refuse(position, position, `The text ends where ${expected} should be. Copy it again.`);
  }
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `The character ${number}` : `"${character}"`;
  const message = `${shown} is not ${expected}. Correct or remove it, or read the text as another form.`;
  return refuse(position, position + character.length, message);
}

/** `evidence` is the sentence that says how we know. */
export function cutShort(from: number, to: number, evidence: string): Diagnostic {
  const message = `${evidence} Raise the log's length limit, or copy the whole capture.`;
  return { rule: 'capture-cut', severity: 'warning', message, from, to };
}

/** How logs and consoles say that they left something out. */
export const CUT_MARK =
  /(?:\.{3}|…)(?: ?[([]?(\d+ more \w+|truncated)[)\]]?)?|[([<](?:truncated|snip)[^\n)\]>]{0,40}[)\]>]/iy;

/** The end of a quoted string that goes on in another on the next line. */
export const STRING_JOINT = /["'][ \t]*[+\\.]?[ \t]*[\r\n]\s*(?:\+\s*)?["']?(?=[\w+/=]+["'])/y;

/** The warning for a mark such as `... 12 more bytes`, if one stands at a position. */
export function cutMarkAt(text: string, position: number): Diagnostic | undefined {
  const mark = matchAt(CUT_MARK, text, position);
  if (!mark) return undefined;
  const evidence = `The log cut the capture short here: it says "${mark[0]}".`;
  return cutShort(position, position + mark[0].length, evidence);
}
