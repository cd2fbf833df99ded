interface Subtree {
  readonly weight: number;
  readonly symbols: number[];
}

/** The length of each symbol's Huffman code: 0 for an unused symbol, and at most `maxLength`. */
export function huffmanLengths(counts: readonly number[], maxLength: number): number[] {
  const trees: Subtree[] = counts
    .map((weight, symbol) => ({ weight, symbols: [symbol] }))
    .sort((a, b) => b.weight - a.weight)
    // Readers want a complete code, which takes two symbols even if fewer are used.
    .filter(({ weight }, rank) => weight > 0 || rank < 2);

  const lengths = counts.map(() => 0);
  while (trees.length > 1) {
    const lightest = trees.splice(-2);
    const symbols = lightest.flatMap((tree) => tree.symbols);
    for (const symbol of symbols) lengths[symbol] = (lengths[symbol] ?? 0) + 1;
    trees.push({ weight: lightest.reduce((sum, tree) => sum + tree.weight, 0), symbols });
    trees.sort((a, b) => b.weight - a.weight);
  }
  if (Math.max(...lengths) <= maxLength) return lengths;

  const flatterCounts = counts.map((count) => Math.ceil(count / 2));
  return huffmanLengths(flatterCounts, maxLength);
}

/** The canonical code of each symbol, as its bits in the order in which they are written. */
export function huffmanCodes(lengths: readonly number[]): string[] {
  const codes = lengths.map(() => '');
  const longest = Math.max(...lengths);
  let next = 0;
  for (let length = 1; length <= longest; length++, next *= 2) {
    for (const [symbol, own] of lengths.entries()) {
      if (own === length) codes[symbol] = (next++).toString(2).padStart(length, '0');
    }
  }
  return codes;
}
