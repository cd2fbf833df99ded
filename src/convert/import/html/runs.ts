// The text of one paragraph, as stretches that each have one look.
import * as build from '../../../oboxml/model/build/index.ts';

/** A style, with its value if it has one. `mono` is code that only its font gives away. */
export type Mark = build.Style | 'mono' | `a ${string}` | `color ${string}`;

export interface Run {
  readonly text: string;
  readonly marks: readonly Mark[];
  /** The text is LaTeX. */
  readonly isFormula?: boolean;
}

export function plainRun(text: string): Run {
  return { text, marks: [] };
}

export function plainText(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join('');
}

export function isBlank({ text }: Run): boolean {
  return text.trim() === '';
}

export function isCode({ marks }: Run): boolean {
  return marks.includes('code') || marks.includes('mono');
}

/** Whether all the words have this mark. Formulas count only where there is nothing else. */
export function isWholly(mark: Mark, runs: readonly Run[]): boolean {
  const shown = runs.filter((run) => !isBlank(run));
  const words = shown.every((run) => run.isFormula) ? shown : shown.filter((run) => !run.isFormula);
  return words.length > 0 && words.every(({ marks }) => marks.includes(mark));
}

export function without(mark: Mark, runs: readonly Run[]): Run[] {
  return runs.map((run) => ({ ...run, marks: run.marks.filter((other) => other !== mark) }));
}

/** The runs of a range of the plain text. */
export function sliceRuns(runs: readonly Run[], from: number, to = Infinity): Run[] {
  let end = 0;
  return runs.flatMap((run) => {
    const start = end;
    end += run.text.length;
    const text = run.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    return text ? { ...run, text } : [];
  });
}

export function linesOf(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    if (run.isFormula || !run.text.includes('\n')) {
      if (run.text) lines.at(-1)?.push(run);
      continue;
    }
    for (const [index, text] of run.text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...run, text });
    }
  }
  return lines;
}

export function joinLines(lines: readonly (readonly Run[])[], separator = '\n'): Run[] {
  return lines.flatMap((line, index) => (index > 0 ? [plainRun(separator), ...line] : line));
}

export function mergeRuns(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    const isSame = last && !last.isFormula && !run.isFormula && haveSameMarks(last, run);
    if (isSame) merged[merged.length - 1] = { ...last, text: last.text + run.text };
    else merged.push(run);
  }
  return merged;
}

function haveSameMarks({ marks: a }: Run, { marks: b }: Run): boolean {
  return a === b || (a.length === b.length && a.every((mark) => b.includes(mark)));
}

/**
 * Leaves one space between words, and none at the ends of lines. White space at the edge of a style
 * moves out of it, so that `<b>word </b>next` becomes `<b>word</b> next`.
 */
export function tidyRuns(runs: readonly Run[]): Run[] {
  const tidy: Run[] = [];
  let gap = '';
  for (const run of runs) {
    const words = run.text.trim();
    gap += run.isFormula ? '' : run.text.slice(0, run.text.length - run.text.trimStart().length);
    if (words === '') continue;

    const before = tidy.at(-1);
    const marks = gap && before?.marks.filter((mark) => run.marks.includes(mark));
    if (marks) tidy.push({ text: tidySpace(gap), marks });
    tidy.push({ ...run, text: run.isFormula ? words : words.replaceAll(/\s{2,}|\t/g, tidySpace) });
    gap = run.isFormula ? '' : run.text.slice(run.text.trimEnd().length);
  }
  return mergeRuns(tidy);
}

function tidySpace(space: string): string {
  return space.replaceAll(/[^\n]/g, '').slice(0, 2) || ' ';
}

/** Nests the marks, the longest outermost. */
export function toInline(runs: readonly Run[], applied: readonly Mark[] = []): build.Inline {
  const parts: build.Inline[] = [];
  let from = 0;
  for (let run = runs[0]; run; run = runs[from]) {
    let outermost: Mark | undefined;
    let to = from;
    for (const mark of run.marks) {
      if (applied.includes(mark)) continue;
      let end = from;
      while (runs[end]?.marks.includes(mark)) end++;
      if (end > to) [outermost, to] = [mark, end];
    }
    if (outermost) {
      parts.push(marked(outermost, toInline(runs.slice(from, to), [...applied, outermost])));
    } else {
      parts.push(run.isFormula ? build.formula(run.text) : run.text);
    }
    from = Math.max(to, from + 1);
  }
  return parts;
}

function marked(mark: Mark, content: build.Inline): build.Inline {
  if (isLink(mark)) return build.link(mark.slice('a '.length), content);
  if (isColour(mark)) return build.coloured(mark.slice('color '.length), content);
  return build.styled(mark === 'mono' ? 'code' : mark, content);
}

export function isLink(mark: Mark): mark is `a ${string}` {
  return mark.startsWith('a ');
}

export function isColour(mark: Mark): mark is `color ${string}` {
  return mark.startsWith('color ');
}
