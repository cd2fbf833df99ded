import { Unzip, UnzipInflate } from 'fflate';
import { concatBytes } from '../../base/byte-buffer.ts';
import { latin1 } from '../../base/bytes.ts';
import { LIMITS, limitExceeded } from '../../base/limits.ts';
import { splitHttp } from '../network/http-stream.ts';
import type { Container, Exchange, Tally } from './container.ts';
import { timeIn } from './lines.ts';
import { SAZ_ENTRY } from './signatures.ts';

const SAMPLE = 64 * 1024;
/** Deflate expands a thousand times at most, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;
const END_OF_ZIP = 'PK\x05\x06';
const TIMERS = { c: /ClientBeginRequest="([^"]+)"/, s: /ServerBeginResponse="([^"]+)"/ };

type Session = Record<string, Uint8Array | undefined>;

/** Fiddler's session archive: a zip with each message as raw HTTP. */
export const saz: Container<Uint8Array> = {
  title: 'Fiddler SAZ',
  matches: (bytes) =>
    latin1(bytes, 0, 4) === 'PK\x03\x04' &&
    SAZ_ENTRY.test(latin1(bytes, 0, SAMPLE) + tailOf(bytes)),
  read(bytes, tally) {
    const sessions = [...unzipSessions(bytes, tally)].sort(([a], [b]) => a - b);
    return sessions.map(([number, session]) => readSession(session, number));
  },
};

const tailOf = (bytes: Uint8Array): string => latin1(bytes.subarray(-SAMPLE));

/** Goes by the files' own headers and not by the directory at the end, which a cut zip has lost. */
function unzipSessions(bytes: Uint8Array, tally: Tally): Map<number, Session> {
  const sessions = new Map<number, Session>();
  const damaged = new Set<string>();
  let size = 0;
  const zip = new Unzip((file) => {
    const [, number, kind] = SAZ_ENTRY.exec(file.name) ?? [];
    if (!kind || (kind !== 'm' && !tally.admit())) return;
    const parts: Uint8Array[] = [];
    file.ondata = (error, part, isLast) => {
      if (error) return void damaged.add(file.name);
      parts.push(part);
      size += part.length;
      if (!isLast) return;
      sessions.set(Number(number), { ...sessions.get(Number(number)), [kind]: concatBytes(parts) });
    };
    file.start();
  });
  zip.register(UnzipInflate);

  let at = 0;
  try {
    for (; at < bytes.length && size <= LIMITS.captureSize; at += STEP) {
      tally.progress(at / bytes.length);
      zip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch {
    // fflate throws at a cut, and at a method that it lacks.
    const what = 'The zip is cut short, damaged or protected by a password.';
    tally.reportBreak(what, Math.min(at, bytes.length));
    return sessions;
  }
  if (size > LIMITS.captureSize) tally.diagnostics.push(limitExceeded('captureSize'));
  else if (!tailOf(bytes).includes(END_OF_ZIP)) {
    tally.reportBreak('The zip is cut short.', bytes.length);
  }
  for (const name of damaged) {
    tally.report('damaged-container', 'error', `${name} in the zip is damaged, and is left out.`);
  }
  return sessions;
}

function readSession(session: Session, number: number): Exchange {
  const times = session.m ? latin1(session.m, 0, SAMPLE) : '';
  return (['c', 's'] as const).flatMap((kind) => {
    const [message] = splitHttp(session[kind] ?? new Uint8Array(0));
    // Fiddler writes the year 1 for what never happened.
    const time = Math.max(0, timeIn(TIMERS[kind].exec(times)?.[1]) ?? 0) || undefined;
    return message ? [{ place: `session ${number}`, time, open: message.open }] : [];
  });
}
