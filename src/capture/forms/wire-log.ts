import { ByteBuffer } from '../../base/byte-buffer.ts';
import { isLineBreak, lineEnd, matchAt, skipWhiteSpace } from './scan.ts';
import { cutShort, misfit, type Form, type Reading } from './form.ts';

/**
 * Apache HttpClient's wire log: `http-outgoing-0 >> "[0x3][0x1]j[0x0]"`. A message is the lines
 * that go one way on one connection, whatever else is logged between them.
 */
export const wireLog: Form = { name: 'escaped', find, read };

const LINE = /(?:((?:http-outgoing|c)-\d{1,12}) )?(<<|>>) "(.*)/g;
/** Copied without the start of its line, or even without its quote. */
const BARE_STRING = /(?:(?<!\\)"|(?<=^\s{0,80}))(?:\[0x[\da-f]{1,2}\]){2}/i;
const BYTE_ESCAPE = /\[0x[\da-f]{1,2}\]/i;
const ESCAPE = /\[(?:0x([\da-f]{1,2})|\\([rn]))\]/iy;
/** A log's pattern may put more after the message. A quote in the data is not escaped. */
const CLOSING = /"(?: [^"]{0,200})?$/;
const CUT_ESCAPE = /\[(?:0x?[\da-f]{0,2}|\\[rn]?)?$|$/i;
/** The logger's own remarks, which it quotes as it does data. */
const REMARK = /^(?:end of stream"|\[(?:read|write)\] I\/O error)/;
const EXPECTED = 'a character of a wire log';

/** The start of the first message that has binary data, so that its HTTP headers are read too. */
function find(head: string): number {
  const firstLines = new Map<string | undefined, RegExpExecArray>();
  for (const line of linesFrom(head, 0)) {
    const [, connection, direction, content = ''] = line;
    const earlier = firstLines.get(connection);
    const first = earlier && earlier[2] === direction ? earlier : line;
    if (BYTE_ESCAPE.test(content)) return first.index;
    firstLines.set(connection, first);
  }
  return head.search(BARE_STRING);
}

function read(text: string, start: number): Reading {
  const sink = new ByteBuffer();
  if (text[start] === '[') {
    const end = addBytes(text, start, text.length, sink);
    return end < text.length
      ? misfit(text, end, EXPECTED)
      : { bytes: sink.finish(), end, diagnostics: [] };
  }

  let end = start;
  for (const from of text[start] === '"' ? bareStrings(text, start) : messageStrings(text, start)) {
    const line = text.slice(from, lineEnd(text, from)).trimEnd();
    const closing = line.search(CLOSING);
    const isClosed = closing >= 0;
    const to = from + (isClosed ? closing : line.search(CUT_ESCAPE));
    const stop = addBytes(text, from, to, sink);
    if (stop < to) return misfit(text, stop, EXPECTED);
    end = from + line.length;
    if (!isClosed) {
      const cut = cutShort(end, end, 'The line ends without its closing quote.');
      return { bytes: sink.finish(), end, diagnostics: [cut] };
    }
  }
  if (end === start) return misfit(text, start, 'the start of a line of a wire log');
  return { bytes: sink.finish(), end, diagnostics: [] };
}

function* linesFrom(text: string, from: number): Generator<RegExpExecArray> {
  let line = matchAt(LINE, text, from);
  while (line) {
    yield line;
    line = matchAt(LINE, text, line.index + line[0].length);
  }
}

/** Where the content of each line of the message at `start` begins. */
function* messageStrings(text: string, start: number): Generator<number> {
  const [first] = linesFrom(text, start);
  for (const line of linesFrom(text, start)) {
    const [whole, connection, direction, content = ''] = line;
    if (connection !== first?.[1] || REMARK.test(content)) continue;
    if (direction !== first?.[2]) return;
    yield line.index + whole.length - content.length;
  }
}

function* bareStrings(text: string, start: number): Generator<number> {
  let position = start;
  while (text[position] === '"') {
    yield position + 1;
    position = skipWhiteSpace(text, lineEnd(text, position));
  }
}

/** Returns where it stopped, which is early at a character that the logger would have escaped. */
function addBytes(text: string, from: number, to: number, sink: ByteBuffer): number {
  let position = from;
  while (position < to) {
    const escape = text[position] === '[' ? matchAt(ESCAPE, text, position) : null;
    if (escape) {
      const [whole, digits, letter] = escape;
      const lineBreak = letter === 'r' ? 0x0d : 0x0a;
      sink.push(digits ? parseInt(digits, 16) : lineBreak);
      position += whole.length;
    } else {
      const code = text.charCodeAt(position);
      if (code > 0x7f) break;
      if (!isLineBreak(code)) sink.push(code);
      position++;
    }
  }
  return position;
}
