import { ITEM_ATTRIBUTES, LIST_TYPE } from './common.ts';
import {
  elements,
  exactlyOne,
  IGNORED,
  integer,
  number,
  oneOf,
  optional,
  range,
  required,
  TEXT,
} from './define.ts';
import { ACTIONS, TRIGGERS } from './triggers.ts';
import type { ValueType } from './types.ts';

const ATTEMPT_SCORE = { $attempt_score: 'The score of this attempt.' };
const NO_SCORE = { 'no-score': 'No score at all, shown as “Did Not Pass”.' };
const HIGHEST_SCORE = { $highest_attempt_score: 'The best score of all attempts.' };

const BULLET_STYLE = oneOf([
  'disc',
  'circle',
  'square',
  'decimal',
  'decimal-leading-zero',
  'lower-alpha',
  'upper-alpha',
  'lower-roman',
  'upper-roman',
]);

function oneKeyOf(table: ReadonlyMap<string, { help: string }>): ValueType {
  return oneOf(Object.fromEntries([...table].map(([key, { help }]) => [key, help])));
}

export const PROPERTIES = elements('property', {
  textGroup: {
    help: 'A component’s text, as one `<t>` for each paragraph, line, list item or cell.',
    parts: [
      { key: 't', repeats: true },
      { key: 'li', repeats: true, silent: true },
    ],
  },
  triggers: {
    help: 'What this component does when something happens, such as a click.',
    parts: [{ key: 'trigger', repeats: true }],
  },
  objectives: {
    help: 'The learning objectives that this component serves. Learners never see them.',
    parts: [{ key: 'objective', repeats: true }],
  },
  listStyles: {
    help: 'The bullets or numbers of a list.',
    parts: [{ key: 'type' }, { key: 'indents' }, { key: 'indent', repeats: true, silent: true }],
  },
  solution: {
    help: 'A page that explains the answer, offered once the learner has tried.',
    children: [exactlyOne('Page')],
  },
  scoreActions: {
    help: 'The pages shown after an attempt. Every score from 0 to 100 needs one.',
    parts: [{ key: 'scoreAction', repeats: true }],
  },
  rubric: {
    help: 'How the score of an attempt becomes a grade: a pass mark, bonuses and penalties.',
    attributes: {
      type: optional(
        oneOf({
          attempt: 'The best attempt counts as it is.',
          highest: 'The same as `attempt`.',
          'pass-fail': 'Each attempt passes or fails, as the other attributes say.',
        }),
        'The way of grading.',
        'attempt',
      ),
      passingAttemptScore: optional(number(0, 100), 'The lowest score that passes.', '100'),
      passedResult: optional(number(0, 100, ATTEMPT_SCORE), 'The grade for passing.', '100'),
      failedResult: optional(
        number(0, 100, { ...ATTEMPT_SCORE, ...NO_SCORE }),
        'The grade for failing.',
        '0',
      ),
      unableToPassResult: optional(
        number(0, 100, { ...HIGHEST_SCORE, ...NO_SCORE }),
        'The grade for using up every attempt without passing.',
      ),
      passedType: IGNORED,
      failedType: IGNORED,
      unableToPassType: IGNORED,
    },
    parts: [{ key: 'mods' }, { key: 'mod', repeats: true, silent: true }],
  },
  units: {
    help: 'The label after the number field, such as “kg”. Leave its item empty for none.',
    parts: [{ key: 'textGroup', required: true }],
  },
});

export const PROPERTY_DETAILS = elements('detail', {
  t: {
    help: 'One paragraph, line, list item or cell.',
    attributes: { ...ITEM_ATTRIBUTES, id: IGNORED },
    text: 'styled',
  },
  trigger: {
    help: 'An event, and the actions that it sets off.',
    attributes: { type: required(oneKeyOf(TRIGGERS), 'The event to wait for.') },
    parts: [{ key: 'actions' }, { key: 'action', repeats: true, silent: true }],
  },
  actions: {
    help: 'The actions of a trigger, which run in order.',
    parts: [{ key: 'action', repeats: true }],
  },
  action: {
    help: 'One thing to do. Its details go on a `<value>` inside it.',
    attributes: {
      type: required(oneKeyOf(ACTIONS), 'What to do.'),
      value: { type: TEXT, help: 'Passed on as text. Use a `<value>` element.', silent: true },
    },
    parts: [{ key: 'value' }],
  },
  value: { help: 'The details of an action. Its attributes depend on the action’s type.' },
  objective: {
    help: 'One learning objective, described by its text.',
    attributes: {
      id: required(TEXT, 'The objective’s identifier.'),
      label: optional(TEXT, 'Its short name or number.'),
    },
    text: 'plain',
  },
  type: { help: 'The kind of list: `ordered` or `unordered`.', text: 'plain' },
  indents: {
    help: 'Markers for single levels of a list.',
    parts: [{ key: 'indent', repeats: true }],
  },
  indent: {
    help: 'The marker for one level of a list.',
    attributes: {
      level: required(integer(0), 'The level of nesting, counted from 0.'),
      type: optional(LIST_TYPE, 'The kind of this level, if it differs from the list’s.'),
      start: optional(integer(-Infinity), 'The first number of an ordered level.', '1'),
      bulletStyle: optional(BULLET_STYLE, 'The shape of the bullets or numbers.'),
    },
  },
  scoreAction: {
    help: 'The page for a range of scores. The first one that fits is shown.',
    attributes: {
      for: optional(
        range(NO_SCORE),
        'The scores, such as `[0,70)`: a square bracket includes its end, a round one does not.',
      ),
      from: { type: number(0, 100), help: 'The lowest score, if there is no `for`.', silent: true },
      to: { type: number(0, 100), help: 'The highest score, if there is no `for`.', silent: true },
    },
    children: [exactlyOne('Page')],
  },
  mods: {
    help: 'Bonuses and penalties for attempts that pass. The first 20 count.',
    parts: [{ key: 'mod', repeats: true }],
  },
  mod: {
    help: 'A bonus or penalty that depends on which attempt it is.',
    attributes: {
      attemptCondition: optional(
        range({ $last_attempt: 'The last attempt allowed.' }),
        'The attempts that get it, such as `1` or `[2,$last_attempt]`. Without this, none does.',
      ),
      reward: required(number(-100, 100), 'The points to add, or with a minus sign to take off.'),
    },
  },
});
