import { huffmanCodes, huffmanLengths } from './huffman.ts';
import {
  END_OF_BLOCK,
  codeDistance,
  codeLength,
  countSymbols,
  tally,
  type Coded,
  type Step,
} from './symbols.ts';

const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const plain = (symbol: number): Coded => ({ symbol, extraBits: 0, extra: 0 });

class BitWriter {
  readonly bytes: number[] = [];
  #free = 0;

  number(value: number, bits: number): void {
    for (let bit = 0; bit < bits; bit++) {
      if (this.#free === 0) {
        this.bytes.push(0);
        this.#free = 8;
      }
      const last = this.bytes.pop() ?? 0;
      this.bytes.push(last | (((value >> bit) & 1) << (8 - this.#free--)));
    }
  }

  symbol({ symbol, extra, extraBits }: Coded, codes: readonly string[]): void {
    for (const bit of codes[symbol] ?? '') this.number(Number(bit), 1);
    this.number(extra, extraBits);
  }
}

/** Writes steps as one final block with its own Huffman codes (RFC 1951, section 3.2.7). */
export function writeBlock(steps: readonly Step[]): Uint8Array {
  const counts = countSymbols(steps);
  const literalLengths = withoutLastZeros(huffmanLengths(counts.literals, 15));
  const distanceLengths = withoutLastZeros(huffmanLengths(counts.distances, 15));
  const writer = new BitWriter();
  writeHeader(writer, literalLengths, distanceLengths);

  const literalCodes = huffmanCodes(literalLengths);
  const distanceCodes = huffmanCodes(distanceLengths);
  for (const step of [...steps, END_OF_BLOCK]) {
    if (typeof step === 'number') {
      writer.symbol(plain(step), literalCodes);
    } else {
      writer.symbol(codeLength(step.length), literalCodes);
      writer.symbol(codeDistance(step.distance), distanceCodes);
    }
  }
  return Uint8Array.from(writer.bytes);
}

function writeHeader(writer: BitWriter, literalLengths: number[], distanceLengths: number[]): void {
  const runs = encodeRuns([...literalLengths, ...distanceLengths]);
  const runSymbols = runs.map((run) => run.symbol);
  const runLengths = huffmanLengths(tally(runSymbols, HEADER_ORDER.length), 7);
  const listed = withoutLastZeros(HEADER_ORDER.map((symbol) => runLengths[symbol] ?? 0));

  writer.number(1, 1); // the final block
  writer.number(2, 2); // with codes of its own
  writer.number(literalLengths.length - 257, 5);
  writer.number(distanceLengths.length - 1, 5);
  writer.number(listed.length - 4, 4);
  for (const length of listed) writer.number(length, 3);
  const runCodes = huffmanCodes(runLengths);
  for (const run of runs) writer.symbol(run, runCodes);
}

function encodeRuns(lengths: readonly number[]): Coded[] {
  const runs: Coded[] = [];
  for (let at = 0; at < lengths.length;) {
    const length = lengths[at] ?? 0;
    const longestRun = length === 0 ? 138 : 6;
    let run = 1;
    while (run < longestRun && lengths[at + run] === length) run++;

    if (length === 0 && run >= 11) runs.push({ symbol: 18, extraBits: 7, extra: run - 11 });
    else if (length === 0 && run >= 3) runs.push({ symbol: 17, extraBits: 3, extra: run - 3 });
    else if (run >= 3 && lengths[at - 1] === length) {
      runs.push({ symbol: 16, extraBits: 2, extra: run - 3 });
    } else {
      runs.push(plain(length));
      run = 1;
    }
    at += run;
  }
  return runs;
}

const withoutLastZeros = (lengths: number[]): number[] =>
  lengths.slice(0, lengths.findLastIndex((length) => length > 0) + 1);
