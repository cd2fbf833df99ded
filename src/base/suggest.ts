import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 200;

/** The candidate that `word` is most likely a slip for, or undefined if none is close. */
export function nearest<Name extends string>(
  word: string,
  candidates: Iterable<Name>,
): Name | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const typed = word.trim().toLowerCase();
  let best: Name | undefined;
  let bestCost = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestCost) continue;
    const edits = slips(typed, candidate.toLowerCase());
    // Case only breaks ties, as between `table` and `Table`.
    const cost = edits + (word[0] === candidate[0] ? 0 : 0.5);
    // Replacing every character is not a slip: `x` is no nearer to `p` than to anything else.
    if (cost < bestCost && edits < Math.max(typed.length, candidate.length)) {
      best = candidate;
      bestCost = cost;
    }
  }
  return best;
}

/** The edit distance, but with one swap of two characters counted as one slip. */
function slips(typed: string, candidate: string): number {
  const edits = distance(typed, candidate);
  const sorted = (text: string): string => text.split('').sort().join('');
  return edits === 2 && sorted(typed) === sorted(candidate) ? 1 : edits;
}
