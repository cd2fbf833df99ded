// What a typed key says: which choices it names, or the verdict or the number that it gives.
import type { NumericAnswer } from '../../../../oboxml/model/build/index.ts';
import type { TypedChoice } from './choices.ts';

/** "B", "(b)", "A, C" or "a and c". */
const LETTERS = /^\(?[a-z]\)?((\s*[,;&+/]\s*|(?<!\))\s+|\s+(?=\(|and))(and\s+)?\(?[a-z]\)?)*$/i;
/** "B) Nitrogen", or "B - because…". */
const LETTER_AND_WORDS = /^\(?([a-z])(?:[.):]|\s+[-–—]|\s+(?=\())\s*(\S.*)/i;
/** The second of "a) Argon and c) Neon". */
const FURTHER_LETTER = /(?:[,;&]|\band|\bor)\s\(?([a-z])[.)]\s/gi;
/** A letter and its words, for the whole alphabet. */
const MOST_PARTS = 51;
const VERDICT = /^(?:(t|true)|f|false)(?:$|(?<=\w\w)(?:[.,;:]|\s+[-–—]|\s+(?=\())\s*(.*))/i;

export function isLetters(key: string): boolean {
  return LETTERS.test(key);
}

/** "T", "False", or "False. It floats." `remark` is what the key goes on to say. */
export function verdictIn(key: string): { isTrue: boolean; remark: string } | undefined {
  const [whole, affirmation, remark = ''] = VERDICT.exec(key) ?? [];
  return whole === undefined ? undefined : { isTrue: affirmation !== undefined, remark };
}

/** Undefined unless it begins as a number does. Whether it is a plain one is judged later. */
export function numberIn(key: string): NumericAnswer | undefined {
  if (!/^[[+\-−.]*\s*[+\-−.]*\d/.test(key)) return undefined;
  const [, start, end] = /^\[([^,]*),([^,]*)\]$/.exec(key) ?? [];
  if (start !== undefined && end !== undefined) return { start, end };
  const [answer = '', margin] = key.split(/\+\/?-|±/);
  return { answer, margin: margin?.replace('%', ''), isPercent: margin?.includes('%') };
}

export interface Named {
  readonly right: readonly TypedChoice[];
  readonly remark?: string;
}

/** Undefined unless every part of the key is a choice, and no two parts disagree. */
export function choicesNamed(key: string, choices: readonly TypedChoice[]): Named | undefined {
  const only = (found: TypedChoice[]): TypedChoice | undefined => (found[1] ? undefined : found[0]);
  const lettered = (typed: string): TypedChoice | undefined =>
    only(choices.filter(({ letter }) => letter === typed.toLowerCase()));
  const spellings = choices.map(({ lines }) => bare(lines.map(({ text }) => text).join(' ')));
  const spelt = (words: string): TypedChoice | undefined => {
    const wanted = bare(words);
    return only(choices.filter((_choice, at) => spellings[at] === wanted));
  };
  const all = (letters: readonly string[]): Named | undefined => {
    const right = letters.flatMap((letter) => lettered(letter) ?? []);
    return right.length === letters.length ? { right } : undefined;
  };

  const byLetters = isLetters(key) && all([...new Set(key.toLowerCase().match(/\b[a-z]\b/g))]);
  if (byLetters) return byLetters;
  const verdict = verdictIn(key);
  const byWords = spelt(key) ?? (verdict && spelt(String(verdict.isTrue)));
  if (byWords) return { right: [byWords], remark: verdict?.remark };

  const [, letter = '', words = ''] = LETTER_AND_WORDS.exec(key) ?? [];
  const choice = letter ? lettered(letter) : undefined;
  const repeated = spelt(words);
  if (!choice) return undefined;
  if (repeated) return repeated === choice ? { right: [choice] } : undefined;
  // Further letters may be more of the key, or only what a remark says of the wrong choices.
  const [own = '', ...further] = words.split(FURTHER_LETTER, MOST_PARTS);
  if (further.length === 0) return { right: [choice], remark: words };
  const letters = [letter, ...further.filter((_part, at) => at % 2 === 0)];
  const texts = [own, ...further.filter((_part, at) => at % 2 === 1)];
  const isList = letters.every((one, at) => spelt(texts[at] ?? '') === lettered(one));
  return isList ? all(letters) : undefined;
}

/** Words without their case, their spacing and the punctuation around them. */
function bare(words: string): string {
  return words
    .trim()
    .replace(/^\((.*)\)$/, '$1')
    .replace(/[.,]$/, '')
    .replaceAll(/\s+/g, ' ')
    .toLowerCase();
}
