import type { Element } from '@xmldom/xmldom';
import type { Fix } from '../../base/diagnostic.ts';
import { removeAttribute, setAttribute } from '../../xml/edits.ts';
import { attributeOf, attributesOf } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { makeFix } from '../problems.ts';
import { type Attributes, ELEMENTS } from '../schema/index.ts';
import { parseRange } from '../scoring/range.ts';
import { attemptsMeeting, MAX_MODS } from '../scoring/rubric.ts';
import { missingAttributeFix } from './attributes.ts';
import type { Checker } from './checker.ts';
import { membersOf, valueOf } from './elements.ts';
import { checkPadding, intendedRange, reportBadRange } from './ranges.ts';
import { intendedValues } from './values.ts';

const RUBRIC_ATTRIBUTES: Attributes = ELEMENTS.get('rubric')?.attributes ?? new Map();
const MOD_ATTRIBUTES: Attributes = ELEMENTS.get('mod')?.attributes ?? new Map();

/** The rubric as it will be once its slips are mended, in the shape that a draft gives it. */
export function intendedRubric(rubric: Element | undefined): Record<string, unknown> {
  const content: Record<string, unknown> = rubric ? intendedValues(rubric, RUBRIC_ATTRIBUTES) : {};
  if (content.passingAttemptScore && !rubric?.hasAttribute('type')) content.type = 'pass-fail';
  content.mods = membersOf(rubric, 'mod', 'mods').map((mod) => ({
    attemptCondition: valueOf(mod, 'attemptCondition'),
    reward: valueOf(mod, 'reward'),
  }));
  return content;
}

/** Checks what depends on a rubric's type. */
export function checkRubric(rubric: Element, checker: Checker): void {
  const { source } = checker;
  const at = startTagOf(rubric);
  const type = valueOf(rubric, 'type');
  const hasMods = membersOf(rubric, 'mod', 'mods').length > 0;
  if (type === 'pass-fail') {
    for (const attribute of attributesOf(rubric)) {
      const { name, value } = attribute;
      if (value !== '' || RUBRIC_ATTRIBUTES.get(name)?.type.kind !== 'number') continue;
      const outcome =
        name === 'passingAttemptScore' ? 'everyone passes' : 'submitting fails once it is needed';
      const fix = makeFix(`Remove ${name}`, removeAttribute(source, attribute));
      checker.report('bad-rubric-value', attribute, `With an empty ${name}, ${outcome}.`, fix);
    }
  } else if (type === undefined && valueOf(rubric, 'passingAttemptScore')) {
    const fix = missingAttributeFix(rubric, 'type', RUBRIC_ATTRIBUTES, 'pass-fail', checker);
    const message = 'Without type="pass-fail", Obojobo ignores the pass mark and the results.';
    checker.report('bad-rubric-value', at, message, fix);
  } else if (hasMods && intendedRubric(rubric).type !== 'pass-fail') {
    const message = `These mods work, but Obojobo's visual editor drops them at the first save unless the type is "pass-fail". With a pass mark of 0, the grades stay the same.`;
    checker.report('editor-loses', at, message, everyonePassesFix(rubric, source), 'warning');
  }
}

function everyonePassesFix(rubric: Element, source: string): Fix {
  const values = { type: 'pass-fail', passingAttemptScore: '0', passedResult: '$attempt_score' };
  const emptied = attributesOf(rubric).filter(
    ({ name, value }) => value === '' && !(name in values),
  );
  return makeFix('Make it pass-fail, with a pass mark of 0', [
    ...emptied.map((attribute) => removeAttribute(source, attribute)),
    ...Object.entries(values).map(([name, value]) => setAttribute(source, rubric, name, value)),
  ]);
}

/** Checks the conditions of a rubric's mods. `attempts` is the number allowed, or `Infinity`. */
export function checkMods(rubric: Element | undefined, attempts: number, checker: Checker): void {
  for (const [index, mod] of membersOf(rubric, 'mod', 'mods').entries()) {
    const at = startTagOf(mod);
    const condition = attributeOf(mod, 'attemptCondition');
    const range = condition?.value ? parseRange(condition.value, attempts) : undefined;
    if (condition && range && !range.ok) {
      reportBadRange(condition, range.reason, intendedRange(condition.value, attempts), checker);
    } else if (condition && checkPadding(condition, checker)) {
      continue;
    } else if (index >= MAX_MODS) {
      const message = `Obojobo uses only the first ${MAX_MODS} mods, and ignores this one.`;
      checker.report('mod-ignored', at, message);
    } else if (!range) {
      const always = '[1,$last_attempt]';
      const message = `Without an attemptCondition, no attempt gets this reward. Write "${always}" for all of them.`;
      const fix = condition
        ? undefined
        : missingAttributeFix(mod, 'attemptCondition', MOD_ATTRIBUTES, always, checker);
      checker.report('mod-ignored', at, message, fix);
    } else if (condition && range.ok && !attemptsMeeting(range.value, attempts)) {
      const limit =
        attempts === Infinity ? 'unlimited, so none is the last' : `numbered 1 to ${attempts}`;
      const message = `No attempt meets this condition, so nobody gets the reward. Attempts here are ${limit}.`;
      checker.report('mod-ignored', condition, message);
    }
  }
}
