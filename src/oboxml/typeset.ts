import { renderToString } from 'katex';
import { boundedMacros, FormulaTooLarge } from './latex-bounds.ts';

export interface Formula {
  readonly latex: string;
  readonly isDisplay: boolean;
}

export type Typeset = { readonly html: string } | { readonly error: string };

const MAX_EMS = 30;
const MAX_MARKUP = 500_000;

/** Without `trust`, KaTeX writes no link, image, class or style of the author's choosing. */
export function typeset({ latex, isDisplay }: Formula): Typeset {
  try {
    const html = renderToString(latex, {
      displayMode: isDisplay,
      macros: boundedMacros(latex),
      output: 'html',
      strict: 'ignore',
      maxSize: MAX_EMS,
    });
    if (html.length > MAX_MARKUP) throw new FormulaTooLarge();
    return { html };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
