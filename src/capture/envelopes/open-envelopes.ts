import { unplaced } from '../../base/diagnostic.ts';
import { gzip } from './compression.ts';
import { bare, nest, type EnvelopeRule, type Opened } from './envelope.ts';
import { http } from './http.ts';
import { multipart } from './multipart.ts';
import { packet } from './packet.ts';
import { smsHeader, smsPdu } from './sms.ts';
import { wsp } from './wsp.ts';

const ENVELOPES: readonly EnvelopeRule[] = [http, gzip, multipart, packet, smsPdu, smsHeader, wsp];

/** A gzip file can be made to hold itself. */
const MOST_ENVELOPES = 8;

export function findEnvelope(bytes: Uint8Array): EnvelopeRule | undefined {
  return ENVELOPES.find((rule) => rule.matches(bytes));
}

/** Takes off one envelope after another, until none is left. */
export function openEnvelopes(capture: Opened): Opened {
  let opened = capture;
  while (opened.bytes) {
    const rule = findEnvelope(opened.bytes);
    // An error page may quote the request.
    if (!rule || (rule === http && opened.mimeType?.startsWith('text/'))) break;
    if (opened.envelopes.length >= MOST_ENVELOPES) {
      const message = `This input goes past the limit of ${MOST_ENVELOPES} envelopes, one inside the other. Unpack it first.`;
      return nest(opened, bare(null, unplaced('limit-exceeded', 'error', message)));
    }
    opened = nest(opened, rule.open(opened.bytes));
  }
  return opened;
}
