// Moodle XML.
import type { Element } from '@xmldom/xmldom';
import { fromBase64Digits } from '../../../base/base64.ts';
import { fileNameOf } from '../images.ts';
import {
  attribute,
  child,
  children,
  descendants,
  imageHtml,
  isYes,
  positive,
  textOf,
} from './elements.ts';
import { formattedHtml } from './formatted-text.ts';
import { categoryTitle } from './gift.ts';
import { damagedQuestion } from './parse.ts';
import { asTrueOrFalse, unsupported } from './record.ts';
import type { Answer, FindFile, Html, Quiz, QuizItem, Response } from './record.ts';

/** Those whose names say too little. */
const OTHER_KINDS = new Map([
  ['shortanswer', 'short text'],
  ['match', 'matching'],
  ['multianswer', 'cloze'],
  ['calculatedmulti', 'calculated'],
  ['calculatedsimple', 'calculated'],
  ['gapselect', 'missing words'],
  ['ddwtos', 'drag and drop'],
  ['ddimageortext', 'drag and drop'],
  ['ddmarker', 'drag and drop'],
]);

export function moodleQuiz(root: Element): Quiz {
  const questions = descendants(root, 'question');
  const isCategory = (question: Element): boolean => attribute(question, 'type') === 'category';
  const categories = new Set(questions.filter(isCategory).map(textOf));
  const title =
    categories.size === 1 ? categoryTitle([...categories][0]?.split('\n')[0]) : undefined;
  return { title, items: questions.filter((one) => !isCategory(one)).map(readItem) };
}

function readItem(question: Element): QuizItem {
  const damaged = damagedQuestion(question);
  if (damaged) return damaged;
  const type = attribute(question, 'type').toLowerCase();
  const format = attribute(child(question, 'questiontext'), 'format');
  const html = (name: string): Html => htmlOf(child(question, name), format);
  const image = textOf(child(question, 'image'));
  const prompt = html('questiontext') + (image && imageHtml(image));
  const findFile = filesOf(question);
  if (type === 'description') return { kind: 'text', text: prompt, findFile };

  const catchAll = type === 'numerical' ? children(question, 'answer').find(isCatchAll) : undefined;
  return {
    kind: 'question',
    title: textOf(child(question, 'name')),
    prompt,
    response: readResponse(question, type, format),
    solution: html('generalfeedback'),
    ifRight: unlessStock(html('correctfeedback')),
    ifWrong: htmlOf(child(catchAll, 'feedback'), format) || unlessStock(html('incorrectfeedback')),
    points: positive(textOf(child(question, 'defaultgrade'))),
    hasHints: children(question, 'hint').some((hint) => textOf(child(hint, 'text')) !== ''),
    findFile,
  };
}

function htmlOf(holder: Element | undefined, inherited: string): Html {
  const text = textOf(child(holder, 'text'));
  return formattedHtml(text, attribute(holder, 'format') || inherited);
}

/** Moodle writes these by itself, and Obojobo says as much by itself. */
function unlessStock(html: Html): Html {
  return /^(<p>)?Your answer is (in)?correct\.(<\/p>)?$/.test(html) ? '' : html;
}

function isCatchAll(answer: Element): boolean {
  return textOf(child(answer, 'text')) === '*';
}

function readResponse(question: Element, type: string, format: string): Response {
  const setting = (name: string): string => textOf(children(question, name).at(-1));
  const given = children(question, 'answer');
  const creditOf = (answer: Element): Answer => ({
    weight: Number(attribute(answer, 'fraction').replace(',', '.')) || 0,
    feedback: htmlOf(child(answer, 'feedback'), format),
  });

  if (type === 'numerical') {
    const answers = given
      .filter((answer) => !isCatchAll(answer))
      .map((answer) => ({
        ...creditOf(answer),
        answer: textOf(child(answer, 'text')),
        margin: textOf(child(answer, 'tolerance')),
      }));
    // The answers are in the unit that the others are multiples of.
    const units = descendants(question, 'unit');
    const unit = units.find((one) => Number(textOf(child(one, 'multiplier'))) === 1) ?? units[0];
    return { kind: 'number', answers, units: textOf(child(unit, 'unit_name')) };
  }
  if (type !== 'multichoice' && type !== 'truefalse') {
    return unsupported(OTHER_KINDS.get(type) ?? (type || 'typeless'));
  }
  const answers = given.map((answer) => ({ ...creditOf(answer), text: htmlOf(answer, format) }));
  if (type === 'truefalse') return asTrueOrFalse(answers);
  const isPickAll = /^(false|0)$/i.test(setting('single'));
  const shuffle = isYes(setting('shuffleanswers'));
  return { kind: 'choice', answers, isPickAll, shuffle, addsUp: true };
}

function filesOf(question: Element): FindFile {
  return (address) => {
    const name = fileNameOf(address);
    const file = descendants(question, 'file').find((one) => attribute(one, 'name') === name);
    const isOldImage = fileNameOf(textOf(child(question, 'image'))) === name;
    const digits = textOf(file ?? (isOldImage ? child(question, 'image_base64') : undefined));
    return digits ? fromBase64Digits(digits.replace(/[^\w+/-]/g, '')) : undefined;
  };
}
