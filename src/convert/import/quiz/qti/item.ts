// One `item` of QTI 1.2, as Canvas, Blackboard, Respondus and Common Cartridge write it.
import type { Element } from '@xmldom/xmldom';
import { capitalised } from '../../../../base/wording.ts';
import { attribute, child, descendants, isYes, nameOf, positive, textOf } from '../elements.ts';
import { damagedQuestion } from '../parse.ts';
import { asTrueOrFalse, unsupported, unusable } from '../record.ts';
import type { FindFile, Html, NumberAnswer, QuizItem, Response } from '../record.ts';
import { readProcessing, type Condition } from './conditions.ts';
import { fieldsOf, materialIn } from './material.ts';

export interface ItemSettings {
  /** What the quiz says for all its questions, if it does. */
  readonly shuffle?: boolean;
  readonly findFile?: FindFile;
}

const TYPE_FIELDS = ['question_type', 'cc_profile', 'respondusapi_qtype', 'bbmd_questiontype'];
const POINTS_FIELDS = ['points_possible', 'cc_weighting', 'qmd_weighting', 'qmd_absolutescore_max'];

// The names of the types, without their signs and in lower case.
const TEXT_ONLY = /^(textonly|textinformation)$/;
const PICK_ALL = /^multiple(answers?|response)$/;
const NUMBER = /^numeric(al)?$/;
const TRUE_FALSE = /^(truefalse|eitheror)$/;
const PICK_ONE = /^(multiplechoice|truefalse|eitheror|opinionscale)$/;

export function readItem(item: Element, settings: ItemSettings): QuizItem {
  const damaged = damagedQuestion(item);
  if (damaged) return damaged;
  const fields = fieldsOf(item);
  const presentation = child(item, 'presentation');
  const prompt = materialIn(presentation);
  const type = typeIn(fields);
  const { findFile } = settings;
  if (TEXT_ONLY.test(type.replaceAll(' ', ''))) return { kind: 'text', text: prompt, findFile };

  const { conditions, ...feedback } = readProcessing(item);
  const points = POINTS_FIELDS.map((label) => fields.get(label)).find(Boolean) ?? '';
  return {
    kind: 'question',
    title: attribute(item, 'title').replace(/^Question( \d+)?$/, ''),
    prompt,
    response: readResponse(descendants(presentation, /^response_/), type, conditions, settings),
    points: positive(points),
    findFile,
    ...feedback,
  };
}

/** In words, such as "multiple choice". Empty if the item does not say. */
function typeIn(fields: Map<string, string>): string {
  const stated = TYPE_FIELDS.map((label) => fields.get(label)).find(Boolean) ?? '';
  return stated
    .replace(/^cc\.|\.v\d\w*$|_question$/g, '')
    .replace(/(?<=[a-z])(?=[A-Z])|[_/]/g, ' ')
    .toLowerCase();
}

function readResponse(
  inputs: readonly Element[],
  type: string,
  conditions: readonly Condition[],
  settings: ItemSettings,
): Response {
  const name = type.replaceAll(' ', '');
  if (type && ![PICK_ONE, PICK_ALL, NUMBER].some((known) => known.test(name))) {
    return unsupported(type === 'fib' ? 'fill-in-the-blank' : type);
  }
  const [input, second] = inputs;
  if (!input) return unusable('it has nothing to answer with');
  if (second) return unsupported('matching or several blanks');
  const cardinality = attribute(input, 'rcardinality');
  if (cardinality === 'Ordered') return unsupported('ordering');

  const [rendering] = descendants(input, /^render_/);
  const isDecimal = /^(Decimal|Integer|Scientific)$/.test(attribute(rendering, 'fibtype'));
  if (NUMBER.test(name) || nameOf(input) === 'response_num' || isDecimal) {
    return { kind: 'number', answers: conditions.flatMap(numbersIn) };
  }
  if (!rendering || nameOf(rendering) !== 'render_choice') {
    return unsupported('short text or hot spot');
  }

  const isPickAll = PICK_ALL.test(name) || (!PICK_ONE.test(name) && cardinality === 'Multiple');
  const byChoice = conditionsByChoice(conditions);
  const answers = descendants(rendering, 'response_label').map((label) => {
    const own = byChoice.get(attribute(label, 'ident')) ?? [];
    return {
      text: labelOf(label),
      weight: own.reduce((most, { credit }) => Math.max(most, credit), 0),
      feedback: [...new Set(own.map(({ feedback }) => feedback))].join(''),
    };
  });
  if (TRUE_FALSE.test(name)) return asTrueOrFalse(answers);
  const shuffle = settings.shuffle ?? isYes(attribute(rendering, 'shuffle'));
  const addsUp = conditions.filter(({ credit }) => credit > 0).length > 1;
  return { kind: 'choice', answers, isPickAll, shuffle, addsUp };
}

function conditionsByChoice(conditions: readonly Condition[]): Map<string, Condition[]> {
  const found = new Map<string, Condition[]>();
  for (const condition of conditions) {
    for (const test of condition.tests) {
      // Blackboard names a choice in `respident` for its feedback and its partial credit.
      const ident = textOf(test) || attribute(test, 'respident');
      if (!found.has(ident)) found.set(ident, []);
      found.get(ident)?.push(condition);
    }
  }
  return found;
}

/** Blackboard labels a pair such as Yes and No `yes_no.true` and `yes_no.false`. */
function labelOf(label: Element): Html {
  const [, first, second, isFirst] =
    /^([a-z]+)_([a-z]+)\.(?:(true)|false)$/.exec(textOf(label)) ?? [];
  const word = isFirst ? first : second;
  return word ? capitalised(word) : materialIn(label);
}

function numbersIn({ tests, credit, feedback }: Condition): NumberAnswer[] {
  const valuesOf = (name: RegExp): string[] =>
    tests.filter((test) => name.test(nameOf(test))).map(textOf);
  const starts = valuesOf(/^vargte?$/);
  const ends = valuesOf(/^varlte?$/);
  const earns = { weight: credit, feedback };
  if (starts.length === 0 && ends.length === 0) {
    return valuesOf(/^varequal$/).map((answer) => ({ ...earns, answer }));
  }
  const count = Math.max(starts.length, ends.length);
  return Array.from({ length: count }, (_, at) => ({
    ...earns,
    start: starts[at] ?? '',
    end: ends[at] ?? '',
  }));
}
