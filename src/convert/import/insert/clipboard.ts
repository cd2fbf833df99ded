// What a clipboard holds, as an import.
import { parseJson } from '../../../base/json/parse.ts';
import { componentName } from '../../../oboxml/component-types.ts';
import { itemsOf } from '../../../oboxml/model/text.ts';
import { escapeText } from '../../../xml/escape.ts';
import { MODULE_FORMATS } from '../../convert.ts';
import { Input, type InputOptions } from '../../input.ts';
import { dedented, looksLikeCode } from '../code-lines.ts';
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

/** Signs of Markdown that code and OboXML hardly have. */
const CLEAR_MARKDOWN = [
  /^(?:#{2,6} \S|```|:::)/m,
  /^\|? *:?-{3,}:? *\|/m, // the line under a table's header
  /\]\((?:https?:|[\w./-]+\))/, // a link
  /(?<![\w*])\*\*[^\s*][^*\n]*\*\*(?![\w*])/, // bold
];
/** Those that they may have too. */
const LIKELY_MARKDOWN = [
  /^# \S.*\n|^> \S|`[^`\n]+`/m,
  /^ *(?:[-*+]|\d+[.)]) \S.*\n+ *(?:[-*+]|\d+[.)]) /m, // two items of a list
  /(?<![\w*])\*[a-z][^*\n]*(?<! )\*(?![\w*])/i, // italics
  /\$(?![\s\d])[^$\n]*[^\s$]\$(?!\w)/, // a formula
];
const OBOXML = /<\/(?:ObojoboDraftDoc|Module|Page|Question|MCChoice)>/;
/** Tags and references, whole or as a selection has cut them. */
const XML_SIGNS =
  /<\/[A-Za-z][\w.]*>|<\w[^<>]*\/>|<[A-Za-z]\w* \w+="|\w="[^"]*"\s*\/?>|^[ \t]*<(?:!--|[A-Za-z]\w*>)|&(?:#\w+|[a-z]{2,});/m;

/** A line that ends in mid-sentence was wrapped if it is this long, or half so and goes on in lower case. */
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
  if (rich && !isColoured) return isBareWords(rich.imported) ? { ...rich, kind: undefined } : rich;

  const lines = text.split(/\r\n?|\n/);
  const quiz =
    (await readAs('gift', text, 'GIFT questions')) ??
    (await readAs('quiz-text', text, 'typed questions'));
  if (quiz) return quiz;
  if (CLEAR_MARKDOWN.some((sign) => sign.test(text))) return readAs('markdown', text, 'Markdown');
  if (rich) return { ...rich, kind: 'code' };
  if (XML_SIGNS.test(text) || typeof parseJson(text) === 'object') return null;
  if (looksLikeCode(lines)) {
    return readAs('html', `<pre>${escapeText(dedented(lines).join('\n'))}</pre>`, 'code');
  }
  return LIKELY_MARKDOWN.some((sign) => sign.test(text))
    ? readAs('markdown', text, 'Markdown')
    : readAs('html', paragraphsOf(lines));
}

function kindOfHtml(html: string): string {
  if (html.includes('docs-internal-guid')) return 'text from Google Docs';
  return /urn:schemas-microsoft-com:office:word|class="?Mso/.test(html)
    ? 'text from Word'
    : 'formatted text';
}

/** A browser offers any word of a page as HTML. */
function isBareWords({ blocks }: Imported): boolean {
  const [only, another] = blocks;
  if (!only || another || componentName(only.type) !== 'Text') return false;
  return itemsOf(only).every(({ text }) => !text.styleList?.length);
}

/** A line is a paragraph, unless it was wrapped. */
function paragraphsOf(lines: readonly string[]): string {
  const joined = lines.map((line, index) => {
    const goesOnInLowerCase = /^\s*\p{Ll}\S*(?<![.)])(?:\s|$)/u.test(lines[index + 1] ?? '');
    const shortest = goesOnInLowerCase ? LONG_LINE / 2 : LONG_LINE;
    const isWrapped = line.length >= shortest && !/[.?!:]["”)]?\s*$/.test(line);
    return escapeText(line) + (isWrapped ? ' ' : '</p><p>');
  });
  return `<p>${joined.join('')}</p>`;
}
