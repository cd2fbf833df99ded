// LiaScript's questions, macros and media, as HTML. liascript-questions.ts reads the questions.
import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it';
import { lossElement, toMarkup } from '../html/tree.ts';
import { anyLineAt, INTERRUPTS, lineAt, pushBlock, pushText } from './rules.ts';

const CHOICE = /^(?:[-+*] +)?\[(?:\(([ xX])\)|\[([ xX])\])\]\s*/;
const HINT = /^(?:[-+*] +)?\[\[\?\]\]/;
const TYPED = /^(?:[-+*] +)?\[\[.+\]\]$/;
const SOLUTION_FENCE = /^\*{3,}$/;
const MACRO = /^@[\w.]+(?:\(.*\))?$/;
/** When a block appears or is read aloud. */
const CUE = /^(?:--)?\{\{[\d| >-]*\}\}(?:--)?\s*/;

export function liaScript(markdown: MarkdownIt): void {
  markdown.block.ruler.before('code', 'question', question, INTERRUPTS);
  markdown.block.ruler.before('code', 'macro', macro);
  markdown.core.ruler.after('block', 'cues', dropCues);
  markdown.core.ruler.after('inline', 'media', findMedia);
}

function question(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const { isLiaScript } = state.env;
  const first = isLiaScript ? anyLineAt(state, start) : lineAt(state, start);
  const isChoice = CHOICE.test(first);
  // Elsewhere, double brackets are a link of a wiki.
  const isTyped =
    TYPED.test(first) && (isLiaScript || SOLUTION_FENCE.test(anyLineAt(state, start + 1)));
  if (!isChoice && !isTyped) return false;
  if (isSilent) return true;

  pushBlock(state, '<lia-question>');
  let line = isChoice ? readChoices(state, start, end) : start + 1;
  for (; line < end && HINT.test(anyLineAt(state, line)); line++) pushBlock(state, '<lia-hint/>');
  if (anyLineAt(state, line).startsWith('<script')) {
    line = (findLine(state, line, end, /<\/script>/) ?? line - 1) + 1;
  }
  line = readSolution(state, line, end);
  pushBlock(state, '</lia-question>');
  state.line = line;
  return true;
}

function readChoices(state: StateBlock, start: number, end: number): number {
  let line = start;
  for (let next = start; next < end; next = state.skipEmptyLines(line)) {
    const text = anyLineAt(state, next);
    const [marker, radio, box] = CHOICE.exec(text) ?? [];
    if (!marker) break;
    pushBlock(state, `<lia-choice${box ? ' box' : ''}${(radio ?? box) === ' ' ? '' : ' right'}>`);
    pushText(state, text.slice(marker.length));
    pushBlock(state, '</lia-choice>');
    line = next + 1;
  }
  return line;
}

function readSolution(state: StateBlock, start: number, end: number): number {
  const opens = start < end && SOLUTION_FENCE.test(anyLineAt(state, start));
  const last = opens ? findLine(state, start + 1, end, SOLUTION_FENCE) : undefined;
  if (last === undefined) return start;

  pushBlock(state, '<lia-solution>');
  const indent = state.sCount[start] ?? 0;
  const lines = state.getLines(start + 1, last, indent, true);
  // Read apart, so that raw HTML in it cannot run on past the closing line.
  state.md.block.parse(lines, state.md, state.env, state.tokens);
  pushBlock(state, '</lia-solution>');
  return last + 1;
}

const FURTHEST_LINE = 300;

function findLine(
  state: StateBlock,
  start: number,
  end: number,
  pattern: RegExp,
): number | undefined {
  for (let line = start; line < Math.min(end, start + FURTHEST_LINE); line++) {
    if (pattern.test(anyLineAt(state, line))) return line;
  }
  return undefined;
}

function macro(state: StateBlock, line: number): boolean {
  const subject = lineAt(state, line);
  if (!state.env.isLiaScript || !MACRO.test(subject)) return false;
  const message = 'A LiaScript macro was left out, with whatever it would have shown.';
  pushBlock(state, toMarkup(lossElement(message, subject)));
  state.line = line + 1;
  return true;
}

function dropCues({ tokens, env }: StateCore): void {
  if (!env.isLiaScript) return;
  for (const token of tokens) {
    if (token.type === 'inline') token.content = token.content.replace(CUE, '');
  }
}

/** By the signs before a link, as in `!?[title](address)`. */
const MEDIA = new Map([
  ['!?', 'video'],
  ['?', 'audio'],
  ['??', 'iframe'],
]);

function findMedia({ tokens, env }: StateCore): void {
  for (const { children } of env.isLiaScript ? tokens : []) {
    const [sign, opening] = children ?? [];
    const closing = children?.find(({ type }) => type === 'link_close');
    const tag = MEDIA.get(sign?.content ?? '');
    if (!sign || !tag || opening?.type !== 'link_open' || !closing) continue;
    sign.content = '';
    opening.tag = closing.tag = tag;
    opening.attrSet('src', opening.attrGet('href') ?? '');
  }
}
