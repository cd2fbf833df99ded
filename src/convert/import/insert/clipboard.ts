// What a clipboard holds, as an import.
import { componentName } from '../../../oboxml/component-types.ts';
import { escapeText } from '../../../xml/escape.ts';
import { MODULE_FORMATS } from '../../convert.ts';
import { Input, type InputOptions } from '../../input.ts';
import type { ImportFormat } from '../detect.ts';
import type { Imported } from '../material.ts';

export interface Clipboard {
  readonly text: string;
  readonly html: string;
}

export interface Recognised {
  readonly imported: Imported;
  /** The whole module that it would make. */
  readonly source: string;
  /** What it was taken for, or nothing for plain words. */
  readonly kind?: string;
}

/** Signs of Markdown that code and OboXML hardly have, and then those that prose has too. */
const CLEAR_MARKDOWN =
  /^(?:#{2,6} \S|```|:::|\|? *:?-{3,}:? *\|)|\]\((?:https?:|[\w./-]+\))|(?<![\w*])\*\*[^\s*][^*\n]*\*\*(?![\w*])/m;
const LIKELY_MARKDOWN =
  /^# \S.*\n|^ *(?:[-*+]|\d+[.)]) \S.*\n+ *(?:[-*+]|\d+[.)]) |^> \S|`[^`\n]+`|(?<![\w*])\*[a-z][^*\n]*(?<! )\*(?![\w*])|\$(?![\s\d])[^$\n]*[^\s$]\$(?!\w)/im;
const OBOXML = /<\/(?:ObojoboDraftDoc|Module|Page|Question|MCChoice)>/;
const XML_SIGNS = /<\/[A-Za-z][\w.]*>|<\w[^<>]*\/>|<[A-Za-z]\w* \w+="|&(?:#\w+|[a-z]+);|^\s*<!--/;

const LONG_LINE = 60;

/** Null for what is best pasted as it is. */
export async function recognise(
  { text, html }: Clipboard,
  options: InputOptions,
): Promise<Recognised | null> {
  async function readAs(
    format: ImportFormat,
    content: string,
    kind?: string,
  ): Promise<Recognised | null> {
    const input = new Input(content, { ...options, name: 'Pasted module' });
    const reading = await MODULE_FORMATS.find(({ id }) => id === format)?.reader?.read(input);
    return reading?.kind === 'module' && reading.imported
      ? { imported: reading.imported, source: reading.source, kind }
      : null;
  }

  // Wherever it was copied from, and whatever words or code fence came with it.
  if (OBOXML.test(text)) return null;
  const rich = html ? await readAs('html', html, kindOfHtml(html)) : null;
  // An editor for programmers offers any text as coloured code.
  const isColoured = rich?.imported.blocks.every(({ type }) => componentName(type) === 'Code');
  if (rich && !isColoured) return rich;

  const quiz =
    (await readAs('gift', text, 'GIFT questions')) ??
    (await readAs('quiz-text', text, 'typed questions'));
  if (quiz) return quiz;
  if (CLEAR_MARKDOWN.test(text)) return readAs('markdown', text, 'Markdown');
  if (rich) return { ...rich, kind: 'code' };
  if (XML_SIGNS.test(text)) return null;
  return LIKELY_MARKDOWN.test(text)
    ? readAs('markdown', text, 'Markdown')
    : readAs('html', paragraphsOf(text));
}

function kindOfHtml(html: string): string {
  if (html.includes('docs-internal-guid')) return 'text from Google Docs';
  return /urn:schemas-microsoft-com:office:word|class="?Mso/.test(html)
    ? 'text from Word'
    : 'formatted text';
}

/** A line is a paragraph, unless it was wrapped: then it is long, and ends in mid-sentence. */
function paragraphsOf(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => {
    const isWrapped = line.length >= LONG_LINE && !/[.?!:]["”)]?\s*$/.test(line);
    return escapeText(line) + (isWrapped ? ' ' : '</p><p>');
  });
  return `<p>${lines.join('')}</p>`;
}
