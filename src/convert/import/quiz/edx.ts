// An edX problem. Each of its `…response` elements is one question.
import type { Element, Node } from '@xmldom/xmldom';
import {
  attribute,
  child,
  children,
  descendants,
  innerHtml,
  isElement,
  isYes,
  nameOf,
  positive,
  textOf,
  toHtml,
} from './elements.ts';
import { plainHtml } from './formatted-text.ts';
import { unsupported, unusable } from './record.ts';
import type { Html, NumberAnswer, QuestionRecord, Quiz, QuizItem } from './record.ts';
import type { Response, TextAnswer } from './record.ts';

const RESPONSE = /response$/;
/** What is no part of a prompt: inputs, keys, hints and code. */
const NOT_PROMPT =
  /(group|input|hint|response)$|^(solution(set)?|script|textline|textbox|responseparam|(additional_)?answer)$/;

const OTHER_KINDS = new Map([
  ['stringresponse', 'short text'],
  ['formularesponse', 'formula'],
  ['imageresponse', 'hot spot'],
]);

/** A response, with the HTML that leads up to it. */
interface Part {
  readonly response: Element;
  readonly lead: Html;
  readonly solutions: Element[];
}

export function edxQuiz(problem: Element): Quiz {
  const parts: Part[] = [];
  let lead = '';
  for (const node of flatten(problem)) {
    if (isElement(node) && RESPONSE.test(nameOf(node))) {
      parts.push({ response: node, lead, solutions: descendants(node, 'solution') });
      lead = '';
    } else if (isElement(node) && nameOf(node) === 'solution') {
      parts.at(-1)?.solutions.push(node);
    } else {
      lead += toHtml(node, substitute);
    }
  }

  const hasHints = descendants(problem, /^(demand|compound)hint$/).some((hint) => textOf(hint));
  const items: QuizItem[] = parts.map((part) => ({ ...readQuestion(part), hasHints }));
  return {
    title: attribute(problem, 'display_name'),
    attempts: positive(attribute(problem, 'max_attempts')),
    items: [...items, { kind: 'text', text: lead }],
  };
}

/** The nodes of an element in order, with those that hold a response or a solution opened. */
function flatten(parent: Element): Node[] {
  const isPart = /response$|^solution$/;
  return Array.from(parent.childNodes).flatMap((node) => {
    if (!isElement(node) || isPart.test(nameOf(node))) return node;
    return descendants(node, isPart).length > 0 ? flatten(node) : node;
  });
}

function substitute(element: Element): Html | undefined {
  const name = nameOf(element);
  if (NOT_PROMPT.test(name)) return '';
  return /^(label|description)$/.test(name) ? `<div>${htmlOf(element)}</div>` : undefined;
}

function htmlOf(element: Element | undefined): Html {
  return innerHtml(element, substitute);
}

/** edX's older marks for formulas, as its newer ones. */
function withFormulas(html: Html): Html {
  const marks = {
    mathjax: '\\[',
    '/mathjax': '\\]',
    mathjaxinline: '\\(',
    '/mathjaxinline': '\\)',
  };
  return html.replace(/\[(\/?mathjax(?:inline)?)\]/g, (_, tag: keyof typeof marks) => marks[tag]);
}

function readQuestion({ response, lead, solutions }: Part): QuestionRecord {
  // Before there was a <label>, the question stood in an attribute, and usually in the text too.
  const text = lead + htmlOf(response);
  const label = children(response).map((input) => attribute(input, 'label'));
  return {
    kind: 'question',
    prompt: withFormulas(text.trim() || plainHtml(label.join(' '))),
    response: readResponse(response),
    ifRight: htmlOf(child(response, 'correcthint')),
    solution: withFormulas(solutions.map(htmlOf).join('')),
  };
}

function readResponse(response: Element): Response {
  const name = nameOf(response);
  if (name === 'numericalresponse') return readNumber(response);
  if (!/^(multiplechoice|choice|option)response$/.test(name)) {
    return unsupported(OTHER_KINDS.get(name) ?? name.replace(RESPONSE, ''));
  }
  const [group, second] = descendants(response, /^((choice|checkbox|radio)group|optioninput)$/);
  if (!group) return unusable('it has no choices');
  if (second) return unsupported('several dropdowns');

  const listed = descendants(group, /^(choice|option)$/).map(readChoice);
  return {
    kind: 'choice',
    answers: listed.length > 0 ? listed : optionsInAttribute(group),
    isPickAll: nameOf(group) === 'checkboxgroup',
    shuffle: isYes(attribute(group, 'shuffle')) && !hasFixedChoice(group),
  };
}

function hasFixedChoice(group: Element): boolean {
  return descendants(group, 'choice').some((choice) => isYes(attribute(choice, 'fixed')));
}

function readChoice(choice: Element): TextAnswer {
  const correct = attribute(choice, 'correct');
  const hints = descendants(choice, /hint$/).filter(
    (hint) => !/^false$/i.test(attribute(hint, 'selected')),
  );
  return {
    text: withFormulas(htmlOf(choice)),
    weight: correct === 'partial' ? 0.5 : Number(isYes(correct)),
    feedback: withFormulas(hints.map(htmlOf).join(' ')),
  };
}

/** `options="('Sydney', 'Canberra')" correct="Canberra"`. */
function optionsInAttribute(input: Element): TextAnswer[] {
  const quoted = attribute(input, 'options').matchAll(/'((?:[^'\\]|\\.)*)'|"([^"]*)"/g);
  return Array.from(quoted, ([, single, double]) => {
    const text = (single ?? double ?? '').replace(/\\(.)/g, '$1');
    return { text: plainHtml(text), weight: Number(text === attribute(input, 'correct')) };
  });
}

function readNumber(response: Element): Response {
  const tolerance = descendants(response, 'responseparam').find(
    (parameter) => attribute(parameter, 'type') === 'tolerance',
  );
  const given = attribute(tolerance, 'default');
  const margin = { margin: given.replace(/%$/, ''), isPercent: given.endsWith('%') };

  const answers = [response, ...children(response, 'additional_answer')].map(
    (one): NumberAnswer => {
      const answer = attribute(one, 'answer');
      const [, start, end] = /^[[(]([^,]*),([^,]*)[\])]$/.exec(answer) ?? [];
      return start && end ? { start, end, weight: 1 } : { answer, ...margin, weight: 1 };
    },
  );
  const [input] = descendants(response, /^(formulaequationinput|textline)$/);
  return { kind: 'number', answers, units: attribute(input, 'trailing_text') };
}
