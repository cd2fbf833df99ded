import { type KatexOptions, renderToString } from 'katex';
import { boundedMacros, FormulaTooLarge } from './latex-bounds.ts';
import { asInObojobo } from './latex-release.ts';

export interface Formula {
  readonly latex: string;
  readonly isDisplay: boolean;
}

export type Typeset = { readonly html: string } | { readonly error: string };

const LONGEST_FORMULA = 50_000;
const MAX_EMS = 30;
const MAX_MARKUP = 500_000;

/**
 * Runs KaTeX within bounds, and throws where Obojobo's would. Without `trust`, it writes no link,
 * image, class or style of the author's choosing.
 */
export function renderFormula(formula: Formula, output: KatexOptions['output']): string {
  if (formula.latex.length > LONGEST_FORMULA) throw new FormulaTooLarge();
  return asInObojobo(formula.latex, (latex, macros) =>
    renderToString(latex, {
      displayMode: formula.isDisplay,
      macros: boundedMacros(latex, macros),
      output,
      strict: 'ignore',
      maxSize: MAX_EMS,
    }),
  );
}

export function typeset(formula: Formula): Typeset {
  try {
    const html = renderFormula(formula, 'html');
    if (html.length > MAX_MARKUP) throw new FormulaTooLarge();
    return { html };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
