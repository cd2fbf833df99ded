import { MAX_MATCH, MIN_MATCH, WINDOW, type Match } from './symbols.ts';

/** How many earlier places are compared with each byte. It bounds the time on repetitive input. */
const MAX_TRIES = 256;

/** For each byte of `data`, the matches that begin there, each longer and further than the last. */
export function findMatches(data: Uint8Array, dictionary: Uint8Array): Match[][] {
  const text = new Uint8Array(dictionary.length + data.length);
  text.set(dictionary);
  text.set(data, dictionary.length);
  const previous = linkRepeats(text);
  return Array.from(data, (_, index) => matchesAt(text, previous, dictionary.length + index));
}

/** For each place, the nearest earlier one that begins with the same three bytes, or -1. */
function linkRepeats(text: Uint8Array): Int32Array {
  const previous = new Int32Array(text.length).fill(-1);
  const latest = new Map<number, number>();
  let key = 0;
  text.forEach((byte, index) => {
    key = ((key << 8) | byte) & 0xffffff;
    const start = index + 1 - MIN_MATCH;
    if (start < 0) return;
    previous[start] = latest.get(key) ?? -1;
    latest.set(key, start);
  });
  return previous;
}

function matchesAt(text: Uint8Array, previous: Int32Array, at: number): Match[] {
  const matches: Match[] = [];
  const room = Math.min(MAX_MATCH, text.length - at);
  let longest = MIN_MATCH - 1;
  let from = at;
  for (let tries = 0; tries < MAX_TRIES && longest < room; tries++) {
    from = previous[from] ?? -1;
    if (from < 0 || at - from > WINDOW) break;
    if (text[from + longest] !== text[at + longest]) continue;
    let length = MIN_MATCH;
    while (length < room && text[from + length] === text[at + length]) length++;
    if (length > longest) matches.push({ length, distance: at - from });
    longest = Math.max(longest, length);
  }
  return matches;
}
