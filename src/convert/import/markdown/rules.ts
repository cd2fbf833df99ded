// What our rules for markdown-it share.
import type { StateBlock, StateInline } from 'markdown-it';

/** A line without its indentation. Empty if it is indented as code, or belongs to an outer block. */
export function lineAt(state: StateBlock, line: number): string {
  const indent = (state.sCount[line] ?? 0) - state.blkIndent;
  if (indent >= 4 || indent < 0) return '';
  return anyLineAt(state, line);
}

export function anyLineAt(state: StateBlock, line: number): string {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  return state.src.slice(start, state.eMarks[line]).trimEnd();
}

export function pushBlock(state: StateBlock, html: string): void {
  state.push('html_block', '', 0).content = html;
}

export function pushInline(state: StateInline, html: string): void {
  state.push('html_inline', '', 0).content = html;
}

/** Adds text whose emphasis, links and formulas are still to be read. */
export function pushText(state: StateBlock, text: string): void {
  const token = state.push('inline', '', 0);
  token.content = text;
  token.children = [];
}

/** What a sticky pattern matches at the place that is being read. */
export function matchHere(state: StateInline, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  return match && pattern.lastIndex <= state.posMax ? match : undefined;
}

/** For a block that may follow a paragraph with no blank line between. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
