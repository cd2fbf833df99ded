// The places where a paste is only ever its own characters: tags, comments, code and formulas.
import { type SourceElement, tokenBefore } from '../../../oboxml/assist/element.ts';
import { spellText } from '../../../oboxml/format/spelling.ts';
import { escapeText } from '../../../xml/escape.ts';

const LITERAL_ELEMENTS = ['pre', 'Code', 'latex', 'code', 'extension'];
const REFERENCE = /&(?:#x?[\da-f]+|amp|lt|gt|quot|apos);/gi;
/** The name and the opening quote of a value that has not closed, after any that have. */
const OPEN_VALUE = /^(?:[^"']|"[^"]*"|'[^']*')*?([\w:-]+)\s*=\s*(?:(")[^"]*|'[^']*)$/;

/** The text as it must be written at `cursor`. Undefined if that is no such place. */
export function literalAt(here: SourceElement, cursor: number, text: string): string | undefined {
  const { source } = here;
  const token = tokenBefore(here, cursor);
  if (token && token.kind !== 'text' && (cursor < token.to || source[cursor - 1] !== '>')) {
    if (token.kind !== 'start' || isEscaped(text)) return text;
    const [value, name = '', double] = OPEN_VALUE.exec(source.slice(token.from, cursor)) ?? [];
    return value ? inValue(text, name, double ?? "'") : text;
  }
  if (source[cursor - 1] === '<') return text;
  if (!LITERAL_ELEMENTS.some((name) => here.isWithin(name))) return undefined;
  return isEscaped(text) ? text : spellText(text);
}

/** Text from XML has references, and no bare sign that would need one. */
function isEscaped(text: string): boolean {
  const rest = text.replaceAll(REFERENCE, '');
  return rest !== text && !/[&<]/.test(rest);
}

function inValue(text: string, name: string, quote: string): string {
  const lines = text.replace(/^\s*\n/, '').replace(/\r?\n$/, '');
  // A line break ends a comment in LaTeX, and may be content in HTML.
  const value = name === 'latex' || name === 'html' ? lines : lines.replaceAll(/\s*\n\s*/g, ' ');
  return escapeText(value).replaceAll(quote, quote === '"' ? '&quot;' : '&apos;');
}
