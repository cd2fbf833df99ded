// What logs, tickets and e-mails put around the lines of a capture. Spaces take its place, so that
// every position stays what it was.
import { lineEnd, lineStart, matchAt, skipWhiteSpace } from '../forms/scan.ts';

const LONGEST_PREFIX = 200;

export const spaces = (match: string): string => ' '.repeat(match.length);

/** Markdown's code fences, and the marks of a quoted e-mail. */
export function blankQuoting(text: string): string {
  const start = skipWhiteSpace(text, 0);
  if (text.startsWith('```', start)) return text.replace(/^[ \t]{0,8}```\w*/gm, spaces);
  return text.startsWith('> ', start) ? text.replace(/^[ \t]{0,8}>[> ]{0,8}/gm, spaces) : text;
}

/** A logger repeats its prefix, with other numbers in it, on every line of a long capture. */
export function blankLogPrefixes(text: string, start: number): string {
  const prefix = text.slice(lineStart(text, start), start).trim();
  if (prefix === '' || prefix.length > LONGEST_PREFIX) return text;

  // Before a bracket or a quote there may also be a declaration, which is on the first line only.
  const isLiteral = /^(?:[[{(]|b?["'])/.test(text.slice(start, start + 2));
  const shorter = isLiteral
    ? Array.from(prefix.matchAll(/[:\]>|](?=\s)/g), ({ index }) => prefix.slice(0, index + 1))
    : [];
  const nextLine = skipWhiteSpace(text, lineEnd(text, start));
  const shape = [prefix, ...shorter.reverse()]
    .map(shapeOf)
    .find((pattern) => matchAt(new RegExp(pattern, 'y'), text, nextLine));
  if (!shape) return text;
  const repeated = new RegExp(`(?<=[\\r\\n])[ \\t]{0,80}${shape}`, 'g');
  return text.slice(0, start) + text.slice(start).replace(repeated, spaces);
}

/** A pattern for the same text with any numbers, however they are padded. */
function shapeOf(prefix: string): string {
  return prefix.replace(/[^\w\s]/g, '\\$&').replace(/\s*\d+/g, '[ \\t]{0,12}\\d{1,20}(?!\\d)');
}
