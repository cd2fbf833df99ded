// Ranges may overlap in any way, but tags must nest.

import { LIMITS } from '../../base/limits.ts';
import { Refusal } from './report.ts';

/** A style, as the tag that gives it. */
export interface Style {
  readonly name: string;
  readonly attributes: readonly string[];
  readonly start: number;
  readonly end: number;
}

interface Piece {
  readonly style: Style;
  readonly start: number;
  end: number;
}

/** Whether tags opened in this order give exactly these ranges. */
export function isNested(styles: readonly Style[]): boolean {
  const ends: number[] = [];
  let position = 0;
  for (const { start, end } of styles) {
    while ((ends.at(-1) ?? Infinity) <= start) ends.pop();
    if (start < position || end > (ends.at(-1) ?? Infinity)) return false;
    ends.push(end);
    position = start;
  }
  return true;
}

/**
 * Cuts and orders styles so that they nest and have the same effect. A formula is typeset whole, so
 * the others are cut around it; `onCutFormula` is called where two formulas leave no choice.
 */
export function nestStyles(styles: readonly Style[], onCutFormula: () => void): Style[] {
  const joined = joinEqual(styles.filter((style) => style.start < style.end));
  const startingAt = groupByStart(joined);
  const positions = new Set(joined.flatMap((style) => [style.start, style.end]));
  const pieces: Piece[] = [];
  const open: Piece[] = [];

  for (const position of [...positions].sort((a, b) => a - b)) {
    const waiting = startingAt.get(position) ?? [];
    // Whatever is open must outlast a formula that starts here, or else go inside it.
    const formulas = waiting.filter(isFormula);
    const reach = formulas.reduce((end, formula) => Math.max(end, formula.end), position + 1);
    for (let top = open.at(-1); top && top.end < reach; top = open.at(-1)) {
      open.pop();
      top.end = position;
      if (top.style.end === position) continue;
      if (isFormula(top.style)) onCutFormula();
      waiting.push(top.style);
    }

    if (open.length + waiting.length > LIMITS.oboxmlDepth) throw Refusal.pastLimit('oboxmlDepth');
    if (pieces.length > LIMITS.xmlElements) throw Refusal.pastLimit('xmlElements');
    for (const style of waiting.sort(outermostFirst)) {
      const piece = {
        style,
        start: position,
        end: Math.min(style.end, open.at(-1)?.end ?? Infinity),
      };
      pieces.push(piece);
      open.push(piece);
    }
  }
  return pieces.map(({ style, start, end }) => ({ ...style, start, end }));
}

function isFormula(style: Style): boolean {
  return style.name === 'latex' || style.name === '_latex';
}

function outermostFirst(a: Style, b: Style): number {
  return b.end - a.end || Number(isFormula(a)) - Number(isFormula(b));
}

/** Bold over bold is just bold. Formulas keep their bounds, and raising or lowering adds up. */
function joinEqual(styles: readonly Style[]): Style[] {
  const result: Style[] = [];
  const lastOfKind = new Map<string, number>();
  for (const style of styles.toSorted((a, b) => a.start - b.start)) {
    const kind = [style.name, ...style.attributes].join(' ');
    const index = lastOfKind.get(kind) ?? -1;
    const last = result[index];
    const canJoin = !isFormula(style) && style.name !== 'sup' && style.name !== 'sub';
    if (canJoin && last && last.end >= style.start) {
      result[index] = { ...last, end: Math.max(last.end, style.end) };
    } else {
      lastOfKind.set(kind, result.push(style) - 1);
    }
  }
  return result;
}

function groupByStart(styles: readonly Style[]): Map<number, Style[]> {
  const groups = new Map<number, Style[]>();
  for (const style of styles) {
    const group = groups.get(style.start);
    if (group) group.push(style);
    else groups.set(style.start, [style]);
  }
  return groups;
}
