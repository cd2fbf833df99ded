// One question of a typed quiz as it is gathered, and the record that it ends as.
import { quote } from '../../../../base/wording.ts';
import type { NumericAnswer } from '../../../../oboxml/model/build/index.ts';
import { trueOrFalse, unsupported, unusable } from '../record.ts';
import type { Html, QuestionRecord, Response } from '../record.ts';
import type { QuizLine } from './lines.ts';

export interface TypedChoice {
  /** In lower case. Empty for a tick box. */
  readonly letter: string;
  readonly isStarred: boolean;
  readonly lines: QuizLine[];
  readonly feedback: QuizLine[];
}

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
  readonly choices: TypedChoice[] = [];
  readonly solution: QuizLine[] = [];
  readonly ifRight: QuizLine[] = [];
  readonly ifWrong: QuizLine[] = [];

  /** Whether anything has followed the stem. */
  get hasAnswers(): boolean {
    return this.choices.length > 0 || this.key !== undefined;
  }

  get hasKey(): boolean {
    const { key, choices } = this;
    return (
      key !== undefined || choices.some((one) => one.isStarred) || emphasised(choices).length > 0
    );
  }

  toRecord(toHtml: (lines: readonly QuizLine[]) => Html, shuffle: boolean): QuestionRecord {
    const { kind, number, title, points } = this;
    return {
      kind,
      number,
      title,
      points,
      prompt: toHtml(this.stem),
      response: this.#response(toHtml, shuffle),
      solution: toHtml(this.solution),
      ifRight: toHtml(this.ifRight),
      ifWrong: toHtml(this.ifWrong),
    };
  }

  #response(toHtml: (lines: readonly QuizLine[]) => Html, shuffle: boolean): Response {
    const { choices, key, type = '' } = this;
    const otherKind = OTHER_KINDS.get(type);
    if (otherKind) return unsupported(otherKind);
    if (!this.hasAnswers) return unsupported(this.writingSpace ?? 'an essay');
    if (choices.length === 0) return responseWithoutChoices(key ?? '');

    const starred = choices.filter(({ isStarred }) => isStarred);
    const keyed = key === undefined ? starred : choicesNamed(key, choices);
    if (!keyed) return unusable(`its key ${quote(key ?? '')} names none of its choices`);
    const isSameAsStars = keyed.length === starred.length && keyed.every((one) => one.isStarred);
    if (starred.length > 0 && !isSameAsStars) return unusable('its stars and its key disagree');

    const right = keyed.length > 0 ? keyed : emphasised(choices);
    const answers = choices.map((choice) => ({
      text: toHtml(right === keyed ? choice.lines : choice.lines.map(withoutEmphasis)),
      weight: Number(right.includes(choice)),
      feedback: toHtml(choice.feedback),
    }));
    const isPickAll = this.hasBoxes || right.length > 1 || type === 'MR' || type === 'MA';
    return { kind: 'choice', answers, isPickAll, shuffle };
  }
}

const OTHER_KINDS = new Map([
  ['E', 'an essay'],
  ['MT', 'a matching'],
  ['F', 'a short text'],
  ['S', 'a short text'],
  ['FMB', 'a fill-in-the-blanks'],
  ['JUM', 'a jumbled sentence'],
  ['ORD', 'an ordering'],
  ['UPLOAD', 'an upload'],
]);

const TRUTH = /^(t|true|f|false)$/i;
/** "B", "(b)", "A, C" or "a and c". */
const KEY_LETTERS = /^\(?[a-z]\)?((\s*[,;&+/]\s*|(?<!\))\s+|\s+(?=\(|and))(and\s+)?\(?[a-z]\)?)*$/i;
/** "B) Nitrogen", or "B - because…". */
const KEY_WITH_WORDS = /^\(?([a-z])(?:[.):]|\s+[-–—(])\s*\S/i;

function responseWithoutChoices(key: string): Response {
  if (TRUTH.test(key)) return trueOrFalse(/^t/i.test(key));
  if (!/^[[+\-−.]*\s*[+\-−.]*\d/.test(key)) return unsupported('a short text');
  return { kind: 'number', answers: [{ ...numberIn(key), weight: 1 }] };
}

function numberIn(key: string): NumericAnswer {
  const [, start, end] = /^\[([^,]*),([^,]*)\]$/.exec(key) ?? [];
  if (start !== undefined && end !== undefined) return { start, end };
  const [answer = '', margin] = key.split(/\+\/?-|±/);
  return { answer, margin: margin?.replace('%', ''), isPercent: margin?.includes('%') };
}

/** Undefined unless every part of the key is a choice. */
function choicesNamed(key: string, choices: readonly TypedChoice[]): TypedChoice[] | undefined {
  const wordsOf = ({ lines }: TypedChoice): string =>
    lines
      .map(({ text }) => text.trim())
      .join(' ')
      .toLowerCase()
      .replace(/\.$/, '');
  const typed = key.toLowerCase();
  const letters = KEY_LETTERS.test(typed) ? typed.match(/\b[a-z]\b/g) : null;
  const named = (letters ?? KEY_WITH_WORDS.exec(typed)?.slice(1) ?? []).map((letter) =>
    choices.filter((choice) => choice.letter === letter),
  );
  if (named.length > 0 && named.every((found) => found.length === 1)) return named.flat();

  const words = { t: 'true', f: 'false' }[typed] ?? typed;
  const spelt = choices.filter((choice) => wordsOf(choice) === words);
  return spelt.length === 1 ? spelt : undefined;
}

/** The choices that stand out, if some do and others do not. */
function emphasised(choices: readonly TypedChoice[]): TypedChoice[] {
  const marked = choices.filter(({ lines }) => lines[0]?.isEmphasised);
  return marked.length < choices.length ? marked : [];
}

/** The mark of the key must not give the answer away. */
function withoutEmphasis(line: QuizLine): QuizLine {
  if (!line.isEmphasised) return line;
  const html = line.html?.replace(/<\/?(b|strong|mark)\b[^>]*>|font-weight\s*:\s*\w+/gi, '');
  return { ...line, html };
}
