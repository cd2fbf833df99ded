// A module on paper: a learner's copy, or its answer key.
import { LIMITS, limitExceeded } from '../../../base/limits.ts';
import { compile } from '../../../oboxml/compile/index.ts';
import type { DraftNode } from '../../../oboxml/draft.ts';
import { variablesOf } from '../../../oboxml/model/attempts.ts';
import { titleOf } from '../../../oboxml/model/attributes.ts';
import { childrenNamed, isNamed } from '../../../oboxml/model/nodes.ts';
import { type DraftPlace, placesOf } from '../../../oboxml/model/places.ts';
import { typeset } from '../../../oboxml/typeset.ts';
import { escapeText } from '../../../xml/escape.ts';
import type { WriteOptions, Written } from '../../format.ts';
import { blocks } from './blocks.ts';
import { BLANK, counter, type Sheet, tag } from './sheet.ts';
import { printStyles } from './styles.ts';
import { questionsIn } from './variants.ts';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data: http: https:; base-uri 'none'";

export async function write(source: string, options: WriteOptions): Promise<Written> {
  const { draft, diagnostics } = compile(source, options);
  if (!draft) return { content: null, diagnostics };

  const { isKey = false, variant = 1, name = 'Lesson', onProgress } = options;
  const places = placesOf(draft);
  let progress = 0;
  let typesetSize = 0;
  const sheet: Sheet = {
    isKey,
    variant,
    nextNumber: counter(),
    typeset(latex, isDisplay) {
      if (typesetSize > LIMITS.typesetSize) return '';
      onProgress?.(progress);
      const result = typeset({ latex, isDisplay });
      if ('error' in result) return tag('code', {}, escapeText(latex));
      typesetSize += result.html.length;
      return tag('span', { role: 'math', 'aria-label': latex }, result.html);
    },
  };
  const articles = places.map((place, position) => {
    progress = position / places.length;
    return article(place, position, sheet);
  });
  if (typesetSize > LIMITS.typesetSize) {
    return { content: null, diagnostics: [limitExceeded('typesetSize')] };
  }

  const title = escapeText(titleOf(draft, name));
  const edition = isKey ? `Answer key, variant ${variant}` : `Variant ${variant}`;
  const formulaStyles = typesetSize > 0 ? (await import('#built/formula-styles')).styles : '';
  const content = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} (${edition})</title>
<link rel="icon" href="data:,">
<style>${formulaStyles}${printStyles(edition)}</style>
</head>
<body>
<main class="printout">
<header><h1>${title}</h1><p>${edition}</p>${isKey ? '' : `<p>Name ${BLANK} Date ${BLANK}</p>`}</header>
${articles.join('\n')}
</main>
</body>
</html>
`;
  return { content, diagnostics };
}

/** One page, or an Assessment as its first page and the questions that this variant draws. */
function article({ node, title }: DraftPlace, position: number, sheet: Sheet): string {
  if (!isNamed(node, 'Assessment')) {
    const nodes = isNamed(node, 'Page') ? node.children : [node];
    const name = node.content.title === undefined ? '' : title;
    return tag('article', {}, heading(name, nodes), blocks(nodes, sheet));
  }
  const opening = childrenNamed(node, 'Page').flatMap((page) => page.children);
  const drawn = childrenNamed(node, 'QuestionBank').flatMap((bank) =>
    questionsIn(bank, sheet.variant, position),
  );
  const content = blocks([...opening, ...drawn], { ...sheet, variables: variablesOf(node, 0) });
  return tag('article', { class: 'assessment' }, heading(title, opening), content);
}

/** The title that the menu shows online, unless the page begins with a heading of its own. */
function heading(title: string, [first]: readonly DraftNode[]): string {
  return !title || (first && isNamed(first, 'Heading')) ? '' : tag('h1', {}, escapeText(title));
}
