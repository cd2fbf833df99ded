import { bare, type Direction, type Envelope, type Opened } from '../envelopes/envelope.ts';
import { ACTIVESYNC_TYPE } from '../envelopes/media-types.ts';
import { readPasted, shifted } from '../pasted/read-pasted.ts';
import type { Container, Exchange } from './container.ts';
import { linesOf, placeOf, timeIn, type Line } from './lines.ts';

const DATE = /^\*\* (.+) \*\*\s*$/;
const BODY_TITLE = /\[WBXML: (Sending|Receiving) data <([^>]*)> for ([^\]]*)\] ?:/;
const SENDING = /\[Sending \(EAS [^)]*\)\] ?: POST (\S+)/;
const SAMPLE = 1024 * 1024;

interface Entry {
  readonly direction: Direction;
  readonly title: Line;
  readonly time: number | undefined;
  readonly account: string;
  readonly state: string;
  body?: Line;
  url?: string;
}

/** The debug log of TbSync 4, Thunderbird's add-on. Accounts may sync at the same time. */
export const tbSync: Container<string> = {
  title: 'TbSync log',
  matches: (text) => BODY_TITLE.test(text.slice(0, SAMPLE)),
  read(text, tally) {
    const exchanges: Entry[][] = [];
    const waiting = new Map<string, Entry[]>();
    let time: number | undefined;
    let last: Entry | undefined;
    for (const line of linesOf(text, tally.progress)) {
      time = timeIn(DATE.exec(line.text.trim())?.[1]) ?? time;
      const [, verb, state = '', account = ''] = BODY_TITLE.exec(line.text) ?? [];
      if (verb) {
        if (!tally.admit()) break;
        const direction = verb === 'Sending' ? 'request' : 'response';
        last = { direction, title: line, time, account, state };
        const asked = direction === 'response' ? waiting.get(account) : undefined;
        const exchange = asked ?? [];
        exchange.push(last);
        if (!asked) exchanges.push(exchange);
        if (direction === 'request') waiting.set(account, exchange);
        else waiting.delete(account);
      } else if (last?.title.number === line.number - 1 && /^\s*[\da-f]/i.test(line.text)) {
        last.body = line;
      } else if (last?.direction === 'request') {
        last.url ??= SENDING.exec(line.text)?.[1];
      }
    }
    return exchanges.map(readExchange);
  },
};

function readExchange(entries: readonly Entry[]): Exchange {
  return entries.map(({ direction, title, time, account, state, body, url }) => {
    const fields = [
      { name: 'User', value: account },
      { name: 'State', value: state },
      ...(url ? [{ name: 'URI', value: url }] : []),
    ];
    const envelope: Envelope = { kind: 'log', label: 'TbSync log', fields };
    const open = (): Opened => ({
      ...(body ? shifted(readPasted(body.text, 'hex'), body.from) : bare(null)),
      envelopes: [envelope],
      mimeType: ACTIVESYNC_TYPE,
      direction,
    });
    return { place: placeOf(title), time, open };
  });
}
