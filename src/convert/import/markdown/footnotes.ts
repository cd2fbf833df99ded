// `[^name]` and `[^name]: text`, written as the links that the reader of HTML takes for footnotes.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import {
  anyLineAt,
  INTERRUPTS,
  lineAt,
  matchHere,
  pushBlock,
  pushInline,
  pushText,
} from './rules.ts';

const REFERENCE = /\[\^([\w.-]{1,60})\]/y;
const DEFINITION = /^\[\^([\w.-]{1,60})\]:/;

export function footnotes(markdown: MarkdownIt): void {
  markdown.block.ruler.before('reference', 'footnote', definition, INTERRUPTS);
  markdown.inline.ruler.before('link', 'footnote', reference);
}

function definition(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
  const first = lineAt(state, start);
  const [marker, name] = DEFINITION.exec(first) ?? [];
  if (!marker || isSilent) return Boolean(marker);

  const lines = [first.slice(marker.length)];
  let line = start + 1;
  for (; line < end && !DEFINITION.test(lineAt(state, line)); line++) {
    const isIndented = (state.sCount[line] ?? 0) > state.blkIndent;
    if (!state.isEmpty(line) && state.isEmpty(line - 1) && !isIndented) break;
    lines.push(anyLineAt(state, line));
  }
  state.line = line;
  state.env[`footnote ${name}`] = true;
  pushBlock(state, `<div id="fn-${name}">`);
  pushText(
    state,
    lines
      .join('\n')
      .trim()
      .replaceAll(/\n{2,}/g, '<br>'),
  );
  pushBlock(state, '</div>');
  return true;
}

function reference(state: StateInline, isSilent: boolean): boolean {
  const [whole, name] = (state.src[state.pos] === '[' && matchHere(state, REFERENCE)) || [];
  if (!whole || !state.env[`footnote ${name}`]) return false;
  if (!isSilent) pushInline(state, `<a href="#fn-${name}"></a>`);
  state.pos += whole.length;
  return true;
}
