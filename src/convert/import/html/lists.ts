import type { DraftNode } from '../../../oboxml/draft.ts';
import * as build from '../../../oboxml/model/build/index.ts';
import { type Run, toInline } from './runs.ts';
import { type Child, element, type Element } from './tree.ts';

/** As in the `type` of an `ol`. */
export type NumberType = '1' | 'a' | 'A' | 'i' | 'I';

export interface Numbering {
  readonly type: NumberType;
  readonly number: number;
}

export interface Item {
  readonly kind: 'item';
  readonly runs: readonly Run[];
  /** From 0. */
  readonly level: number;
  /** None for a bullet. */
  readonly numbering?: Numbering;
}

export const DEEPEST_LEVEL = 12;
export const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
export const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv'.split(' ');

const BULLET_STYLES = {
  '1': 'decimal',
  a: 'lower-alpha',
  A: 'upper-alpha',
  i: 'lower-roman',
  I: 'upper-roman',
} as const;

const NUMBER_TYPES = ['1', 'a', 'A', 'i', 'I'] as const;

/** The kind of number that an `ol` or an `li` asks for, by attribute or in CSS. */
export function numberTypeOf({ attributes }: Element): NumberType | undefined {
  const css = attributes.style?.replace('latin', 'alpha');
  return NUMBER_TYPES.find(
    (type) => attributes.type === type || css?.includes(BULLET_STYLES[type]),
  );
}

/** An item as a list of its own, for sources that give each item its level and number. */
export function loneItem(
  level: number,
  numbering: Numbering | undefined,
  content: Child[],
): Element {
  const item = element('li', { 'aria-level': String(level + 1) }, content);
  const attributes = numbering && { type: numbering.type, start: String(numbering.number) };
  return element(numbering ? 'ol' : 'ul', attributes, [item]);
}

function letterOf(number: number): string {
  return ALPHABET.charAt((Math.max(1, number) - 1) % ALPHABET.length);
}

/** An item's marker, for where there can be no list. */
export function markerOf({ numbering }: Item): string {
  if (!numbering) return '•';
  const { type, number } = numbering;
  if (type === '1') return `${number}.`;
  const letters = /a/i.test(type) ? letterOf(number) : (ROMAN[number - 1] ?? String(number));
  return `${/[AI]/.test(type) ? letters.toUpperCase() : letters}.`;
}

/** One List, unless the items need more: a List has one marker and one first number for a level. */
export function toLists(items: readonly Item[]): DraftNode[] {
  const lists: build.ListItem[][] = [];
  /** The first item of each level in the last list, and the latest one of each open level. */
  let firsts: (Item | undefined)[] = [];
  let open: (Item | undefined)[] = [];

  function fits({ level, numbering }: Item): boolean {
    const first = firsts[level];
    // The unmarked item that Obojobo puts above a deeper one would take a number.
    if (numbering && !open[level] && open.length > level) return false;
    if (!first) return lists.length > 0;
    if (!numbering || !first.numbering) return numbering === first.numbering;
    const before = open[level]?.numbering;
    const expected = before ? before.number + 1 : first.numbering.number;
    return numbering.type === first.numbering.type && numbering.number === expected;
  }

  for (const item of items) {
    const { level, numbering, runs } = item;
    if (!fits(item)) {
      lists.push([]);
      [firsts, open] = [[], []];
    }
    firsts[level] ??= item;
    open.length = level;
    open.push(item);
    lists.at(-1)?.push({
      content: toInline(runs),
      level,
      isOrdered: numbering !== undefined,
      start: numbering?.number,
      bulletStyle: numbering && BULLET_STYLES[numbering.type],
    });
  }
  return lists.map((list) => build.list(list));
}
