// A log of no known program, with captures in any of the pasted forms among its lines.
import { firstIndexWhere } from '../../base/search.ts';
import { decodeMessage } from '../decode-message.ts';
import type { Opened } from '../envelopes/envelope.ts';
import { isSurelyCapture, looksLikeCapture, startsLikeCapture } from '../envelopes/likeness.ts';
import { openEnvelopes } from '../envelopes/open-envelopes.ts';
import type { Reading } from '../forms/form.ts';
import { isLineEnd, lineEnd, skipWhiteSpace } from '../forms/scan.ts';
import { removeColourCodes } from '../pasted/colour-codes.ts';
import { findBytes, readFound, type Found } from '../pasted/find-bytes.ts';
import { shifted } from '../pasted/read-pasted.ts';
import type { Exchange, Tally } from './container.ts';
import { linesOf, placeOf, timeIn, type Line } from './lines.ts';

/** Spares most lines the search: a long run of digits, short numbers in a row, or an escape. */
const MAY_HOLD_BYTES =
  /[\w+/]{8}(?<=[A-Z\d]\w{0,7})|(?:\b(?:0x)?[\da-fA-F]{1,4}[ ,:-]{1,4}){5}|\\[x0-3u]|%0|\[0x|[[{(]\s*$/;
/** Spares most lines of a capture the question whether they start the next one. */
const MAY_START = /\b0?[1-3]\W{0,4}(?:0x)?\w{1,2}\W{0,4}(?:0x)?(?:6a|106)|\bA[Qgw].q|H4sI|1f\W?8b/i;
/** A long line is searched in pieces, since it may hold thousands of captures. */
const SAMPLE = 2048;
const OVERLAP = 256;
const TIME = /\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:[.,]\d+)?(Z|[+-]\d\d:?\d\d)?/;

/** How the bytes of some lines end: too soon, with a document, or after it. */
type Fit = 'short' | 'whole' | 'long';

interface Attempt extends Reading {
  readonly opened: Opened;
  readonly fit: Fit;
}

/**
 * Each capture is a message, without direction or exchange. Other hex is passed over. The text up to
 * `accounted` is known to be one sound capture, so there is no list unless another comes after it.
 */
export function readAnyLog(coloured: string, accounted: number, tally: Tally): Exchange[] {
  const text = removeColourCodes(coloured);
  const exchanges: Exchange[] = [];
  let done = 0;
  let lastStart = 0;
  for (const line of linesOf(text, tally.progress)) {
    if (line.to <= done || !MAY_HOLD_BYTES.test(line.text)) continue;
    for (let from = Math.max(done, line.from); from < line.to; from = done) {
      const sampleEnd = Math.min(line.to, from + SAMPLE);
      const found = findCapture(text, from, sampleEnd);
      if (!found) {
        done = sampleEnd < line.to ? sampleEnd - OVERLAP : line.to;
        continue;
      }
      const { opened, end } = readCaptureAt(text, from, line.to, found);
      done = from + Math.max(end, found.start + 1);
      if (!isWorthListing(opened)) continue;
      if (!tally.admit()) return exchanges;
      tally.form ??= found.form.name;
      lastStart = from + found.start;
      const open = (): Opened => shifted(opened, from);
      exchanges.push([{ place: placeOf(line), time: timeOf(line), open }]);
    }
  }
  return lastStart >= accounted ? exchanges : [];
}

/** Its `start` counts from `from`. A bracket at the end of a line may open a list on the next. */
function findCapture(text: string, from: number, to: number): Found | undefined {
  const isOpen = isLineEnd(text, to) && endsInBracket(text, from, to);
  const sample = text.slice(from, isOpen ? nextLineEnd(text, to) : to);
  const found = findBytes(sample);
  const bytes = found && readFound(sample, found).bytes;
  return bytes && looksLikeCapture(bytes) ? found : undefined;
}

function endsInBracket(text: string, from: number, to: number): boolean {
  return /[[{(]\s*$/.test(text.slice(Math.max(from, to - 8), to));
}

const nextLineEnd = (text: string, end: number): number => lineEnd(text, skipWhiteSpace(text, end));

/** `end` is that of the line. Most captures in a very long one end well before it. */
function readCaptureAt(text: string, from: number, end: number, found: Found): Attempt {
  for (let size = SAMPLE; from + size < end; size *= 2) {
    const reading = readFound(text.slice(from, from + size), found);
    if (reading.end < size - OVERLAP) return attempted(reading);
  }
  return readLines(text, from, found);
}

function attempted(reading: Reading): Attempt {
  const opened = openEnvelopes({ ...reading, envelopes: [] });
  return { ...reading, opened, fit: fitOf(opened) };
}

/**
 * Takes as many lines as the document needs. A form's reader alone would go on into the next
 * capture, whose line has the same prefix.
 */
function readLines(text: string, from: number, found: Found): Attempt {
  const ends = [lineEnd(text, from + found.start)];
  /** How many lines there are before the next capture, if fewer than `wanted`. */
  function available(wanted: number): number {
    for (let end = ends.at(-1) ?? from; ends.length < wanted && end < text.length;) {
      const next = nextLineEnd(text, end);
      const isFirstOfList = ends.length === 1 && endsInBracket(text, 0, end);
      if (!isFirstOfList && startsCapture(text.slice(end, next))) break;
      ends.push(next);
      end = next;
    }
    return Math.min(wanted, ends.length);
  }
  function attempt(lines: number): Attempt {
    return attempted(readFound(text.slice(from, ends[lines - 1]), found));
  }
  /** More lines would not help: the document is there, or the last line has none of its bytes. */
  function isEnough({ bytes, fit, end }: Attempt, lines: number): boolean {
    return fit !== 'short' || (lines > 1 && (!bytes || from + end <= (ends[lines - 2] ?? 0)));
  }

  // The number of lines doubles until it is enough, and is then narrowed down to the least that is.
  let tooFew = 0;
  let lines = 1;
  let tried = attempt(lines);
  while (!isEnough(tried, lines) && available(2 * lines) > lines) {
    [tooFew, lines] = [lines, available(2 * lines)];
    tried = attempt(lines);
  }
  if (lines === 1 || (tried.bytes && tried.fit !== 'long')) return tried;
  const isEnoughAt = (index: number): boolean =>
    isEnough(attempt(tooFew + 1 + index), tooFew + 1 + index);
  lines = Math.min(lines, tooFew + 1 + firstIndexWhere(lines - tooFew, isEnoughAt));
  tried = attempt(lines);
  return tried.bytes ? tried : attempt(lines - 1);
}

function startsCapture(line: string): boolean {
  const found = MAY_START.test(line) ? findBytes(line) : undefined;
  const bytes = found && readFound(line, found).bytes;
  return bytes ? startsLikeCapture(bytes) : false;
}

function fitOf(opened: Opened): Fit {
  if (opened.diagnostics.some(({ rule }) => rule === 'not-wbxml')) return 'whole';
  const { document, diagnostics } = decodeMessage(opened);
  if (!document.isComplete) return 'short';
  return diagnostics.some(({ rule }) => rule === 'trailing-bytes') ? 'long' : 'whole';
}

/** A trace id or a list of numbers can start like WBXML, but hardly go on as a known language does. */
function isWorthListing(opened: Opened): boolean {
  if (opened.envelopes.some(({ kind }) => kind === 'http' || kind === 'wsp')) return true;
  if (!opened.bytes) return false;
  const { document } = decodeMessage(opened);
  const isKnown = document.languageOrigin !== 'none';
  return isSurelyCapture(opened.bytes)
    ? isKnown || document.isComplete
    : isKnown && fitOf(opened) === 'whole';
}

/** A time without a zone is taken as UTC. */
function timeOf(line: Line): number | undefined {
  const [written, zone] = TIME.exec(line.text.slice(0, 80)) ?? [];
  return timeIn(written && written.replace(' ', 'T').replace(',', '.') + (zone ? '' : 'Z'));
}
