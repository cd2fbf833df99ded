import { toBase64 } from '../../base/base64.ts';
import type { CapturedMessage } from '../../capture/message.ts';
import { publicPart } from '../../capture/read-messages.ts';
import { loadCapture, reportOn, type CaptureFlags } from '../capture.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { harmlessLine } from '../terminal.ts';

interface Options extends CaptureFlags {
  readonly json?: true;
}

const TITLES = ['No.', 'Exchange', 'Time', 'Direction', 'Command', 'HTTP', 'Bytes', 'Outcome'];
const NUMERIC = new Set(['No.', 'Exchange', 'Bytes']);
/** A command comes from the capture, and may be of any length. */
const WIDEST_COLUMN = 24;

/** A failure in the conversation is no error of the capture, and leaves the exit status alone. */
export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const loaded = await loadCapture(io, file, options);
  if (!loaded) return STATUS.failed;
  const { capture } = loaded;

  const { messages, summary, remarks } = capture;
  const hasTitles = io.stdout.isTTY ?? false;
  await print(io, options.json ? jsonRows(messages) : tableRows(messages, hasTitles));
  const status = reportOn(io, file, capture);
  if (!options.json) {
    const lines = [`${summary}.`, ...remarks.map(({ text }) => text)];
    io.stderr.write(lines.map((line) => `${harmlessLine(line)}\n`).join(''));
  }
  return status;
}

function* jsonRows(messages: readonly CapturedMessage[]): Generator<string> {
  for (const [index, message] of messages.entries()) {
    const { bytes, ...fields } = publicPart(message);
    const { place, size, outcome } = message;
    const row = {
      number: index + 1,
      ...fields,
      outcome,
      place,
      size,
      bytes: bytes && toBase64(bytes),
    };
    yield `${index === 0 ? '[' : ','}\n  ${JSON.stringify(row)}`;
  }
  yield '\n]\n';
}

function* tableRows(messages: readonly CapturedMessage[], hasTitles: boolean): Generator<string> {
  const rows = messages.map(cellsOf);
  if (hasTitles) rows.unshift(TITLES);
  const widths = TITLES.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => {
      const width = Math.min(widths[column] ?? 0, WIDEST_COLUMN);
      return NUMERIC.has(TITLES[column] ?? '') ? cell.padStart(width) : cell.padEnd(width);
    });
    yield `${harmlessLine(cells.join('  ').trimEnd())}\n`;
  }
}

function cellsOf(message: CapturedMessage, index: number): string[] {
  const { exchange, time, direction, command, httpStatus, size, outcome, failures } = message;
  const date = time === undefined ? undefined : new Date(time).toISOString();
  const cells = [index + 1, exchange, date, direction, command, httpStatus, size];
  const words = failures.length > 0 ? `FAILED ${outcome}` : outcome;
  return [...cells, words].map((cell) => String(cell ?? '-'));
}
