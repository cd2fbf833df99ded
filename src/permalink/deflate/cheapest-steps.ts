import {
  MAX_MATCH,
  MIN_MATCH,
  codeDistance,
  codeLength,
  type Coded,
  type Match,
  type PerSymbol,
  type Step,
} from './symbols.ts';

/** The literals and matches that spell `data` in the fewest bits, if symbols occur as counted. */
export function cheapestSteps(data: Uint8Array, matches: Match[][], counts: PerSymbol): Step[] {
  const literalBits = bitsPerSymbol(counts.literals);
  const distanceBits = bitsPerSymbol(counts.distances);
  const lengthBits = Array.from({ length: MAX_MATCH + 1 }, (_, length) =>
    length < MIN_MATCH ? Infinity : price(codeLength(length), literalBits),
  );

  // From the end backwards, so that the price of what follows a step is always known.
  const bitsToEnd = new Float64Array(data.length + 1);
  const bestStep: Step[] = Array.from(data);
  for (let at = data.length - 1; at >= 0; at--) {
    let fewest = (literalBits[data[at] ?? 0] ?? 0) + (bitsToEnd[at + 1] ?? 0);
    let length = MIN_MATCH;
    for (const { length: longest, distance } of matches[at] ?? []) {
      const distancePrice = price(codeDistance(distance), distanceBits);
      for (; length <= longest; length++) {
        const bits = distancePrice + (lengthBits[length] ?? 0) + (bitsToEnd[at + length] ?? 0);
        if (bits >= fewest) continue;
        fewest = bits;
        bestStep[at] = { length, distance };
      }
    }
    bitsToEnd[at] = fewest;
  }

  const steps: Step[] = [];
  let at = 0;
  for (let step = bestStep[0]; step !== undefined; step = bestStep[at]) {
    steps.push(step);
    at += typeof step === 'number' ? 1 : step.length;
  }
  return steps;
}

const price = ({ symbol, extraBits }: Coded, bits: number[]): number =>
  (bits[symbol] ?? 0) + extraBits;

/**
 * About how long each symbol's Huffman code will be. Engines round `Math.log2` differently, and
 * all must make the same link, so the result is cut to sixteenths of a bit.
 */
function bitsPerSymbol(counts: number[]): number[] {
  const total = counts.reduce((sum, count) => sum + count, 1);
  return counts.map((count) => Math.round(16 * Math.log2(total / (count || 0.25))) / 16);
}
