import katex from 'katex';
import type { Range } from '../../diagnostic.ts';
import { excerpt } from '../../xml/faults.ts';
import type { Checker } from './checker.ts';

const LONGEST_CHECKED = 20_000;
const LONGEST_WITH_MACROS = 500;
const DEFINES_MACRO = /\\(?:[gex]?def|let|futurelet|(?:re)?newcommand|providecommand)(?![a-zA-Z])/;
const CLAIMS_MANY_COLUMNS = /\{align(?:ed)?at\*?\}(?!\s*(?:\d|\{\s*\d{1,2}\s*\}))/;
const SWALLOW_ARGUMENT = '\\@firstoftwo{}';

/** KaTeX counts expansions but not their size, so a short formula can take all the memory. */
function isSafeToTypeset(latex: string): boolean {
  if (latex.length > LONGEST_CHECKED || CLAIMS_MANY_COLUMNS.test(latex)) return false;
  if (!DEFINES_MACRO.test(latex)) return true;
  return latex.length <= LONGEST_WITH_MACROS && !/#|\\[ex]def/.test(latex);
}

/** KaTeX's reason for refusing a formula, if it does. */
function faultIn(latex: string, displayMode: boolean): string | undefined {
  // These three would write to the console.
  const macros = {
    '\\message': SWALLOW_ARGUMENT,
    '\\errmessage': SWALLOW_ARGUMENT,
    '\\show': SWALLOW_ARGUMENT,
  };
  try {
    katex.renderToString(latex, { displayMode, macros, output: 'mathml', strict: 'ignore' });
    return undefined;
  } catch (error) {
    return error instanceof katex.ParseError ? error.rawMessage : 'It is nested too deeply';
  }
}

export function checkLatex(latex: string, displayMode: boolean, at: Range, checker: Checker): void {
  if (checker.isFull('bad-latex') || !isSafeToTypeset(latex)) return;
  const fault = faultIn(latex, displayMode);
  if (fault === undefined) return;
  const message = `This formula cannot be typeset, so learners see its source instead. ${excerpt(fault)}.`;
  checker.report('bad-latex', at, message);
}
