// The lines of a typed quiz that give a key: under a question, or in a list at the end.
import { isLetters, verdictIn } from './key.ts';
import type { LineRule, MarkedLine } from './rules.ts';
import type { TypedQuiz } from './typed-quiz.ts';

/** "Answers:", "Solutions", or "Answer key for Quiz 3". */
export const KEY_HEADING =
  /^\s*(?:# )?(?:(?:(?:correct |quiz )?answers|solutions|key)\s*(?::|$)|answer key\s*(?::(?=\s*\d)|[^?]{0,40}$))/i;
/** "Answer: B", "Ans. B", or "The correct answer is B". */
export const KEY_LINE =
  /^\s*([([])?(?:the )?(?:(?:correct|right) )?(?:answers?|ans|correct|key)(?:\s*(:)|\s*[-–—=.]|\s+is\b:?|\s)/i;

export const KEY_RULES: readonly LineRule[] = [
  { marker: KEY_HEADING, take: takeKeyHeading },
  { marker: /^\s*(?=(?:Q(?:uestion)?\s*)?\d)/i, take: takeKeyRow },
  { marker: KEY_LINE, take: takeKey },
  { marker: /^\s*(?=\S)/, take: takeAfterKey },
];

/** The number in "1. B", "Q1: B", "1 B" or "1b". */
const KEY_ENTRY =
  /(?:^|[\s,;])(?:Q(?:uestion)?\s?)?(\d{1,4})(?:\s?[.):-](?!\d)|(?=\s?(?:[a-h]|t|true|false)(?:$|[,;]|\s+\d)))\s*/i;

function takeKeyHeading(quiz: TypedQuiz, { rest }: MarkedLine): boolean {
  const row = rest.text.trim();
  if (quiz.questions.length === 0 || (row !== '' && row.search(KEY_ENTRY) !== 0)) return false;
  quiz.close();
  quiz.isInKey = true;
  return row === '' || takeKeyRow(quiz, { line: rest, groups: [], rest });
}

/** `1. B`, or several of them on a line. */
function takeKeyRow(quiz: TypedQuiz, { rest }: MarkedLine): boolean {
  if (!quiz.isInKey) return false;
  // Numbers and their keys, by turns.
  const [before, ...parts] = rest.text.trim().split(KEY_ENTRY);
  if (before !== '') return false;
  if (parts.length === 2 && /[?:]$/.test(parts[1] ?? '')) {
    // The heading only named a section, or another part of the quiz follows its key.
    quiz.endKey();
    return false;
  }
  for (let index = 0; index < parts.length; index += 2) {
    quiz.giveKey(Number(parts[index]), tidyKey(parts[index + 1] ?? ''));
  }
  return true;
}

/** What a publisher's test bank records of a question, such as "DIF: Easy" or "Topic: Tides". */
const NOTE = String.raw`(?:pts|points|diff?|difficulty|(?:page )?ref|references|obj|(?:learning )?objectives?|lo|top|topics?|skill|section|chapter|bloom['’]?s?|aacsb|msc|nat|sta|loc|key|keywords)\s?:`;
const NOTE_AFTER_KEY = new RegExp(String.raw`\s${NOTE}`, 'i');
const NOTE_LINE = new RegExp(`^${NOTE}[^?]*$`, 'i');

function takeKey(quiz: TypedQuiz, { groups: [bracket, colon], rest }: MarkedLine): boolean {
  const [written = '', note] = rest.text.split(NOTE_AFTER_KEY);
  const key = tidyKey(bracket ? written.trimEnd().replace(/[)\]]$/, '') : written);
  const { open } = quiz;
  const isLettersOrVerdict = isLetters(key) || verdictIn(key) !== undefined;
  // Without its colon, "answer" is also a word of instructions.
  const looksLikeKey = isLettersOrVerdict || /^\(?[a-z][.)]\s/i.test(key);
  if (!colon && !(open && looksLikeKey)) return false;

  if (key === '' && !open?.choices[0]) return false;
  if (open && open.key === undefined) open.addKey(key);
  else if (key !== '' && quiz.hasLooseText && !quiz.isInKey) quiz.beginUnnumbered().addKey(key);
  else if (open && isLettersOrVerdict) open.addKey(key);
  else return false;
  quiz.hasNotes ||= note !== undefined;
  quiz.write([], rest);
  quiz.target = undefined;
  return true;
}

/** The key itself under a bare "Answer:", a test bank's note, or a remark in the key at the end. */
function takeAfterKey(quiz: TypedQuiz, { rest }: MarkedLine): boolean {
  const { open, lastKeyed } = quiz;
  if (lastKeyed && !rest.text.startsWith('# ')) lastKeyed.solution.push(rest);
  else if (open?.key === '' && !/^\d+[.)]\s/.test(rest.text)) open.addKey(tidyKey(rest.text));
  else if (open?.key !== undefined && NOTE_LINE.test(rest.text)) quiz.hasNotes = true;
  else return false;
  return true;
}

function tidyKey(text: string): string {
  return text.trim().replace(/[.,;]$/, '');
}
