// One question of a typed quiz as it is gathered, and the record that it ends as.
import { quote, shorten } from '../../../../base/wording.ts';
import { trueOrFalse, unsupported, unusable } from '../record.ts';
import type { Html, QuestionRecord, Response } from '../record.ts';
import {
  emphasised,
  endingInChoice,
  starByMark,
  TICK,
  type TypedChoice,
  unfolded,
  withoutEmphasis,
} from './choices.ts';
import { choicesNamed, isLetters, type Named, numberIn, verdictIn } from './key.ts';
import type { QuizLine } from './lines.ts';

type ToHtml = (lines: readonly QuizLine[]) => Html;

/** By Respondus's codes. */
const OTHER_KINDS = new Map([
  ['E', 'essay'],
  ['MT', 'matching'],
  ['F', 'short text'],
  ['S', 'short text'],
  ['FMB', 'fill-in-the-blanks'],
  ['JUM', 'jumbled sentence'],
  ['ORD', 'ordering'],
]);

export const UNMARKED = unusable(
  'no answer is marked as right. Put a star before the right letter',
);

const ASKS_FOR_ALL = /\ball that apply\b/i;

export class TypedQuestion {
  readonly kind = 'question';
  number?: number;
  indent = 0;
  title?: string;
  points?: number;
  /** Respondus's code for the kind of question, in upper case. */
  type?: string;
  /** What follows `ANSWER:` or `=`, or stands in the key at the end. */
  key?: string;
  hasBoxes = false;
  /** The kind of question that a line to write on, or text2qti's `^^^^`, makes of a bare stem. */
  writingSpace?: string;
  readonly stem: QuizLine[] = [];
  choices: TypedChoice[] = [];
  readonly solution: QuizLine[] = [];
  readonly ifRight: QuizLine[] = [];
  readonly ifWrong: QuizLine[] = [];

  /** Whether anything has followed the stem. */
  get hasAnswers(): boolean {
    return this.choices.length > 0 || this.key !== undefined;
  }

  /** Whether a star or a key gives an answer of a kind that a quiz has, and a page of notes has not. */
  get hasKey(): boolean {
    const { key, choices } = this;
    if (choices.some(({ isStarred }) => isStarred)) return true;
    if (!key) return false;
    return Boolean(isLetters(key) || verdictIn(key) || numberIn(key) || choicesNamed(key, choices));
  }

  /** A second key that differs from the first spoils both. */
  addKey(key: string): void {
    const isOther = this.key && this.key.toLowerCase() !== key.toLowerCase();
    this.key = isOther ? `${shorten(this.key ?? '')} or ${key}` : key;
  }

  /** Reads what only shows once all the choices are there. */
  finish(): void {
    this.#takeChoicesFromStem();
    this.choices = [...unfolded(this.choices)];
    const areBullets = this.choices.every(({ mayBeBullet }) => mayBeBullet);
    for (const choice of this.choices) {
      if (areBullets) choice.isStarred = false;
      starByMark(choice, TICK);
    }
  }

  /** An essay may have lettered parts too, so without further choices it takes a key or a star. */
  #takeChoicesFromStem(): void {
    const [next] = this.choices;
    const line = this.stem.at(-1);
    const [stem, first] = (line && (!next || next.letter === 'b') && endingInChoice(line)) || [];
    if (!stem || !first) return;
    const choices = unfolded([first, ...this.choices]);
    const isKeyed =
      choices.some(({ isStarred }) => isStarred) || choicesNamed(this.key ?? '', choices);
    if (choices.length < 2 || !(next || isKeyed)) return;
    this.stem[this.stem.length - 1] = stem;
    this.choices = [...choices];
  }

  toRecord(toHtml: ToHtml, shuffle: boolean): QuestionRecord {
    const { kind, number, title, points, key = '', choices } = this;
    const named = choicesNamed(key, choices);
    const remark = (choices.length > 0 ? named : verdictIn(key))?.remark;
    return {
      kind,
      number,
      title,
      points,
      prompt: toHtml(this.stem),
      response: this.#response(named, toHtml, shuffle),
      solution: (remark ? `<div>${toHtml([{ text: remark }])}</div>` : '') + toHtml(this.solution),
      ifRight: toHtml(this.ifRight),
      ifWrong: toHtml(this.ifWrong),
    };
  }

  #response(named: Named | undefined, toHtml: ToHtml, shuffle: boolean): Response {
    const { choices, key, type = '' } = this;
    const otherKind = OTHER_KINDS.get(type);
    if (otherKind) return unsupported(otherKind);
    if (choices.length === 0) {
      return key ? responseWithoutChoices(key) : unsupported(this.writingSpace ?? 'essay');
    }
    // In text2qti all the choices may have one letter, but nowhere does a second "a" follow a "b".
    if (/[b-z]a/.test(choices.map(({ letter }) => letter).join(''))) {
      return unusable('its letters start again, so a question may lack its number');
    }

    const starred = choices.filter(({ isStarred }) => isStarred);
    if (key && !named) return unusable(`its key ${quote(key)} names none of its choices clearly`);
    const keyed = key && named ? named.right : starred;
    const isSameAsStars = keyed.length === starred.length && keyed.every((one) => one.isStarred);
    if (starred.length > 0 && !isSameAsStars) return unusable('its stars and its key disagree');
    const standOut = emphasised(choices);
    const right = new Set(keyed.length > 0 ? keyed : standOut);
    if (right.size === 0) return UNMARKED;
    // Without a key, a star after an automatic letter may be the choice's own, as in `*p`.
    const givesAway = standOut.some((choice) => right.has(choice));
    if (!key && standOut.length > 0 && !givesAway) {
      return unusable('one choice has a star, and another is bold or highlighted');
    }

    const answers = choices.map((choice) => ({
      text: toHtml(givesAway ? choice.lines.map(withoutEmphasis) : choice.lines),
      weight: Number(right.has(choice)),
      feedback: toHtml(choice.feedback),
    }));
    const saysAll = /^M[RA]$/.test(type) || this.stem.some(({ text }) => ASKS_FOR_ALL.test(text));
    const isPickAll = this.hasBoxes || right.size > 1 || saysAll;
    return { kind: 'choice', answers, isPickAll, shuffle };
  }
}

function responseWithoutChoices(key: string): Response {
  const verdict = verdictIn(key);
  if (verdict) return trueOrFalse(verdict.isTrue);
  const number = numberIn(key);
  if (number) return { kind: 'number', answers: [{ ...number, weight: 1 }] };
  return isLetters(key)
    ? unusable('its choices were not found. Give each a line that begins "a.", "b." and so on')
    : unsupported('short text');
}
