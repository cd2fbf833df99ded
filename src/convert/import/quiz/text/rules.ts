// What each kind of line in a typed quiz does. The first rule that takes a line has it.
import { lostSetting } from '../record.ts';
import { placeOf } from './choices.ts';
import { KEY_RULES } from './key-rules.ts';
import { indentOf, type QuizLine, slice } from './lines.ts';
import type { TypedQuestion } from './typed-question.ts';
import type { TypedQuiz } from './typed-quiz.ts';

export interface MarkedLine {
  readonly line: QuizLine;
  /** The groups of the rule's marker. */
  readonly groups: readonly (string | undefined)[];
  /** What follows the marker. */
  readonly rest: QuizLine;
}

export interface LineRule {
  /** Matched against the line's start, indentation included. */
  readonly marker: RegExp;
  /** False if the line only looks like this kind. */
  readonly take: (quiz: TypedQuiz, marked: MarkedLine) => boolean;
}

/** "1.", "Q1", "Question 1" or "(1)", perhaps after a line to write the answer on. */
export const STEM =
  /^\s*(?:_+\s*)?(?:Q(?:uestion|\.)?\s*(\d{1,4})(?:\s*[.):–-](?!\d)|(?=\s+[\p{Lu}(]|\s*$))\s*|\(?(\d{1,4})\s*(?:[.):]\s+|[.)](?=\p{L}|$)))/iu;
/** "a.", "*B)" or "(c)", perhaps after a bullet. */
export const CHOICE = /^\s*(?:[-•]\s+)?(\*\s*)?\(?([a-z])(?:\)|\.(?![a-z]\.))\s*/i;
/** "a -" or "A:", which is also how a dialogue, a glossary or some algebra begins. */
export const DOUBTFUL_CHOICE = /^\s*(\*\s*)?([a-z])\s*[-–—:]\s+/i;
/** Begins the words that explain a key. */
export const REMARK = /^\s*(?:explanation|feedback|rationale|solution)\s*:\s*/i;

const LINE_RULES: readonly LineRule[] = [
  { marker: /^\s*[-=*]{4,}\s*$/, take: takeDivider },
  ...KEY_RULES,
  { marker: REMARK, take: takeRemark },
  { marker: /^\s*([a-z][a-z' ]{1,30}):\s*/i, take: takeSetting },
  { marker: /^\s*(END_)?GROUP\s*$/i, take: takeGroup },
  { marker: STEM, take: takeStem },
  { marker: CHOICE, take: takeChoice },
  { marker: DOUBTFUL_CHOICE, take: takeDoubtfulChoice },
  { marker: /^\s*(\*\s*)?(?=(?:true|false)\s*$)/i, take: takeTruth },
  { marker: /^\s*\[([*x ]?)\]\s+/i, take: takeBox },
  { marker: /^\s*(?:(_{3,})|\^{3,})\s*$/, take: takeWritingSpace },
  { marker: /^\s*(\.\.\.|…|[-+!~@*=])\s+/, take: takeSign },
];

export function takeLine(quiz: TypedQuiz, line: QuizLine): void {
  for (const { marker, take } of LINE_RULES) {
    const [whole, ...groups] = marker.exec(line.text) ?? [];
    if (whole !== undefined && take(quiz, { line, groups, rest: slice(line, whole.length) })) {
      return;
    }
  }
  quiz.goOn(line, isInside(quiz, line));
}

/** Whether a line is indented further than the stem that it follows. */
function isInside({ open }: TypedQuiz, line: QuizLine): boolean {
  return indentOf(line) > (open?.indent ?? 0);
}

function takeDivider(quiz: TypedQuiz): boolean {
  quiz.goOn({ text: '' }, false);
  return true;
}

function takeRemark(quiz: TypedQuiz, { rest }: MarkedLine): boolean {
  if (!quiz.open?.hasAnswers) return false;
  quiz.write(quiz.open.solution, rest);
  return true;
}

/** text2qti's settings that mean nothing in Obojobo. */
const IGNORED_SETTINGS =
  /^(show correct answers|one question at a time|can't go back|feedback is solution|solutions .*|points per question)$/;

function takeSetting(quiz: TypedQuiz, { groups, rest }: MarkedLine): boolean {
  const name = groups[0]?.toLowerCase() ?? '';
  const value = rest.text.trim();
  if (name === 'quiz description') {
    quiz.write(quiz.description, rest);
  } else if (name === 'text' || name === 'text title') {
    if (!quiz.isMarkdown) return false;
    const lines = [name === 'text' ? rest : { text: `**${value}**` }];
    quiz.add({ kind: 'text', lines });
    quiz.target = lines;
  } else if (name === 'time limit') {
    quiz.losses.push(lostSetting('time limit'));
  } else if (applySetting(quiz, name, value)) {
    quiz.close();
  } else {
    return IGNORED_SETTINGS.test(name);
  }
  return true;
}

function applySetting(quiz: TypedQuiz, name: string, value: string): boolean {
  if (name === 'quiz title') quiz.title = value;
  else if (name === 'shuffle answers') quiz.shuffle = /^(true|yes)$/i.test(value);
  else if (name === 'title') quiz.next.title = value;
  else if (name === 'type' && /^[a-z]{1,3}$/i.test(value)) quiz.next.type = value.toUpperCase();
  else if (name === 'points' && Number(value) >= 0) quiz.next.points = Number(value);
  else if (name === 'pick' && quiz.group) quiz.group.pick = Number(value) || 1;
  else return false;
  return true;
}

function takeGroup(quiz: TypedQuiz, { groups: [end] }: MarkedLine): boolean {
  if (!quiz.isMarkdown) return false;
  quiz.close();
  quiz.group = undefined;
  if (end) return true;
  const group = { kind: 'group' as const, pick: 1, items: [] };
  quiz.add(group);
  quiz.group = group;
  return true;
}

/** A line that begins with a larger number more likely begins with a year. */
const LARGEST_NUMBER = 999;

function takeStem(quiz: TypedQuiz, { line, groups, rest }: MarkedLine): boolean {
  const number = Number(groups[0] ?? groups[1]);
  const { open } = quiz;
  if (number === 1 && wereNoQuestions(quiz.questions)) {
    quiz.restart();
  } else if (open && (quiz.isMarkdown ? isInside(quiz, line) : goesOnWith(open, number))) {
    return false;
  } else if (!open && number > LARGEST_NUMBER) {
    return false;
  }
  quiz.adoptRemark();
  quiz.begin([rest], number).indent = indentOf(line);
  return true;
}

/** Numbered instructions, or a numbered title. One stem alone may go on with a list of its own. */
function wereNoQuestions(questions: readonly TypedQuestion[]): boolean {
  if (questions.some(({ hasAnswers, type }) => hasAnswers || type)) return false;
  const [title, second] = questions[0]?.stem ?? [];
  return questions.length > 1 || (!second && /\w\s*$/.test(title?.text ?? ''));
}

/** The most numbers that a quiz is taken to skip. */
const LARGEST_STEP = 10;

/** Whether a line that begins with a number is part of the open question, and not the next. */
function goesOnWith(open: TypedQuestion, number: number): boolean {
  const step = number - (open.number ?? 0);
  if (open.hasAnswers) return step > LARGEST_STEP && number > LARGEST_NUMBER;
  const last = open.stem.findLast(({ text }) => text.trim() !== '');
  const isInList =
    open.stem.length > 1 && parseInt(last?.text.replace('(', '') ?? '') === number - 1;
  return isInList || step < 1 || step > LARGEST_STEP;
}

function addChoice(
  quiz: TypedQuiz,
  question: TypedQuestion,
  letter: string,
  star: string | undefined,
  rest: QuizLine,
): true {
  const mark = { isStarred: Boolean(star?.trim()), mayBeBullet: /\*\s/.test(star ?? '') };
  const choice = { letter, ...mark, lines: [], feedback: [] };
  quiz.write(choice.lines, rest);
  question.choices.push(choice);
  return true;
}

function takeChoice(quiz: TypedQuiz, { groups: [star, typed = ''], rest }: MarkedLine): boolean {
  const letter = typed.toLowerCase();
  let question = quiz.open;
  if (letter === 'a' && quiz.hasLooseText && (!question || question.hasAnswers)) {
    question = quiz.beginUnnumbered();
  }
  if (!question || question.key !== undefined) return false;
  // "E. coli" and "I. Newton" begin no choice, unless it is their turn.
  const isInTurn = placeOf(letter) <= question.choices.length + 1;
  return isInTurn && addChoice(quiz, question, letter, star, rest);
}

function takeDoubtfulChoice(quiz: TypedQuiz, marked: MarkedLine): boolean {
  const place = placeOf(marked.groups[1]?.toLowerCase() ?? '');
  const isNext = place === 0 || place === quiz.open?.choices.length;
  return quiz.takesDoubtfulChoices && isNext && takeChoice(quiz, marked);
}

/** A line of just "True" or "*False". */
function takeTruth(quiz: TypedQuiz, { groups: [star], rest }: MarkedLine): boolean {
  const { open } = quiz;
  if (!open || open.key !== undefined || open.choices.some(({ letter }) => letter)) return false;
  return addChoice(quiz, open, '', star, rest);
}

function takeBox(quiz: TypedQuiz, { groups: [tick], rest }: MarkedLine): boolean {
  if (!quiz.open) return false;
  quiz.open.hasBoxes = true;
  return addChoice(quiz, quiz.open, '', tick, rest);
}

function takeWritingSpace({ open }: TypedQuiz, { groups: [line] }: MarkedLine): boolean {
  if (!open || open.hasAnswers) return false;
  open.writingSpace = line ? 'essay' : 'upload';
  return true;
}

/** Feedback, and text2qti's answers. Inside a stem, most of these signs start a list item. */
function takeSign(quiz: TypedQuiz, { line, groups: [sign = ''], rest }: MarkedLine): boolean {
  const { open } = quiz;
  const isRespondus = sign === '~' || sign === '@';
  const isListItem = /[-+*]/.test(sign) && isInside(quiz, line);
  if (!open || isListItem || !(quiz.isMarkdown || isRespondus)) return false;

  // After a stem, Respondus's @ is for any answer, unless a ~ has given the words for a right one.
  const afterStem = sign === '@' && open.ifRight.length > 0 ? open.ifWrong : open.solution;
  if (sign === '=') open.key = rest.text.trim();
  else if (sign === '*') open.type = 'S';
  else if (sign === '!') quiz.write(open.solution, rest);
  else if (sign === '+' || sign === '~') quiz.write(open.ifRight, rest);
  else if (sign === '-') quiz.write(open.ifWrong, rest);
  else quiz.write(open.choices.at(-1)?.feedback ?? afterStem, rest);
  return true;
}
