// Aiken, Respondus and text2qti, and mixtures of them.
import { escapeText } from '../../../../xml/escape.ts';
import { obstacleTo } from '../build-question.ts';
import type { Quiz } from '../record.ts';
import { emphasised } from './choices.ts';
import type { QuizLine } from './lines.ts';
import { DOUBTFUL_CHOICE, takeLine } from './rules.ts';
import type { TypedQuestion } from './typed-question.ts';
import { TypedQuiz } from './typed-quiz.ts';

export type { QuizLine };

export interface TypedReading {
  readonly quiz: Quiz;
  /** Whether the lines are questions, some with a key, and little else. */
  readonly isQuiz: boolean;
}

/** Lines that only text2qti has, and that so tell that the text is Markdown. */
const TEXT2QTI_MARKER = new RegExp(
  [
    /^\s*(quiz title|quiz description|shuffle answers|text title):/,
    /^\s*(END_GROUP|\.\.\.\s|\[\*\]\s|\^{3,}\s*$)/,
    /^\s*=\s+[-[.\d]+[-+\d\s.,_%\]e]*$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const FENCE = /^\s*(```|~~~)/;
/** Room for a title and instructions, in characters, however short the quiz. */
const OTHER_TEXT_ALLOWED = 300;

export function readQuizText(text: string): TypedReading {
  // Text copied from a web page or a PDF may have these for all its spaces.
  const lines = text.replaceAll('\u00A0', ' ').split(/\r\n?|\n/);
  return readQuizLines(lines.map((line) => ({ text: line })));
}

/** Without a `title`, the first line may be one. */
export function readQuizLines(lines: readonly QuizLine[], title?: string): TypedReading {
  const strict = readLines(lines, title, false);
  if (!lines.some(({ text }) => DOUBTFUL_CHOICE.test(text))) return strict;
  // Such lines are choices only if stars or keys then make more questions. Bold is not enough.
  const unemphasised = lines.map((line) => ({ ...line, isEmphasised: false }));
  const lenient = readLines(unemphasised, title, true);
  const isBetter = countUsable(lenient.quiz) > countUsable(strict.quiz);
  return isBetter ? readLines(lines, title, true) : strict;
}

function countUsable({ items }: Quiz): number {
  return items.filter((item) => item.kind === 'question' && !obstacleTo(item)).length;
}

function readLines(
  lines: readonly QuizLine[],
  title: string | undefined,
  takesDoubtfulChoices: boolean,
): TypedReading {
  const isMarkdown = lines.some(({ text }) => TEXT2QTI_MARKER.test(text));
  const typed = new TypedQuiz(isMarkdown, takesDoubtfulChoices);
  typed.title = title;
  for (let index = 0; index < lines.length; index++) {
    const end = passageEnd(lines, index, isMarkdown);
    const passage = lines.slice(index, end + 1);
    const [first = { text: '' }] = passage;
    if (FENCE.test(first.text)) takeCode(typed, passage);
    else if (!isMarkdown || !/^(%|COMMENT\s*$)/.test(first.text)) takeLine(typed, first);
    index = end;
  }
  const quiz = typed.toQuiz();
  return { quiz, isQuiz: isMostlyQuestions(typed, lines) };
}

/** The last line of the code or the comment that starts at `start`, or `start` itself. */
function passageEnd(lines: readonly QuizLine[], start: number, isMarkdown: boolean): number {
  const opening = lines[start]?.text ?? '';
  const isComment = isMarkdown && /^COMMENT\s*$/.test(opening);
  if (!isComment && !FENCE.test(opening)) return start;
  const closing = isComment ? /^END_COMMENT\s*$/ : FENCE;
  let end = start + 1;
  while (end < lines.length && !closing.test(lines[end]?.text ?? '')) end++;
  return end;
}

function takeCode(typed: TypedQuiz, passage: readonly QuizLine[]): void {
  if (/\.run\b/.test(passage[0]?.text ?? '')) {
    const message = 'Code that writes questions was left out: nothing in a source is run.';
    typed.add({ kind: 'loss', message });
  } else if (typed.isMarkdown) {
    for (const line of passage) typed.goOn(line, true);
  } else {
    const code = passage.filter(({ text }) => !FENCE.test(text)).map(({ text }) => text);
    const text = code.join('\n');
    typed.goOn({ text, html: `<pre>${escapeText(text)}</pre>` }, true);
  }
}

/** An outline has a bold item here and there too, but it asks nothing. */
function keyedAmong(questions: readonly TypedQuestion[]): TypedQuestion[] {
  const keyed = questions.filter(({ hasKey, choices }) => hasKey || emphasised(choices).length > 0);
  const isSure = ({ hasKey, stem }: TypedQuestion): boolean =>
    hasKey || stem.some(({ text }) => /\?|___/.test(text));
  return keyed.some(isSure) || keyed.length * 2 > questions.length ? keyed : [];
}

function isMostlyQuestions(typed: TypedQuiz, lines: readonly QuizLine[]): boolean {
  const keyed = keyedAmong(typed.questions);
  if (typed.questions.length > 0 && lines.some(({ text }) => /^\s*quiz title:/i.test(text))) {
    return true;
  }
  const lengthOf = (some: readonly QuizLine[]): number =>
    some.reduce((sum, { text }) => sum + text.length, 0);
  // In a lesson, a numbered step and all that follows it look like an essay question.
  const essays = typed.questions.filter(({ hasAnswers }) => !hasAnswers);
  const other = typed.otherText + lengthOf(essays.flatMap(({ stem }) => stem.slice(2)));
  const headings = lines.filter(({ text }) => /^#{1,6}\s/.test(text)).length;
  const allowed = Math.max(OTHER_TEXT_ALLOWED, lengthOf(lines) / 3);
  return keyed.length > 0 && other <= allowed && headings <= Math.max(1, keyed.length / 2);
}
