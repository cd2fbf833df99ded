// Formulas that are typed into text between delimiters.
import { isCode, type Run } from './runs.ts';

/** `tex` takes `\(…\)`, `\[…\]` and `$$…$$`, and `$…$` where it plainly holds LaTeX. */
export type Delimiters = 'none' | 'tex';

export interface TypedFormula {
  readonly latex: string;
  readonly isDisplay: boolean;
  readonly marks: Run['marks'];
}

// The bounds keep a text full of opening delimiters from taking quadratic time.
const DOLLARS = String.raw`\$(?![\s$])((?:\\[^]|[^\\$]){1,1000}?)(?<!\s)\$(?!\d)`;
const DOUBLE_DOLLARS = String.raw`\$\$((?:\\[^]|\$(?!\$)|[^\\$]){1,5000})\$\$`;
const PARENTHESES = String.raw`\\\(((?:\\[^()]|[^\\]){1,1000})\\\)`;
const BRACKETS = String.raw`\\\[((?:\\[^[\]]|[^\\]){1,5000})\\\]`;

/** It has a group for each kind, in this order. */
export const FORMULA = new RegExp([DOUBLE_DOLLARS, BRACKETS, PARENTHESES, DOLLARS].join('|'), 'g');
const PLAINLY_LATEX = /\\[a-zA-Z]|\^|_\{/;

/** A run's words and formulas, in order. */
export function splitMaths(run: Run, delimiters: Delimiters): (Run | TypedFormula)[] {
  const { text, marks } = run;
  if (delimiters === 'none' || run.isFormula || isCode(run) || !/[$\\]/.test(text)) return [run];

  const parts: (Run | TypedFormula)[] = [];
  let position = 0;
  for (const match of text.matchAll(FORMULA)) {
    const [whole, doubled, bracketed, parenthesised, single] = match;
    if (single && !PLAINLY_LATEX.test(single)) continue;
    const display = doubled ?? bracketed;
    const latex = display ?? parenthesised ?? single ?? '';
    parts.push({ text: text.slice(position, match.index), marks });
    parts.push({ latex, isDisplay: display !== undefined, marks });
    position = match.index + whole.length;
  }
  return [...parts, { text: text.slice(position), marks }];
}
