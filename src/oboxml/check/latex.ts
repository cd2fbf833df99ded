import katex from 'katex';
import type { Range } from '../../base/diagnostic.ts';
import { excerpt } from '../../xml/faults.ts';
import { boundedMacros, FormulaTooLarge } from '../latex-bounds.ts';
import type { Checker } from './checker.ts';

/** KaTeX's reason for refusing a formula, if it does. One too large to try is not judged. */
export function latexFault(latex: string, displayMode: boolean): string | undefined {
  try {
    const macros = boundedMacros(latex);
    katex.renderToString(latex, { displayMode, macros, output: 'mathml', strict: 'ignore' });
    return undefined;
  } catch (error) {
    if (error instanceof FormulaTooLarge) return undefined;
    return error instanceof katex.ParseError ? error.rawMessage : 'It is nested too deeply';
  }
}

export function checkLatex(latex: string, displayMode: boolean, at: Range, checker: Checker): void {
  if (checker.isFull('bad-latex')) return;
  const fault = latexFault(latex, displayMode);
  if (fault === undefined) return;
  const message = `This formula cannot be typeset, so learners see its source instead. ${excerpt(fault)}.`;
  checker.report('bad-latex', at, message);
}
