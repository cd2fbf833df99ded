import { ParseError } from 'katex';
import type { Range } from '../../base/diagnostic.ts';
import { shorten } from '../../base/wording.ts';
import { FormulaTooLarge } from '../latex-bounds.ts';
import { renderFormula } from '../typeset.ts';
import type { Checker } from './checker.ts';

const TOO_LARGE = 'It grows too large';
const LONGEST_REASON = 100;

/** Why Obojobo cannot typeset a formula, if it cannot. */
export function latexFault(latex: string, isDisplay: boolean): string | undefined {
  try {
    renderFormula({ latex, isDisplay }, 'mathml');
    return undefined;
  } catch (error) {
    if (error instanceof FormulaTooLarge) return TOO_LARGE;
    return error instanceof ParseError ? error.rawMessage : 'It is nested too deeply';
  }
}

export function checkLatex(latex: string, isDisplay: boolean, at: Range, checker: Checker): void {
  if (checker.isFull('bad-latex')) return;
  const fault = latexFault(latex, isDisplay);
  if (fault === TOO_LARGE) {
    const message =
      "This formula is too large to check or to draw here, and may stall a learner's browser. Split it, or use fewer macros.";
    checker.report('bad-latex', at, message, undefined, 'warning');
  } else if (fault !== undefined) {
    const message = `This formula cannot be typeset, so learners see its source instead. ${shorten(fault, LONGEST_REASON)}.`;
    checker.report('bad-latex', at, message);
  }
}
