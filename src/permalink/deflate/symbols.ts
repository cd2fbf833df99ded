// The alphabets of deflate (RFC 1951, section 3.2.5).

export const MIN_MATCH = 3;
export const MAX_MATCH = 258;
export const WINDOW = 32_768;
export const END_OF_BLOCK = 256;

/** A copy of earlier bytes. */
export interface Match {
  readonly length: number;
  readonly distance: number;
}

/** A match, or a byte that stands for itself. */
export type Step = Match | number;

/** A number as deflate writes it: a symbol for its range, and extra bits for its place in that. */
export interface Coded {
  readonly symbol: number;
  readonly extraBits: number;
  readonly extra: number;
}

/** Ranges double in width after every `2 ** precision` symbols. */
function coded(value: number, precision: number, firstSymbol: number): Coded {
  const extraBits = Math.max(0, 31 - Math.clz32(value) - precision);
  const symbol = firstSymbol + (extraBits << precision) + (value >> extraBits);
  return { symbol, extraBits, extra: value & ((1 << extraBits) - 1) };
}

export function codeLength(length: number): Coded {
  if (length === MAX_MATCH) return { symbol: 285, extraBits: 0, extra: 0 };
  return coded(length - MIN_MATCH, 2, END_OF_BLOCK + 1);
}

export const codeDistance = (distance: number): Coded => coded(distance - 1, 1, 0);

/** A number for each symbol of the two alphabets. Lengths share theirs with the literal bytes. */
export interface PerSymbol {
  readonly literals: number[];
  readonly distances: number[];
}

export function countSymbols(steps: readonly Step[]): PerSymbol {
  const literals = [END_OF_BLOCK];
  const distances = [];
  for (const step of steps) {
    literals.push(typeof step === 'number' ? step : codeLength(step.length).symbol);
    if (typeof step !== 'number') distances.push(codeDistance(step.distance).symbol);
  }
  return { literals: tally(literals, 286), distances: tally(distances, 30) };
}

export function tally(symbols: readonly number[], alphabetSize: number): number[] {
  const counts = Array.from({ length: alphabetSize }, () => 0);
  for (const symbol of symbols) counts[symbol] = (counts[symbol] ?? 0) + 1;
  return counts;
}
