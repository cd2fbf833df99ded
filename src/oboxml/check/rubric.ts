import type { Element } from '@xmldom/xmldom';
import { attributeOf, attributesOf } from '../../xml/spans.ts';
import { startTagOf } from '../compile/context.ts';
import { type Attributes, ELEMENTS } from '../schema/index.ts';
import { parseRange } from '../scoring/range.ts';
import { attemptsMeeting, MAX_MODS } from '../scoring/rubric.ts';
import { missingAttributeFix } from './attributes.ts';
import type { Checker } from './checker.ts';
import { membersOf, valueOf } from './elements.ts';
import { intendedRange, reportBadRange } from './ranges.ts';
import { intendedValue, isOfType } from './values.ts';

const RUBRIC_ATTRIBUTES: Attributes = ELEMENTS.get('rubric')?.attributes ?? new Map();
const MOD_ATTRIBUTES: Attributes = ELEMENTS.get('mod')?.attributes ?? new Map();

/** The rubric as it will be once its slips are mended, in the shape that a draft gives it. */
export function intendedRubric(rubric: Element | undefined): Record<string, unknown> {
  const content: Record<string, unknown> = {};
  for (const { name, value } of rubric ? attributesOf(rubric) : []) {
    const type = RUBRIC_ATTRIBUTES.get(name)?.type;
    if (type) content[name] = isOfType(value, type) ? value : intendedValue(value, type);
  }
  content.mods = membersOf(rubric, 'mod', 'mods').map((mod) => ({
    attemptCondition: valueOf(mod, 'attemptCondition'),
    reward: valueOf(mod, 'reward'),
  }));
  return content;
}

/** Checks the conditions of a rubric's mods. `attempts` is the number allowed, or `Infinity`. */
export function checkMods(rubric: Element | undefined, attempts: number, checker: Checker): void {
  for (const [index, mod] of membersOf(rubric, 'mod', 'mods').entries()) {
    const at = startTagOf(mod);
    const condition = attributeOf(mod, 'attemptCondition');
    const range = condition?.value ? parseRange(condition.value, attempts) : undefined;
    if (condition && range && !range.ok) {
      reportBadRange(condition, range.reason, intendedRange(condition.value, attempts), checker);
    } else if (index >= MAX_MODS) {
      checker.report(
        'mod-ignored',
        at,
        `Obojobo uses only the first ${MAX_MODS} mods, and ignores this one.`,
      );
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
