import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { escapeAttribute } from '../../../xml/escape.ts';
import { FORMULA } from '../html/maths.ts';
import { anyLineAt, INTERRUPTS, lineAt, matchHere, pushBlock, pushInline } from './rules.ts';

const FORMULA_HERE = new RegExp(FORMULA, 'y');

/** `\[` and `\(` are also Markdown's way to write a plain bracket, as in `\[1\]`. */
const LIKE_MATHS = /[\\^_=<>+]|^\s*[a-zA-Z]\s*$|^\s[^]*\s$/;

const LONGEST_BLOCK = 200;

export function maths(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('escape', 'maths', inlineFormula);
  markdown.block.ruler.before('fence', 'maths', blockFormula, INTERRUPTS);
  markdown.core.ruler.after('block', 'maths', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== 'fence' || token.info.trim() !== 'math') continue;
      token.type = 'html_block';
      token.content = mathElement(token.content, true);
    }
  });
}

function mathElement(latex: string, isDisplay: boolean): string {
  return `<math alttext="${escapeAttribute(latex)}"${isDisplay ? ' display="block"' : ''}></math>`;
}

function inlineFormula(state: StateInline, isSilent: boolean): boolean {
  const first = state.src[state.pos];
  const match = first === '$' || first === '\\' ? matchHere(state, FORMULA_HERE) : undefined;
  if (!match) return false;
  const [whole, doubled, bracketed, parenthesised, single] = match;
  const latex = doubled ?? bracketed ?? parenthesised ?? single ?? '';
  if (first === '\\' && !LIKE_MATHS.test(latex)) return false;
  // The closing dollar is in a code span, unless this is GitHub's $`…`$.
  const unquoted = latex.replace(/^`([^`]*)`$/, '$1');
  if (unquoted.includes('`')) return false;

  if (!isSilent) pushInline(state, mathElement(unquoted, (doubled ?? bracketed) !== undefined));
  state.pos += whole.length;
  return true;
}

/** A formula on lines of its own, which might otherwise be taken for a list or a heading. */
function blockFormula(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const first = lineAt(state, start);
  const closing = closingOf(first);
  if (!closing) return false;

  const lines = [first];
  for (let line = start + 1; line < Math.min(end, start + LONGEST_BLOCK); line++) {
    const text = anyLineAt(state, line);
    lines.push(text);
    if (!text.includes(closing)) continue;
    if (!text.endsWith(closing)) return false;
    if (isSilent) return true;
    const source = lines.join('\n');
    pushBlock(state, mathElement(closing.length > 2 ? source : source.slice(2, -2), true));
    state.line = line + 1;
    return true;
  }
  return false;
}

function closingOf(line: string): string | undefined {
  if (line === '\\[') return '\\]';
  if (line.startsWith('$$')) return line.includes('$$', 2) ? undefined : '$$';
  const environment = /^\\begin(\{(?:equation|align|gather)\*?\})$/.exec(line)?.[1];
  return environment && `\\end${environment}`;
}
