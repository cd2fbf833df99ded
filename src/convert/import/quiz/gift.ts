// GIFT, Moodle's format for questions as text.
import type { NumericAnswer } from '../../../oboxml/model/build/index.ts';
import { formattedHtml } from './formatted-text.ts';
import { trueOrFalse, unsupported, unusable } from './record.ts';
import type { Html, QuestionRecord, Quiz, QuizItem, Response } from './record.ts';

// An escaped sign is swapped for a noncharacter, which no text holds, until the syntax is read.
const ESCAPED = '~=#{}:\\n';
const FIRST_MASK = 0xfdd0;
const MASK = /[\ufdd0-\ufdd7]/g;

const FORMAT = /^\s*\[(html|markdown|plain|moodle)\]/i;
const TRUTH = /^\s*(T|TRUE|F|FALSE)\s*(#|$)/i;
const WEIGHT = /^\s*%(-?[\d.,]+)%/;
/** `{1:SHORTANSWER:=a}`, which is Moodle's other syntax in braces. */
const CLOZE = /^\s*\d*:[A-Z_]+:/;
const BLANK = '_____';
const MARKDOWN_CODE = /^[ \t]*(```|~~~)[^]*?^[ \t]*\1|`[^`\n]+`/gm;
/** One short line with none of GIFT's signs, which does not end as a sentence does. */
const TITLE_LINE = /^[^\n{}<>[\]:]{0,99}[\p{L}\p{N}]$/u;
/** Room for a title and instructions, in characters, however short the quiz. */
const LONGEST_HEADER = 300;

/** The place of a pair of braces that holds answers. */
interface Braces {
  readonly from: number;
  readonly to: number;
}

interface GiftAnswer {
  readonly sign: string;
  readonly weight: number;
  readonly text: string;
  readonly feedback: string;
}

/** Whether most of the text is questions with their answers in braces, outside code. */
export function isGift(text: string): boolean {
  const passages = passagesOf(text.replace(MARKDOWN_CODE, 'code'));
  const questions = passages.filter((passage) => answersIn(passage).length > 0);
  // Markdown has `{#anchor}` and `{}` too.
  const isSure = (passage: string): boolean =>
    /^\s*::/.test(passage) ||
    FORMAT.test(passage) ||
    answersIn(passage).some(({ from, to }) => !/^\{\s*(\}|#[a-z])/i.test(passage.slice(from, to)));
  const first = passages.indexOf(questions[0] ?? '');
  const isOnlyHeaded = passages.slice(0, first).join('').length <= LONGEST_HEADER;
  const counted = passages.length - (isOnlyHeaded ? first : 0);
  return questions.some(isSure) && questions.length * 2 >= counted;
}

export function giftQuiz(text: string): Quiz {
  const category = /^[ \t]*\$CATEGORY:(.*)/im.exec(text)?.[1];
  const passages = passagesOf(text);
  const [first = ''] = passages;
  const isTitled = passages.length > 1 && TITLE_LINE.test(first.trim());
  const title = isTitled ? unmask(first.trim()) : categoryTitle(category);
  return { title, items: passages.slice(Number(isTitled)).map(readItem) };
}

/** The last step of a category's path, unless Moodle made it up. */
export function categoryTitle(path: string | undefined): string | undefined {
  const name = path?.split('/').at(-1)?.trim();
  return name && !/^(\$|top$|Default for )/.test(name) ? name : undefined;
}

/** The questions' texts, masked. A blank line parts two, unless it stands within or before braces. */
function passagesOf(text: string): string[] {
  const masked = text
    .replace(/\r\n?/g, '\n')
    .replace(MASK, '')
    .replace(/^[ \t]*(\/\/|\$CATEGORY:).*\n?/gim, '')
    .replace(/\\([~=#{}:\\n])/g, (_, sign: string) =>
      String.fromCharCode(FIRST_MASK + ESCAPED.indexOf(sign)),
    );
  const passages: string[] = [];
  let previous = '';
  for (const passage of masked.split(/\n[ \t]*\n|\n(?=[ \t]*::)/)) {
    if (passage.trim() === '') continue;
    const isOpen = /^\s*[=~#}]/.test(passage) && !previous.trimEnd().endsWith('}');
    const awaitsRest =
      /^\s*::[^{]*::\s*$/.test(previous) || (/^\s*\{/.test(passage) && !previous.includes('{'));
    passages.push(isOpen || awaitsRest ? `${passages.pop() ?? ''}\n${passage}` : passage);
    previous = passage;
  }
  return passages.flatMap(partedAtLineEnds);
}

/** People also type one question straight under another. Each then ends its line with its answers. */
function partedAtLineEnds(passage: string): string[] {
  const ends = answersIn(passage).map(({ to }) => to);
  const endsLine = (end: number): boolean => /^[ \t]*\n/.test(passage.slice(end, end + 80));
  const cuts = ends.slice(0, -1);
  if (!cuts.every(endsLine)) return [passage];
  return [0, ...cuts].map((from, at) => passage.slice(from, cuts[at]));
}

/** Other braces, such as those of LaTeX, are part of the text. */
function answersIn(passage: string): Braces[] {
  const found: Braces[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: brace, index } of passage.matchAll(/[{}]/g)) {
    if (brace === '{') {
      if (depth++ === 0) from = index;
      continue;
    }
    const closesOutermost = depth === 1;
    depth = Math.max(0, depth - 1);
    if (!closesOutermost) continue;
    const inside = passage.slice(from + 1, index);
    const isArgument = /(\\[a-z]+|[_^}])$/i.test(passage.slice(Math.max(0, from - 20), from));
    const isBare = !isArgument && (inside.trim() === '' || TRUTH.test(inside));
    const holdsAnswers = isBare || /^\s*[=~#]/.test(inside) || CLOZE.test(inside);
    if (holdsAnswers) found.push({ from, to: index + 1 });
  }
  return found;
}

function unmask(text: string): string {
  return text.replace(MASK, (mask) => {
    const sign = ESCAPED.charAt(mask.charCodeAt(0) - FIRST_MASK);
    return sign === 'n' ? '\n' : sign;
  });
}

function toHtml(text: string, inherited: string | undefined): Html {
  const format = FORMAT.exec(text)?.[1]?.toLowerCase() ?? inherited;
  const body = text.replace(FORMAT, '').trim();
  const isWrapped = format === undefined || format === 'moodle';
  return formattedHtml(unmask(isWrapped ? body.replace(/\s+/g, ' ') : body), format);
}

function readItem(passage: string): QuizItem {
  const [heading = '', name] = /^\s*::([^]*?)::/.exec(passage) ?? [];
  const body = passage.slice(heading.length);
  const format = FORMAT.exec(body)?.[1]?.toLowerCase();
  const question = { kind: 'question', title: name && unmask(name).trim() } as const;

  const [braces, second] = answersIn(body);
  if (second) {
    return { ...question, prompt: toHtml(body, format), response: unsupported('cloze') };
  }
  if (!braces) {
    const text = toHtml(body, format);
    const isBroken = /\{\s*[=~#]|^[ \t]*[=~].*\}/m.test(body);
    if (!isBroken) return { kind: 'text', text };
    return { ...question, prompt: text, response: unusable('its answers lack a { or a }') };
  }
  const [answers = '', general = ''] = body.slice(braces.from + 1, braces.to - 1).split('####');
  return {
    ...question,
    prompt: toHtml(promptAround(body, braces), format),
    solution: toHtml(general, format),
    ...readAnswers(answers, (text) => toHtml(text, format)),
  };
}

function promptAround(body: string, { from, to }: Braces): string {
  const before = body.slice(0, from);
  const rest = body.slice(to).trimEnd();
  const isWhole = /[.?!]\s*$/.test(before) && !/[\p{L}\p{N}]/u.test(rest);
  return rest === '' || isWhole ? before : before + BLANK + rest;
}

function readAnswers(
  text: string,
  html: (text: string) => Html,
): Pick<QuestionRecord, 'response' | 'ifRight' | 'ifWrong'> {
  if (text.trim() === '') return { response: unsupported('essay') };
  if (CLOZE.test(text)) return { response: unsupported('cloze') };
  if (TRUTH.test(text)) {
    const [, ifWrong = '', ifRight = ''] = text.split('#');
    const response = trueOrFalse(/^\s*t/i.test(text));
    return { response, ifRight: html(ifRight), ifWrong: html(ifWrong) };
  }
  if (!/^\s*#/.test(text)) return { response: readChoices(splitAnswers(text), html) };

  const numbers = text.trim().slice('#'.length).trim();
  const all = splitAnswers(/^[=~]/.test(numbers) ? numbers : `=${numbers}`);
  const answers = all
    .filter((answer) => !isCatchAll(answer))
    .map(({ text, weight, feedback }) => ({
      ...readNumber(text),
      weight,
      feedback: html(feedback),
    }));
  return {
    response: { kind: 'number', answers },
    ifWrong: html(all.find(isCatchAll)?.feedback ?? ''),
  };
}

function isCatchAll({ text }: GiftAnswer): boolean {
  return /^\*?$/.test(text.trim());
}

/** Where the answers have a line each, a bare `=` in one of them is text. */
function splitAnswers(text: string): GiftAnswer[] {
  const isByLine = /^[ \t]*(=|~ *%)/m.test(text) && /\n[ \t]*[=~]/.test(text.trim());
  const parts = text.split(isByLine ? /(?=~)|\n[ \t]*(?==)/ : /(?=[=~])/);
  return parts
    .map((part) => part.trim())
    .filter((part) => /^[=~]/.test(part))
    .map((part) => {
      const sign = part.charAt(0);
      const [stated = '', percent] = WEIGHT.exec(part.slice(1)) ?? [];
      const [text = '', ...feedback] = part.slice(1 + stated.length).split(/(?<!&)#/);
      const unstated = sign === '=' ? 100 : 0;
      const weight = percent === undefined ? unstated : parseFloat(percent.replace(',', '.'));
      return { sign, weight, text, feedback: feedback.join('#') };
    });
}

function readChoices(given: readonly GiftAnswer[], html: (text: string) => Html): Response {
  if (given.every(({ sign }) => sign === '=')) {
    const isMatching = given.some(({ text }) => /(?<!-)->/.test(text));
    return unsupported(isMatching ? 'matching' : 'short text');
  }
  const answers = given.map(({ text, weight, feedback }) => ({
    text: html(text),
    weight,
    feedback: html(feedback),
  }));
  const isPickAll = given.every(({ sign }) => sign === '~');
  return { kind: 'choice', answers, isPickAll, addsUp: true };
}

function readNumber(text: string): NumericAnswer {
  const [start = '', end] = text.split('..');
  if (end !== undefined) return { start, end };
  const [answer = '', margin] = text.split(':');
  return { answer, margin };
}
