import { fromBase64Digits } from '../../base/base64.ts';
import { TextBuilder } from '../../base/text-builder.ts';
import { Code } from '../../wbxml/tokens.ts';
import { looksLikeCapture } from '../envelopes/likeness.ts';
import { isLineBreak, matchAt, skipBlanks, skipMatch, skipWhiteSpace } from './scan.ts';
import {
  CUT_MARK,
  STRING_JOINT,
  cutShort,
  misfit,
  standsAlone,
  type Form,
  type Reading,
} from './form.ts';

/** Base64 in either alphabet, wrapped or not, alone or inside a log line, JSON or XML. */
export const base64: Form = { name: 'base64', find, read };

const DIGITS = /[\w+/-]*/y;
const RUN = /[\w+/-]{7,}/g;
const ALL_BASE64 = /^[\w+/-]+(?:[ \t]*[\r\n]\s*[\w+/-]+)*\s*={0,2}\s*$/;
/** Too short for a run, but padded, or one whole group. */
const SHORT_BASE64 = /^[\w+/-]{2,}={1,2}\s*$|^[\w+/-]{4}\s*$/;
/** What JSON and URLs make of the characters that they escape. */
const ESCAPE = /\\\/|\\u00(2B|2F)|%(2B|2F)|\\[rn]/iy;
const PADDING = /(?:\s*(?:=|%3D|\\u003D)){1,2}/iy;
const WHOLE_LINE = /[\w+/-]+={0,2}(?=[ \t]*(?:[\r\n"'<]|\.{3}|…|$))|=/y;
const WORD = /(?:[A-Z]?[a-z]{2,11}|[A-Z]{2,8})(?![\w+/=])/y;
const DELIMITER = /[\s"'`<>)\]},;&.|\\]/;
/** Nothing wraps base64 into lines shorter than this. */
const SHORTEST_LINE = 16;
const USUAL_LINE = 60;
const WRAP = /[\r\n]\s*/y;

function find(head: string): number {
  const start = skipWhiteSpace(head, 0);
  let wrappedAt = -1;
  for (const run of head.matchAll(RUN)) {
    // Among the many lines of other data, one would look like a header by chance.
    const goesOn = run.index === wrappedAt;
    const isFullLine = run[0].length >= USUAL_LINE && /[a-z]/i.test(run[0]);
    wrappedAt = isFullLine ? skipMatch(WRAP, head, run.index + run[0].length) : -1;
    if (goesOn) continue;

    const { bytes } = read(run[0].slice(0, 4096), 0);
    if (bytes && looksLikeCapture(bytes)) return run.index;
    if (run.index === start && ALL_BASE64.test(head.slice(start))) return start;
  }
  return SHORT_BASE64.test(head.slice(start)) ? start : -1;
}

function read(text: string, start: number): Reading {
  const digits = new TextBuilder();
  const isInLog = !standsAlone(text, start);
  let pieceStart = start;
  let position = start;
  let isFollowed = false;

  while (position < text.length) {
    const runEnd = skipMatch(DIGITS, text, position);
    digits.add(text.slice(position, runEnd));
    position = runEnd;

    const escape = matchAt(ESCAPE, text, position)?.[0];
    const next = escape ? position + escape.length : nextPiece(text, pieceStart, position, isInLog);
    isFollowed = !escape && next > position && isWordAfter(text, pieceStart, position, next);
    if (next === position || isFollowed) break;
    position = next;
    if (!escape) pieceStart = next;
    else if (!/[rn]$/.test(escape)) digits.add(/b$/i.test(escape) ? '+' : '/');
  }

  const end = skipMatch(PADDING, text, position);
  const rest = skipWhiteSpace(text, end);
  const isDelimited = (isInLog || end > position) && DELIMITER.test(text.charAt(end));
  const isEnd =
    rest === text.length || isDelimited || isFollowed || matchAt(CUT_MARK, text, rest) !== null;
  if (!isEnd || position === start) {
    const isAfterPadding = end > position;
    return isAfterPadding
      ? misfit(text, position, 'allowed before the end of base64')
      : misfit(text, end, 'a base64 character');
  }
  const isCut = digits.length % 4 === 1 && !matchAt(CUT_MARK, text, rest);
  const diagnostics = isCut
    ? [cutShort(position - 1, position, 'The base64 ends in the middle of a byte.')]
    : [];
  return { bytes: fromBase64Digits(digits.take()), end, diagnostics };
}

/** Whether the piece at `next` is a word such as "Done": WBXML ends with END, and it would not. */
function isWordAfter(text: string, start: number, end: number, next: number): boolean {
  const word = matchAt(WORD, text, next)?.[0];
  if (!word || word.length >= end - start || (end - start) % 4 !== 0) return false;
  const endsDocument = (digits: string): boolean => fromBase64Digits(digits).at(-1) === Code.End;
  return endsDocument(text.slice(end - 4, end)) && !endsDocument(word);
}

/** Where the base64 goes on after the piece that ends at `end`, or `end` if it does not. */
function nextPiece(text: string, start: number, end: number, isInLog: boolean): number {
  const joined = skipMatch(STRING_JOINT, text, end);
  if (joined > end) return joined;
  const next = skipWhiteSpace(text, end);
  if (next === text.length) return end;
  const isNewLine = isLineBreak(text.charCodeAt(skipBlanks(text, end)));
  const isFull = end - start >= SHORTEST_LINE;
  if (isInLog) return isNewLine && isFull && matchAt(WHOLE_LINE, text, next) ? next : end;
  // A form field turns line breaks into spaces.
  return isNewLine || (end - start) % 4 === 0 ? next : end;
}
