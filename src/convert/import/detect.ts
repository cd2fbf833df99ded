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

const PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<![^>]*>)/y;

/** Text that only begins with a tag or a comment, as Markdown and a typed quiz may, is neither. */
export function markupKind(input: Input): 'oboxml' | 'html' | undefined {
  const { name = '', syntax, bytes } = input;
  if (isNamedMarkdown(input)) return undefined;
  if (syntax !== 'xml') return headOf(bytes).includes('<ObojoboDraftDoc') ? 'oboxml' : undefined;

  const text = input.decoded.text ?? headOf(bytes);
  let start = 0;
  for (PROLOG.lastIndex = 0; PROLOG.test(text);) start = PROLOG.lastIndex;
  const root = /^\s*<([\w:.-]+)/.exec(text.slice(start))?.[1] ?? '';
  const isComponent =
    /^[A-Z].*[a-z]/.test(root) || /^\s*<HTML\s[^<>]*\bhtml=/.test(text.slice(start));
  if (isComponent) return 'oboxml';
  if (root.startsWith('qti-')) return undefined;
  if (/\.x?html?$/i.test(name) || /<\/(?:html|body)>/i.test(text)) return 'html';
  if (/\.xml$/i.test(name) || /^\s*<\?xml/.test(text)) return 'oboxml';

  const hasHeadings = /^#{1,6} /m.test(text) && !/<pre\b/i.test(text);
  const hasTags = /<\/[a-z]|<(?:br|hr|img|p|li)\b/i.test(text);
  return hasTags && !hasHeadings && (root !== '' || text.includes('<!--StartFragment'))
    ? 'html'
    : undefined;
}

const QUIZ_LINE = /^\s*(?:\*\s*\(?[a-z][.)]|answer\s*:)|\{\s*(?:#[-\d\s=]|=[^}]*~|~[^}]*=)/im;

/** Whether a person wrote this, as opposed to a program that logs bytes with a few words around. */
export function looksWritten(text: string): boolean {
  const head = text.slice(0, 8192);
  const tokens = head.match(/\S+/g) ?? [];
  const words = tokens.filter(
    (token) => /^\p{L}\p{Ll}*[,.:;?!]?$/u.test(token) && /[^a-f\P{L}]/iu.test(token),
  );
  return words.length >= tokens.length * 0.4 || QUIZ_LINE.test(head);
}
