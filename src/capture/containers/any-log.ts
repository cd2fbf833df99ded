// A log of no known program, with captures in any of the pasted forms among its lines.
import { firstIndexWhere } from '../../base/search.ts';
import { decodeMessage } from '../decode-message.ts';
import type { Opened } from '../envelopes/envelope.ts';
import { looksLikeCapture, startsLikeCapture } from '../envelopes/likeness.ts';
import { openEnvelopes } from '../envelopes/open-envelopes.ts';
import type { Reading } from '../forms/form.ts';
import { lineEnd, skipWhiteSpace } from '../forms/scan.ts';
import { removeColourCodes } from '../pasted/colour-codes.ts';
import { findBytes, readFound, type Found } from '../pasted/find-bytes.ts';
import { shifted } from '../pasted/read-pasted.ts';
import type { Exchange, Tally } from './container.ts';
import { linesOf, placeOf, timeIn, type Line } from './lines.ts';

/** Spares most lines the search: a long run of digits, short numbers in a row, or an escape. */
const MAY_HOLD_BYTES =
  /[\w+/]{8}(?<=[A-Z\d]\w{0,7})|(?:\b(?:0x)?[\da-f]{1,4}[ ,:-]{1,4}){5}|\\[x0-3u]|%0|\[0x|[[{(]\s*$/;
const TIME = /\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:[.,]\d+)?(Z|[+-]\d\d:?\d\d)?/;

/** How the bytes of some lines end: too soon, with a document, or after it. */
type Fit = 'short' | 'whole' | 'long';

interface Attempt extends Reading {
  readonly opened: Opened;
  readonly fit: Fit;
}

/** Each capture is a message, without direction or exchange. Other hex is passed over. */
export function readAnyLog(coloured: string, tally: Tally): Exchange[] {
  const text = removeColourCodes(coloured);
  const exchanges: Exchange[] = [];
  let done = 0;
  for (const line of linesOf(text, tally.progress)) {
    if (line.to <= done || !MAY_HOLD_BYTES.test(line.text)) continue;
    for (let from = Math.max(done, line.from); from < line.to; from = done) {
      const found = findCapture(text, from, line.to);
      if (!found) break;
      const { opened, end } = readLines(text, from, found);
      done = Math.max(from + end, from + found.start + 1);
      if (!isWorthListing(opened)) continue;
      if (!tally.admit()) return exchanges;
      tally.form ??= found.form.name;
      const open = (): Opened => shifted(opened, from);
      exchanges.push([{ place: placeOf(line), time: timeOf(line), open }]);
    }
  }
  return exchanges;
}

/** Its `start` counts from `from`. A bracket at the end of a line may open a list on the next. */
function findCapture(text: string, from: number, to: number): Found | undefined {
  const isOpen = /[[{(]\s*$/.test(text.slice(Math.max(from, to - 8), to));
  const sample = text.slice(from, isOpen ? nextLineEnd(text, to) : to);
  const found = findBytes(sample);
  const bytes = found && readFound(sample.slice(0, found.start + 8192), found).bytes;
  return bytes && looksLikeCapture(bytes) ? found : undefined;
}

const nextLineEnd = (text: string, end: number): number => lineEnd(text, skipWhiteSpace(text, end));

/**
 * Takes as many lines as the document needs. A form's reader alone would go on into the next
 * capture, whose line has the same prefix.
 */
function readLines(text: string, from: number, found: Found): Attempt {
  const ends = [lineEnd(text, from + found.start)];
  function attempt(lines: number): Attempt {
    while (ends.length < lines) ends.push(nextLineEnd(text, ends.at(-1) ?? from));
    const reading = readFound(text.slice(from, ends[lines - 1]), found);
    const opened = openEnvelopes({ ...reading, envelopes: [] });
    return { ...reading, opened, fit: fitOf(opened) };
  }

  let lines = 1;
  let best = attempt(lines);
  if (best.fit !== 'short' || startsNextCapture(text, ends[0] ?? from)) return best;
  while (best.fit === 'short') {
    const more = attempt(2 * lines);
    if ((more.bytes?.length ?? 0) <= (best.bytes?.length ?? 0) && lines > 1) {
      // The lines that were added hold no bytes, or spoil the reading of those that do.
      const isSpoilt = (count: number): boolean => !attempt(count).bytes;
      return more.bytes
        ? more
        : attempt(lines + firstIndexWhere(lines, (n) => isSpoilt(lines + n + 1)));
    }
    if (more.bytes) best = more;
    lines *= 2;
  }
  const half = lines / 2;
  if (best.fit === 'whole') return best;
  return attempt(half + 1 + firstIndexWhere(half, (n) => attempt(half + 1 + n).fit !== 'short'));
}

function startsNextCapture(text: string, end: number): boolean {
  const line = text.slice(end, nextLineEnd(text, end));
  const found = findBytes(line);
  const bytes = found && readFound(line, found).bytes;
  return !!bytes && startsLikeCapture(bytes);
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
  return startsLikeCapture(opened.bytes)
    ? isKnown || document.isComplete
    : isKnown && fitOf(opened) === 'whole';
}

/** A time without a zone is taken as UTC. */
function timeOf(line: Line): number | undefined {
  const [written, zone] = TIME.exec(line.text.slice(0, 80)) ?? [];
  return timeIn(written && written.replace(' ', 'T').replace(',', '.') + (zone ? '' : 'Z'));
}
