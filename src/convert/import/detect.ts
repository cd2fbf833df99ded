// The quick looks by which the table of formats tells documents apart. They load no reader.
import type { Input } from '../input.ts';
import { headOf } from '../sniff.ts';

/** What can be imported, by the names that `format` and `--from` take. */
export const IMPORT_FORMATS = {
  html: 'HTML',
  markdown: 'Markdown',
  docx: 'a Word document',
  'quiz-text': 'typed questions',
  qti: 'a QTI quiz',
  'moodle-xml': 'Moodle XML',
  gift: 'GIFT',
  edx: 'an edX problem',
  'draft-json': 'Draft JSON',
} as const;

export type ImportFormat = keyof typeof IMPORT_FORMATS;

export function isImportFormat(id: string | null | undefined): id is ImportFormat {
  return Object.hasOwn(IMPORT_FORMATS, id ?? '');
}

export function isNamedMarkdown({ name = '' }: Input): boolean {
  return /\.(?:md|markdown|mdown|[rq]md)$/i.test(name);
}

/** Such as `Module` or `MCChoice`. An old page may have `<HTML>` or `<Html>`, but no `html` on it. */
const OBOXML_START = /^\s*<(?:(?!Html\b|Body\b)[A-Z][\w:.-]*[a-z]|HTML\s[^<>]*\bhtml=)/;
const HTML_TAG = /<\/[a-z]|<(?:br|hr|img|p|li|div|h[1-6])\b/i;

/** Text that only begins with a tag or a comment, as Markdown and a typed quiz may, is neither. */
export function markupKind(input: Input): 'oboxml' | 'html' | undefined {
  const { name = '', syntax, bytes } = input;
  if (isNamedMarkdown(input)) return undefined;
  if (syntax !== 'xml') return headOf(bytes).includes('<ObojoboDraftDoc') ? 'oboxml' : undefined;
  if (OBOXML_START.test(input.markup)) return 'oboxml';
  if (input.root?.startsWith('qti-')) return undefined;

  const text = input.decoded.text ?? headOf(bytes);
  if (/\.x?html?$/i.test(name) || /<\/(?:html|body)>/i.test(text)) return 'html';
  if (/\.xml$/i.test(name) || /^\s*<\?xml/.test(text)) return 'oboxml';

  const hasMarkdownHeadings = /^#{1,6} /m.test(text) && !/<pre\b/i.test(text);
  const startsAsHtml = input.root !== undefined || text.includes('<!--StartFragment');
  return startsAsHtml && HTML_TAG.test(text) && !hasMarkdownHeadings ? 'html' : undefined;
}
