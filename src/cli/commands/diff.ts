import { existsSync } from 'node:fs';
import { compareMessages, type Compared, type Difference } from '../../capture/compare/compare.ts';
import { decodeMessage, type Vocabulary } from '../../capture/decode-message.ts';
import type { Capture } from '../../capture/message.ts';
import { openCapture, pickMessage, reportOn, type CaptureFlags } from '../capture.ts';
import { nameOf, readFile } from '../input.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { report } from '../report.ts';
import { harmlessLine } from '../terminal.ts';
import { loadVocabulary } from '../vocabulary.ts';

/** As for diff, 1 says that the two differ, so trouble of any kind is 2. */
const DIFFERENT = STATUS.failed;
const TROUBLE = STATUS.wrongCall;
const SIGNS = { added: '+', removed: '-', changed: '~' };

interface Side extends Compared {
  readonly isWhole: boolean;
}

export async function run(
  io: Io,
  first: string,
  second: string,
  options: CaptureFlags,
): Promise<Status> {
  const vocabulary = (await loadVocabulary(io, options))?.options;
  if (!vocabulary) return TROUBLE;
  // Both may be in one file, and standard input can be read only once.
  const captures = new Map<string, Capture | null>();
  const sides: Side[] = [];
  for (const argument of [first, second]) {
    const { file, number } = split(argument);
    if (!captures.has(file)) {
      const content = await readFile(io, file, 'wbxmlSize');
      const capture = openCapture(io, file, content, options, vocabulary);
      if (capture) reportOn(io, file, capture, capture.diagnostics);
      captures.set(file, capture);
    }
    const capture = captures.get(file);
    if (capture) sides.push(readSide(io, file, capture, number, vocabulary));
  }
  const [before, after] = sides;
  if (!before || !after) return TROUBLE;

  const lines = compareMessages(before, after).map((each) => `${harmlessLine(lineOf(each))}\n`);
  await print(io, lines);
  if (lines.length > 0) return DIFFERENT;
  // What could not be decoded was not compared.
  return before.isWhole && after.isWhole ? STATUS.ok : TROUBLE;
}

function split(argument: string): { file: string; number?: number } {
  const [, file, number] = /^(.+)#(\d+)$/.exec(argument) ?? [];
  return file && !existsSync(argument) ? { file, number: Number(number) } : { file: argument };
}

function readSide(
  io: Io,
  file: string,
  capture: Capture,
  number: number | undefined,
  vocabulary: Vocabulary,
): Side {
  const message = pickMessage(io, file, capture, number, 'FILE#N');
  const { document } = decodeMessage(message, vocabulary);
  const { fault, diagnostics, httpStatus, bytes, size } = message;
  reportOn(io, file, capture, diagnostics);
  const name = `${nameOf(file)}#${capture.messages.indexOf(message) + 1}`;
  if (fault) report(io, { name, text: null }, [fault]);
  return { document, httpStatus, isWhole: bytes ? !fault : size === 0 && diagnostics.length === 0 };
}

function lineOf({ kind, path, before, after }: Difference): string {
  const values = [before, after].flatMap((value) =>
    value === undefined ? [] : JSON.stringify(value),
  );
  return `${SIGNS[kind]} ${path}${values.length > 0 ? ': ' : ''}${values.join(' -> ')}`;
}
