import { fromBase64Digits } from '../../base/base64.ts';
import { grouped } from '../../base/wording.ts';
import { bare, type Direction, type Envelope, type Opened } from '../envelopes/envelope.ts';
import { ACTIVESYNC_TYPE } from '../envelopes/media-types.ts';
import { documentSize } from '../envelopes/wbxml-header.ts';
import type { Container, Exchange, Sighting } from './container.ts';
import { linesOf, placeOf, timeIn, type Line } from './lines.ts';

/** `DD/MM/YYYY hh:mm:ss [pid] [LEVEL] [user] [device] `, of which the last two may be absent. */
const PREFIX =
  /(\d\d)\/(\d\d)\/(\d{4}) (\d\d:\d\d:\d\d) \[ *(\d+)\] \[ *\w+ *\] (?:\[([^\]]*)\] )?(?:\[([^\]]*)\] )?/;
const TELLTALE = new RegExp(`${PREFIX.source}(?:-------- Start|WBXML[- ]|cmd=')`);
const SAMPLE = 1024 * 1024;
const BODY = /^WBXML(?:-(IN|OUT) ?| 10K debug data): ?(.*)/;
/** The sizes at which a request's body is cut. */
const CUT_SIZES = [4096, 10_240];

interface Entry {
  readonly line: Line;
  readonly time: number | undefined;
  /** What it says after its prefix. */
  readonly words: string;
}

/** What one process has logged of one exchange. */
interface Run {
  readonly first: Entry;
  readonly process: string;
  user?: string;
  device?: string;
  command?: string;
  request?: Entry;
  response?: Entry;
  end?: Entry;
}

/** The log of Z-Push or grommunio-sync. The lines of several processes interleave. */
export const zPush: Container<string> = {
  title: 'Z-Push log',
  matches: (text) => TELLTALE.test(text.slice(0, SAMPLE)),
  read(text, tally) {
    const runs: Run[] = [];
    const running = new Map<string, Run>();
    for (const line of linesOf(text, tally.progress)) {
      const prefix = PREFIX.exec(line.text);
      if (!prefix) continue;
      const [whole, day, month, year, clock, process = '', user, device] = prefix;
      const words = line.text.slice(prefix.index + whole.length);
      const part = partOf(words);
      if (!part) continue;

      // The log names no time zone.
      const entry = { line, words, time: timeIn(`${year}-${month}-${day}T${clock}Z`) };
      let run = running.get(process);
      if (!run || part === 'start' || run.end || (part !== 'command' && isSecond(run, part))) {
        // A run is two messages.
        if (!tally.admit() || !tally.admit()) break;
        run = { first: entry, process };
        running.set(process, run);
        runs.push(run);
      }
      run.user = user || run.user;
      run.device = device || run.device || /devId='([^']+)'/.exec(words)?.[1];
      run.command ??= /^cmd='(\w+)'/.exec(words)?.[1];
      if (part === 'request' || part === 'response' || part === 'end') {
        run[part] = longer(run[part], entry);
      }
    }
    return runs.map(readRun);
  },
};

function partOf(words: string): Direction | 'start' | 'command' | 'end' | undefined {
  if (words.startsWith('-------- Start')) return 'start';
  if (words.startsWith("cmd='")) return words.includes("httpcode='") ? 'end' : 'command';
  const body = BODY.exec(words);
  if (!body) return undefined;
  return body[1] === 'OUT' ? 'response' : 'request';
}

/** A log that was filtered may have lost its Start lines. A failed request is logged twice. */
function isSecond(run: Run, part: Direction | 'end'): boolean {
  if (part === 'response') return run.response !== undefined;
  return (
    part === 'request' && (run.request?.words.startsWith('WBXML-IN') ?? false) && !isStarted(run)
  );
}

const isStarted = ({ first }: Run): boolean => partOf(first.words) === 'start';

function longer(earlier: Entry | undefined, later: Entry): Entry {
  return earlier && earlier.words.length > later.words.length ? earlier : later;
}

function readRun(run: Run): Exchange {
  const { first, process, user, device, command, request, response, end } = run;
  const fields = Object.entries({ Process: process, User: user, DeviceId: device }).flatMap(
    ([name, value]) => (value ? [{ name, value }] : []),
  );
  const envelope: Envelope = { kind: 'log', label: 'Z-Push log', fields };
  const status = /httpcode='(\d{3})'/.exec(end?.words ?? '')?.[1];

  function sighting(direction: Direction, at: Entry, body: Entry | undefined): Sighting {
    const httpStatus = direction === 'response' && status ? Number(status) : undefined;
    const open = (): Opened => ({
      ...(body ? readBody(body, direction) : bare(null)),
      envelopes: [envelope],
      direction,
      httpStatus,
    });
    return { place: placeOf((body ?? at).line), time: at.time, command, open };
  }
  const answered = response ?? end;
  const asked = sighting('request', first, request);
  return answered ? [asked, sighting('response', answered, response)] : [asked];
}

function readBody({ words, line }: Entry, direction: Direction): Opened {
  const digits = (BODY.exec(words)?.[2] ?? '').trim().replace(/=+$/, '');
  const warn = (bytes: Uint8Array | null, message: string): Opened =>
    bare(bytes, {
      rule: 'capture-cut',
      severity: 'warning',
      message,
      from: line.from,
      to: line.to,
    });
  if (/[^\w+/]/.test(digits)) {
    return warn(null, 'The log does not hold this body: Z-Push leaves out one above 512 KB.');
  }
  const bytes = fromBase64Digits(digits);
  const mayBeCut = direction === 'request' && CUT_SIZES.includes(bytes.length);
  const isCut = mayBeCut && documentSize(bytes) === undefined;
  const message = `Z-Push logs only the first ${grouped(bytes.length)} bytes of a request.`;
  return { ...(isCut ? warn(bytes, message) : bare(bytes)), mimeType: ACTIVESYNC_TYPE };
}
