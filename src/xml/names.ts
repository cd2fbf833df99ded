const SLOTS = 4096;
const LONGEST_SHARED = 48;
const recent = Array.from({ length: SLOTS }, () => '');

/**
 * The name between two offsets. A document repeats a few names many times, and giving the same
 * string for each makes every later comparison and look-up cheaper.
 */
export function nameBetween(source: string, from: number, to: number): string {
  const length = to - from;
  if (length === 0 || length > LONGEST_SHARED) return source.slice(from, to);
  let slot = 0;
  for (let at = from; at < to; at++) slot = (slot * 37 + source.charCodeAt(at)) & (SLOTS - 1);
  const known = recent[slot] ?? '';
  if (known.length === length && standsAt(source, from, known)) return known;
  // As a key it becomes the engine's own copy, which does not keep the whole source alive.
  const [name = ''] = Object.keys({ [source.slice(from, to)]: 0 });
  recent[slot] = name;
  return name;
}

/** For short names, this loop is several times as fast as `startsWith`. */
export function standsAt(source: string, from: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (source.charCodeAt(from + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}
