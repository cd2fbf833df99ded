import { bare, nest, type Opened } from '../envelopes/envelope.ts';
import {
  contentLength,
  headAt,
  isInterim,
  readHttpHead,
  statusOf,
} from '../envelopes/http-head.ts';
import { httpMessage, openHttpBody } from '../envelopes/http.ts';
import { isWbxmlType, looksLikeCapture } from '../envelopes/likeness.ts';
import { binary } from '../forms/binary.ts';
import { skipWhiteSpace } from '../forms/scan.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import { readPasted, shifted } from '../pasted/read-pasted.ts';
import type { Container, Tally } from './container.ts';
import { linesOf, placeOf, type Line } from './lines.ts';
import { rawHttp } from './raw-http.ts';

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

  const { form, ...pasted } = readPasted(piece, undefined);
  const asText = httpMessage(head, new TextEncoder().encode(body));
  const isOther = /^<[?!a-z]/i.test(body) || (asText.mimeType && !isWbxmlType(asText.mimeType));
  if (isOther && !(pasted.bytes && looksLikeCapture(pasted.bytes))) return asText;
  tally.form ??= form;
  return pasted.envelopes.length > 0 ? pasted : nest(asText, pasted);
}
