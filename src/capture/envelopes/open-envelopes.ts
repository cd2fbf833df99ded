import { gzip } from './compression.ts';
import { envelopeProblem, nest, type EnvelopeRule, type Opened } from './envelope.ts';
import { http } from './http.ts';
import { packet } from './packet.ts';
import { sms, wspPush } from './wap-push.ts';

const ENVELOPES: readonly EnvelopeRule[] = [http, gzip, packet, sms, wspPush];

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
    if (!rule) break;
    if (opened.envelopes.length >= MOST_ENVELOPES) {
      const message = `This input goes past the limit of ${MOST_ENVELOPES} envelopes, one inside the other. Unpack it first.`;
      const diagnostics = [envelopeProblem('limit-exceeded', 'error', message)];
      return nest(opened, { bytes: null, envelopes: [], diagnostics });
    }
    opened = nest(opened, rule.open(opened.bytes));
  }
  return opened;
}
