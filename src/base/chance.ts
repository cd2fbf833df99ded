// Chance that a seed decides, so that saved progress need not list what was drawn or shuffled.

/** An integer hash: neighbouring inputs give unrelated outputs. */
export function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export function seededRandom(seed: number): () => number {
  let count = 0;
  return () => (scramble(scramble(seed) + ++count) >>> 0) / 2 ** 32;
}
