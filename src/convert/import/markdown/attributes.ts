// The small additions of pandoc, GitHub and Jekyll that would otherwise show as stray punctuation.
import type { MarkdownIt, StateCore, StateInline } from 'markdown-it';
import { escapeText } from '../../../xml/escape.ts';
import { matchHere, pushInline } from './rules.ts';

const ATTRIBUTE = String.raw`[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s"'{}]+)`;
const ATTRIBUTES = String.raw`\{:?\s*(?:(?:${ATTRIBUTE})(?:\s+|(?=\})))+\}`;
const AFTER_INLINE = new RegExp(ATTRIBUTES, 'y');
const WHOLE = new RegExp(`^${ATTRIBUTES}$`);
const SPAN = new RegExp(String.raw`\[([^[\]]{1,200})\](${ATTRIBUTES})`, 'y');

/** `H~2~O` and `m^2^`, but not the tower `2^3^4`. */
const SCRIPT = /(?<=[\w)])([~^])([\w+-]{1,8})\1(?!\d)/y;

/** `[text][name]`, where only another file defines the name. `a[i][j]` is not one. */
const UNDEFINED_REFERENCE = /(?<![\w\]])\[([^[\]]{2,200})\]\[([a-zA-Z][\w .-]{1,80})\]/y;

export function attributes(markdown: MarkdownIt): void {
  markdown.inline.ruler.push('attributes', afterInline);
  markdown.inline.ruler.push('script', raisedOrLowered);
  markdown.inline.ruler.after('link', 'span', bracketed);
  markdown.core.ruler.after('block', 'attributes', aroundBlocks);
}

function afterInline(state: StateInline, isSilent: boolean): boolean {
  const before = state.tokens.at(-1);
  if (isSilent || state.src[state.pos] !== '{' || state.pending !== '' || !before) return false;
  const [whole] = matchHere(state, AFTER_INLINE) ?? [];
  if (!whole || !['image', 'link_close', 'code_inline'].includes(before.type)) return false;

  const [, doubled, single] = /\balt=(?:"([^"]*)"|'([^']*)')/.exec(whole) ?? [];
  const alt = doubled ?? single;
  if (alt && before.type === 'image') {
    const text = new state.Token('text', '', 0);
    text.content = state.md.utils.unescapeAll(alt);
    before.children = [text];
  }
  state.pos += whole.length;
  return true;
}

function raisedOrLowered(state: StateInline, isSilent: boolean): boolean {
  const [whole, sign, text] = (!isSilent && matchHere(state, SCRIPT)) || [];
  if (!whole) return false;
  const tag = sign === '^' ? 'sup' : 'sub';
  pushInline(state, `<${tag}>${text}</${tag}>`);
  state.pos += whole.length;
  return true;
}

function bracketed(state: StateInline, isSilent: boolean): boolean {
  if (isSilent || state.src[state.pos] !== '[') return false;
  const [whole, text = '', rest = ''] =
    matchHere(state, SPAN) ?? matchHere(state, UNDEFINED_REFERENCE) ?? [];
  if (!whole) return false;
  const content = state.md.renderInline(text, {});
  const tag = rest.includes('.underline') ? 'u' : 'span';
  const isSpan = rest.startsWith('{');
  pushInline(
    state,
    isSpan ? `<${tag}>${content}</${tag}>` : `<a href="[${escapeText(rest)}]">${content}</a>`,
  );
  state.pos += whole.length;
  return true;
}

function aroundBlocks({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const { content } = token;
    const brace = content.endsWith('}') ? content.lastIndexOf('{') : -1;
    const mayHaveAttributes =
      tokens[index - 1]?.type === 'heading_open' || content[brace + 1] === ':';
    if (brace >= 0 && mayHaveAttributes && WHOLE.test(content.slice(brace))) {
      token.content = content.slice(0, brace);
    }
    if (tokens[index - 2]?.type === 'list_item_open') {
      token.content = token.content.replace(/^\[ \] /, '☐ ').replace(/^\[x\] /i, '☑ ');
    }
  }
}
