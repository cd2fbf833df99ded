import { hasError, type Diagnostic, type Range } from '../base/diagnostic.ts';
import { LineIndex } from '../xml/position.ts';
import { STATUS, type Io, type Status } from './io.ts';
import { displayWidth, harmlessLine } from './terminal.ts';

/** What the offsets of diagnostics count: units of `text`, or bytes where there is none. */
export interface Origin {
  readonly name: string;
  readonly text: string | null;
}

const EXCERPT_BEFORE = 60;
const EXCERPT_LENGTH = 100;
const MESSAGE_LENGTH = 600;

/** Prints diagnostics to standard error, and gives the exit status that they call for. */
export function report(io: Io, { name, text }: Origin, diagnostics: readonly Diagnostic[]): Status {
  if (text === null || diagnostics.length === 0) {
    for (const each of diagnostics) io.stderr.write(headline(`${name}: byte ${each.from}`, each));
    return statusOf(diagnostics);
  }
  const lines = new LineIndex(text);
  for (const diagnostic of diagnostics) {
    const { line, column } = lines.positionAt(diagnostic.from);
    io.stderr.write(
      headline(`${name}:${line}:${column}`, diagnostic) +
        excerpt(text, lines.lineRange(line), diagnostic),
    );
  }
  return statusOf(diagnostics);
}

/** The same for diagnostics about a file as a whole. */
export function reportUnplaced(io: Io, name: string, diagnostics: readonly Diagnostic[]): Status {
  for (const diagnostic of diagnostics) io.stderr.write(headline(name, diagnostic));
  return statusOf(diagnostics);
}

export function statusOf(diagnostics: readonly Diagnostic[]): Status {
  return hasError(diagnostics) ? STATUS.failed : STATUS.ok;
}

function headline(place: string, { severity, message, rule }: Diagnostic): string {
  // A message may quote a name of any length. Its end says what to do, so the middle goes.
  const half = MESSAGE_LENGTH / 2;
  const bounded =
    message.length > MESSAGE_LENGTH ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
  return `${harmlessLine(`${place}: ${severity}: ${bounded} [${rule}]`)}\n`;
}

/** The line, or the part of a long one that is near the fault, with carets under the fault. */
function excerpt(text: string, line: Range, fault: Range): string {
  if (line.from === line.to) return '';
  const isLong = line.to - line.from > EXCERPT_LENGTH;
  const from = isLong ? Math.max(line.from, fault.from - EXCERPT_BEFORE) : line.from;
  const to = Math.min(line.to, from + EXCERPT_LENGTH);
  const shown = (start: number, end: number): string =>
    harmlessLine(text.slice(start, Math.min(end, to)).replaceAll('\t', ' '));

  const margin = from > line.from ? '  …' : '  ';
  const indent = ' '.repeat(displayWidth(margin + shown(from, fault.from)));
  const carets = '^'.repeat(Math.max(1, displayWidth(shown(fault.from, fault.to))));
  return `${margin}${shown(from, to)}${to < line.to ? '…' : ''}\n${indent}${carets}\n`;
}
