import { decodeMessage } from '../decode-message.ts';
import { bare, nest, type Opened } from '../envelopes/envelope.ts';
import {
  contentLength,
  headAt,
  isInterim,
  readHttpHead,
  statusOf,
} from '../envelopes/http-head.ts';
import { httpMessage, openHttpBody } from '../envelopes/http.ts';
import { looksLikeCapture } from '../envelopes/likeness.ts';
import { isWbxmlType } from '../envelopes/media-types.ts';
import { binary } from '../forms/binary.ts';
import { matchAt, skipWhiteSpace } from '../forms/scan.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import { readPasted, shifted, type Pasted } from '../pasted/read-pasted.ts';
import { Tally, type Container, type Exchange } from './container.ts';
import { linesOf, placeOf, type Line } from './lines.ts';
import { rawHttp } from './raw-http.ts';

const BLANK_LINE = /\n[ \t\r]*\n/g;

/** HTTP messages as proxies and tickets show them: headers in plain text, bodies in any form. */
export const httpText: Container<string> = {
  title: 'HTTP messages',
  isBare: true,
  matches: (text) => readHttpHead(text) !== undefined,
  read(text, tally) {
    if (binary.find(text) >= 0) {
      const { bytes, diagnostics } = binary.read(text, 0);
      if (bytes) {
        tally.diagnostics.push(...diagnostics);
        tally.form = binary.name;
        return rawHttp.read(bytes, tally);
      }
    }
    const starts = startLines(text, tally);
    const messages = starts.map(({ line, isResponse }, index): Sent => {
      const piece = text.slice(line.from, starts[index + 1]?.line.from);
      const open = (): Opened => shifted(openPiece(piece, tally), line.from);
      return { place: placeOf(line), began: line, isResponse, open };
    });
    return inOrderOfStart(pair(messages));
  },
};

/**
 * The same after other text, as in a ticket. None unless there are several, and they account for the
 * `bodies` that the text is known to hold.
 */
export function readQuotedHttp(text: string, bodies: number, tally: Tally): Exchange[] {
  if (!text.includes('HTTP/1.')) return [];
  const trial = httpText.read(text, new Tally(() => {})).flat();
  const found = trial.filter(({ open }) => open().bytes?.length).length;
  return trial.length > 1 && found >= bodies ? httpText.read(text, tally) : [];
}

function startLines(text: string, tally: Tally): { line: Line; isResponse: boolean }[] {
  const starts = [];
  let bodyEnd = 0;
  for (const line of linesOf(text, tally.progress)) {
    if (line.from < bodyEnd || !/HTTP\//i.test(line.text)) continue;
    const head = headAt(text, line.from);
    if (!head || isInterim(head)) continue;
    if (!tally.admit()) break;
    starts.push({ line, isResponse: statusOf(head) !== undefined });
    // A body that is plain text may quote a start line.
    const declared = head.end + (contentLength(head) ?? 0);
    const isExact = skipWhiteSpace(text, declared) === text.length || headAt(text, declared);
    bodyEnd = isExact && !headAt(text, head.end) ? declared : head.end;
  }
  return starts;
}

function openPiece(piece: string, tally: Tally): Opened {
  const head = readHttpHead(piece);
  if (!head) return bare(null);
  const body = piece.slice(head.end).trim();
  if (body === '') return openHttpBody(head, new Uint8Array(0));

  const { form, ...pasted } = readBeforeProse(piece, head.end);
  const asText = httpMessage(head, new TextEncoder().encode(body));
  const isOther = /^<[?!a-z]/i.test(body) || (asText.mimeType && !isWbxmlType(asText.mimeType));
  if (isOther && !(pasted.bytes && looksLikeCapture(pasted.bytes))) return asText;
  tally.form ??= form;
  return pasted.envelopes.length > 0 ? pasted : nest(asText, pasted);
}

/** A ticket may have words between two messages. They are passed over if the body is whole without them. */
function readBeforeProse(piece: string, bodyStart: number): Pasted {
  const all = readPasted(piece, undefined);
  const blankLine = all.bytes ? null : matchAt(BLANK_LINE, piece, skipWhiteSpace(piece, bodyStart));
  const first = blankLine && readPasted(piece.slice(0, blankLine.index), undefined);
  return first && decodeMessage(first).document.isComplete ? first : all;
}
