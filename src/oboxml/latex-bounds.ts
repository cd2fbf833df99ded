// KaTeX counts expansions but not their size, and a worker that runs out of memory takes the page
// with it. These keep a short formula from growing without end, in the checks and in the preview.
import type { KatexOptions } from 'katex';

export class FormulaTooLarge extends Error {
  constructor() {
    super('This formula is too large to draw.');
  }
}

const MOST_WAITING_TOKENS = 10_000;
const MOST_PASTED_TOKENS = 2_000_000;
/** What a formula's own macros may produce in all: a little, and more for each character. */
const PRODUCED_TOKENS = { base: 5_000, perCharacter: 10, most: 100_000 };
const MOST_COLUMN_DIGITS = 2;

type Macros = NonNullable<KatexOptions['macros']>;

// KaTeX does not declare these three. It keeps lists of tokens last to first.
interface Token {
  readonly text: string;
  readonly noexpand?: boolean;
}

interface Definition {
  readonly tokens: readonly Token[];
  readonly unexpandable?: boolean;
}

interface Expander {
  readonly stack: readonly Token[];
  consumeArg(): Definition;
  pushTokens: (tokens: readonly Token[]) => void;
}

function isDefinition(macro: unknown): macro is Definition {
  return typeof macro === 'object' && macro !== null && 'tokens' in macro;
}

function readArgument(expander: Expander): string[] {
  const { tokens } = expander.consumeArg();
  return tokens
    .map(({ text }) => text)
    .filter((text) => text !== ' ')
    .reverse();
}

/** Stands in for `\begin`, since `alignat` makes as many columns as its argument asks for. */
function boundedBegin(expander: Expander): Definition {
  const name = readArgument(expander);
  const texts = ['\\begin', '{', ...name, '}'];
  if (/^align(ed)?at/.test(name.join(''))) {
    const digits = readArgument(expander);
    if (digits.length > MOST_COLUMN_DIGITS) throw new FormulaTooLarge();
    texts.push('{', ...digits, '}');
  }
  // Handed back unexpandable, so that no macro can change what was looked at.
  return { tokens: texts.reverse().map((text) => ({ text, noexpand: true })) };
}

/** Every expansion passes through `pushTokens`, so that is where their sizes are added up. */
function limitTokens(expander: Expander, allowed: number): void {
  const pushTokens = expander.pushTokens.bind(expander);
  let left = allowed;
  expander.pushTokens = (tokens) => {
    left -= tokens.length;
    if (left < 0) throw new FormulaTooLarge();
    pushTokens(tokens);
  };
}

/** KaTeX's `macros` for one formula. Each that it defines looks at the size before it expands. */
export function boundedMacros(latex: string, others: Macros): Macros {
  const { base, perCharacter, most } = PRODUCED_TOKENS;
  let isCounting = false;

  function bounded(definition: Definition): (expander: Expander) => Definition {
    const uses = definition.tokens.filter(({ text }) => text === '#').length;
    return (expander) => {
      if (!isCounting) limitTokens(expander, Math.min(most, base + perCharacter * latex.length));
      isCounting = true;
      const { stack } = expander;
      const mostPasted = uses * (stack.length + latex.length);
      if (stack.length > MOST_WAITING_TOKENS || mostPasted > MOST_PASTED_TOKENS) {
        throw new FormulaTooLarge();
      }
      return definition;
    };
  }

  // The last three would write to the console.
  const swallowArgument = '\\@firstoftwo{}';
  const builtIn = {
    ...others,
    '\\begin': boundedBegin,
    '\\message': swallowArgument,
    '\\errmessage': swallowArgument,
    '\\show': swallowArgument,
  };
  return new Proxy<Macros>(builtIn, {
    set(macros, name, macro: unknown) {
      const expands = isDefinition(macro) && !macro.unexpandable;
      return Reflect.set(macros, name, expands ? bounded(macro) : macro);
    },
  });
}
