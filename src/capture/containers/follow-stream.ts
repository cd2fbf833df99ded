import { concatBytes } from '../../base/byte-buffer.ts';
import { latin1 } from '../../base/bytes.ts';
import { lastAtMost } from '../../base/search.ts';
import { countBytes } from '../../base/wording.ts';
import { startsHttp } from '../envelopes/http-head.ts';
import { fromHexDigits } from '../forms/scan.ts';
import { isTls } from '../network/connection.ts';
import { splitHttp } from '../network/http-stream.ts';
import { inOrderOfStart, pair, type Sent } from '../network/pairing.ts';
import type { Container, Tally } from './container.ts';
import { linesOf, placeOf, type Line } from './lines.ts';
import { tlsStream } from './raw-http.ts';

const HEADER = /^[ \t]*Follow: \w+,(\w+)/m;
const RAW_LINE = /^(\s*)([\da-f]+)\s*$/i;
const DUMP_LINE = /^(\s*)[\da-f]{8} {2}((?:[\da-f]{2} ?){1,8}(?: (?:[\da-f]{2}(?: |$)){1,8})?)/i;
/** Wireshark writes this among the bytes, in place of those that it lacks. */
const GAP = /\[(\d{1,10}) bytes missing in capture file\]\0?/g;
/** Without `-q`, tshark lists the packets before the header. */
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
  matches(text) {
    const sample = text.slice(0, SAMPLE);
    return HEADER.test(sample) || isFromWindow(sample);
  },
  read(text, tally) {
    const exchanges = Array.from(streamsOf(text, tally), (sides) =>
      pair(sides.flatMap((side) => messagesOf(side, tally))),
    );
    return inOrderOfStart(exchanges.flat());
  },
};

function rowOf({ text }: Line): { indentation: string; bytes: Uint8Array } | undefined {
  const [, indentation = '', digits] = DUMP_LINE.exec(text) ?? RAW_LINE.exec(text) ?? [];
  return digits ? { indentation, bytes: fromHexDigits(digits.replaceAll(' ', '')) } : undefined;
}

/** Wireshark's window has no header. It shows by two indentations that each start with HTTP. */
function isFromWindow(sample: string): boolean {
  let first: string | undefined;
  for (const line of linesOf(sample)) {
    if (line.text.trim() === '') continue;
    const row = rowOf(line);
    if (!row) return false;
    if (row.indentation === first) continue;
    if (!startsHttp(row.bytes)) return false;
    if (first !== undefined) return true;
    first = row.indentation;
  }
  return false;
}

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
    const row = isLegible && rowOf(line);
    if (!row) continue;
    const { indentation, bytes } = row;
    const side = sides.get(indentation) ?? { parts: [], offsets: [], lines: [], size: 0 };
    sides.set(indentation, side);
    side.parts.push(bytes);
    side.offsets.push(side.size);
    side.lines.push(line);
    side.size += bytes.length;
  }
  yield [...sides.values()];
}

function messagesOf({ parts, offsets, lines }: Side, tally: Tally): Sent[] {
  const bytes = concatBytes(parts);
  if (isTls(bytes)) {
    const isNamed = tally.diagnostics.some(({ rule }) => rule === 'encrypted');
    if (!isNamed) tlsStream.read(bytes, tally);
    return [];
  }
  const lineAt = (from: number): Line | undefined => lines[lastAtMost(offsets, from)];
  const reportStray = (warning: string, from: number): void =>
    tally.report('capture-gap', 'warning', warning, lineAt(from));
  const gaps = Array.from(latin1(bytes).matchAll(GAP));
  for (const { 1: size, index } of gaps) {
    const message = `The stream lacks ${countBytes(Number(size))} here: packets were lost or cut. A message there is cut short or missing.`;
    reportStray(message, index);
  }

  const messages: Sent[] = [];
  const starts = [0, ...gaps.map((gap) => gap.index + gap[0].length)];
  // The warning about a gap already tells of the pieces around it.
  const onStray = gaps.length > 0 ? undefined : reportStray;
  let followsGap = false;
  for (const [index, start] of starts.entries()) {
    const stretch = bytes.subarray(start, gaps[index]?.index);
    for (const { from, isResponse, open } of splitHttp(stretch, onStray)) {
      const line = lineAt(start + from);
      if (!line || !tally.admit()) return messages;
      messages.push({ place: placeOf(line), began: line, followsGap, isResponse, open });
      followsGap = false;
    }
    followsGap = true;
  }
  return messages;
}
