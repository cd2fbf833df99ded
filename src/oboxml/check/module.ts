// The rules that need the whole module: targets, start buttons and locked navigation.

import type { Element } from '@xmldom/xmldom';
import type { Edit, Fix } from '../../base/diagnostic.ts';
import { nearest } from '../../base/suggest.ts';
import { appendChild, setAttribute } from '../../xml/edits.ts';
import { excerpt } from '../../xml/faults.ts';
import { startTagOf } from '../compile/context.ts';
import { attemptLimit } from '../model/attempts.ts';
import { didYouMean, makeFix, shift } from '../problems.ts';
import type { Target } from '../schema/index.ts';
import { valueFix } from './attributes.ts';
import type { Checker, PlacedFacts, Reference, Zone } from './checker.ts';
import { childComponents, childNamed, membersOf, valueOf } from './elements.ts';
import { startButton } from './templates.ts';

/** Each suggestion compares a name with every id, so only this many are made. */
const MOST_SUGGESTIONS = 50;

/** An action with one of these faults may be the very one that was meant to start an attempt. */
const ACTION_FAULTS = ['unknown-action', 'missing-action-value', 'missing-target', 'wrong-target'];

/** Where an action that starts an Assessment stands. */
type Start = Pick<Reference, 'zone' | 'assessment'>;

function satisfies(kind: Target, target: Target): boolean {
  return target === 'component' || kind === target || kind === 'assessment';
}

class Ids {
  readonly #kinds = new Map<string, Target>();
  readonly #candidates: Partial<Record<Target, string[]>> = {};
  #suggestions = 0;

  constructor(groups: readonly PlacedFacts[]) {
    for (const { facts } of groups) {
      for (const { id, kind } of facts.holders) {
        // Of two holders, a reference means the one that it can.
        const earlier = this.#kinds.get(id);
        if (!earlier || satisfies(kind, earlier)) this.#kinds.set(id, kind);
      }
    }
  }

  kindOf(id: string): Target | undefined {
    return this.#kinds.get(id);
  }

  /** The ids of this kind, while there is still time to search them. */
  candidates(target: Target): string[] {
    if (this.#suggestions++ >= MOST_SUGGESTIONS) return [];
    this.#candidates[target] ??= [...this.#kinds]
      .filter(([, kind]) => satisfies(kind, target))
      .map(([id]) => id);
    return this.#candidates[target];
  }
}

export function checkModule(
  module: Element,
  groups: readonly PlacedFacts[],
  checker: Checker,
): void {
  const ids = new Ids(groups);
  const starts = new Map<string, Start[]>();
  for (const { facts, offset, assessment } of groups) {
    for (const reference of facts.references) {
      const id = checkReference(reference, offset, ids, checker);
      if (reference.purpose !== 'assessment:startAttempt') continue;
      const known = starts.get(id) ?? [];
      known.push({ zone: reference.zone, assessment: reference.assessment ?? assessment });
      starts.set(id, known);
    }
  }
  const hasFaultyAction = checker.problems.list.some(({ rule }) => ACTION_FAULTS.includes(rule));
  const canAddButton = checker.understands(module) && !hasFaultyAction;
  for (const assessment of checker.facts.assessments) {
    const id = valueOf(assessment, 'id');
    checkStarts(assessment, (id && starts.get(id)) || [], canAddButton, ids, checker);
  }
  checkLocks(groups, checker);
}

/** Reports a reference that leads nowhere, and gives the id that it was meant to be. */
function checkReference(
  { attribute: relative, target, purpose }: Reference,
  offset: number,
  ids: Ids,
  checker: Checker,
): string {
  const id = relative.value;
  const kind = ids.kindOf(id);
  if (kind && satisfies(kind, target)) return id;

  const { valueFrom, valueTo } = relative;
  const attribute = {
    ...relative,
    ...shift(relative, offset),
    valueFrom: valueFrom + offset,
    valueTo: valueTo + offset,
  };
  const candidates = ids.candidates(target);
  const slipFor = kind ? undefined : nearest(id, candidates);
  const suggestion =
    slipFor ?? (target === 'assessment' && candidates.length === 1 ? candidates[0] : undefined);
  const hint = didYouMean(suggestion && `"${excerpt(suggestion)}"`);
  const fix = valueFix(attribute, suggestion);
  if (kind) {
    const cause =
      target === 'place'
        ? 'a Page of Content or an Assessment, so Obojobo shows it alone, outside the order of pages'
        : 'an Assessment, so learners get an error dialog';
    checker.report('wrong-target', attribute, `"${excerpt(id)}" is not ${cause}.${hint}`, fix);
  } else {
    const outcomes: Record<Target, string> = {
      place: 'goes to the first page instead',
      assessment: 'shows an error dialog',
      component: 'does nothing',
    };
    const message = `Nothing has the id "${excerpt(id)}", so ${purpose} ${outcomes[target]}.${hint}`;
    const severity = purpose === 'start' ? 'warning' : 'error';
    checker.report('missing-target', attribute, message, fix, severity);
  }
  return slipFor ?? id;
}

function checkStarts(
  assessment: Element,
  starts: readonly Start[],
  canAddButton: boolean,
  ids: Ids,
  checker: Checker,
): void {
  const isOnlyFrom = (zone: Zone): boolean =>
    starts.every((start) => start.assessment === assessment && start.zone === zone);
  const at = startTagOf(assessment);
  if (isOnlyFrom('score-page')) {
    const message =
      'Nothing starts a first attempt, so learners cannot take this assessment. Give its Page a button with an assessment:startAttempt action.';
    const pages = childComponents(assessment, ['Page'], checker.types).slice(0, 1);
    const fix = canAddButton ? buttonFix('Start', assessment, pages, ids, checker) : undefined;
    checker.report('no-start-button', at, message, fix);
  } else if (isOnlyFrom('first-page') && attemptLimit(valueOf(assessment, 'attempts')) > 1) {
    const message =
      'The first Page is not shown again after an attempt, so learners cannot make a second one. Put a start button on the score pages too.';
    const pages = membersOf(childNamed(assessment, 'scoreActions'), 'scoreAction').flatMap(
      (entry) => childComponents(entry, ['Page'], checker.types),
    );
    const fix = canAddButton ? buttonFix('Try again', assessment, pages, ids, checker) : undefined;
    checker.report('no-retry-button', at, message, fix);
  }
}

function buttonFix(
  label: string,
  assessment: Element,
  pages: readonly Element[],
  ids: Ids,
  checker: Checker,
): Fix | undefined {
  if (pages.length === 0) return undefined;
  const { source } = checker;
  const edits: Edit[] = [];
  let id = valueOf(assessment, 'id');
  if (!id) {
    id = 'assessment';
    for (let suffix = 2; ids.kindOf(id); suffix++) id = `assessment-${suffix}`;
    edits.push(setAttribute(source, assessment, 'id', id));
  }
  for (const page of pages) edits.push(appendChild(source, page, startButton(label, id)));
  return makeFix(`Add a "${label}" button`, edits);
}

function checkLocks(groups: readonly PlacedFacts[], checker: Checker): void {
  if (groups.some(({ facts }) => facts.unlocks)) return;
  const locks = groups.flatMap(({ facts, offset }) =>
    facts.firstLock ? [shift(facts.firstLock, offset)] : [],
  );
  const [first] = locks.sort((a, b) => a.from - b.from);
  if (!first) return;
  const message =
    'Nothing in the module unlocks navigation, so the menu, Back and Next stay disabled. Add a nav:unlock action, such as in an onEndAttempt trigger.';
  checker.report('nav-never-unlocked', first, message);
}
