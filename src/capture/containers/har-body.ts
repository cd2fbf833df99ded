// A HAR has no way to hold a binary request, so each writer has made text of it in its own way.
import { fromBase64, fromBase64Digits } from '../../base/base64.ts';
import { concatBytes } from '../../base/byte-buffer.ts';
import { fromLatin1 } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { LIMITS } from '../../base/limits.ts';
import { decodeMessage } from '../decode-message.ts';
import { bare, type Opened } from '../envelopes/envelope.ts';
import { contentLength, headerOf, type HttpHead } from '../envelopes/http-head.ts';
import { startsLikeCapture } from '../envelopes/likeness.ts';
import { openEnvelopes } from '../envelopes/open-envelopes.ts';

/** Python keeps a byte XX that is not UTF-8 as the lone surrogate U+DCXX. */
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function readHarBody(text: string, encoding: string, head: HttpHead): Opened {
  if (encoding === 'base64') return bare(fromBase64Digits(text.replace(/[\s=]/g, '')));
  const unlabelled = /^[\w+/]{8}/.test(text) ? fromBase64(text) : undefined;
  if (unlabelled && startsLikeCapture(unlabelled)) return bare(unlabelled);

  const utf8 = asUtf8(text);
  const length = headerOf(head, 'content-encoding') ? undefined : contentLength(head);
  if (utf8.length === length || !/[\x80-\uffff]/.test(text)) return bare(utf8);
  if (text.includes('\ufffd')) {
    const message =
      'The HAR’s writer put U+FFFD for bytes that are not UTF-8, so this body is damaged. Export it from the browser’s DevTools or from mitmproxy instead.';
    return bare(utf8, unplaced('text-as-bytes', 'warning', message));
  }
  const latin1 = fromLatin1(text);
  const isLatin1 = latin1 && (latin1.length === length || faultsOf(latin1) <= faultsOf(utf8));
  return bare(isLatin1 ? latin1 : utf8);
}

function asUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = text.split(ESCAPED_BYTE);
  return concatBytes(
    pieces.map((piece, index) =>
      index % 2 === 0 ? encoder.encode(piece) : Uint8Array.of(piece.charCodeAt(0)),
    ),
  );
}

/** Text that is sound both ways, such as "Ã©", is likelier to be bytes than to be meant. */
function faultsOf(body: Uint8Array): number {
  const opened = openEnvelopes(bare(body));
  const { document, diagnostics } = decodeMessage(opened);
  return (
    opened.diagnostics.length + diagnostics.length + (document.isComplete ? 0 : LIMITS.diagnostics)
  );
}
