import { concatBytes } from '../../base/byte-buffer.ts';
import { equalBytes } from '../../base/bytes.ts';
import { listed } from '../../base/wording.ts';
import { bare, type Opened } from '../envelopes/envelope.ts';
import { headerEnvelope, readSmsPdu, readUserData } from '../envelopes/sms.ts';
import type { SmsPdu, UserData } from '../envelopes/sms.ts';
import { percent } from '../forms/percent.ts';
import { fromHexDigits } from '../forms/scan.ts';
import type { Container } from './container.ts';
import { linesOf, placeOf, type Line } from './lines.ts';

const SAMPLE = 256 * 1024;
const LONGEST_LINE = 2048;
/** Eight bytes or more in hex: as one word of a line, or as all of it. */
const RUN = /(?<!\w)(?:[\da-f]{2}){8,}(?!\w)/gi;
const SPACED = /^[\s>]*((?:[\da-f]{2} ?){8,})\s*$/i;
const HEADER_AND_DATA = /(?<!\w)((?:[\da-f]{2}){5,})[,;] ?((?:[\da-f]{2})+)(?!\w)/i;
const KANNEL_HEADER = /\budh=([^&\s"]+)/;
const KANNEL_DATA = /\b(?:text|data)=([^&\s"]+)/;
const KANNEL_ADDRESS = /[?&]to=([^&\s"]+)/;

interface Part extends UserData {
  readonly line: Line;
  readonly pdu?: SmsPdu;
  /** It is only a header and its data in one piece, as the first row of a dump could be. */
  readonly isDoubtful?: boolean;
}

/** One SMS on each line, as modems and gateways list them. The parts of a message are joined. */
export const smsLines: Container<string> = {
  title: 'SMS',
  isBare: true,
  matches(text) {
    let doubtful = 0;
    for (const line of linesOf(text.slice(0, SAMPLE))) {
      const part = readPart(line);
      if (part && (!part.isDoubtful || (part.parts > 1 && ++doubtful > 1))) return true;
      if (!part && SPACED.test(line.text) && line.text.includes(' ')) return false;
    }
    return false;
  },
  read(text, tally) {
    tally.form = 'hex';
    const messages: Part[][] = [];
    const latest = new Map<string, Part[]>();
    for (const line of linesOf(text, tally.progress)) {
      const part = readPart(line);
      if (!part) continue;
      const address = part.pdu?.address ?? KANNEL_ADDRESS.exec(line.text)?.[1];
      const key = `${address} ${part.reference} ${part.parts}`;
      const parts = part.parts > 1 ? latest.get(key) : undefined;
      const twin = parts?.find((other) => other.part === part.part);
      if (twin && equalBytes(twin.data, part.data)) continue;
      if (parts && !twin) {
        parts.push(part);
      } else {
        if (!tally.admit()) break;
        const begun = [part];
        latest.set(key, begun);
        messages.push(begun);
      }
    }
    return messages.map((parts) => {
      const [first] = parts.sort((a, b) => a.part - b.part);
      if (!first) return [];
      return [
        { place: placeOf(first.line), time: first.pdu?.time, open: () => join(first, parts) },
      ];
    });
  },
};

function readPart(line: Line): Part | undefined {
  const { text } = line;
  if (text.length > LONGEST_LINE) return undefined;
  const apart = headerAndData(text);
  const joined = apart && readUserData(concatBytes(apart));
  if (joined && joined.data.length === apart[1].length) return { ...joined, line };

  const spaced = SPACED.exec(text)?.[1]?.replaceAll(' ', '');
  for (const digits of spaced ? [spaced] : (text.match(RUN) ?? [])) {
    const bytes = fromHexDigits(digits);
    const pdu = readSmsPdu(bytes);
    const userData = readUserData(pdu?.userData ?? bytes);
    if (userData) return { ...userData, line, pdu, isDoubtful: !pdu };
  }
  return undefined;
}

/** Gateways keep the two apart. */
function headerAndData(text: string): [Uint8Array, Uint8Array] | undefined {
  const [, header, data] = HEADER_AND_DATA.exec(text) ?? [];
  if (header && data) return [fromHexDigits(header), fromHexDigits(data)];
  const [kannelHeader, kannelData] = [KANNEL_HEADER, KANNEL_DATA].map((pattern) => {
    const value = pattern.exec(text)?.[1];
    return value === undefined ? null : percent.read(value, 0).bytes;
  });
  return kannelHeader && kannelData ? [kannelHeader, kannelData] : undefined;
}

/** `parts` are in order. What comes after a missing part cannot be read. */
function join(first: Part, parts: readonly Part[]): Opened {
  const numbers = Array.from({ length: first.parts }, (_, index) => index + 1);
  const missing = numbers.filter((number) => !parts.some(({ part }) => part === number));
  const usable = parts.filter(({ part }) => part < (missing[0] ?? Infinity));
  const count = first.parts > 1 ? [{ name: 'Parts', value: String(first.parts) }] : [];
  const envelopes = [...(first.pdu ? [first.pdu.envelope] : []), headerEnvelope(first, ...count)];
  const bytes = usable.length > 0 ? concatBytes(usable.map(({ data }) => data)) : null;
  if (missing.length === 0) return { ...bare(bytes), envelopes };

  const which = `${missing.length === 1 ? 'part' : 'parts'} ${listed(missing.map(String), 'and')}`;
  const message = `This SMS lacks ${which} of ${first.parts}. Add what is missing, each part on a line of its own.`;
  const { from, to } = first.line;
  return {
    ...bare(bytes, { rule: 'capture-cut', severity: 'warning', message, from, to }),
    envelopes,
  };
}
