import { grouped } from '../../base/wording.ts';
import { ID, RELATIVE_URI, byName } from './harmless.ts';

/** What stands in a value's place. */
export const BLANK = 'redacted';

const OTHER = 'other text and data';

/**
 * By the name of an element, a namespace (with a colon) or a field, gravest first. Only the wording
 * depends on this: what is not listed goes all the same.
 */
const KINDS = byName([
  [
    'credentials',
    `authorization proxy-authorization cookie set-cookie password cred nextnonce mac authsecret
    aauthsecret aauthdata pxauth-pw basauth-pw proxy-pw ppp_authsecret proxy_authsecret`,
  ],
  [
    'user names and device ids',
    'user username deviceid devid imei friendlyname locuri locname authname aauthname accountid',
  ],
  [
    'names, addresses and phone numbers',
    `to cc bcc from replyto sender displayto displaycc displaybcc organizer organizername
    organizeremail email name emailaddress smtpaddress primarysmtpaddress userdisplayname
    phonenumber umcallerid forwardeename forwardeeemail`,
  ],
  [
    'subjects, bodies and attachments',
    'subject threadtopic body data mime mimedata content preview replymessage compressedrtf attname',
  ],
  ['contact details', 'contacts: contacts2: gal:'],
  ['folder and file names', 'displayname'],
  ['places, categories and searches', 'location street city category query freetext'],
  ['server names and URLs', 'host uri href x-ms-location respuri x-wap-initiator-uri'],
]);

/** Shorter than this, a name is found inside an id only as a word of its own. */
const DISTINCT_LENGTH = 6;
const MOST_NAMES = 16;

/** Decides about single values, and counts those that go. */
export class Findings {
  readonly #counts = new Map([...KINDS.values(), OTHER].map((kind) => [kind, 0]));
  readonly #aliases = new Map<string, string>();
  /** Who is talking, in lower case. A server may build its ids from these. */
  #names: string[] = [];

  get found(): string {
    return [...this.#counts]
      .filter(([, count]) => count > 0)
      .map(([kind, count]) => `${kind} (${grouped(count)})`)
      .join('; ');
  }

  /** Counts a value that goes, under the first of its `labels` that has a kind. */
  note(...labels: (string | undefined)[]): void {
    const kind =
      labels.map((label) => KINDS.get(label?.toLowerCase() ?? '')).find(Boolean) ?? OTHER;
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1);
  }

  /** Takes a user or a device, such as `CORP\ada`, `ada@example.org` or `IMEI:4930…`. */
  learnName(name: string): void {
    const own = name.toLowerCase().replace(/^(?:.*\\|imei:|urn:uuid:)|@.*/g, '');
    if (own.length < 3 || this.#names.includes(own)) return;
    this.#names = [own, ...this.#names].slice(0, MOST_NAMES);
  }

  namesSomeone(value: string): boolean {
    const lower = value.toLowerCase();
    return this.#names.some(
      (name) =>
        lower.includes(name) &&
        (name.length >= DISTINCT_LENGTH || lower.split(/[^a-z\d]+/).includes(name)),
    );
  }

  /** The value if it has the harmless `shape`, or else what to write for it. */
  screen(
    value: string | undefined,
    shape: RegExp | undefined,
    ...labels: (string | undefined)[]
  ): string {
    if (value === BLANK) return value;
    const isCode = value !== undefined && /^\d{1,3}$/.test(value);
    if (value !== undefined && shape?.test(value) && (isCode || !this.namesSomeone(value))) {
      return value;
    }
    this.note(...labels);
    const isId = shape === ID || shape === RELATIVE_URI;
    if (!isId || value === undefined) return BLANK;
    // Equal ids stay equal, so that the conversation can still be followed.
    const alias = this.#aliases.get(value) ?? `${BLANK}-${this.#aliases.size + 1}`;
    this.#aliases.set(value, alias);
    return alias;
  }
}
