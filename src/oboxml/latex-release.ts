// Obojobo typesets with KaTeX 0.13.1. These make our later KaTeX refuse what that one refuses, and
// latex-release.test.ts holds them true against it.
import { type KatexOptions, ParseError } from 'katex';
import { wordsIn } from '../base/wording.ts';

type Macros = NonNullable<KatexOptions['macros']>;

const LATER_COMMANDS = new Set(
  wordsIn(String.raw`\set \Set \Braket \nonumber \notag \emph \c \dddot \ddddot \overbracket
    \underbracket \mathsfit \operatornamewithlimits`),
);

/** What 0.13.1 takes in one mode only, by the mode in which it does not. */
const REFUSED_IN = {
  math: wordsIn(String.raw`\S \P \aa \AA \u \r \v \H \sect \textcircled \textcopyright
    \textregistered ® ő ű Ő Ű`),
  text: wordsIn(String.raw`\pmb \sout \rule \vdots \varvdots ⋮ ·`),
};

const LATER_FORMS: readonly [RegExp, string][] = [
  [/\\tag(?![a-zA-Z])[^]*\\tag(?![a-zA-Z])/, 'takes only one \\tag in a formula'],
  [/(?<!\\)(?:\\\\)*\\\n/, 'does not take a backslash at the end of a line'],
  [/\\operatorname\s*\{[^{}]*\}\s*\\(?:no)?limits/, 'takes \\limits only after \\operatorname*'],
  [/\\(?:text)?color\s*\{#[\da-f]{8}\}/i, 'does not take a colour of eight digits'],
  [
    /(?<!\\)[_^]\s*(?:\\(?:o?i{1,3}nt|[ij]math|neq?|not(?:in)?|vdots|cfrac)(?![a-zA-Z])|[∫∮≠∉])/,
    'needs braces around this subscript or superscript',
  ],
];

/** Marks a later command, which leaves it undefined unless the formula defines it. */
const MARK = '@@';
const COMMAND = /\\verb\*?([^a-zA-Z*]).{0,200}?\1|\\(?:[a-zA-Z@]+|[^])|%.*/g;

// KaTeX does not declare this.
interface Expander {
  readonly mode: string;
  readonly macros: { readonly builtins: Macros };
}

function refusal(reason: string): Error {
  return new ParseError(`Obojobo's KaTeX, 0.13.1, ${reason}`);
}

function refusedIn(mode: string, name: string): (expander: Expander) => unknown {
  return (expander) => {
    if (expander.mode === mode) {
      throw refusal(`takes ${name} only ${mode === 'math' ? 'inside' : 'outside'} \\text{…}`);
    }
    const macro = expander.macros.builtins[name];
    return typeof macro === 'function' ? macro(expander) : macro;
  };
}

const MODE_MACROS = Object.fromEntries(
  Object.entries(REFUSED_IN).flatMap(([mode, names]) =>
    names.map((name) => [name, refusedIn(mode, name)]),
  ),
);

/** Calls `render`, which runs KaTeX, so that it throws where Obojobo's KaTeX would. */
export function asInObojobo(
  latex: string,
  render: (latex: string, macros: Macros) => string,
): string {
  const code = latex.replace(COMMAND, (token) => (/^(%|\\verb)/.test(token) ? '' : token));
  const [, reason] = LATER_FORMS.find(([form]) => form.test(code)) ?? [];
  if (reason) throw refusal(reason);

  const marked = latex.replace(COMMAND, (name) => (LATER_COMMANDS.has(name) ? name + MARK : name));
  try {
    return render(marked, MODE_MACROS);
  } catch (error) {
    const later = error instanceof ParseError && /(\\[a-zA-Z]+)@@/.exec(error.rawMessage);
    throw later ? refusal(`does not have ${later[1]}`) : error;
  }
}
