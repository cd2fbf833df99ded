// Tables that markdown-it would cut short or run together.
import type { MarkdownIt, StateCore } from 'markdown-it';

/** A bar that is escaped, or stands in code or a formula, parts no cells. */
const CELL = /(?:\\.|`[^`]*`|\$[^\s$][^$]{0,200}\$|[^|])*\|/g;

export function tables(markdown: MarkdownIt): void {
  markdown.core.ruler.after('block', 'surplus-cells', keepSurplusCells);
  markdown.core.ruler.after('block', 'grid-tables', keepGridsAsDrawn);
}

/** A row with more cells than the header loses the last ones, and `$|x|$` counts as three. */
function keepSurplusCells({ src, tokens }: StateCore): void {
  let lines: string[] | undefined;
  for (const [index, { type, map }] of tokens.entries()) {
    if (type !== 'tr_open' || !map) continue;
    lines ??= src.split('\n');
    const row = (lines[map[0]] ?? '')
      .replace(/^[\s>]*\|?/, '')
      .trimEnd()
      .replace(/\|?$/, '|');
    // Each cell is three tokens, with its text in the middle.
    let count = 0;
    while (/^t[dh]_open$/.test(tokens[index + 1 + count * 3]?.type ?? '')) count++;
    if (row.split(/(?<!\\)\|/).length - 1 <= count) continue;

    const cells = row.match(CELL) ?? [];
    for (let column = 0; column < count; column++) {
      const written = cells.slice(column, column + 1 < count ? column + 1 : undefined).join('');
      const text = tokens[index + 2 + column * 3];
      if (text) text.content = written.slice(0, -1).trim();
    }
  }
}

/** pandoc's tables of `+---+` stay legible only in a font of one width. */
function keepGridsAsDrawn({ tokens }: StateCore): void {
  for (const token of tokens) {
    if (token.type === 'inline' && /^\+[-=:]{3}[-=:+]*\n\|/.test(token.content)) {
      token.type = 'code_block';
    }
  }
}
