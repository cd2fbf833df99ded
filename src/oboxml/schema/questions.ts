import { BLOCKS } from './common.ts';
import {
  anyNumber,
  atMostOne,
  BOOLEAN,
  type Definition,
  exactlyOne,
  IGNORED,
  number,
  oneOf,
  oneOfAnyCase,
  oneOrMore,
  optional,
  required,
  TEXT,
} from './define.ts';
import type { ValueType } from './types.ts';

const SCORE = number(0, 100, { 100: 'A right answer.', 0: 'A wrong answer.' });
const ANSWER: ValueType = { kind: 'numeric-answer' };

const VERDICTS = {
  correctLabels: optional(TEXT, 'What to say to a right answer. Separate alternatives by `|`.'),
  incorrectLabels: optional(TEXT, 'What to say to a wrong answer. Separate alternatives by `|`.'),
};

/** The attributes that a NumericAnswer needs, by its `requirement`. */
export const NUMERIC_REQUIREMENTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['exact', ['answer']],
  ['range', ['start', 'end']],
  ['margin', ['answer', 'type', 'margin']],
]);

export const QUESTIONS = {
  Question: {
    help: 'A prompt followed by the means to answer. On a page it is practice; in an assessment it is graded.',
    attributes: {
      title: optional(TEXT, 'Its name in the menu. Without one it is “Question N”.'),
      type: optional(
        oneOfAnyCase({ default: 'Right or wrong.', survey: 'Any answer will do.' }),
        'Whether it is scored.',
        'default',
      ),
      revealAnswer: optional(
        oneOfAnyCase({
          default: '`never` for multiple choice, `when-incorrect` for a number.',
          never: 'Learners have to find it.',
          always: 'From the start.',
          'when-incorrect': 'After a wrong try.',
        }),
        'When practice offers to give the answer away.',
        'default',
      ),
      ...VERDICTS,
      collapsed: IGNORED,
    },
    children: [anyNumber(...BLOCKS), exactlyOne('MCAssessment', 'NumericAssessment')],
    parts: [{ key: 'solution' }],
  },
  MCAssessment: {
    help: 'The choices of a multiple-choice question.',
    attributes: {
      responseType: optional(
        oneOf({
          'pick-one': 'One choice is right.',
          'pick-one-multiple-correct': 'Several are right, and any one of them will do.',
          'pick-all': 'Every right choice must be ticked, and no other.',
        }),
        'How many choices the learner picks.',
        'pick-one',
      ),
      shuffle: optional(BOOLEAN, 'Shows the choices in a random order.', 'true'),
      correctLabels: { ...VERDICTS.correctLabels, silent: true },
      incorrectLabels: { ...VERDICTS.incorrectLabels, silent: true },
    },
    children: [oneOrMore('MCChoice')],
  },
  MCChoice: {
    help: 'One choice, with feedback if you like.',
    attributes: {
      score: required(SCORE, 'Exactly `100` if this choice is right, `0` if it is wrong.'),
    },
    children: [exactlyOne('MCAnswer'), atMostOne('MCFeedback')],
  },
  MCAnswer: {
    help: 'What the choice says.',
    children: [oneOrMore(...BLOCKS)],
  },
  MCFeedback: {
    help: 'What learners are told after picking this choice.',
    children: [oneOrMore(...BLOCKS)],
  },
  NumericAssessment: {
    help: 'A field for a number, and the answers that it is compared with, in order.',
    children: [oneOrMore('NumericChoice')],
    parts: [{ key: 'units', required: true }],
  },
  NumericChoice: {
    help: 'An answer that you expect: the right one, or a common mistake that deserves feedback.',
    attributes: { score: required(SCORE, 'What this answer earns. Only 100 counts as right.') },
    children: [exactlyOne('NumericAnswer'), atMostOne('NumericFeedback')],
  },
  NumericAnswer: {
    help: 'The numbers that match this choice.',
    attributes: {
      requirement: optional(
        oneOf({
          exact: 'Equal to `answer`.',
          range: 'From `start` to `end`.',
          margin: 'Within `margin` of `answer`, measured as `type` says.',
        }),
        'How the learner’s number is compared.',
        'exact',
      ),
      answer: optional(
        ANSWER,
        'The value, such as `4`, `1/3` or `1.5e3`. For `exact`, also an interval: `[1,5)`, `(0,*)`, or `*` for any number.',
      ),
      start: optional(ANSWER, 'The lowest value that matches, for `range`.'),
      end: optional(ANSWER, 'The highest value that matches, for `range`.'),
      type: optional(
        oneOf({ percent: 'A percentage of `answer`.', absolute: 'A plain amount.' }),
        'How `margin` is measured.',
      ),
      margin: optional(ANSWER, 'How far off the learner may be, either way, as a decimal.'),
    },
  },
  NumericFeedback: {
    help: 'What learners are told when their number matches this choice.',
    children: [oneOrMore(...BLOCKS)],
  },
} satisfies Record<string, Definition>;
