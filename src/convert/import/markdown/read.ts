import type { StateCore } from 'markdown-it';
import type { Input } from '../../input.ts';
import { htmlToWords, treeToPieces } from '../html/index.ts';
import { parseTree } from '../html/tree.ts';
import { readDocument } from '../lesson.ts';
import type { Material } from '../material.ts';
import { sourceText } from '../source-text.ts';
import type { ImportState } from '../state.ts';
import { liaScript } from './liascript.ts';
import { liaScriptRules } from './liascript-questions.ts';
import { createMarkdown, markdownToHtml } from './to-html.ts';

/** YAML, or the comment in which LiaScript keeps the same. Either begins with a `key:`. */
const FRONT_MATTER =
  /^\s*---[ \t]*\n(?=\s*(?:#.*\n\s*)?[\w-]+:)([^]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const TOML_FRONT_MATTER = /^\s*\+{3}[ \t]*\n([^]*?)\n\+{3}[ \t]*(?:\n|$)/;
const LIASCRIPT_HEADER = /^\s*<!--(?=\s*[\w-]+:)([^]*?)-->/;

const markdown = createMarkdown().use(liaScript);
markdown.core.ruler.after('inline', 'choices', breakBeforeChoices);

export function readMarkdown(input: Input, state: ImportState): Material {
  const text = sourceText(input);
  const header = LIASCRIPT_HEADER.exec(text);
  const [whole = '', settings = ''] =
    FRONT_MATTER.exec(text) ?? TOML_FRONT_MATTER.exec(text) ?? header ?? [];

  const html = markdown.render(text.slice(whole.length), { isLiaScript: header !== null });
  state.onProgress?.(0.3);
  const pieces = treeToPieces(parseTree(html), state, { maths: 'none', rules: liaScriptRules() });
  state.onProgress?.(0.6);
  return readDocument(pieces, state, titleIn(settings));
}

function titleIn(settings: string): string {
  const value =
    /^title(?::| ?=)[ \t]*(?:[>|][+-]?)?(.*(?:\n[ \t]+\S.*)*)/im.exec(settings)?.[1] ?? '';
  const line = value.replaceAll(/\s+/g, ' ').trim();
  const [, doubled, single] = /^"(.*)"$|^'(.*)'$/.exec(line) ?? [];
  const title = doubled ?? single?.replaceAll("''", "'") ?? line;
  // As a heading, since a title such as "1. Cells" is no list, and "<br>" in one is not a tag.
  return htmlToWords(markdownToHtml(`# ${title.replaceAll('<', '\\<')}`));
}

const OWN_LINE = /^(?:\*?\(?[a-h][.)] |(?:correct )?answer:|explanation:|: )/i;

/** A choice, a key or a definition on a line of its own is no wrapped line of a paragraph. */
function breakBeforeChoices({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    for (const [index, token] of children?.entries() ?? []) {
      if (token.type !== 'softbreak') continue;
      const line = children?.slice(index + 1, index + 5).map(({ content }) => content) ?? [];
      if (OWN_LINE.test(line.join(''))) token.type = 'hardbreak';
    }
  }
}
