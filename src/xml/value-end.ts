// Where the value of an attribute was meant to end, when its quotes do not say.

import type { Range } from '../base/diagnostic.ts';

const DOUBLE = '"“”„«»';
const SINGLE = "'‘’";
/** What follows a value: the end of the tag, or the next attribute. */
const TAIL = /\s*\/?>|\s+[^\s<>="']+(?:=|\s*=\s*["'“”‘’])/y;
const LAST_WORD = /\s*(?:\/?>|<[A-Za-z/!]|[\n\r]|$)|\s+(?:[\w:.-]{2,}=|\w=["'“”])/g;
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
  const mark = source.charAt(open);
  const isQuoted = mark !== '' && isQuoteMark(mark);
  const from = isQuoted ? open + 1 : open;
  const marks = isQuoted && SINGLE.includes(mark) ? SINGLE : DOUBLE;
  const text = reachOf(source.slice(from, from + WINDOW), name);
  const value = (length: number, closing: number, fault?: Value['fault']): Value => ({
    from,
    to: from + length,
    end: from + length + closing,
    fault,
  });

  // As in alt=\"A cat\", copied from a string of JSON.
  const escapedEnd = !isQuoted && text.startsWith('\\"') ? text.indexOf('\\"', 2) : -1;
  if (escapedEnd >= 0) return { ...value(escapedEnd, 2, 'unquoted'), from: from + 2 };

  const last = closingMark(text, marks);
  if (!isQuoted) {
    const runsOn = !text.startsWith('<') && /[\n\r]|\s[\w:.-]+=["'“”]/.test(text.slice(0, last));
    const isOneValue = last >= 0 && !runsOn;
    return isOneValue ? value(last, 1, 'unquoted') : value(wordsEnd(text, name), 0, 'unquoted');
  }
  const first = isStraight(mark) ? text.indexOf(mark) : text.search(new RegExp(`[${marks}]`));
  const isCurly = !isStraight(mark) || first < 0 || last < first;
  if (last >= 0 && isCurly) return value(last, 1, 'curly');
  if (last >= 0 && isInnerMark(text.slice(0, last), first)) return value(last, 1, 'inner-quote');
  // Unless this mark opens the next value or stands in the text, the fault is in what follows it.
  const isInText = text.lastIndexOf('>') < first && text.includes('>');
  if (first >= 0 && !isInText && !/\s[\w:.-]+=$/.test(text.slice(0, first))) {
    return value(first, 1, isStraight(mark) ? undefined : 'curly');
  }
  const length = unclosedEnd(first < 0 ? text : text.slice(0, first));
  const isDoubtful = text[length] === '<' || length === WINDOW;
  const hasOtherMark = name !== 'latex' && ENDS_WITH_OTHER_MARK.test(text.slice(0, length));
  return { ...value(length - Number(hasOtherMark), Number(hasOtherMark), 'unclosed'), isDoubtful };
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
  return text.search(LAST_WORD);
}

/** Of the places where the rest of a tag could begin, the one least likely to be part of a value. */
function unclosedEnd(text: string): number {
  const line = text.slice(0, text.search(/[\n\r]|<[A-Za-z/!]|$/));
  for (const rest of [/\s[\w:.-]+=(?:$|['“”])/, /\s?\/>/, /(?<!\s)>/, /\s>/]) {
    const at = line.search(rest);
    if (at >= 0) return at;
  }
  return line.length;
}
