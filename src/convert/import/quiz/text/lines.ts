// The lines of a typed quiz, and the HTML that a run of them stands for.
import { escapeText } from '../../../../xml/escape.ts';
import { dedented, looksLikeCode } from '../../code-lines.ts';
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

/** A part of a line's text, with the same part of its HTML. The two differ only in white space. */
export function slice(line: QuizLine, from: number, to?: number): QuizLine {
  const seenBy = (end?: number): number => line.text.slice(0, end).replace(/\s/g, '').length;
  const [start, end] = [seenBy(from), to === undefined ? Infinity : seenBy(to)];
  let seen = 0;
  const html = line.html?.replace(HTML_PIECE, (piece) => {
    if (piece.startsWith('<')) return piece;
    const isKept = seen >= start && seen < end;
    if (!BLANK_PIECE.test(piece)) seen += piece.startsWith('&') ? 1 : piece.length;
    return isKept ? piece : '';
  });
  return { ...line, text: line.text.slice(from, to), html };
}

/** A line break is meant, and not a wrap, after a line that ends so or before one that starts so. */
const ENDS_LINE = /[:;?{}]$/;
const STARTS_LINE = /^(?:(?:\d|[IVX]+|[ivx]+)[.)]|[-•]|[A-Z]:|\w+ =)\s/;

export function literalHtml(lines: readonly QuizLine[]): Html {
  const texts = lines.map(({ text }) => text);
  const codeStart = texts.findIndex((text) => /[?:]\s*$/.test(text)) + 1;
  const code = texts.slice(codeStart);
  const hasCode =
    codeStart > 0 && lines.every(({ html }) => html === undefined) && looksLikeCode(code);
  if (!hasCode) return wordsHtml(lines);
  return `${wordsHtml(lines.slice(0, codeStart))}<pre>${escapeText(dedented(code).join('\n'))}</pre>`;
}

function wordsHtml(lines: readonly QuizLine[]): Html {
  let html = '';
  let previous = '';
  for (const line of lines) {
    const text = line.text.trim();
    if (line.html !== undefined) html += `<div>${line.html}</div>`;
    if (line.html !== undefined || text === '') continue;
    const isNewLine = ENDS_LINE.test(previous) || STARTS_LINE.test(text);
    html += (previous && isNewLine ? '<br>' : ' ') + escapeText(text);
    previous = text;
  }
  return html.trim();
}

/** The lines after the first are indented to stand under it, which Markdown would take for code. */
export function markdownHtml(lines: readonly QuizLine[]): Html {
  if (lines.some(({ html }) => html !== undefined)) return literalHtml(lines);
  const [first = '', ...rest] = lines.map(({ text }) => text);
  return markdownToHtml([first.trim(), ...dedented(rest)].join('\n'));
}
