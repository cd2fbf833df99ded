import { slicesOf } from '../base/text-builder.ts';
import type { Io } from './io.ts';
import { harmlessText } from './terminal.ts';

const BATCH_SIZE = 65_536;

/**
 * Writes a result to standard output, no faster than its reader takes it, so that a result of any
 * size needs little memory. Files and pipes get it exactly; a terminal gets no control characters.
 */
export async function print({ stdout }: Io, pieces: Iterable<string>): Promise<void> {
  for (const batch of inBatches(pieces)) {
    const text = stdout.isTTY ? harmlessText(batch) : batch;
    const readerHasLeft = await new Promise((resolve) => stdout.write(text, resolve));
    if (readerHasLeft) return;
  }
}

function* inBatches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    for (const slice of piece.length > BATCH_SIZE ? slicesOf(piece) : [piece]) {
      batch += slice;
      // A terminal must get the two characters of a line end together.
      if (batch.length < BATCH_SIZE || batch.endsWith('\r')) continue;
      yield batch;
      batch = '';
    }
  }
  yield batch;
}

/** Text as a file should end: with a line feed. */
export const withLineEnd = (text: string): string[] =>
  text.endsWith('\n') ? [text] : [text, '\n'];
