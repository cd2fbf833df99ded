// A typed quiz as it is gathered, line by line. rules.ts says what each kind of line does to it.
import { quote } from '../../../../base/wording.ts';
import type { Html, Quiz, QuizItem } from '../record.ts';
import { hasMark, LOOSE_STAR, starByMark } from './choices.ts';
import { indentOf, literalHtml, markdownHtml, type QuizLine } from './lines.ts';
import { TypedQuestion } from './typed-question.ts';

interface TypedGroup {
  readonly kind: 'group';
  pick: number;
  readonly items: TypedItem[];
}

type TypedItem =
  | TypedQuestion
  | TypedGroup
  | { readonly kind: 'text'; readonly lines: QuizLine[] }
  | { readonly kind: 'loss'; readonly message: string };

/** Longer than a title, and long enough that an editor may have wrapped it. */
const LONG_LINE = 60;
const LONGEST_TITLE = 100;

const isBlank = ({ text, html }: QuizLine): boolean => text.trim() === '' && !html;

/** Whether an editor may have wrapped it in mid-sentence. A document's paragraphs are not wrapped. */
function isCut({ text, html }: QuizLine): boolean {
  return html === undefined && text.length >= LONG_LINE && !text.trimEnd().endsWith('.');
}

export class TypedQuiz {
  /** Whether it is text2qti's, whose text is Markdown. */
  readonly isMarkdown: boolean;
  /** Whether "a -" and "A:" begin choices. */
  readonly takesDoubtfulChoices: boolean;
  title?: string;
  shuffle = false;
  isInKey = false;
  /** The question that the key at the end has last answered. */
  lastKeyed?: TypedQuestion;
  /** Whether it has a test bank's notes on its questions. */
  hasNotes = false;
  readonly description: QuizLine[] = [];
  readonly questions: TypedQuestion[] = [];
  /** The question that lines are being added to, and the one that `Title:` and the like are for. */
  open?: TypedQuestion;
  next = new TypedQuestion();
  /** Where a line without a marker goes on. */
  target?: QuizLine[];
  /** Lines that belong to nothing yet: a stem without a number, or words between questions. */
  loose: QuizLine[] = [];
  group?: TypedGroup;
  /** The characters that turned out to be no part of a question. */
  otherText = 0;
  readonly losses: QuizItem[] = [];
  readonly #items: TypedItem[] = [];
  /** The questions that the key at the end is for, and how many an earlier key was for. */
  #byNumber?: Map<number, TypedQuestion[]>;
  #keyedBefore = 0;

  constructor(isMarkdown: boolean, takesDoubtfulChoices: boolean) {
    this.isMarkdown = isMarkdown;
    this.takesDoubtfulChoices = takesDoubtfulChoices;
  }

  get hasLooseText(): boolean {
    return !this.loose.every(isBlank);
  }

  add(item: TypedItem): void {
    this.close();
    (this.group?.items ?? this.#items).push(item);
  }

  /** Sends a line, and those that go on from it, to a part of the open question. */
  write(target: QuizLine[], line: QuizLine): void {
    // What waited between two parts of one question was the rest of the first.
    if (this.open) for (const waiting of this.loose.splice(0)) this.target?.push(waiting);
    target.push(line);
    this.target = target;
  }

  /** Takes a line without a marker. */
  goOn(line: QuizLine, isIndented: boolean): void {
    const { target, open } = this;
    const waiting = this.loose.at(-1);
    if (waiting && isBlank(waiting) && isBlank(line)) return;
    const previous = waiting ?? target?.at(-1);
    const isWrapped = /^\s*\p{Ll}/u.test(line.text) || (previous !== undefined && isCut(previous));
    const isInStem = open !== undefined && !open.hasAnswers;
    const belongs = isInStem || isIndented || (isWrapped && !line.text.includes('?'));
    if (!target || this.hasLooseText || isBlank(line) || !belongs) this.loose.push(line);
    else target.push(...this.loose.splice(0), line);
  }

  /** Words under a key explain it, if they stand nearer to it than to the next question. */
  adoptRemark(): void {
    const { open, loose } = this;
    const [first] = loose;
    if (open?.key === undefined || !first) return;
    const end = loose.findIndex((line) => isBlank(line) || line.text.startsWith('# '));
    const isIndented = first.html === undefined && indentOf(first) > open.indent;
    if (end < 0 && !isIndented) return;
    for (const line of loose.splice(0, end < 0 ? Infinity : end)) open.solution.push(line);
  }

  begin(stem: readonly QuizLine[], number?: number): TypedQuestion {
    const question = this.next;
    this.add(question);
    for (const line of stem) question.stem.push(line);
    question.number = number;
    this.questions.push(question);
    this.open = question;
    this.target = question.stem;
    this.next = new TypedQuestion();
    return question;
  }

  /** Makes a stem of the last paragraph of the loose lines, as Aiken has no numbers. */
  beginUnnumbered(): TypedQuestion {
    const end = this.loose.findLastIndex((line) => !isBlank(line)) + 1;
    let start = end - 1;
    while (start > 0 && this.#runsInto(start)) start--;
    return this.begin(this.loose.splice(start).slice(0, end - start));
  }

  /** Whether the loose line at `index` is of one stem with those before it. */
  #runsInto(index: number): boolean {
    const before = this.loose[index - 1];
    const written = before && isBlank(before) ? this.loose[index - 2] : before;
    const line = this.loose[index];
    if (!before || !line) return false;
    const isMidSentence =
      /^\s*[\p{Ll}\d]/u.test(line.text) && /[^.?!\s]\s*$/.test(written?.text ?? '');
    // The loop only reaches a blank line that the sentence runs across.
    if (isMidSentence || isBlank(line)) return true;
    if (isBlank(before)) return false;
    // With no blank line to go by, the short line at the very top is the title.
    const isTop = this.#items.length === 0 && this.loose.slice(0, index - 1).every(isBlank);
    return !isTop || before.text.length >= LONG_LINE || /[.?:,]\s*$/.test(before.text);
  }

  /** From the key at the end. Where numbers repeat, so do the keys, in the same order. */
  giveKey(number: number, key: string): void {
    this.#byNumber ??= groupByNumber(this.questions.slice(this.#keyedBefore));
    const question = this.#byNumber.get(number)?.shift();
    this.lastKeyed = question;
    if (question) return question.addKey(key);
    const message = `The key ${quote(key)} was left out: there is no question ${number}.`;
    this.losses.push({ kind: 'loss', message });
  }

  endKey(): void {
    if (this.lastKeyed) this.#keyedBefore = this.questions.length;
    this.#byNumber = this.lastKeyed = undefined;
    this.isInKey = false;
  }

  /** Takes back what were numbered instructions, now that the numbers start again. */
  restart(): void {
    this.close();
    for (const item of this.#items.splice(0)) {
      if (item.kind === 'text') this.description.push(...item.lines);
      if (item.kind !== 'question') continue;
      const [first, ...rest] = item.stem;
      this.description.push({ text: `${item.number}. ${first?.text}` }, ...rest);
    }
    this.questions.length = 0;
  }

  /** Ends the open question. Loose lines become the title and instructions, or words between. */
  close(): void {
    const lines = this.loose.splice(0);
    this.open = this.target = undefined;
    if (lines.every(isBlank)) return;
    for (const { text } of lines) this.otherText += text.length;
    if (this.#items.length > 0) {
      (this.group?.items ?? this.#items).push({ kind: 'text', lines });
      return;
    }
    // A line for the learner's name often stands above the title.
    const first = lines.find((line) => !isBlank(line) && !line.text.includes('___'));
    const words = first?.text.trim().replace(/^#+\s*/, '') ?? '';
    // Not a sentence, nor the dots that stand for a picture or a table.
    const isTitle =
      this.title === undefined && words.length <= LONGEST_TITLE && /[^.·]$/.test(words);
    if (isTitle) this.title = words;
    for (const line of lines) if (!isTitle || line !== first) this.description.push(line);
  }

  /** Call it once, after the last line. */
  toQuiz(): Quiz {
    this.adoptRemark();
    this.close();
    for (const question of this.questions) question.finish();
    this.#readLooseStars();
    if (this.hasNotes) {
      const message =
        'Notes on the questions, such as points, difficulty and topic, were left out.';
      this.losses.push({ kind: 'loss', message });
    }
    const description = this.#paragraphs(this.description);
    const items = [...this.losses, ...this.#items.map(this.#toItem)];
    return { title: this.title, description, items };
  }

  /** A star among a choice's words is a key only where most of the questions are marked so. */
  #readLooseStars(): void {
    const withChoices = this.questions.filter(({ choices }) => choices.length > 0);
    const marked = withChoices.filter(({ hasKey, choices }) => {
      const starred = choices.filter((choice) => hasMark(choice, LOOSE_STAR));
      return !hasKey && starred.length > 0 && starred.length < choices.length;
    });
    if (marked.length < 2 || marked.length * 2 <= withChoices.length) return;
    for (const choice of marked.flatMap(({ choices }) => choices)) starByMark(choice, LOOSE_STAR);
  }

  readonly #toItem = (item: TypedItem): QuizItem => {
    if (item.kind === 'question') return item.toRecord(this.#toHtml, this.shuffle);
    if (item.kind === 'group') return { ...item, items: item.items.map(this.#toItem) };
    return item.kind === 'text' ? { kind: 'text', text: this.#paragraphs(item.lines) } : item;
  };

  readonly #toHtml = (lines: readonly QuizLine[]): Html =>
    this.isMarkdown && lines.length > 0 ? markdownHtml(lines) : literalHtml(lines);

  /** Outside a question, each line that ends a sentence ends a paragraph. */
  #paragraphs(lines: readonly QuizLine[]): Html {
    if (this.isMarkdown) return this.#toHtml(lines);
    const breakAfter = ({ text }: QuizLine): string =>
      text.length < LONG_LINE || /[.?!:]\s*$/.test(text) ? '</div><div>' : ' ';
    return `<div>${lines.map((line) => literalHtml([line]) + breakAfter(line)).join('')}</div>`;
  }
}

function groupByNumber(questions: readonly TypedQuestion[]): Map<number, TypedQuestion[]> {
  const groups = new Map<number, TypedQuestion[]>();
  for (const [index, question] of questions.entries()) {
    const number = question.number ?? index + 1;
    const group = groups.get(number) ?? [];
    group.push(question);
    groups.set(number, group);
  }
  return groups;
}
