// QTI 1.2's `resprocessing`: which answers earn credit, and which get feedback.
import type { Element } from '@xmldom/xmldom';
import { attribute, child, children, descendants, nameOf, textOf } from '../elements.ts';
import type { Html } from '../record.ts';
import { materialIn } from './material.ts';

export interface Condition {
  /** The comparisons that it makes, but for those under a `not`. */
  readonly tests: readonly Element[];
  /** What it adds to the score, or sets it to. */
  readonly credit: number;
  /** Its feedback, but for that which is for any answer, any right one or any wrong one. */
  readonly feedback: Html;
}

export interface Processing {
  readonly conditions: readonly Condition[];
  readonly solution: Html;
  readonly ifRight: Html;
  readonly ifWrong: Html;
  readonly hasHints: boolean;
}

// The names that Canvas, Blackboard and Respondus give to feedback that is for no one choice.
const GENERAL = /^(general_fb|solution|.*_ALL)$/;
const IF_RIGHT = /^(correct(_fb)?|QUE_\w+_C)$/i;
const IF_WRONG = /^(general_incorrect_fb|incorrect(_fb)?|.*_IC)$/i;

const isShared = (ident: string): boolean =>
  [GENERAL, IF_RIGHT, IF_WRONG].some((shared) => shared.test(ident));

export function readProcessing(item: Element): Processing {
  const all = children(item, 'itemfeedback');
  const isHint = (feedback: Element): boolean => child(feedback, 'hint') !== undefined;
  const texts = new Map(
    all.filter((one) => !isHint(one)).map((one) => [attribute(one, 'ident'), materialIn(one)]),
  );
  const named = (pattern: RegExp): Html =>
    Array.from(texts, ([ident, html]) => (pattern.test(ident) ? html : '')).join('');

  const conditions = descendants(child(item, 'resprocessing'), 'respcondition').map((condition) => {
    const links = children(condition, 'displayfeedback')
      .map((display) => attribute(display, 'linkrefid'))
      .filter((ident) => !isShared(ident));
    return {
      tests: testsIn(child(condition, 'conditionvar')),
      credit: creditOf(condition),
      feedback: links.map((ident) => texts.get(ident) ?? '').join(''),
    };
  });
  // Brightspace links its general feedback from nowhere.
  const linked = new Set(
    descendants(item, 'displayfeedback').map((one) => attribute(one, 'linkrefid')),
  );
  const isStray = (ident: string): boolean => !linked.has(ident) && !isShared(ident);
  const stray = Array.from(texts, ([ident, html]) => (isStray(ident) ? html : '')).join('');
  const otherwise = conditions.filter(({ tests }) => tests.length === 0);
  return {
    conditions,
    solution: named(GENERAL) + stray + otherwise.map(({ feedback }) => feedback).join(''),
    ifRight: named(IF_RIGHT),
    ifWrong: named(IF_WRONG),
    hasHints: descendants(item, 'hint').some((hint) => textOf(hint) !== ''),
  };
}

function testsIn(parent: Element | undefined): Element[] {
  return children(parent).flatMap((element) => {
    const name = nameOf(element);
    if (name === 'and' || name === 'or') return testsIn(element);
    return name.startsWith('var') ? element : [];
  });
}

/** Blackboard's name for full credit. Its other weights are percentages. */
const FULL_CREDIT = 'SCORE.max';

function creditOf(condition: Element): number {
  // Brightspace counts the wrong ticks in a variable of their own.
  const score = children(condition, 'setvar').find(
    (one) => !/incorrect/i.test(attribute(one, 'varname')),
  );
  // For a number, Blackboard sets no score, and only shows the feedback named "correct".
  const isCalledCorrect = attribute(child(condition, 'displayfeedback'), 'linkrefid') === 'correct';
  if (textOf(score) === FULL_CREDIT || (!score && isCalledCorrect)) return 100;
  const amount = Number(textOf(score)) || 0;
  return attribute(score, 'action') === 'Subtract' ? -amount : amount;
}
