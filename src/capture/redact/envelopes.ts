import type { Envelope, EnvelopeField } from '../envelopes/envelope.ts';
import { isCommand, readQuery, targetOf } from '../explain/query.ts';
import { BLANK, type Findings } from './findings.ts';
import { HARMLESS_FIELDS } from './harmless.ts';

const ACTIVESYNC_PATH = '/Microsoft-Server-ActiveSync';
/** These are left out without a word: they hold nothing private, and nothing that the rest does not say. */
const OF_NO_INTEREST =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|connection|keep-alive|accept(?:-\w+)?|cache-control|pragma|vary|date|expect|charset|locale|process|state|part|\w+ port)$/i;
/** That one of these was sent is worth knowing. */
const WORTH_A_BLANK =
  /^(?:(?:proxy-)?authorization|(?:set-)?cookie|www-authenticate|x-ms-location)$/i;
const SCHEME = /^(?:Basic|Bearer|NTLM|Negotiate|Digest) /i;
const METHOD = /^(?:GET|POST|PUT|HEAD|OPTIONS|DELETE|PATCH|CONNECT)\b/;
const LABEL = /^(?:HTTP (?:request|response|headers)|WSP (?:get|post|reply)|WAP push \(WSP\))$/;

/** Tells `findings` who is talking, before anything is screened. */
export function learnNames(envelopes: readonly Envelope[], findings: Findings): void {
  for (const envelope of envelopes) {
    for (const { name, value } of [...envelope.fields, ...queryIn(envelope)]) {
      if (/^(?:user|deviceid)$/i.test(name)) findings.learnName(value);
    }
  }
}

const queryIn = (envelope: Envelope): EnvelopeField[] => readQuery(targetOf(envelope) ?? '').fields;

/** Only HTTP and WSP have fields that help with a fault. Those of the others are just counted. */
export function redactEnvelopes(envelopes: readonly Envelope[], findings: Findings): Envelope[] {
  return envelopes.flatMap((envelope) => {
    const { kind, label } = envelope;
    // Its other parts are attachments.
    if (kind === 'multipart') envelope.fields.slice(1).forEach(() => findings.note('data'));
    if (!['http', 'wsp', 'sms', 'log'].includes(kind)) return [];
    const fields = envelope.fields.flatMap((field) => {
      const value = redactField(field, envelope, findings);
      return value === undefined ? [] : [{ name: field.name, value }];
    });
    return LABEL.test(label) ? [{ kind, label, fields }] : [];
  });
}

function redactField(
  field: EnvelopeField,
  envelope: Envelope,
  findings: Findings,
): string | undefined {
  const { name, value } = field;
  if (name === 'Request') {
    const version = /HTTP\/[\d.]{1,3}$/.exec(value)?.[0] ?? 'HTTP/1.1';
    return `${METHOD.exec(value)?.[0] ?? 'OTHER'} ${redactTarget(envelope, findings)} ${version}`;
  }
  if (name === 'URI') return redactTarget(envelope, findings);
  const statusLine = name === 'Status' ? /^HTTP\/[\d.]{1,3} \d{3}/.exec(value)?.[0] : undefined;
  if (statusLine) return statusLine;
  if (!WORTH_A_BLANK.test(name)) return screenField(field, findings);
  if (!value.endsWith(BLANK)) findings.note(name);
  return (SCHEME.exec(value)?.[0] ?? '') + BLANK;
}

function screenField({ name, value }: EnvelopeField, findings: Findings): string | undefined {
  if (OF_NO_INTEREST.test(name) || value === '') return undefined;
  const shape = HARMLESS_FIELDS.get(name.toLowerCase());
  const kept = findings.screen(value, shape, name);
  return shape && kept;
}

/** Both forms of the query are written in the plain one. */
function redactTarget(envelope: Envelope, findings: Findings): string {
  const [, host, path = ''] = /^(\w+:\/\/[^/?]*)?([^?]*)/.exec(targetOf(envelope) ?? '') ?? [];
  const isActiveSync = path.toLowerCase() === ACTIVESYNC_PATH.toLowerCase();
  if (host || !(isActiveSync || path === `/${BLANK}`)) findings.note('uri');
  const parameters = queryIn(envelope).flatMap((field) => {
    const isKnownCommand = /^cmd$/i.test(field.name) && isCommand(field.value);
    const value = isKnownCommand ? field.value : screenField(field, findings);
    return value === undefined ? [] : `${field.name}=${encodeURIComponent(value)}`;
  });
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  return (isActiveSync ? ACTIVESYNC_PATH : `/${BLANK}`) + query;
}
