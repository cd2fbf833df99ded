// A typed question's choices, and the ways in which people mark them and lay them out.
import { type QuizLine, slice } from './lines.ts';

export interface TypedChoice {
  /** In lower case. Empty for a tick box. */
  readonly letter: string;
  isStarred: boolean;
  /** Its star has a space after it, as a bullet has. */
  readonly mayBeBullet?: boolean;
  readonly lines: QuizLine[];
  readonly feedback: QuizLine[];
}

/** These can only mean "right". */
export const TICK = /(?:[✓✔✅☑]\uFE0F?|[([](?:correct|(?:correct|right) answer)[)\]])\s*$/iu;
/** This may be part of the words, as in `int*`. */
export const LOOSE_STAR = /^\s*\*(?=[^*]*\w)(?=[^*]*$)|\*(?<=^[^*]+\*)\s*$/;

export function hasMark({ lines }: TypedChoice, mark: RegExp): boolean {
  return mark.test(lines[0]?.text ?? '');
}

/** Takes a mark of the right choice off its words, and stars it instead. */
export function starByMark(choice: TypedChoice, mark: RegExp): void {
  const [line] = choice.lines;
  const found = line && mark.exec(line.text);
  if (!found) return;
  choice.lines[0] = found.index > 0 ? slice(line, 0, found.index) : slice(line, found[0].length);
  choice.isStarred = true;
}

/** The choices that stand out, if some do and others do not. */
export function emphasised(choices: readonly TypedChoice[]): TypedChoice[] {
  const marked = choices.filter(({ lines }) => lines[0]?.isEmphasised);
  return marked.length < choices.length ? marked : [];
}

/** The mark of the key must not give the answer away. */
export function withoutEmphasis(line: QuizLine): QuizLine {
  if (!line.isEmphasised) return line;
  return { ...line, html: line.html?.replace(/<\/?(b|mark)>/g, '') };
}

const LETTER_IN_LINE = /(?<=\s)(\*?)\(?([b-h])[.)]\s/gi;
const MOST_IN_ROW = 8;

/**
 * Parts the choices that were typed side by side, in rows or in columns. "John B. Watson" has a
 * letter too, so every line must hold several, and together they must run on from "a".
 */
export function unfolded(choices: readonly TypedChoice[]): readonly TypedChoice[] {
  const rows = choices.map(choicesInRow);
  const all = rows.flat().sort((a, b) => a.letter.localeCompare(b.letter));
  const isInOrder = all.every(({ letter }, place) => placeOf(letter) === place);
  const fullRows = all.length > 4 ? rows.slice(0, -1) : rows;
  return isInOrder && fullRows.every((row) => row.length > 1) ? all : choices;
}

function choicesInRow(row: TypedChoice): TypedChoice[] {
  const [line, ...wrapped] = row.lines;
  const letters = Array.from(line?.text.matchAll(LETTER_IN_LINE) ?? []);
  if (!line || letters.length === 0 || letters.length >= MOST_IN_ROW) return [row];
  const others = letters.map(({ 0: marker, 1: star, 2: letter = '', index }, at) => ({
    letter: letter.toLowerCase(),
    isStarred: star === '*',
    lines: [slice(line, index + marker.length, letters[at + 1]?.index)],
    feedback: [],
  }));
  for (const rest of wrapped) others.at(-1)?.lines.push(rest);
  return [{ ...row, lines: [slice(line, 0, letters[0]?.index)] }, ...others];
}

const FIRST_LETTER_IN_LINE = /(?<=\s)(\*?)\(?a[.)]\s/gi;

/** Parts "Which is red? a) Mars" in two. A stem may have an "A." of its own, so the last counts. */
export function endingInChoice(line: QuizLine): [QuizLine, TypedChoice] | undefined {
  const found = Array.from(line.text.matchAll(FIRST_LETTER_IN_LINE)).at(-1);
  if (!found) return undefined;
  // Bold that it shares with the stem marks no key.
  const lines = [{ ...slice(line, found.index + found[0].length), isEmphasised: false }];
  const choice = { letter: 'a', isStarred: found[1] === '*', lines, feedback: [] };
  return [slice(line, 0, found.index), choice];
}

/** From 0, for a letter in lower case. */
export function placeOf(letter: string): number {
  return letter.charCodeAt(0) - 'a'.charCodeAt(0);
}
