// What MathML and Word's equations share on their way to LaTeX.

const SPECIAL: Record<string, string> = {
  '\\': '\\backslash ',
  '^': '\\hat{}',
  '~': '\\sim ',
  '−': '-',
  '\u00A0': '\\ ',
};

const FUNCTIONS = new Set(
  `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd inf ker lg lim liminf limsup ln
  log max min sec sin sinh sup tan tanh`.split(/\s+/),
);

const LARGE_OPERATORS = new Map(
  Object.entries({
    '∑': '\\sum',
    '∏': '\\prod',
    '∐': '\\coprod',
    '∫': '\\int',
    '∬': '\\iint',
    '∭': '\\iiint',
    '∮': '\\oint',
    '⋃': '\\bigcup',
    '⋂': '\\bigcap',
    '⋁': '\\bigvee',
    '⋀': '\\bigwedge',
  }),
);

const ACCENTS = [
  ['\\hat', '^ˆ\u0302'],
  ['\\tilde', '~˜\u0303'],
  ['\\bar', '¯‾\u0304\u0305'],
  ['\\vec', '→\u20D7\u20D1'],
  ['\\dot', '˙\u0307'],
  ['\\ddot', '¨\u0308'],
  ['\\acute', '´\u0301'],
  ['\\grave', '`\u0300'],
  ['\\breve', '˘\u0306'],
  ['\\check', 'ˇ\u030C'],
  ['\\overbrace', '⏞'],
  ['\\underbrace', '⏟'],
  ['\\underline', '_\u0332'],
] as const;

const FENCES = new Map(
  Object.entries({
    '': '.',
    '{': '\\{',
    '}': '\\}',
    '‖': '\\|',
    '∥': '\\|',
    '\u2329': '⟨',
    '\u232A': '⟩',
    '\u3008': '⟨',
    '\u3009': '⟩',
  }),
);

/** Characters of a formula. KaTeX takes Greek and most operators as they are. */
export function symbols(text: string): string {
  const visible = text
    .replaceAll(/[\u2061-\u2064\u200B]/g, '')
    .replaceAll(/[\u2000-\u200A]/g, '\u00A0');
  if (FUNCTIONS.has(visible.trim())) return `\\${visible.trim()} `;
  const large = LARGE_OPERATORS.get(visible);
  if (large) return `${large} `;
  return visible.replaceAll(
    /[\\^~−\u00A0#$%&_{}]/g,
    (character) => SPECIAL[character] ?? `\\${character}`,
  );
}

/** Ordinary words inside a formula. */
export function words(text: string): string {
  const escaped = text.replaceAll(/[#$%&_{}\\^~]/g, (character) => {
    if (character === '\\') return '\\textbackslash ';
    return '^~'.includes(character) ? `\\${character}{}` : `\\${character}`;
  });
  return text === '' ? '' : `\\text{${escaped}}`;
}

export function accentOf(character: string): string | undefined {
  return ACCENTS.find(([, forms]) => character.length === 1 && forms.includes(character))?.[0];
}

export function fenced(opening: string, content: string, closing: string): string {
  const fence = (character: string): string => FENCES.get(character) ?? character;
  return `\\left${fence(opening)} ${content} \\right${fence(closing)}`;
}

/** A base with what is lowered and raised after it. Braces are added only where they are needed. */
export function scripted(base: string, below: string, above: string): string {
  const nucleus = /^(?:[^\\]|\\[a-zA-Z]+)$/u.test(base.trim()) ? base.trim() : `{${base}}`;
  return `${nucleus}${below && `_{${below}}`}${above && `^{${above}}`}`;
}

export function root(content: string, degree: string): string {
  return `\\sqrt${degree && `[${degree}]`}{${content}}`;
}

export function matrix(rows: readonly (readonly string[])[], name = 'matrix'): string {
  return `\\begin{${name}} ${rows.map((row) => row.join(' & ')).join(' \\\\ ')} \\end{${name}}`;
}
