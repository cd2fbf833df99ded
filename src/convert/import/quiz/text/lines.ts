// The lines of a typed quiz, and the HTML that a run of them stands for.
import { escapeText } from '../../../../xml/escape.ts';
import { markdownToHtml } from '../../markdown/to-html.ts';
import type { Html } from '../record.ts';

export interface QuizLine {
  /** With its number or letter in front, however the source made that. */
  readonly text: string;
  /** The same words, marker included, if the source has styles, formulas or pictures. */
  readonly html?: Html;
  /** Wholly bold or highlighted, which can mark the right choice. */
  readonly isEmphasised?: boolean;
}

/** A tag, a character reference, or one character. */
const HTML_PIECE = /<[^>]*>|&[#\w]+;|[^]/gu;
const BLANK_PIECE = /^(\s|&(nbsp|#160|#xa0|#9);)$/i;

export function indentOf({ text }: QuizLine): number {
  return text.replaceAll('\t', '    ').search(/\S|$/);
}

/** The line without its first `length` characters. */
export function after(line: QuizLine, length: number): QuizLine {
  let unseen = line.text.slice(0, length).replace(/\s/g, '').length;
  const html = line.html?.replace(HTML_PIECE, (piece) => {
    if (unseen === 0 || piece.startsWith('<')) return piece;
    if (!BLANK_PIECE.test(piece)) unseen--;
    return '';
  });
  return { ...line, text: line.text.slice(length), html };
}

/** A line break is meant, and not a wrap, after a line that ends so or before one that starts so. */
const ENDS_LINE = /[:;{}]$/;
const STARTS_LIST_ITEM = /^\s*(\d|[IVX]+)[.)]\s/;

export function literalHtml(lines: readonly QuizLine[]): Html {
  let html = '';
  let previous = '';
  for (const line of lines) {
    const text = line.text.trim();
    if (line.html !== undefined) html += `<div>${line.html}</div>`;
    if (line.html !== undefined || text === '') continue;
    const isNewLine = ENDS_LINE.test(previous) || STARTS_LIST_ITEM.test(text);
    html += (previous && isNewLine ? '<br>' : ' ') + escapeText(text);
    previous = text;
  }
  return html.trim();
}

/** The lines after the first are indented to stand under it, which Markdown would take for code. */
export function markdownHtml(lines: readonly QuizLine[]): Html {
  if (lines.some(({ html }) => html !== undefined)) return literalHtml(lines);
  const [first, ...rest] = lines.map(({ text }) => text.replaceAll('\t', '    '));
  const indent = rest
    .filter((text) => text.trim() !== '')
    .reduce((least, text) => Math.min(least, text.search(/\S/)), Infinity);
  return markdownToHtml(
    [first?.trim() ?? '', ...rest.map((text) => text.slice(indent))].join('\n'),
  );
}
