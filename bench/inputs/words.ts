const WORDS =
  `the of and to a in is that it for as with on by this from at which when each more than
water energy river cloud pressure sample value result measure change surface current layer season
rises falls carries explains depends increases follows shows compare estimate describe between
warm cold slowly rapidly larger smaller average total first second because however usually café
temperature atmosphere evaporation experiment observation relationship meeting report budget`.split(
    /\s+/,
  );

/** Text that is the same on every run. Earlier words are commoner, as in a real language. */
export class Writer {
  #seed = 1;

  below(limit: number): number {
    this.#seed = (this.#seed * 48_271) % 0x7fffffff;
    return this.#seed % limit;
  }

  words(count: number): string {
    const word = (): string => WORDS[this.below(1 + this.below(WORDS.length))] ?? '';
    return Array.from({ length: count }, word).join(' ');
  }

  sentence(): string {
    return `The ${this.words(8 + this.below(12))}.`;
  }
}
