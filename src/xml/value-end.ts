// Where the value of an attribute was meant to end, when its quotes do not say.

import type { Range } from '../base/diagnostic.ts';

/** Blogs turn a straight mark after a digit into ″. */
const DOUBLE = '"“”„«»″';
const SINGLE = "'‘’";
/** What follows a value: the end of the tag, or the next attribute. */
const TAIL = /\s*\/?>|\s+[^\s<>="']+(?:=|\s*=\s*["'“”‘’])/y;
/** What may be typed for the quotes: as in a string of JSON, in escaped HTML, in Markdown, or after `==`. */
const STAND_INS = [
  ['\\"', '\\"'],
  ['&quot;', '&quot;'],
  ['`', '`'],
  ['="', '"'],
] as const;
/** What ends a value without quotes: the tag's end, other markup, the line's end or an attribute. */
const AFTER_BARE_VALUE = /\s*(?:\/?>|<[A-Za-z/!]|[\n\r]|$)|\s+(?:[\w:.-]{2,}=|\w=["'“”])/g;
const NEW_LINE_OR_ATTRIBUTE = /[\n\r]|\s[\w:.-]+=["'“”]/;
const ENDS_WITH_NAME = /\s[\w:.-]+=$/;
/** What may follow a value that lacks its closing quote, from the surest sign to the weakest. */
const TAG_RESTS = [/\s[\w:.-]+=(?:$|['“”])/, /\s?\/>/, /(?<!\s)>/, /\s>/];
/** As in id="intro'. After a formula it may be a prime, and after several words and an s an apostrophe. */
const ENDS_WITH_OTHER_MARK = /^(?:\S*|[^"'“”‘’]*[^s"'“”‘’])["'“”‘’]$/;
/** Few values are longer, and each search must stay cheap. */
const WINDOW = 5000;

/** The text of a value, and where the attribute ends. */
export interface Value extends Range {
  readonly end: number;
  readonly fault?: 'curly' | 'inner-quote' | 'unclosed' | 'unquoted';
  /** It could as well end elsewhere, so it should get no fix. */
  readonly isDoubtful?: boolean;
}

export function isQuoteMark(character: string | undefined): boolean {
  return character !== undefined && (DOUBLE + SINGLE).includes(character);
}

function isStraight(mark: string): boolean {
  return mark === '"' || mark === "'";
}

export function isBeforeTail(source: string, offset: number): boolean {
  TAIL.lastIndex = offset;
  return TAIL.test(source);
}

/** The likeliest value of the attribute `name`, whose `=` is followed by what stands at `open`. */
export function likeliestValue(source: string, name: string, open: number): Value {
  const mark = source[open];
  const isQuoted = isQuoteMark(mark);
  const from = isQuoted ? open + 1 : open;
  const text = reachOf(source.slice(from, from + WINDOW), name);
  const value = mark && isQuoted ? quotedValue(text, name, mark) : unquotedValue(text, name);
  return { ...value, from: from + value.from, to: from + value.to, end: from + value.end };
}

/** The first `length` characters of a text, followed by `closing` characters that end the value. */
function leading(length: number, closing: number, fault?: Value['fault']): Value {
  return { from: 0, to: length, end: length + closing, fault };
}

function unquotedValue(text: string, name: string): Value {
  for (const [opening, closing] of STAND_INS) {
    const to = text.startsWith(opening) ? text.indexOf(closing, opening.length) : -1;
    if (to < 0 || !isBeforeTail(text, to + closing.length)) continue;
    return { ...leading(to, closing.length, 'unquoted'), from: opening.length };
  }
  const last = closingMark(text, DOUBLE);
  const runsOn = !text.startsWith('<') && NEW_LINE_OR_ATTRIBUTE.test(text.slice(0, last));
  if (last >= 0 && !runsOn) return leading(last, 1, 'unquoted');
  return leading(wordsEnd(text, name), 0, 'unquoted');
}

/** `text` is what follows the opening `mark`. */
function quotedValue(text: string, name: string, mark: string): Value {
  const marks = SINGLE.includes(mark) ? SINGLE : DOUBLE;
  const first = isStraight(mark) ? text.indexOf(mark) : text.search(new RegExp(`[${marks}]`));
  const last = closingMark(text, marks);
  const isCurly = !isStraight(mark) || first < 0 || last < first;
  if (last >= 0 && isCurly) return leading(last, 1, 'curly');
  if (last >= 0 && isInnerMark(text.slice(0, last), first)) return leading(last, 1, 'inner-quote');

  // Unless this mark opens the next value or stands in the text, the fault is in what follows it.
  const isInText = text.lastIndexOf('>') < first && text.includes('>');
  if (first >= 0 && !isInText && !ENDS_WITH_NAME.test(text.slice(0, first))) {
    return leading(first, 1, isStraight(mark) ? undefined : 'curly');
  }
  const length = unclosedEnd(first < 0 ? text : text.slice(0, first));
  const isDoubtful = text[length] === '<' || length === WINDOW;
  const closing = name !== 'latex' && ENDS_WITH_OTHER_MARK.test(text.slice(0, length)) ? 1 : 0;
  return { ...leading(length - closing, closing, 'unclosed'), isDoubtful };
}

/** A value that is not itself markup does not run on into the content after its tag. */
function reachOf(text: string, name: string): string {
  const tagEnd = name === 'html' || text.startsWith('<') ? -1 : text.indexOf('>');
  if (tagEnd < 0) return text;
  return text.slice(0, tagEnd + text.slice(tagEnd).search(/<[A-Za-z/!]|$/));
}

/** The first mark after which the tag goes on soundly, passing over pairs such as `href="…"`. */
function closingMark(text: string, marks: string): number {
  let pairMark = '';
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    if (!marks.includes(mark)) continue;
    if (pairMark === '' && isBeforeTail(text, at + 1)) return at;
    if (pairMark === '') pairMark = text[at - 1] === '=' ? mark : '';
    else if (isStraight(mark) === isStraight(pairMark)) pairMark = '';
  }
  return -1;
}

/** Whether the straight mark at `at` is one that opens a quotation, an apostrophe or an inch. */
function isInnerMark(value: string, at: number): boolean {
  const opens = /^$|[\s(=[]$/.test(value.slice(0, at));
  return opens || value[at] === "'" || !value.includes('"', at + 1);
}

/** An unquoted value may have several words, but an address has only one. */
function wordsEnd(text: string, name: string): number {
  // A link does not close itself, so a / before its > is the end of its address.
  if (name === 'href') return text.search(/\s|>|<|$/);
  if (/^\w+:\/\//.test(text)) return text.search(/\s|\/?>|<|$/);
  return text.search(AFTER_BARE_VALUE);
}

/** Of the places where the rest of a tag could begin, the one least likely to be part of a value. */
function unclosedEnd(text: string): number {
  const line = text.slice(0, text.search(/[\n\r]|<[A-Za-z/!]|$/));
  for (const rest of TAG_RESTS) {
    const at = line.search(rest);
    if (at >= 0) return at;
  }
  return line.length;
}
