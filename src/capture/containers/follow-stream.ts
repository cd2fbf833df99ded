import { concatBytes } from '../../base/byte-buffer.ts';
import { lastAtMost } from '../../base/search.ts';
import { fromHexDigits } from '../forms/scan.ts';
import { isTls } from '../network/connection.ts';
import { splitHttp } from '../network/http-stream.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import type { Container, Tally } from './container.ts';
import { linesOf, placeOf, type Line } from './lines.ts';
import { tlsStream } from './raw-http.ts';

const HEADER = /^\s*Follow: \w+,(\w+)/m;
const RAW_LINE = /^(\s*)([\da-f]+)\s*$/i;
const DUMP_LINE = /^(\s*)[\da-f]{8} {2}((?:[\da-f]{2} ?){1,8}(?: (?:[\da-f]{2}(?: |$)){1,8})?)/i;
/** Wireshark's window has no header. There, each direction has a dump of its own from offset 0. */
const FIRST_ROWS = /(?<![^])([ \t]*)0{8} {2}[\da-f]{2} [^]*?^(?!\1\S)[ \t]*0{8} {2}48 54 54 50 /im;
const SAMPLE = 256 * 1024;

/** What one end sent, and the line that each part of it is on. */
interface Side {
  readonly parts: Uint8Array[];
  readonly offsets: number[];
  readonly lines: Line[];
  size: number;
}

/** Wireshark's and tshark's Follow Stream, raw or as hex. One direction is indented. */
export const followStream: Container<string> = {
  title: 'Follow Stream',
  matches: (text) =>
    HEADER.test(text.slice(0, 1024)) ||
    (/^\s*0{8} {2}[45]/.test(text) && FIRST_ROWS.test(text.slice(0, SAMPLE).replace(/^\s*\n/, ''))),
  read(text, tally) {
    const exchanges = Array.from(streamsOf(text, tally), (sides) =>
      pair(sides.flatMap((side) => messagesOf(side, tally))),
    );
    return inOrderOfStart(exchanges.flat());
  },
};

function* streamsOf(text: string, tally: Tally): Generator<Side[]> {
  let sides = new Map<string, Side>();
  let isLegible = true;
  for (const line of linesOf(text, tally.progress)) {
    const style = HEADER.exec(line.text)?.[1];
    if (style) {
      yield [...sides.values()];
      sides = new Map();
      isLegible = style === 'raw' || style === 'hex';
      const message = `Follow Stream as "${style}" does not keep the bytes. Save it as raw or as hex.`;
      if (!isLegible) tally.report('not-bytes', 'error', message, line);
    }
    const row = isLegible && (DUMP_LINE.exec(line.text) ?? RAW_LINE.exec(line.text));
    if (!row) continue;
    const [, indentation = '', digits = ''] = row;
    const side = sides.get(indentation) ?? { parts: [], offsets: [], lines: [], size: 0 };
    sides.set(indentation, side);
    const bytes = fromHexDigits(digits.replaceAll(' ', ''));
    side.parts.push(bytes);
    side.offsets.push(side.size);
    side.lines.push(line);
    side.size += bytes.length;
  }
  yield [...sides.values()];
}

function messagesOf({ parts, offsets, lines }: Side, tally: Tally): Sent[] {
  const bytes = concatBytes(parts);
  const isNamed = tally.diagnostics.some(({ rule }) => rule === 'encrypted');
  if (isTls(bytes) && !isNamed) tlsStream.read(bytes, tally);
  const messages: Sent[] = [];
  for (const { from, isResponse, open } of splitHttp(bytes)) {
    const line = lines[lastAtMost(offsets, from)];
    if (!line || !tally.admit()) break;
    messages.push({ place: placeOf(line), began: line, isResponse, open });
  }
  return messages;
}
