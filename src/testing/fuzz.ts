import fc from 'fast-check';

// `npm test` runs a short, fixed sample. `npm run fuzz` runs a long one from a new seed, which a
// failure prints; FUZZ_SEED repeats it.
const isLong = import.meta.env.MODE === 'fuzz';
const seed = Number(process.env.FUZZ_SEED ?? (isLong ? Date.now() : 1));

export const fuzzOptions = {
  seed,
  numRuns: Number(process.env.FUZZ_RUNS ?? (isLong ? 50_000 : 400)),
};

/** The same for a property that is so much dearer, or cheaper, than most. */
export function scaledFuzzOptions(factor: number) {
  return { seed, numRuns: Math.ceil(fuzzOptions.numRuns * factor) };
}

const position = fc.nat();
const mutation = <Unit>(unit: fc.Arbitrary<Unit[]>) =>
  fc.record({
    at: position,
    remove: fc.nat(12),
    insert: unit,
    copy: fc.option(fc.record({ from: position, length: fc.nat(80) })),
    cut: fc.nat(15).map((roll) => roll === 0),
  });

function mutated<Unit>(samples: Unit[][], unit: fc.Arbitrary<Unit[]>) {
  const mutations = fc.array(mutation(unit), { minLength: 1, maxLength: 4 });
  return fc.tuple(fc.nat(samples.length - 1), mutations).map(([sample, steps]) => {
    let units = samples[sample];
    for (const { at, remove, insert, copy, cut } of steps) {
      const from = at % (units.length + 1);
      const copyFrom = (copy?.from ?? 0) % (units.length + 1);
      const added =
        copy && copy.length % 2 ? units.slice(copyFrom, copyFrom + copy.length) : insert;
      units = [...units.slice(0, from), ...added, ...(cut ? [] : units.slice(from + remove))];
    }
    return units;
  });
}

/** Samples with pieces removed, repeated, cut off, or replaced by noise or one of `fragments`. */
export function mutatedText(samples: string[], fragments: string[] = []) {
  const noise = fc.oneof(fc.string({ maxLength: 3 }), fc.string({ unit: 'binary', maxLength: 2 }));
  const insert = fc.oneof(noise, fc.constantFrom('', ...fragments)).map((text) => text.split(''));
  const units = samples.map((sample) => sample.split(''));
  return mutated(units, insert).map((characters) => characters.join(''));
}

/** The same for bytes. */
export function mutatedBytes(samples: Uint8Array[]) {
  const insert = fc.array(fc.nat(255), { maxLength: 4 });
  const units = samples.map((sample) => Array.from(sample));
  return mutated(units, insert).map((bytes) => Uint8Array.from(bytes));
}
