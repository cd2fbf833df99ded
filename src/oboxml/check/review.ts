import { setAttribute } from '../../xml/edits.ts';
import { attributeOf } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { attemptLimit } from '../model/attempts.ts';
import { makeFix } from '../problems.ts';
import type { Checker, Subject } from './checker.ts';
import { valueOf } from './elements.ts';

const AT_THE_END = 'no-attempts-remaining';

/** Obojobo's viewer ignores the case of `review`, and has a default. Its server does neither. */
export function checkReview({ element }: Subject, checker: Checker): void {
  const attribute = attributeOf(element, 'review');
  const meant = attribute?.value.toLowerCase() ?? 'never';
  if (meant !== 'never' && meant !== AT_THE_END) return;
  const attempts = attemptLimit(valueOf(element, 'attempts'));
  const safe = attempts === Infinity ? 'never' : meant;
  if (attribute?.value === safe) return;

  const message = `The right answers are hidden, but Obojobo still sends them to the learner's browser after each attempt. Write review="${safe}" to hold them back.`;
  const edit = setAttribute(checker.source, element, 'review', safe);
  const fix = makeFix(`Write review="${safe}"`, edit);
  const severity = attempts === 1 ? 'info' : 'warning';
  checker.report('answers-sent', attribute ?? startTagOf(element), message, fix, severity);
}
