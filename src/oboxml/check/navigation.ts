// Triggers that send a learner from place to place without end.

import type { Element } from '@xmldom/xmldom';
import { startTagOf } from '../compile/context.ts';
import { shift } from '../problems.ts';
import type { Checker, Move, Place, PlacedFacts } from './checker.ts';
import { childNamed, membersOf, valueOf } from './elements.ts';

const STEPS = new Map<string | undefined, Move['to']>([
  ['nav:next', 1],
  ['nav:prev', -1],
]);

/** A move that leaves its place, placed in the whole document. */
interface Departure {
  readonly at: Move['at'];
  readonly target: number;
}

export function placeOf(element: Element): Place {
  return {
    id: valueOf(element, 'id'),
    from: startTagOf(element).from,
    onEnter: movesOn(element, 'onNavEnter'),
    onExit: movesOn(element, 'onNavExit'),
  };
}

function movesOn(place: Element, type: string): Move[] {
  return membersOf(childNamed(place, 'triggers'), 'trigger')
    .filter((trigger) => valueOf(trigger, 'type') === type)
    .flatMap((trigger) => membersOf(trigger, 'action', 'actions'))
    .flatMap((action) => {
      const kind = valueOf(action, 'type');
      const to = kind === 'nav:goto' ? valueOf(childNamed(action, 'value'), 'id') : STEPS.get(kind);
      return to ? [{ at: startTagOf(action), to }] : [];
    });
}

export function checkNavigation(groups: readonly PlacedFacts[], checker: Checker): void {
  const places = groups
    .flatMap(({ facts, offset }) =>
      facts.places.map((place) => ({ place, offset, from: offset + place.from })),
    )
    .sort((a, b) => a.from - b.from);
  const positions = new Map(places.map(({ place }, position) => [place.id, position]));

  const firstDepartures = (trigger: 'onEnter' | 'onExit'): (Departure | undefined)[] =>
    places.map(({ place, offset }, position) =>
      place[trigger]
        .map(({ at, to }) => ({
          at: shift(at, offset),
          target: typeof to === 'string' ? (positions.get(to) ?? -1) : position + to,
        }))
        .find(({ target }) => target !== position && places[target]),
    );

  for (const departure of firstDepartures('onExit')) {
    if (!departure) continue;
    const message =
      'Going elsewhere from onNavExit fires onNavExit again, without end, so learners cannot get past this page. Use a button instead.';
    checker.report('navigation-loop', departure.at, message);
  }
  const onward = firstDepartures('onEnter');
  for (const loop of loopsIn(onward)) {
    const first = onward[loop.reduce((a, b) => Math.min(a, b))];
    const message = `The onNavEnter triggers of ${loop.length} places send learners round and round, so they cannot get past them. Remove one of these actions.`;
    if (first) checker.report('navigation-loop', first.at, message);
  }
}

/** The positions in each loop. */
function loopsIn(onward: readonly (Departure | undefined)[]): number[][] {
  const seen = new Set<number>();
  return [...onward.keys()].flatMap((start) => {
    const path: number[] = [];
    let position: number | undefined = start;
    for (; position !== undefined && !seen.has(position); position = onward[position]?.target) {
      seen.add(position);
      path.push(position);
    }
    const entry = path.indexOf(position ?? -1);
    return entry < 0 ? [] : [path.slice(entry)];
  });
}
