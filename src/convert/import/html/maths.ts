// Formulas that are typed into text between delimiters.
import { isCode, type Run } from './runs.ts';

/**
 * Which delimiters mark maths. `tex` takes `\(…\)`, `\[…\]` and `$$…$$`, and `$…$` where it plainly
 * holds LaTeX. `dollars` takes any `$…$` that is not about money.
 */
export type Delimiters = 'none' | 'tex' | 'dollars';

export interface Typed {
  readonly latex: string;
  readonly isDisplay: boolean;
  readonly marks: Run['marks'];
}

// The bounds keep a text full of opening delimiters from taking quadratic time.
export const DOLLARS = String.raw`\$(?![\s$])((?:\\[^]|[^\\$]){1,1000}?)(?<!\s)\$(?!\d)`;
export const DOUBLE_DOLLARS = String.raw`\$\$((?:\\[^]|\$(?!\$)|[^\\$]){1,5000})\$\$`;
export const PARENTHESES = String.raw`\\\(((?:\\[^()]|[^\\]){1,1000})\\\)`;
export const BRACKETS = String.raw`\\\[((?:\\[^[\]]|[^\\]){1,5000})\\\]`;

const FORMULA = new RegExp([DOUBLE_DOLLARS, BRACKETS, PARENTHESES, DOLLARS].join('|'), 'g');
const PLAINLY_LATEX = /\\[a-zA-Z]|\^|_\{/;

/** A run's words and formulas, in order. */
export function splitMaths(run: Run, delimiters: Delimiters): (Run | Typed)[] {
  const { text, marks } = run;
  if (delimiters === 'none' || run.isFormula || isCode(run) || !/[$\\]/.test(text)) return [run];

  const parts: (Run | Typed)[] = [];
  let position = 0;
  for (const match of text.matchAll(FORMULA)) {
    const [whole, doubled, bracketed, parenthesised, single] = match;
    if (single && delimiters === 'tex' && !PLAINLY_LATEX.test(single)) continue;
    const display = doubled ?? bracketed;
    const latex = display ?? parenthesised ?? single ?? '';
    parts.push({ text: text.slice(position, match.index), marks });
    parts.push({ latex, isDisplay: display !== undefined, marks });
    position = match.index + whole.length;
  }
  return [...parts, { text: text.slice(position), marks }];
}
