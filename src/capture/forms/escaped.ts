import type { Diagnostic } from '../../base/diagnostic.ts';
import { ByteBuffer } from '../../base/byte-buffer.ts';
import {
  byteAt,
  isBlank,
  isLineBreak,
  lineStart,
  matchAt,
  skipBlanks,
  skipDigits,
  skipMatch,
  skipWhiteSpace,
} from './scan.ts';
import { bytea } from './bytea.ts';
import { cutMarkAt, cutShort, misfit, type Form, type Reading } from './form.ts';
import { wideCharacters, type WideCharacters } from './wide-characters.ts';

/** A string with backslash escapes, quoted or bare: Python, C, JavaScript, Go, strace, mitmproxy. */
export const escaped: Form = { name: 'escaped', find, read };

const BYTE_ESCAPE = /\\(?:x[\da-f]{2}|[0-3][0-7]{2}|[0-3]\\|u00[01][\da-f]|u\{[\da-f]\})/i;
const OPENING = /(?:\b[bB]|\$)?(["'`])/y;
/** Its second group is its closing quote, if it has one. */
const STRING = /(?<!\w)[bB]?(["'`])(?:\\.|(?!\1)[^\\])*(\1)?/g;
const NEXT_STRING = /[\s\\+]*[bB]?(["'`])/y;
/** In a list, such as the chunks of a stream, commas stand between the strings. */
const NEXT_ITEM = /[\s\\+,]*[bB]?(["'`])/y;
const LIST_OPENING = /(?<=[[{]\s{0,80})/y;
const NUMERIC_ESCAPE = /([0-7]{1,3})|u([\da-f]{4})|u\{([\da-f]{1,5})\}/iy;
export const LETTER_ESCAPES: Record<string, number> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
};
const PUNCTUATION = /[ -/:-@[-`{-~]/;
const BACKSLASH = 0x5c;

function find(head: string): number {
  const escape = head.search(BYTE_ESCAPE);
  if (escape < 0 || bytea.find(head) >= 0) return -1;
  const line = skipBlanks(head, lineStart(head, escape));
  const before = head.slice(line, escape);

  // The last string that is still open at the escape holds it.
  for (const string of before.matchAll(STRING)) {
    if (string[2] === undefined) return firstOfStrings(head, line + string.index);
  }
  const isLabelled = /(?:[:\]>]\s+|=)$/.test(before.slice(-8)) && !before.includes('\\');
  return isLabelled ? escape : line;
}

/** Strings without an escape, such as an HTTP header, may come before the first that has one. */
function firstOfStrings(head: string, start: number): number {
  const opening = head.search(/[bB]?["'`]/);
  return opening < start && read(head, opening).end > start ? opening : start;
}

function read(text: string, start: number): Reading {
  const sink = new ByteBuffer();
  const diagnostics: Diagnostic[] = [];
  const done = (end: number): Reading => ({ bytes: sink.finish(), end, diagnostics });
  let wide: WideCharacters | undefined;
  const pushCharacter = (character: string, at: number): void => {
    if (!wide) {
      wide = wideCharacters(text);
      diagnostics.push(wide.warning(at));
    }
    sink.append(wide.encode(character));
  };

  const opening = matchAt(OPENING, text, start);
  const indentation = start - lineStart(text, start);
  const nextString = matchAt(LIST_OPENING, text, start) ? NEXT_ITEM : NEXT_STRING;
  let quote = opening?.[1];
  let position = start + (opening?.[0].length ?? 0);
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === BACKSLASH) {
      const letter = text.charAt(position + 1);
      const byte = byteAt(text, position + 2);
      const isHex = letter === 'x' || letter === 'X';
      if (isHex && byte >= 0) {
        sink.push(byte);
        position += 4;
        continue;
      }
      const numeric = matchAt(NUMERIC_ESCAPE, text, position + 1);
      if (numeric) {
        const [whole, octal, unit, point] = numeric;
        const value = octal ? parseInt(octal, 8) : parseInt(unit ?? point ?? '', 16);
        if (octal && value > 0xff) return misfit(text, position + 1, 'the start of an octal byte');
        if (octal || value < 0x80) sink.push(value);
        else pushCharacter(String.fromCodePoint(value), position);
        position += 1 + whole.length;
      } else if (isLineBreak(letter.charCodeAt(0))) {
        position++;
      } else if (PUNCTUATION.test(letter) || letter in LETTER_ESCAPES) {
        sink.push(LETTER_ESCAPES[letter] ?? letter.charCodeAt(0));
        position += 2;
      } else {
        const fault = isHex ? skipDigits(text, position + 2) : position + 1;
        if (cutMarkAt(text, fault)) return done(fault);
        if (skipWhiteSpace(text, fault) < text.length) {
          return misfit(text, fault, 'part of an escape');
        }
        diagnostics.push(cutShort(position, fault, 'The string ends in the middle of an escape.'));
        return done(text.length);
      }
    } else if (text[position] === quote) {
      const next = matchAt(nextString, text, position + 1);
      if (!next) return done(position + 1);
      quote = next[1];
      position = skipMatch(nextString, text, position + 1);
    } else if (isLineBreak(code)) {
      // A wrapped line is indented like the first. Any further spaces are data.
      const limit = ++position + indentation;
      while (position < limit && isBlank(text.charCodeAt(position))) position++;
    } else if (code < 0x80) {
      sink.push(code);
      position++;
    } else {
      const character = String.fromCodePoint(text.codePointAt(position) ?? code);
      pushCharacter(character, position);
      position += character.length;
    }
  }
  if (quote) {
    diagnostics.push(cutShort(position, position, 'The string ends without its closing quote.'));
  }
  return done(position);
}
