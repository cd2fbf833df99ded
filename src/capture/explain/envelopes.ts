import type { Envelope, EnvelopeField } from '../envelopes/envelope.ts';
import type { CapturedMessage } from '../message.ts';
import { httpMeaning } from './http-status.ts';
import { readQuery, targetOf } from './query.ts';

export interface ExplainedField extends EnvelopeField {
  readonly meaning?: string;
}

export interface ExplainedEnvelope extends Envelope {
  readonly fields: ExplainedField[];
}

type Explain = string | ((value: string) => string | undefined);

const oneOf =
  (meanings: Record<string, string>): Explain =>
  (value) =>
    Object.hasOwn(meanings, value) ? meanings[value] : undefined;

const policyKey: Explain = (key) =>
  key === '0' ? 'the device has no policy yet' : 'the policy that the device has accepted';

const port = oneOf({
  2948: 'WAP push',
  9200: 'WSP',
  9201: 'WSP over WTP',
  49999: 'Nokia settings',
});

/** By the field's name in lower case. */
const MEANINGS = new Map(
  Object.entries<Explain>({
    authorization: (value) =>
      /^basic /i.test(value) ? 'a user name and password, not encrypted' : 'credentials',
    cookie: 'may stand in for credentials',
    'set-cookie': 'may stand in for credentials',
    'www-authenticate': 'how the server wants credentials',
    'retry-after': (value) => (/^\d+$/.test(value) ? 'seconds to wait' : 'when to try again'),
    'content-encoding': 'how the body is packed',
    'ms-asprotocolversion': 'the version of ActiveSync in use',
    'ms-asprotocolversions': 'the versions of ActiveSync that the server has',
    'ms-asprotocolcommands': 'the commands that the server has',
    'ms-asacceptmultipart': oneOf({ T: 'attachments may come as parts after the WBXML' }),
    'ms-server-activesync': 'the server’s own version',
    'x-ms-policykey': policyKey,
    'x-ms-location': 'the server to use instead',
    'x-ms-rp': 'the device must start over with the sync key 0',
    'x-ms-asthrottle': 'why the server is holding the device back',
    'x-ms-credentials-expire': 'days until the password expires',

    policykey: policyKey,
    locale: (id) => `a Windows locale id${id === '0409' ? ': en-US' : ''}`,
    collectionid: 'the folder',
    itemid: 'the item in that folder',
    saveinsent: oneOf({ T: 'keep a copy in Sent' }),

    'destination port': port,
    'source port': port,
    transaction: 'a reply has that of its request',
    sec: oneOf({
      NETWPIN: 'the MAC is keyed by the SIM’s IMSI',
      USERPIN: 'the MAC is keyed by a PIN that the user types',
      USERNETWPIN: 'the MAC is keyed by the IMSI and a PIN',
      USERPINMAC: 'the user’s PIN is itself the check',
    }),
    mac: 'HMAC-SHA1 of the WBXML',
    'x-wap-application-id': oneOf({
      2: 'browser',
      4: 'MMS',
      5: 'SyncML push',
      7: 'SyncML DM',
      8: 'DRM',
      9: 'e-mail notification',
      10: 'Wireless Village',
    }),
    'x-wap-initiator-uri': 'who sent the push',
    'push-flag': (value) =>
      ['sender authenticated', 'content trusted', 'last push']
        .filter((_, bit) => Number(value) & (1 << bit))
        .join(', '),
  }),
);

/** A message's envelopes, with what their fields mean. A request's query follows its URL. */
export function explainEnvelopes(message: CapturedMessage): ExplainedEnvelope[] {
  const { envelopes, httpStatus, command } = message;
  return envelopes.map((envelope) => {
    const query = readQuery(targetOf(envelope) ?? '').fields;
    const fields = envelope.fields.flatMap((field) => {
      if (field.name === 'Status' && httpStatus !== undefined) {
        return [{ ...field, meaning: httpMeaning(httpStatus, command !== undefined) }];
      }
      const isTarget = field.name === 'Request' || field.name === 'URI';
      const parameters = isTarget ? query.map(explain) : [];
      return [explain(field), ...parameters.map((each) => ({ ...each, name: `?${each.name}` }))];
    });
    return { ...envelope, fields };
  });
}

function explain(field: EnvelopeField): ExplainedField {
  const row = MEANINGS.get(field.name.toLowerCase());
  const meaning = typeof row === 'function' ? row(field.value) : row;
  return meaning ? { ...field, meaning } : field;
}
