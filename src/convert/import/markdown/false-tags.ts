// To CommonMark, `List<String>` and `x<y and y>z` hold tags, whose words would then vanish.
import type { MarkdownIt, StateCore } from 'markdown-it';

/** Those that need no end tag, or are often left without one. */
const OFTEN_OPEN = new Set(
  `a area b br center col dd div dt em embed font hr i iframe img input li link meta p source span
  strong td th tr track u wbr`.split(/\s+/),
);
const START_TAG = /^\s*<([a-z][a-z\d]*)(\s[^<>]*)?(?<!\/)>/i;
/** Attributes with no values, other than those that real tags have so. */
const ONLY_WORDS = /^(?:\s+(?!open\b|controls\b|markdown\b|hidden\b|reversed\b|border\b)\w+)+\s*$/;

export function falseTags(markdown: MarkdownIt): void {
  markdown.core.ruler.after('inline', 'false-tags', keepAsText);
}

function keepAsText({ src, tokens }: StateCore): void {
  const closed = new Set(
    Array.from(src.matchAll(/<\/(\w+)/g), ([, name = '']) => name.toLowerCase()),
  );
  for (const block of tokens) {
    for (const token of block.children ?? [block]) {
      if (!token.type.startsWith('html_')) continue;
      const [, written, rest = ''] = START_TAG.exec(token.content) ?? [];
      const name = written?.toLowerCase();
      if (!name || name === 'aside' || token.content.endsWith(`</${name}>`)) continue;
      const isTag = (OFTEN_OPEN.has(name) || closed.has(name)) && !ONLY_WORDS.test(rest);
      if (!isTag) token.content = token.content.replace('<', '&lt;');
    }
  }
}
