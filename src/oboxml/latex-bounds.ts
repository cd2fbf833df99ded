// KaTeX counts expansions but not their size, and a worker that runs out of memory takes the page
// with it. These keep a short formula from growing without end.
import type { KatexOptions } from 'katex';

export const TOO_LARGE = 'This formula is too large to draw.';

const LONGEST_FORMULA = 50_000;
const MOST_WAITING_TOKENS = 10_000;
const MOST_PASTED_TOKENS = 2_000_000;
const UNBOUNDED_COLUMNS = /\\begin\s*\{align(?:ed)?at\*?\}(?!\s*(?:\d|\{\s*\d{1,2}\s*\}))/;
const COMPUTED_ENVIRONMENT = /\\begin(?!\s*\{[a-zA-Z*]+\})/;

type Macros = NonNullable<KatexOptions['macros']>;

/** What KaTeX stores for a macro that a formula defines. */
interface Definition {
  readonly tokens: readonly { readonly text: string }[];
  readonly unexpandable?: boolean;
}

export function claimsTooMuch(latex: string): boolean {
  return (
    latex.length > LONGEST_FORMULA ||
    UNBOUNDED_COLUMNS.test(latex) ||
    COMPUTED_ENVIRONMENT.test(latex)
  );
}

function isDefinition(macro: unknown): macro is Definition {
  return typeof macro === 'object' && macro !== null && 'tokens' in macro;
}

/** A store for a formula's own macros, each of which looks at the size so far before it expands. */
export function boundedMacros(latex: string): Macros {
  function bounded(definition: Definition) {
    const uses = definition.tokens.filter(({ text }) => text === '#').length;
    return ({ stack }: { readonly stack: readonly unknown[] }): Definition => {
      const mostPasted = uses * (stack.length + latex.length);
      if (stack.length > MOST_WAITING_TOKENS || mostPasted > MOST_PASTED_TOKENS) {
        throw new RangeError(TOO_LARGE);
      }
      return definition;
    };
  }
  return new Proxy<Macros>(
    {},
    {
      set(macros, name, macro: unknown) {
        const expands = isDefinition(macro) && !macro.unexpandable;
        return Reflect.set(macros, name, expands ? bounded(macro) : macro);
      },
    },
  );
}
