import { deflateSync } from 'fflate';
import { writeBlock } from './block.ts';
import { cheapestSteps } from './cheapest-steps.ts';
import { findMatches } from './matches.ts';
import { countSymbols, type Step } from './symbols.ts';

/** A larger input makes a link too long for a message anyway, so speed matters more. */
const MAX_SEARCHED = 16_384;
const ROUNDS = 4;

/**
 * Standard deflate, as short as we can make it. fflate takes each match as it comes, which wastes
 * bits on prose. For a small input we also search for the cheapest choice of matches, as Zopfli
 * does; no JavaScript build of that takes a preset dictionary.
 */
export function deflate(data: Uint8Array, dictionary: Uint8Array): Uint8Array {
  const greedy = deflateSync(data, { level: 9, mem: 8, dictionary });
  if (data.length > MAX_SEARCHED) return greedy;

  const matches = findMatches(data, dictionary);
  // Each round prices the symbols by how often the round before used them.
  let steps: Step[] = Array.from(data, (byte, at) => matches[at]?.at(-1) ?? byte);
  for (let round = 0; round < ROUNDS; round++) {
    steps = cheapestSteps(data, matches, countSymbols(steps));
  }
  const searched = writeBlock(steps);
  return searched.length < greedy.length ? searched : greedy;
}
