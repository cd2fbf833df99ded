// Two things in the white space between elements are the author's choice, and outlive the layout.

import type { Range } from '../../diagnostic.ts';
import { spaceEnd, spaceStart } from '../../xml/escape.ts';
import { normalizeLineEnds } from '../../xml/references.ts';

/** Whether this run of white space has an empty line in it. */
export function hasBlankLine(gap: string): boolean {
  return gap.indexOf('\n') !== gap.lastIndexOf('\n');
}

/** Whether a comment ends a line on which something else stands, and so is a remark about that. */
export function isRemark(source: string, { from, to }: Range): boolean {
  const gapStart = spaceStart(source, from);
  const gapEnd = spaceEnd(source, to);
  const breaksLine = (gap: string): boolean => normalizeLineEnds(gap).includes('\n');
  if (source[gapStart - 1] !== '>' || breaksLine(source.slice(gapStart, from))) return false;
  return gapEnd === source.length || breaksLine(source.slice(to, gapEnd));
}
